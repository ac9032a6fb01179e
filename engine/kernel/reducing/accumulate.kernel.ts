import { allocate } from "../../vector/memory.ts";
import { BLOCK, CACHED_BYTES, copyIn } from "../blocks.ts";
import type { Numbers } from "../elementwise/operators.ts";
import { type Grouping, groupedRowCount } from "../grouping/group.ts";
import { partStart, partsFor } from "../parts.ts";
import { defineKernel } from "../pool.ts";
import { borrowZeroed } from "../scratch.ts";
import {
  ACCUMULATORS,
  type Accumulator,
  groupBlock,
  integerBlock,
  prefetch,
  tallyMissing,
  xBlock,
  yBlock,
} from "./accumulators.ts";

export type AccumulatorName = keyof typeof ACCUMULATORS;

/** For each group the number of NA and then that of NaN, or `null` if there are none at all. */
export type MissingTally = Int32Array | null;

export interface Accumulation {
  /** Starts with the numbers of each group in turn. Borrowed. */
  readonly state: Float64Array;
  /** What was passed over in `x`. */
  readonly tally: MissingTally;
}

const NO_CENTRES = new Float64Array(0);
const MAX_PARTS = 16;
/** With fewer rows than this to a group in each part, merging the parts would cost more than they save. */
const MIN_ROWS_PER_GROUP = 32;

/** Each part of the rows has a state of its own, and the parts are then merged in order. */
export function accumulate(
  name: AccumulatorName,
  x: Numbers,
  grouping: Grouping,
  y: Numbers = x,
  centres: Float64Array = NO_CENTRES,
): Accumulation {
  const { width, merge } = ACCUMULATORS[name];
  const { groupCount } = grouping;
  const rowCount = groupedRowCount(grouping);
  const groups = groupCount === 1 ? null : grouping.groupOfRow;
  const affordable = Math.max(rowCount / (MIN_ROWS_PER_GROUP * groupCount + 1), rowCount > 4 * groupCount ? 2 : 1);
  const partCount = 1 << (31 - Math.clz32(partsFor(rowCount, Math.min(MAX_PARTS, affordable))));
  const size = width * groupCount;
  const state = borrowZeroed(Float64Array, partCount * size);
  // The last counter says whether any other has been written to. Until then they take no real memory.
  const tally = allocate(Int32Array, 2 * partCount * groupCount + 1);
  accumulateKernel({ name, x, y, groups, centres, state, tally }, partCount);
  const missed = tally[tally.length - 1] !== 0;
  for (let part = 1; part < partCount; part++) {
    for (let at = 0; at < size; at += width) merge(state, at, part * size + at);
    if (missed) for (let at = 0; at < 2 * groupCount; at++) tally[at] += tally[2 * part * groupCount + at];
  }
  return { state, tally: missed ? tally : null };
}

interface AccumulateJob {
  readonly name: AccumulatorName;
  readonly x: Numbers;
  readonly y: Numbers;
  /** `null` for a single group. */
  readonly groups: Int32Array | null;
  readonly centres: Float64Array;
  readonly state: Float64Array;
  readonly tally: Int32Array;
}

/** Below this size the states of two threads would share cache lines, so each works on a copy. */
const MAX_COPIED_STATE = 1 << 12;

const accumulateKernel = defineKernel<AccumulateJob>("accumulate", (job, part, partCount) => {
  const { x, y, groups, centres, state, tally } = job;
  const accumulator: Accumulator = ACCUMULATORS[job.name];
  const { width, initial, reads, add } = accumulator;
  const size = state.length / partCount;
  const isCopy = partCount > 1 && size <= MAX_COPIED_STATE;
  const share = partCount === 1 ? state : state.subarray(part * size, (part + 1) * size);
  const own = isCopy ? new Float64Array(size) : share;
  if (initial !== 0) own.fill(initial);
  const end = partStart(x.length, part + 1, partCount);
  if (!groups) groupBlock.fill(0, 0, end);
  for (let start = partStart(x.length, part, partCount); start < end; start += BLOCK) {
    const count = Math.min(BLOCK, end - start);
    if (groups) copyIn(groupBlock, groups, start, count);
    if (reads === "integers") copyIn(integerBlock, x as Int32Array, start, count);
    else xBlock.read(x, start, count);
    if (reads === "x and y") yBlock.read(y, start, count);
    if (own.byteLength > CACHED_BYTES) prefetch(own, width, count);
    if (!add(own, count, centres)) continue;
    tallyMissing(accumulator, tally, (2 * part * size) / width, count);
    tally[tally.length - 1] = 1;
  }
  if (isCopy) share.set(own);
});
