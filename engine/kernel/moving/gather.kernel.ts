import { copyWords, doublesOf, NA_HIGH_WORD, NA_INTEGER, NA_LOW_WORD, wordsOf } from "../../vector/missing.ts";
import type { Storage } from "../../vector/vector.ts";
import { BLOCK, copyIn, copyOut } from "../blocks.ts";
import { partStart } from "../parts.ts";
import { defineKernel } from "../pool.ts";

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

const NA_DOUBLE_WORDS = Int32Array.of(NA_LOW_WORD, NA_HIGH_WORD);
const NA_INTEGER64_WORDS = Int32Array.of(0, NA_INTEGER);

export const gatherWideKernel = defineKernel<GatherJob<Storage>>(
  "gather wide",
  ({ source, rows, result }, part, partCount) => {
    const [doubles, words, target] = [doublesOf(source), wordsOf(source), doublesOf(result)];
    const absent = source instanceof Float64Array ? NA_DOUBLE_WORDS : NA_INTEGER64_WORDS;
    const end = partStart(rows.length, part + 1, partCount);
    for (let start = partStart(rows.length, part, partCount); start < end; start += BLOCK) {
      const count = Math.min(BLOCK, end - start);
      copyIn(rowBlock, rows, start, count);
      fetchDoubles(doubles, count);
      restoreBits(words, absent, count);
      copyOut(doubleBlock, target, start, count);
    }
  },
);

function fetchDoubles(source: Float64Array, count: number): void {
  for (let i = 0; i < count; i++) doubleBlock[i] = rowBlock[i] < 0 ? Number.NaN : source[rowBlock[i]];
}

function restoreBits(sourceWords: Int32Array, absent: Int32Array, count: number): void {
  for (let i = 0; i < count; i++) {
    if (!Number.isNaN(doubleBlock[i])) continue;
    if (rowBlock[i] < 0) copyWords(absent, 0, doubleWords, i);
    else copyWords(sourceWords, rowBlock[i], doubleWords, i);
  }
}
