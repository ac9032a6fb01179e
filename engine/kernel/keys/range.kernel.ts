import { isNaAt, MAX_INTEGER, NA_INTEGER, wordsOf } from "../../vector/missing.ts";
import type { Numbers } from "../elementwise/operators.ts";
import { partStart, partsFor } from "../parts.ts";
import { defineKernel } from "../pool.ts";

export interface Range {
  readonly lowest: number;
  readonly highest: number;
}

/**
 * The range of the values other than NA, in which `lowest > highest` if there are none. `null` for doubles
 * that could not all be stored as integers.
 */
export function wholeRange(values: Numbers): Range | null {
  const partCount = partsFor(values.length);
  const bounds = new Int32Array(2 * partCount);
  rangeKernel({ values, bounds }, partCount);
  let lowest = MAX_INTEGER;
  let highest = -MAX_INTEGER;
  for (let part = 0; part < partCount; part++) {
    lowest = Math.min(lowest, bounds[2 * part]);
    highest = Math.max(highest, bounds[2 * part + 1]);
  }
  return lowest === NOT_WHOLE ? null : { lowest, highest };
}

const NOT_WHOLE = NA_INTEGER;

const rangeKernel = defineKernel<{ readonly values: Numbers; readonly bounds: Int32Array }>(
  "range",
  ({ values, bounds }, part, partCount) => {
    const start = partStart(values.length, part, partCount);
    const end = partStart(values.length, part + 1, partCount);
    if (values instanceof Int32Array) boundIntegers(values, start, end, bounds, 2 * part);
    else boundDoubles(values, start, end, bounds, 2 * part);
  },
);

function boundIntegers(values: Int32Array, start: number, end: number, bounds: Int32Array, at: number): void {
  let lowest = MAX_INTEGER;
  let highest = -MAX_INTEGER;
  for (let i = start; i < end; i++) {
    const value = values[i];
    if (value > highest) highest = value;
    if (value < lowest && value !== NA_INTEGER) lowest = value;
  }
  bounds[at] = lowest;
  bounds[at + 1] = highest;
}

function boundDoubles(values: Float64Array, start: number, end: number, bounds: Int32Array, at: number): void {
  let lowest = MAX_INTEGER;
  let highest = -MAX_INTEGER;
  let words: Int32Array | undefined;
  for (let i = start; i < end && lowest !== NOT_WHOLE; i++) {
    const whole = values[i] | 0;
    if (whole === values[i]) {
      if (whole > highest) highest = whole;
      if (whole < lowest) lowest = whole;
    } else {
      words ??= wordsOf(values);
      if (!Number.isNaN(values[i]) || !isNaAt(words, i)) lowest = NOT_WHOLE;
    }
  }
  bounds[at] = lowest;
  bounds[at + 1] = highest;
}
