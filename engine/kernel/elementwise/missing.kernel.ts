import { LogicalVector } from "../../vector/logical.ts";
import { NA_INTEGER } from "../../vector/missing.ts";
import type { Vector } from "../../vector/vector.ts";
import { whichFalse } from "../moving/filter.kernel.ts";
import { partStart, partsFor } from "../parts.ts";
import { defineKernel } from "../pool.ts";
import { borrowZeroed, giveBack } from "../scratch.ts";
import type { Numbers } from "./operators.ts";

/** TRUE where any of the columns, which have one length, is NA or NaN. */
export function missingMask(...columns: readonly Vector[]): LogicalVector {
  const mask = borrowZeroed(Int32Array, columns[0].length);
  for (const column of columns) {
    const values = column.storage();
    if (values && !(values instanceof BigInt64Array)) markKernel({ values, mask }, partsFor(mask.length));
    else for (let i = 0; i < mask.length; i++) if (column.isMissing(i)) mask[i] = 1;
  }
  return new LogicalVector(mask);
}

/** The rows in which no column is NA or NaN. */
export function completeRows(...columns: readonly Vector[]): Int32Array {
  const incomplete = missingMask(...columns);
  const rows = whichFalse(incomplete);
  giveBack(incomplete.values);
  return rows;
}

const markKernel = defineKernel<{ readonly values: Numbers; readonly mask: Int32Array }>(
  "mark missing",
  ({ values, mask }, part, partCount) => {
    const start = partStart(mask.length, part, partCount);
    const end = partStart(mask.length, part + 1, partCount);
    if (values instanceof Float64Array) markDoubles(values, mask, start, end);
    else markIntegers(values, mask, start, end);
  },
);

function markDoubles(values: Float64Array, mask: Int32Array, start: number, end: number): void {
  for (let i = start; i < end; i++) if (Number.isNaN(values[i])) mask[i] = 1;
}

function markIntegers(values: Int32Array, mask: Int32Array, start: number, end: number): void {
  for (let i = start; i < end; i++) if (values[i] === NA_INTEGER) mask[i] = 1;
}
