import { allocate } from "../../vector/memory.ts";
import { isScattered, planRoute } from "../moving/route.kernel.ts";
import { partStart, partsFor } from "../parts.ts";
import { defineKernel, threadCount } from "../pool.ts";
import { borrow, borrowZeroed, giveBack } from "../scratch.ts";

// A stable counting sort of codes from 0 up to `span`. Its result is the same however the rows are cut up.

/** Writing to more places than this at once misses the cache, so the codes are roughly sorted first. */
const MAX_WRITTEN_PLACES = 1 << 14;

/** How often each code occurs. */
export function countCodes(codes: Int32Array, span: number): Int32Array {
  const { counts, partCount } = countInParts(codes, span);
  if (partCount === 1) return counts;
  const totals = allocate(Int32Array, span);
  for (let part = 0; part < partCount; part++) {
    for (let code = 0; code < span; code++) totals[code] += counts[part * span + code];
  }
  giveBack(counts);
  return totals;
}

/** The rows by code, and the `span + 1` places where the codes start and the last one ends. */
export function rowsByCode(codes: Int32Array, span: number): { rows: Int32Array; starts: Int32Array } {
  const thrashes = span > MAX_WRITTEN_PLACES && partsFor(codes.length) > 1 && isScattered(codes);
  const { byStretch, links } = thrashes ? planRoute(codes, span, "backward") : { byStretch: codes, links: null };
  const { placed, starts } = wordsByCode(byStretch, span, links);
  if (links) [byStretch, links].forEach(giveBack);
  return { rows: placed, starts };
}

/** Like `rowsByCode`, but moves each row's word, which spares a gather. Without `words`, that is its number. */
export function wordsByCode(
  codes: Int32Array,
  span: number,
  words: Int32Array | null,
): { placed: Int32Array; starts: Int32Array } {
  const placed = borrow(Int32Array, codes.length);
  const starts = place(codes, span, (cursors, partCount) =>
    placeWordsKernel({ codes, words, cursors, placed }, partCount),
  );
  return { placed, starts };
}

/** Like `wordsByCode`, for doubles. NA may become NaN. */
export function valuesByCode(
  codes: Int32Array,
  span: number,
  values: Float64Array,
): { placed: Float64Array; starts: Int32Array } {
  const placed = borrow(Float64Array, codes.length);
  const starts = place(codes, span, (cursors, partCount) =>
    placeValuesKernel({ codes, cursors, values, placed }, partCount),
  );
  return { placed, starts };
}

function countInParts(codes: Int32Array, span: number): { counts: Int32Array; partCount: number } {
  const partCount = partsFor(codes.length, Math.min(threadCount(), Math.floor(codes.length / (2 * span + 1))));
  const counts = borrowZeroed(Int32Array, partCount * span);
  countKernel({ codes, cursors: counts }, partCount);
  return { counts, partCount };
}

function place(codes: Int32Array, span: number, scatter: (cursors: Int32Array, partCount: number) => void): Int32Array {
  const { counts, partCount } = countInParts(codes, span);
  const starts = allocate(Int32Array, span + 1);
  let total = 0;
  for (let code = 0; code < span; code++) {
    for (let at = code; at < counts.length; at += span) {
      const count = counts[at];
      counts[at] = total;
      total += count;
    }
    starts[code + 1] = total;
  }
  scatter(counts, partCount);
  giveBack(counts);
  return starts;
}

interface CountingJob {
  readonly codes: Int32Array;
  /** One counter for each part and code. */
  readonly cursors: Int32Array;
}

/** Below this size the counters of two threads would share cache lines, so each works on a copy. */
const MAX_COPIED_COUNTERS = 1 << 12;

function ownCursors(cursors: Int32Array, part: number, partCount: number): Int32Array {
  if (partCount === 1) return cursors;
  const span = cursors.length / partCount;
  const own = cursors.subarray(part * span, (part + 1) * span);
  return span > MAX_COPIED_COUNTERS ? own : own.slice();
}

const countKernel = defineKernel<CountingJob>("count codes", ({ codes, cursors }, part, partCount) => {
  const own = ownCursors(cursors, part, partCount);
  const end = partStart(codes.length, part + 1, partCount);
  for (let row = partStart(codes.length, part, partCount); row < end; row++) own[codes[row]]++;
  if (partCount > 1 && own.length <= MAX_COPIED_COUNTERS) cursors.set(own, part * own.length);
});

const placeWordsKernel = defineKernel<CountingJob & { readonly words: Int32Array | null; readonly placed: Int32Array }>(
  "place words",
  ({ codes, words, cursors, placed }, part, partCount) => {
    const own = ownCursors(cursors, part, partCount);
    const end = partStart(codes.length, part + 1, partCount);
    for (let row = partStart(codes.length, part, partCount); row < end; row++) {
      placed[own[codes[row]]++] = words === null ? row : words[row];
    }
  },
);

const placeValuesKernel = defineKernel<CountingJob & { readonly values: Float64Array; readonly placed: Float64Array }>(
  "place values",
  ({ codes, cursors, values, placed }, part, partCount) => {
    const own = ownCursors(cursors, part, partCount);
    const end = partStart(codes.length, part + 1, partCount);
    for (let row = partStart(codes.length, part, partCount); row < end; row++) placed[own[codes[row]]++] = values[row];
  },
);
