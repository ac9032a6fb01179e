import { NA_INTEGER, setNaAt, wordsOf } from "../vector/missing.ts";
import { BLOCK, copyIn, copyOut } from "./blocks.ts";
import { partStart } from "./parts.ts";
import { defineKernel } from "./pool.ts";

interface GatherJob<A> {
  readonly source: A;
  readonly rows: Int32Array;
  /** May be `rows` itself. */
  readonly result: A;
}

// The fewer instructions there are between two random reads, the more of them wait for memory at once.
const rowBlock = new Int32Array(BLOCK);
const doubleBlock = new Float64Array(BLOCK);
const doubleWords = new Int32Array(doubleBlock.buffer);

export const gatherInt32Kernel = defineKernel<GatherJob<Int32Array> & { readonly absent: number }>(
  "gather int32",
  ({ source, rows, result, absent }, part, partCount) => {
    const end = partStart(rows.length, part + 1, partCount);
    for (let start = partStart(rows.length, part, partCount); start < end; start += BLOCK) {
      const count = Math.min(BLOCK, end - start);
      copyIn(rowBlock, rows, start, count);
      fetchIntegers(source, count, absent);
      copyOut(rowBlock, result, start, count);
    }
  },
);

function fetchIntegers(source: Int32Array, count: number, absent: number): void {
  for (let i = 0; i < count; i++) rowBlock[i] = rowBlock[i] < 0 ? absent | 0 : source[rowBlock[i]];
}

export const gatherDoubleKernel = defineKernel<GatherJob<Float64Array>>(
  "gather double",
  ({ source, rows, result }, part, partCount) => {
    const sourceWords = wordsOf(source);
    const end = partStart(rows.length, part + 1, partCount);
    for (let start = partStart(rows.length, part, partCount); start < end; start += BLOCK) {
      const count = Math.min(BLOCK, end - start);
      copyIn(rowBlock, rows, start, count);
      fetchDoubles(source, count);
      restoreNa(sourceWords, count);
      copyOut(doubleBlock, result, start, count);
    }
  },
);

function fetchDoubles(source: Float64Array, count: number): void {
  for (let i = 0; i < count; i++) doubleBlock[i] = rowBlock[i] < 0 ? Number.NaN : source[rowBlock[i]];
}

function restoreNa(sourceWords: Int32Array, count: number): void {
  for (let i = 0; i < count; i++) {
    if (!Number.isNaN(doubleBlock[i])) continue;
    if (rowBlock[i] < 0) setNaAt(doubleWords, i);
    else copyWords(sourceWords, rowBlock[i], doubleWords, i);
  }
}

export const gatherInt64Kernel = defineKernel<GatherJob<BigInt64Array>>(
  "gather int64",
  ({ source, rows, result }, part, partCount) => {
    const sourceWords = wordsOf(source);
    const resultWords = wordsOf(result);
    const end = partStart(rows.length, part + 1, partCount);
    for (let i = partStart(rows.length, part, partCount); i < end; i++) {
      if (rows[i] < 0) copyWords(NA_INTEGER64_WORDS, 0, resultWords, i);
      else copyWords(sourceWords, rows[i], resultWords, i);
    }
  },
);

const NA_INTEGER64_WORDS = Int32Array.of(0, NA_INTEGER);

function copyWords(source: Int32Array, from: number, target: Int32Array, to: number): void {
  target[2 * to] = source[2 * from];
  target[2 * to + 1] = source[2 * from + 1];
}
