import { allocate } from "../../vector/memory.ts";
import { NA_INTEGER } from "../../vector/missing.ts";
import { type Range, wholeRange } from "../keys/range.kernel.ts";
import { partStart, partsFor } from "../parts.ts";
import { defineKernel } from "../pool.ts";
import { borrow, borrowZeroed, giveBack } from "../scratch.ts";

/** A record is two words of a key and then the row. */
export const RECORD = 3;

/** Records in ranges of their first word, each in row order. Most are small enough to be worked on in the cache. */
export interface Buckets {
  /** Borrowed. */
  readonly records: Int32Array;
  /** Where each bucket starts, and where the last one ends. */
  readonly starts: Int32Array;
}

const BIN_BITS = 16;
const BIN_COUNT = 1 << BIN_BITS;
const BUCKET_ROWS = 1 << 14;
/** Writing to more places than this at once thrashes the address cache. */
const MAX_BUCKETS = 1024;

/** Counts rows in many narrow bins and joins neighbours into buckets, so that skewed keys still spread evenly. */
export function distribute(first: Int32Array, second: Int32Array | null): Buckets {
  const rowCount = first.length;
  const records = borrow(Int32Array, RECORD * rowCount);
  const partCount = partsFor(rowCount, 16);
  if (partCount === 1) return singleBucket(first, second, records);

  const range = wholeRange(first) as Range;
  const lowest = Math.min(range.lowest, range.highest);
  const shift = Math.max(0, 32 - Math.clz32(range.highest - lowest) - BIN_BITS);
  const counts = borrowZeroed(Int32Array, partCount * BIN_COUNT);
  countKernel({ first, lowest, shift, counts }, partCount);

  const wanted = Math.max(BUCKET_ROWS, rowCount / MAX_BUCKETS);
  const bucketOfBin = allocate(Uint16Array, BIN_COUNT);
  const starts = [0];
  for (let bin = 0, total = 0; bin < BIN_COUNT; bin++) {
    const before = total;
    for (let part = 0; part < partCount; part++) total += counts[part * BIN_COUNT + bin];
    const start = starts[starts.length - 1];
    if (before > start && total > before && total - start > wanted) starts.push(before);
    bucketOfBin[bin] = starts.length - 1;
  }
  const cursors = cursorsOf(counts, bucketOfBin, starts, partCount);
  giveBack(counts);
  scatterKernel({ first, second, lowest, shift, bucketOfBin, cursors, records }, partCount);
  return { records, starts: Int32Array.from([...starts, rowCount]) };
}

function singleBucket(first: Int32Array, second: Int32Array | null, records: Int32Array): Buckets {
  for (let row = 0; row < first.length; row++) {
    records[RECORD * row] = first[row];
    records[RECORD * row + 1] = second ? second[row] : 0;
    records[RECORD * row + 2] = row;
  }
  return { records, starts: Int32Array.of(0, first.length) };
}

/** Where each part starts writing in each bucket. */
function cursorsOf(counts: Int32Array, bucketOfBin: Uint16Array, starts: number[], partCount: number): Int32Array {
  const cursors = new Int32Array(partCount * starts.length);
  const next = Int32Array.from(starts);
  for (let part = 0; part < partCount; part++) {
    cursors.set(next, part * starts.length);
    for (let bin = 0; bin < BIN_COUNT; bin++) next[bucketOfBin[bin]] += counts[part * BIN_COUNT + bin];
  }
  return cursors;
}

interface Binning {
  readonly first: Int32Array;
  readonly lowest: number;
  readonly shift: number;
}

/** The least word is left out of the range, as it is often far from the others: it stands for NA. */
function binOf(word: number, lowest: number, shift: number): number {
  return word === NA_INTEGER ? 0 : (word - lowest) >>> shift;
}

const countKernel = defineKernel<Binning & { readonly counts: Int32Array }>(
  "count bins",
  ({ first, lowest, shift, counts }, part, partCount) => {
    const own = counts.subarray(part * BIN_COUNT);
    const end = partStart(first.length, part + 1, partCount);
    for (let row = partStart(first.length, part, partCount); row < end; row++) own[binOf(first[row], lowest, shift)]++;
  },
);

interface ScatterJob extends Binning {
  readonly second: Int32Array | null;
  readonly bucketOfBin: Uint16Array;
  readonly cursors: Int32Array;
  readonly records: Int32Array;
}

const scatterKernel = defineKernel<ScatterJob>(
  "fill buckets",
  ({ first, second, lowest, shift, bucketOfBin, cursors, records }, part, partCount) => {
    const bucketCount = cursors.length / partCount;
    const own = cursors.slice(part * bucketCount, (part + 1) * bucketCount);
    const end = partStart(first.length, part + 1, partCount);
    for (let row = partStart(first.length, part, partCount); row < end; row++) {
      const word = first[row];
      const at = RECORD * own[bucketOfBin[binOf(word, lowest, shift)]]++;
      records[at] = word;
      records[at + 1] = second === null ? 0 : second[row];
      records[at + 2] = row;
    }
  },
);
