import { DoubleVector } from "../../vector/double.ts";
import { checkInterruptAfter } from "../../vector/interrupt.ts";
import { allocate } from "../../vector/memory.ts";
import { partsFor } from "../parts.ts";
import { additionError, exactQuotient, settled } from "../reducing/compensated.ts";
import { borrow } from "../scratch.ts";
import { countBelow } from "../sorting/search.ts";
import { type RollingSumJob, rollingSumKernel } from "./rolling-sum.kernel.ts";

export interface Windows {
  /** One width for all rows, or one for each. */
  readonly widths: Int32Array;
  readonly align: "right" | "left" | "center";
  /** Whether a window that reaches past an end is cut short, rather than left out. */
  readonly partial: boolean;
}

/** Calls `visit` with the rows from `start` up to `end` for each row that has a window. */
export function forEachWindow(
  length: number,
  { widths, align, partial }: Windows,
  visit: (row: number, start: number, end: number) => void,
): void {
  for (let row = 0; row < length; row++) {
    const width = widths[widths.length === 1 ? 0 : row];
    const end = align === "right" ? row + 1 : align === "left" ? row + width : row + 1 + (width >> 1);
    checkInterruptAfter(Math.min(width, 1 << 12));
    if (partial || (end >= width && end <= length)) visit(row, Math.max(end - width, 0), Math.min(end, length));
  }
}

/** A summary of some values is three numbers: how many are not missing, and two that depend on the statistic. */
const SUMMARY = 3;

interface Statistic {
  readonly initial: number;
  /** Takes a value into the summary at `at`, whose count includes it already. */
  add(summaries: Float64Array, at: number, value: number): void;
  /** The statistic of the values in two summaries, which have `count` between them. */
  finish(summaries: Float64Array, a: number, b: number, count: number): number | null;
}

function total(divides: boolean): Statistic {
  return {
    initial: 0,
    add(summaries, at, value) {
      const sum = summaries[at + 1] + value;
      summaries[at + 2] += additionError(summaries[at + 1], value, sum);
      summaries[at + 1] = sum;
    },
    finish(summaries, a, b, count) {
      const sum = summaries[a + 1] + summaries[b + 1];
      const error = summaries[a + 2] + summaries[b + 2] + additionError(summaries[a + 1], summaries[b + 1], sum);
      return divides ? exactQuotient(sum, error, count) : settled(sum, error);
    },
  };
}

function folding(initial: number, combine: (a: number, b: number) => number): Statistic {
  return {
    initial,
    add(summaries, at, value) {
      summaries[at + 1] = combine(summaries[at + 1], value);
    },
    finish: (summaries, a, b) => combine(summaries[a + 1], summaries[b + 1]),
  };
}

/** Keeps the mean and the sum of squared deviations, by Welford's update and Chan's merge. */
function spread(fromVariance: (variance: number) => number): Statistic {
  return {
    initial: 0,
    add(summaries, at, value) {
      const deviation = value - summaries[at + 1];
      summaries[at + 1] += deviation / summaries[at];
      summaries[at + 2] += deviation * (value - summaries[at + 1]);
    },
    finish(summaries, a, b, count) {
      if (count < 2) return null;
      const gap = summaries[a + 1] - summaries[b + 1];
      const between = (summaries[a] * summaries[b] * gap * gap) / count;
      return fromVariance((summaries[a + 2] + summaries[b + 2] + between) / (count - 1));
    },
  };
}

const STATISTICS = {
  sum: total(false),
  mean: total(true),
  max: folding(-Infinity, Math.max),
  min: folding(Infinity, Math.min),
  prod: folding(1, (a, b) => a * b),
  var: spread((variance) => variance),
  sd: spread(Math.sqrt),
};

export type RollingStatistic = keyof typeof STATISTICS | "median";

