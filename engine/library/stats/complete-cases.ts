import { callBuiltin } from "../../language/call.ts";
import { dimensionLabels, setClass } from "../../vector/attributes.ts";
import { asCharacter, asLogical } from "../../vector/coerce.ts";
import { RError } from "../../vector/errors.ts";
import { isDataTable, isFrame, rowCountOf, rowNamesOf, rowsIn } from "../../vector/frame.ts";
import { IntegerVector } from "../../vector/integer.ts";
import { isAtomic, ListVector } from "../../vector/list.ts";
import { LogicalVector } from "../../vector/logical.ts";
import { allocate } from "../../vector/memory.ts";
import { NULL, type RValue } from "../../vector/value.ts";
import { takeRows } from "../base/frames/rows.ts";
import { positionsOf } from "../base/subscript/positions.ts";
import { type Definitions, define, defineGeneric } from "../define.ts";
import * as arg from "../parameters.ts";

/** The vectors and matrices in these values. A frame's list columns have no missing values to find. */
function columnsIn(values: readonly RValue[]): RValue[] {
  return values.flatMap((value) => {
    if (!(value instanceof ListVector) || value.inherits("POSIXlt")) return value === NULL ? [] : [value];
    return columnsIn(value.items.filter((item) => isAtomic(item) || (item.hasClass() && !item.inherits("AsIs"))));
  });
}

function completeCases(values: readonly RValue[]): LogicalVector {
  const gaps = columnsIn(values).map((column) => asLogical(callBuiltin("is.na", [column])));
  const rowCount = gaps.length > 0 ? rowsIn(gaps[0]) : rowCountOf(values[0] ?? NULL);
  const complete = allocate(Int32Array, rowCount).fill(1);
  for (const column of gaps) {
    if (rowsIn(column) !== rowCount)
      throw new RError("the arguments of complete.cases() differ in their numbers of rows");
    const flags = column.values;
    for (let start = 0; start < flags.length; start += rowCount) {
      for (let i = 0; i < rowCount; i++) complete[i] &= 1 - flags[start + i];
    }
  }
  return new LogicalVector(complete);
}

/** The complete rows, with a note of the others. */
function omitted(x: RValue): RValue {
  if (!isFrame(x) && !isAtomic(x)) return x;
  const complete = completeCases([x]);
  if (!complete.values.includes(0)) return x;
  const gone = positionsOf(new LogicalVector(complete.values.map((flag) => 1 - flag)), 0, null);
  const kept = takeRows(x, positionsOf(complete, 0, null));
  if (isDataTable(x)) return kept;
  const labels = isFrame(x) ? (rowNamesOf(x) as IntegerVector) : (x.names() ?? dimensionLabels(x, 0));
  const note = IntegerVector.fromRows(gone).setAttribute("names", labels && asCharacter(labels.take(gone)));
  return kept.setAttribute("na.action", setClass(note, "omit"));
}

export const builtins: Definitions = [
  define("complete.cases", { "...": arg.dots }, (given) => completeCases(given["..."].values)),
  defineGeneric("na.omit", { object: arg.value, "...": arg.unusedDots }, ({ object }) => omitted(object)),
];
