import { kindOf } from "../../vector/memory.ts";
import { NA_INTEGER, wordsOf } from "../../vector/missing.ts";
import type { Vector } from "../../vector/vector.ts";
import type { Numbers } from "../elementwise/operators.ts";
import { partStart, partsFor } from "../parts.ts";
import { defineKernel } from "../pool.ts";
import { borrow } from "../scratch.ts";

// A gap is NA or NaN, and one that has no value to take stays as it is. Both functions give a vector without
// attributes, or `null` for a column that is short or no array of numbers.

/** Fills gaps from a vector of the same type, which has one element or one for each row. */
export function filledFrom(column: Vector, fallback: Vector): Vector | null {
  const values = numbersIn(column);
  const source = values && (fallback.storageBeside(column) as Numbers | null);
  return values && source && filled(column, values, source, 0);
}

/** Fills gaps with the last value before them, or with a `step` of -1 the first one after them. */
export function carriedOn(column: Vector, step: 1 | -1): Vector | null {
  const values = numbersIn(column);
  if (!values) return null;
  const carried = filled(column, values, null, step);
  // The gaps that a part starts with have waited for the part before it.
  const result = carried.storage() as Numbers;
  const partCount = partsFor(result.length);
  for (let k = 1; k < partCount; k++) {
    const first =
      step > 0 ? partStart(result.length, k, partCount) : partStart(result.length, partCount - k, partCount) - 1;
    if (carried.isMissing(first - step)) continue;
    for (let i = first; i >= 0 && i < result.length && carried.isMissing(i); i += step) result[i] = result[i - step];
  }
  return carried;
}

function numbersIn(column: Vector): Numbers | null {
  const values = partsFor(column.length) > 1 ? column.storage() : null;
  return values instanceof BigInt64Array ? null : values;
}

function filled(column: Vector, values: Numbers, source: Numbers | null, lag: number): Vector {
  const result = borrow(kindOf(values), values.length);
  fillKernel({ values, result, source: source ?? result, lag }, partsFor(values.length));
  return column.withMovedStorage(() => result as never) as Vector;
}

interface FillJob {
  readonly values: Numbers;
  readonly result: Numbers;
  /** A gap at row `i` takes the element at `i - lag`, or the only one. A negative lag goes through the rows backward. */
  readonly source: Numbers;
  readonly lag: number;
}

const fillKernel = defineKernel<FillJob>("fill gaps", (job, part, partCount) => {
  const { values, result, lag } = job;
  const [start, end] = [partStart(values.length, part, partCount), partStart(values.length, part + 1, partCount)];
  wordsOf(result).set(wordsOf(values.subarray(start, end)), (start * values.BYTES_PER_ELEMENT) / 4);
  const fill = result instanceof Float64Array ? fillDoubles : fillIntegers;
  if (lag < 0) fill(job, end - 2, start - 1);
  else fill(job, start + lag, end);
});

function fillDoubles({ result, source, lag }: FillJob, from: number, to: number): void {
  const mask = source.length === 1 ? 0 : -1;
  for (let i = from, step = lag || 1; i !== to; i += step)
    if (Number.isNaN(result[i]) && !Number.isNaN(source[(i - lag) & mask])) result[i] = source[(i - lag) & mask];
}

function fillIntegers({ result, source, lag }: FillJob, from: number, to: number): void {
  const mask = source.length === 1 ? 0 : -1;
  for (let i = from, step = lag || 1; i !== to; i += step)
    if (result[i] === NA_INTEGER) result[i] = source[(i - lag) & mask];
}