/** A statistic of each row's window. Rows without one get `fill`, and a window with NA or NaN gives NA unless `naRm`. */
export function roll(
  name: RollingStatistic,
  values: Float64Array,
  windows: Windows,
  naRm: boolean,
  fill: number | null,
): DoubleVector {
  const { widths, align, partial } = windows;
  if (
    (name === "sum" || name === "mean") &&
    widths.length === 1 &&
    !partial &&
    widths[0] > 0 &&
    widths[0] <= values.length
  )
    return rollSums({ values, width: widths[0], divides: name === "mean", naRm }, align, fill);
  const result = DoubleVector.build(values.length, () => fill);
  const widest = Math.min(
    values.length,
    widths.reduce((a, b) => Math.max(a, b), 0),
  );
  const measure =
    name === "median" ? slidingMedian(values, widest, naRm) : sliding(STATISTICS[name], values, widest, naRm);
  forEachWindow(values.length, windows, (row, start, end) => result.set(row, measure(start, end)));
  return result;
}

function rollSums(job: Omit<RollingSumJob, "result">, align: Windows["align"], fill: number | null): DoubleVector {
  const { values, width } = job;
  const rolled = new DoubleVector(borrow(Float64Array, values.length));
  const first = align === "right" ? width - 1 : align === "left" ? 0 : width - 1 - (width >> 1);
  const result = rolled.values.subarray(first, first + values.length - width + 1);
  rollingSumKernel({ ...job, result }, partsFor(result.length, Math.min(64, Math.ceil(result.length / width))));
  for (let row = 0; row < first; row++) rolled.set(row, fill);
  for (let row = first + result.length; row < values.length; row++) rolled.set(row, fill);
  return rolled;
}

type Measure = (start: number, end: number) => number | null;

/**
 * Splits each window at a pivot: there is a summary from every earlier row up to the pivot, and one that grows
 * from the pivot on. Nothing is ever subtracted, so an infinity or a huge value leaves no trace once it has passed.
 */
function sliding({ initial, add, finish }: Statistic, values: Float64Array, widest: number, naRm: boolean): Measure {
  // The growing summary comes first, and then those of the 0, 1, 2, ... rows before the pivot.
  const summaries = allocate(Float64Array, SUMMARY * (widest + 2));
  summaries[1] = summaries[SUMMARY + 1] = initial;
  let [earliest, pivot, reached] = [0, 0, 0];
  const take = (at: number, value: number): void => {
    if (Number.isNaN(value)) return;
    summaries[at]++;
    add(summaries, at, value);
  };
  return (start, end) => {
    if (start > pivot || end < reached) {
      earliest = pivot = reached = end;
      for (let k = 0; k < SUMMARY; k++) summaries[k] = summaries[SUMMARY + k];
    }
    while (earliest > start) {
      const at = SUMMARY * (pivot - --earliest + 1);
      for (let k = at; k < at + SUMMARY; k++) summaries[k] = summaries[k - SUMMARY];
      take(at, values[earliest]);
    }
    while (reached < end) take(0, values[reached++]);
    const before = SUMMARY * (pivot - start + 1);
    const count = summaries[before] + summaries[0];
    return naRm || count === end - start ? finish(summaries, before, 0, count) : null;
  };
}

/** Keeps the values of the window in order. */
function slidingMedian(values: Float64Array, widest: number, naRm: boolean): Measure {
  const sorted = new Float64Array(widest);
  let [from, to, count] = [0, 0, 0];
  const insert = (value: number): void => {
    if (Number.isNaN(value)) return;
    const at = countBelow(sorted, value, true, count);
    checkInterruptAfter(count - at);
    sorted.copyWithin(at + 1, at, count++);
    sorted[at] = value;
  };
  const remove = (value: number): void => {
    if (Number.isNaN(value)) return;
    const at = countBelow(sorted, value, false, count);
    sorted.copyWithin(at, at + 1, count--);
  };
  return (start, end) => {
    if (start >= to || end <= from) [from, to, count] = [start, start, 0];
    while (from < start) remove(values[from++]);
    while (to > end) remove(values[--to]);
    while (from > start) insert(values[--from]);
    while (to < end) insert(values[to++]);
    if (count === 0 || (!naRm && count < end - start)) return null;
    return count % 2 === 1 ? sorted[count >> 1] : (sorted[count / 2 - 1] + sorted[count / 2]) / 2;
  };
}
