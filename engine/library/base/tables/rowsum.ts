import { callBuiltin } from "../../../language/call.ts";
import { describe } from "../../../language/describe.ts";
import { dimensionLabels, keepKind, setDimensions } from "../../../vector/attributes.ts";
import { concatenate } from "../../../vector/combine.ts";
import { RError, warn } from "../../../vector/errors.ts";
import { isFactor } from "../../../vector/factor.ts";
import { isFrame, makeDataFrame, rowsIn } from "../../../vector/frame.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import type { Vector } from "../../../vector/vector.ts";
import { type Definitions, defineGeneric } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { encodeFactor } from "../factors/encode.ts";
import { Cells } from "./cells.ts";
import { reduceCells } from "./margins.ts";

export const builtins: Definitions = [
  defineGeneric(
    "rowsum",
    { x: arg.vector, group: arg.vector, reorder: arg.flag.or(true), "na.rm": arg.flag.or(false) },
    ({ x, group, reorder, "na.rm": skipMissing }) => {
      if (group.hasMissing()) warn("rowsum() makes a group of the rows whose `group` is NA");
      const levels = reorder ? undefined : callBuiltin("unique", [group]);
      const rowCount = rowsIn(x);
      const cells = new Cells([encodeFactor(group, levels, NULL, false)], rowCount);
      const sumsOf = (column: RValue): Vector => {
        if (isFactor(column) || !(column.type === "integer" || column.type === "double")) {
          throw new RError(`rowsum() adds up numbers, not ${describe(column)}`);
        }
        const options = LogicalVector.of(skipMissing);
        return reduceCells(column as Vector, cells, (piece) => callBuiltin("sum", [piece, options], ["", "na.rm"]));
      };
      if (isFrame(x)) return makeDataFrame(x.items.map(sumsOf), x.nameList() ?? [], cells.labels[0]);
      const width = x.dimensions()?.[1] ?? 1;
      const columns = Array.from({ length: width }, (_, k) =>
        sumsOf(keepKind(x.slice(k * rowCount, (k + 1) * rowCount), x)),
      );
      return setDimensions(concatenate(columns), [cells.count, width], [cells.labels[0], dimensionLabels(x, 1)]);
    },
  ),
];
