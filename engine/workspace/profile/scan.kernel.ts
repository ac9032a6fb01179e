import { partStart, partsFor } from "../../kernel/parts.ts";
import { defineKernel } from "../../kernel/pool.ts";
import { allocate } from "../../vector/memory.ts";
import { isNaAt, NA_INTEGER, NA_INTEGER64, wordsOf } from "../../vector/missing.ts";

// Passes over a whole column that need no working memory of its length.

type Numbers = Int32Array | Float64Array;

export interface Extent<N = number> {
  /** Of the finite values. `lowest > highest` if there are none. */
  readonly lowest: N;
  readonly highest: N;
  /** NA and NaN. */
  readonly missingCount: number;
  readonly nanCount: number;
  readonly infiniteCounts: readonly [below: number, above: number];
  readonly isWhole: boolean;
}

const [LOWEST, HIGHEST, MISSING, NAN, BELOW, ABOVE, FRACTIONS, FIELDS] = [0, 1, 2, 3, 4, 5, 6, 7];

function stretch<A extends Numbers | BigInt64Array>(values: A, part: number, partCount: number): A {
  return values.subarray(partStart(values.length, part, partCount), partStart(values.length, part + 1, partCount)) as A;
}

export function extentOf(values: Numbers): Extent {
  const partCount = partsFor(values.length);
  const found = new Float64Array(FIELDS * partCount);
  extentKernel({ values, found }, partCount);
  const field = (at: number): Float64Array => found.filter((_, i) => i % FIELDS === at);
  return {
    lowest: Math.min(...field(LOWEST)),
    highest: Math.max(...field(HIGHEST)),
    missingCount: total(field(MISSING)),
    nanCount: total(field(NAN)),
    infiniteCounts: [total(field(BELOW)), total(field(ABOVE))],
    isWhole: total(field(FRACTIONS)) === 0,
  };
}

const extentKernel = defineKernel<{ readonly values: Numbers; readonly found: Float64Array }>(
  "profile extent",
  ({ values, found }, part, partCount) => {
    const own = stretch(values, part, partCount);
    found.set(own instanceof Int32Array ? scanIntegers(own) : scanDoubles(own), FIELDS * part);
  },
);

function scanIntegers(values: Int32Array): number[] {
  let lowest = Infinity;
  let highest = -Infinity;
  let missing = 0;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (value === NA_INTEGER) missing++;
    else {
      if (value < lowest) lowest = value;
      if (value > highest) highest = value;
    }
  }
  return [lowest, highest, missing];
}

function scanDoubles(values: Float64Array): Float64Array {
  const found = new Float64Array(FIELDS);
  const words = wordsOf(values);
  let lowest = Infinity;
  let highest = -Infinity;
  let isWhole = true;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (Number.isFinite(value)) {
      if (value < lowest) lowest = value;
      if (value > highest) highest = value;
      isWhole &&= value === Math.floor(value);
    } else if (Number.isNaN(value)) {
      found[MISSING]++;
      if (!isNaAt(words, i)) found[NAN]++;
    } else found[value < 0 ? BELOW : ABOVE]++;
  }
  found.set([lowest, highest]);
  found[FRACTIONS] = Number(!isWhole);
  return found;
}

export function extentOfInteger64(values: BigInt64Array): Extent<bigint> {
  const partCount = partsFor(values.length);
  const found = new BigInt64Array(3 * partCount);
  extent64Kernel({ values, found }, partCount);
  const field = (at: number): BigInt64Array => found.filter((_, i) => i % 3 === at).sort();
  return {
    lowest: field(LOWEST)[0],
    highest: field(HIGHEST)[partCount - 1],
    missingCount: Number(field(MISSING).reduce((a, b) => a + b)),
    nanCount: 0,
    infiniteCounts: [0, 0],
    isWhole: true,
  };
}

