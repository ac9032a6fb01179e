import { DoubleVector } from "../../vector/double.ts";
import type { Vector } from "../../vector/vector.ts";
import { numericRounding } from "../keys/numeric-rounding.ts";
import { partStart, partsFor } from "../parts.ts";
import { defineKernel } from "../pool.ts";
import { borrowZeroed } from "../scratch.ts";
import { elementOrder } from "../sorting/element-order.ts";

/** 1 for the first row and each that differs from the one before it in any column, as keys differ. Otherwise 0. */
export function runStarts(columns: readonly Vector[]): Int32Array {
  const starts = borrowZeroed(Int32Array, columns[0].length).fill(1, 0, 1);
  for (const column of columns) {
    const values = column.storage();
    if (values instanceof Int32Array) markChanges({ values, starts }, partsFor(starts.length));
    else markByOrder(column, starts);
  }
  return starts;
}

function markByOrder(column: Vector, starts: Int32Array): void {
  const order = elementOrder(column);
  const exact = column instanceof DoubleVector && numericRounding() === 0 ? column.values : null;
  for (let row = 1; row < starts.length; row++) {
    if (exact && exact[row] === exact[row - 1]) continue;
    if (order(row - 1, row) !== 0) starts[row] = 1;
  }
}

const markChanges = defineKernel<{ readonly values: Int32Array; readonly starts: Int32Array }>(
  "mark changes",
  ({ values, starts }, part, partCount) => {
    const end = partStart(starts.length, part + 1, partCount);
    for (let row = partStart(starts.length, part, partCount) || 1; row < end; row++)
      starts[row] |= +(values[row] !== values[row - 1]);
  },
);
