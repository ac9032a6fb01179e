import { partStart } from "../parts.ts";
import { defineKernel } from "../pool.ts";

// Searches in runs of sorted numbers, for rolling and non-equi joins. NaN stands for NA and sorts first.

/** For each target, the run of `sorted` to search in. A kernel narrows the runs in place. */
export interface Runs {
  readonly sorted: Float64Array;
  readonly targets: Float64Array;
  readonly starts: Int32Array;
  readonly counts: Int32Array;
}

export type Inequality = "<" | "<=" | ">" | ">=";

export interface Roll {
  /** How far a value carries: forward if positive, backward if negative. */
  readonly reach: number | "nearest";
  readonly beforeFirst: boolean;
  readonly afterLast: boolean;
}

/** Keeps a rounding error in a difference from pushing it over the limit. */
const REACH_TOLERANCE = 1e-6;

function firstNotBelow(sorted: Float64Array, start: number, end: number, target: number): number {
  if (Number.isNaN(target)) return start;
  let low = start;
  for (let high = end; low < high; ) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] >= target) high = middle;
    else low = middle + 1;
  }
  return low;
}

function firstAbove(sorted: Float64Array, start: number, end: number, target: number): number {
  if (Number.isNaN(target)) return firstNotBelow(sorted, start, end, -Infinity);
  let low = start;
  for (let high = end; low < high; ) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] > target) high = middle;
    else low = middle + 1;
  }
  return low;
}

const BATCH = 256;
const lows = new Int32Array(BATCH);
const widths = new Int32Array(BATCH);
const sought = new Float64Array(BATCH);

/** Leaves `firstNotBelow` of some targets in `lows`. They go step by step together, so that their cache misses overlap. */
function searchBatch({ sorted, targets, starts, counts }: Runs, first: number, count: number): void {
  let widest = 0;
  for (let k = 0; k < count; k++) {
    lows[k] = starts[first + k];
    widths[k] = counts[first + k];
    sought[k] = targets[first + k];
    widest |= widths[k];
  }
  for (; widest > 0; widest >>= 1) {
    for (let k = 0; k < count; k++) {
      const width = widths[k];
      if (width === 0) continue;
      const half = width >> 1;
      const goesUp = +(sorted[lows[k] + half] >= sought[k]) - 1;
      lows[k] += (width - half) & goesUp;
      widths[k] = half;
    }
  }
}

/** Narrows each run to the values equal to its target, or else to the one value that rolls to it. */
export const rollKernel = defineKernel<Runs & { readonly roll: Roll }>("roll", (job, part, partCount) => {
  const { sorted, targets, starts, counts, roll } = job;
  const first = partStart(targets.length, part, partCount);
  const last = partStart(targets.length, part + 1, partCount);
  for (let k = first; k < last; k++) {
    const inBatch = (k - first) % BATCH;
    if (inBatch === 0) searchBatch(job, k, Math.min(BATCH, last - k));
    const start = starts[k];
    const end = start + counts[k];
    const target = targets[k];
    const next = Number.isNaN(target) ? start : lows[inBatch];
    if (next < end && (sorted[next] === target || Number.isNaN(sorted[next]))) {
      starts[k] = next;
      counts[k] = firstAbove(sorted, next, end, target) - next;
    } else {
      const found = rolledPosition(sorted, start, end, next, target, roll);
      starts[k] = Math.max(found, 0);
      counts[k] = found < 0 ? 0 : 1;
    }
  }
});

/** The position that rolls to a target which lies just before `next`, or -1. */
function rolledPosition(
  sorted: Float64Array,
  start: number,
  end: number,
  next: number,
  target: number,
  roll: Roll,
): number {
  const { reach } = roll;
  if (start === end) return -1;
  let found: number;
  if (next === start) found = roll.beforeFirst ? next : -1;
  else if (next === end) found = roll.afterLast ? next - 1 : -1;
  else if (reach === "nearest") found = target - sorted[next - 1] <= sorted[next] - target ? next - 1 : next;
  else found = reach > 0 ? next - 1 : next;
  if (found < 0 || reach === "nearest" || !Number.isFinite(reach)) return found;
  return Math.abs(target - sorted[found]) - Math.abs(reach) < REACH_TOLERANCE ? found : -1;
}

/** Narrows each run to the values that stand in this relation to its target. NA is only equal to NA. */
export const narrowKernel = defineKernel<Runs & { readonly operator: Inequality }>("narrow", (job, part, partCount) => {
  const { sorted, targets, starts, counts, operator } = job;
  const last = partStart(targets.length, part + 1, partCount);
  for (let k = partStart(targets.length, part, partCount); k < last; k++) {
    const target = targets[k];
    let start = starts[k];
    let end = start + counts[k];
    const firstNumber = firstAbove(sorted, start, end, Number.NaN);
    if (Number.isNaN(target)) end = operator.length === 2 ? firstNumber : start;
    else if (operator === ">") start = firstAbove(sorted, start, end, target);
    else if (operator === ">=") start = firstNotBelow(sorted, start, end, target);
    else {
      end = operator === "<" ? firstNotBelow(sorted, start, end, target) : firstAbove(sorted, start, end, target);
      start = firstNumber;
    }
    starts[k] = start;
    counts[k] = end - start;
  }
});
