import { CharacterVector } from "../vector/character.ts";
import { DoubleVector } from "../vector/double.ts";
import { Int32Vector } from "../vector/int32.ts";
import { LogicalVector } from "../vector/logical.ts";
import { allocate } from "../vector/memory.ts";
import { NA_INTEGER } from "../vector/missing.ts";
import type { Vector } from "../vector/vector.ts";
import { whichTrue } from "./filter.ts";
import { not } from "./logic.ts";

/** TRUE where any of the columns, which have one length, is NA or NaN. */
export function missingMask(...columns: readonly Vector[]): LogicalVector {
  const mask = allocate(Int32Array, columns[0].length);
  for (const column of columns) {
    if (column instanceof DoubleVector) markDoubles(column.values, mask);
    else if (column instanceof Int32Vector) markIntegers(column.values, mask);
    else if (column instanceof CharacterVector && !column.isPlain) markIntegers(column.coded().codes, mask);
    else for (let i = 0; i < mask.length; i++) if (column.isMissing(i)) mask[i] = 1;
  }
  return new LogicalVector(mask);
}

/** The rows in which no column is NA or NaN. */
export function completeRows(...columns: readonly Vector[]): Int32Array {
  return whichTrue(not(missingMask(...columns)));
}

function markDoubles(values: Float64Array, mask: Int32Array): void {
  for (let i = 0; i < values.length; i++) if (Number.isNaN(values[i])) mask[i] = 1;
}

function markIntegers(values: Int32Array, mask: Int32Array): void {
  for (let i = 0; i < values.length; i++) if (values[i] === NA_INTEGER) mask[i] = 1;
}
