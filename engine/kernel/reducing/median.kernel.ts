import { asDouble } from "../../vector/coerce.ts";
import { DoubleVector } from "../../vector/double.ts";
import { allocate, resized } from "../../vector/memory.ts";
import { setNaAt, wordsOf } from "../../vector/missing.ts";
import type { Vector } from "../../vector/vector.ts";
import type { Grouping } from "../grouping/group.ts";
import { partStart, partsFor } from "../parts.ts";
import { defineKernel } from "../pool.ts";
import { giveBack } from "../scratch.ts";
import { valuesByCode } from "../sorting/counting.kernel.ts";
import { select } from "../sorting/order-statistics.ts";

export function groupMedians(input: Vector, grouping: Grouping, naRm: boolean): DoubleVector {
  const { values } = asDouble(input);
  const { groupCount } = grouping;
  const { placed, starts } =
    groupCount === 1
      ? { placed: resized(values), starts: Int32Array.of(0, values.length) }
      : valuesByCode(grouping.groupOfRow, groupCount, values);
  const medians = allocate(Float64Array, groupCount);
  medianKernel({ placed, starts, naRm, medians }, partsFor(values.length, Math.min(groupCount, 64)));
  giveBack(placed);
  return new DoubleVector(medians);
}

interface MedianJob {
  readonly placed: Float64Array;
  readonly starts: Int32Array;
  readonly naRm: boolean;
  readonly medians: Float64Array;
}

const medianKernel = defineKernel<MedianJob>("median", ({ placed, starts, naRm, medians }, part, partCount) => {
  const lastGroup = partStart(medians.length, part + 1, partCount);
  for (let group = partStart(medians.length, part, partCount); group < lastGroup; group++) {
    const start = starts[group];
    let end = starts[group + 1];
    for (let i = end - 1; i >= start; i--) if (Number.isNaN(placed[i])) placed[i] = placed[--end];
    if (end === start || (!naRm && end < starts[group + 1])) setNaAt(wordsOf(medians), group);
    else medians[group] = medianOf(placed, start, end);
  }
});

/** The median of some numbers, none of them NaN, which it rearranges. */
function medianOf(values: Float64Array, start: number, end: number): number {
  const middle = (start + end) >>> 1;
  select(values, start, end, middle);
  if ((end - start) % 2 === 1) return values[middle];
  let below = values[start];
  for (let i = start + 1; i < middle; i++) if (values[i] > below) below = values[i];
  const sum = below + values[middle];
  return Number.isFinite(sum) ? sum / 2 : below / 2 + values[middle] / 2;
}