const extent64Kernel = defineKernel<{ readonly values: BigInt64Array; readonly found: BigInt64Array }>(
  "profile extent of integer64",
  ({ values, found }, part, partCount) => {
    let lowest = -(NA_INTEGER64 + 1n);
    let highest = NA_INTEGER64;
    let missing = 0;
    for (const value of stretch(values, part, partCount)) {
      if (value === NA_INTEGER64) missing++;
      else {
        if (value < lowest) lowest = value;
        if (value > highest) highest = value;
      }
    }
    found.set([lowest, highest, BigInt(missing)], 3 * part);
  },
);

type BinJob =
  | { readonly values: Numbers; readonly edges: Float64Array }
  | { readonly values: BigInt64Array; readonly edges: readonly bigint[] };

/** How many values lie below the first edge, from each edge up to the next, and from the last on. */
export function countBins(job: BinJob): number[] {
  const partCount = partsFor(job.values.length);
  const binCount = job.edges.length + 1;
  const counts = new Int32Array(binCount * partCount);
  binKernel({ ...job, counts }, partCount);
  return Array.from({ length: binCount }, (_, bin) => total(counts.filter((_, i) => i % binCount === bin)));
}

const binKernel = defineKernel<BinJob & { readonly counts: Int32Array }>(
  "profile bins",
  ({ values, edges, counts }, part, partCount) => {
    const own = new Int32Array(edges.length + 1);
    if (values instanceof BigInt64Array) binInteger64(stretch(values, part, partCount), edges as bigint[], own);
    else binNumbers(stretch(values, part, partCount), edges as Float64Array, own);
    counts.set(own, part * own.length);
  },
);

/** Arithmetic guesses the bin and comparisons settle it, so that a filter on the same edges finds the same rows. */
function binNumbers(values: Numbers, edges: Float64Array, counts: Int32Array): void {
  const last = edges.length - 1;
  const [first, end] = [edges[0], edges[last]];
  const scale = last / (end - first);
  const missing = values instanceof Int32Array ? NA_INTEGER : Number.NaN;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (value === missing) continue;
    if (value < first) counts[0]++;
    else if (value >= end) counts[last + 1]++;
    else if (!Number.isNaN(value)) {
      let edge = ((value - first) * scale) | 0;
      while (value < edges[edge]) edge--;
      while (value >= edges[edge + 1]) edge++;
      counts[edge + 1]++;
    }
  }
}

function binInteger64(values: BigInt64Array, edges: readonly bigint[], counts: Int32Array): void {
  for (const value of values) {
    if (value === NA_INTEGER64) continue;
    let low = 0;
    for (let high = edges.length; low < high; ) {
      const middle = (low + high) >> 1;
      if (value < edges[middle]) high = middle;
      else low = middle + 1;
    }
    counts[low]++;
  }
}

/** Past this many counters, a set for each part would cost more than threads save. */
const MAX_PRIVATE_COUNTERS = 1 << 16;

/** How often each code from 0 up to `span` occurs. NA and all other codes are passed over. */
export function countValidCodes(codes: Int32Array, span: number): Int32Array {
  const counts = allocate(Int32Array, span);
  codeKernel({ codes, counts }, partsFor(codes.length));
  return counts;
}

const codeKernel = defineKernel<{ readonly codes: Int32Array; readonly counts: Int32Array }>(
  "profile codes",
  ({ codes, counts }, part, partCount) => {
    const span = counts.length;
    const own = stretch(codes, part, partCount);
    if (span > MAX_PRIVATE_COUNTERS) {
      for (let i = 0; i < own.length; i++) if (own[i] >>> 0 < span) Atomics.add(counts, own[i], 1);
      return;
    }
    const ownCounts = new Int32Array(span);
    for (let i = 0; i < own.length; i++) if (own[i] >>> 0 < span) ownCounts[own[i]]++;
    for (let code = 0; code < span; code++) Atomics.add(counts, code, ownCounts[code]);
  },
);

export function total(counts: Numbers): number {
  let sum = 0;
  for (let i = 0; i < counts.length; i++) sum += counts[i];
  return sum;
}
