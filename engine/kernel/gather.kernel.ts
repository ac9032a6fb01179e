import { NA_INTEGER, setNaAt, wordsOf } from "../vector/missing.ts";
import { partStart } from "./parts.ts";
import { defineKernel } from "./pool.ts";

interface GatherJob<A> {
  readonly source: A;
  readonly rows: Int32Array;
  /** May be `rows` itself. */
  readonly result: A;
}

export const gatherInt32Kernel = defineKernel<GatherJob<Int32Array> & { readonly absent?: number }>(
  "gather int32",
  ({ source, rows, result, absent = NA_INTEGER }, part, partCount) => {
    const end = partStart(rows.length, part + 1, partCount);
    for (let i = partStart(rows.length, part, partCount); i < end; i++) {
      const row = rows[i];
      result[i] = row < 0 ? absent : source[row];
    }
  },
);

export const gatherDoubleKernel = defineKernel<GatherJob<Float64Array>>(
  "gather double",
  ({ source, rows, result }, part, partCount) => {
    const sourceWords = wordsOf(source);
    const resultWords = wordsOf(result);
    const end = partStart(rows.length, part + 1, partCount);
    for (let i = partStart(rows.length, part, partCount); i < end; i++) {
      const row = rows[i];
      if (row < 0) setNaAt(resultWords, i);
      else if (Number.isNaN(source[row])) copyWords(sourceWords, row, resultWords, i);
      else result[i] = source[row];
    }
  },
);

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
