import { Table } from "../../table/table.ts";
import { CharacterVector } from "../../vector/character.ts";
import { RError } from "../../vector/errors.ts";
import { rowCountOf } from "../../vector/frame.ts";
import { IntegerVector } from "../../vector/integer.ts";
import type { ListVector } from "../../vector/list.ts";
import { LogicalVector } from "../../vector/logical.ts";
import type { RValue } from "../../vector/value.ts";
import { existingColumns, frameColumns } from "../base/frames/extract.ts";
import { frameMatrix } from "../base/frames/to-matrix.ts";
import { range } from "../base/subscript/positions.ts";
import { type Definitions, defineMethod } from "../define.ts";
import * as arg from "../parameters.ts";
import { textOf } from "../text-of.ts";

/** The column that labels the rows, or -1. TRUE stands for the key if that is one column, and else for the first. */
function labelColumn(table: ListVector, choice: RValue): number {
  if (!(choice instanceof LogicalVector)) return existingColumns(table, choice)[0] ?? -1;
  if (!choice.get(0)) return -1;
  const { key } = Table.of(table);
  return existingColumns(table, key.length === 1 ? CharacterVector.from(key) : IntegerVector.of(1))[0];
}

export const builtins: Definitions = [
  defineMethod(
    "as.matrix",
    "data.table",
    { x: arg.list, rownames: arg.value.nullable, "rownames.value": arg.texts.nullable, "...": arg.unusedDots },
    ({ x, rownames, "rownames.value": given }) => {
      if (rownames && given) throw new RError("as.matrix() takes `rownames` or `rownames.value`, not both");
      if (rownames?.length === 1) {
        const position = labelColumn(x, rownames);
        const others = range(0, x.length).filter((j) => j !== position);
        return frameMatrix(frameColumns(x, others), position < 0 ? null : textOf(x.items[position]).bare());
      }
      const labels = rownames ? textOf(rownames) : given;
      if (labels && labels.length !== rowCountOf(x)) {
        throw new RError(`there are ${labels.length} row names for ${rowCountOf(x)} rows`);
      }
      return frameMatrix(x, labels?.bare() ?? null);
    },
  ),
];
