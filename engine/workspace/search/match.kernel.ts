import { partStart, partsFor } from "../../kernel/parts.ts";
import { defineKernel } from "../../kernel/pool.ts";
import type { Dictionary } from "../../vector/dictionary.ts";
import { allocate } from "../../vector/memory.ts";
import { isNaAt, NA_INTEGER, NA_INTEGER64, wordsOf } from "../../vector/missing.ts";
import { decodeUtf8, encodeUtf8 } from "../../vector/utf8.ts";

export type Storage = Int32Array | Float64Array | BigInt64Array;

/** Which of a column's stored values match. It holds nothing of the column itself. */
export interface Test {
  /** 1 for each code that matches. */
  readonly codes?: Uint8Array;
  /** Both ends are included. */
  readonly range?: readonly [number, number] | readonly [bigint, bigint];
  readonly findsNa?: boolean;
  readonly findsNan?: boolean;
}

/** Adds 1 to `hits[row - start]` for each matching row from `start` on, as far as `hits` goes. */
export function addHits(values: Storage, test: Test, start: number, hits: Int32Array): void {
  const own = values.subarray(start, start + hits.length);
  const { codes, range, findsNa, findsNan } = test;
  if (codes) {
    const indices = own as Int32Array;
    for (let i = 0; i < indices.length; i++) if (indices[i] >= 0 && codes[indices[i]] === 1) hits[i]++;
  }
  const na = own instanceof Float64Array ? Number.NaN : own instanceof Int32Array ? NA_INTEGER : NA_INTEGER64;
  if (range) {
    const [low, high] = range;
    for (let i = 0; i < own.length; i++) if (own[i] >= low && own[i] <= high && own[i] !== na) hits[i]++;
  }
  if (own instanceof Float64Array && (findsNa || findsNan)) {
    const words = wordsOf(own);
    for (let i = 0; i < own.length; i++) if (Number.isNaN(own[i]) && (isNaAt(words, i) ? findsNa : findsNan)) hits[i]++;
  } else if (findsNa) {
    for (let i = 0; i < own.length; i++) if (own[i] === na) hits[i]++;
  }
}

/** Matches are counted for runs of this many rows, so that a step to the next one reads two runs at most. */
export const RUN_LENGTH = 4096;

/** Adds a column's matches to the count of each run. */
export function countHits(values: Storage, test: Test, counts: Int32Array): void {
  countKernel({ values, test, counts }, partsFor(values.length));
}

const countKernel = defineKernel<{ readonly values: Storage; readonly test: Test; readonly counts: Int32Array }>(
  "count matches",
  ({ values, test, counts }, part, partCount) => {
    const hits = new Int32Array(Math.min(RUN_LENGTH, values.length));
    const end = partStart(counts.length, part + 1, partCount);
    for (let run = partStart(counts.length, part, partCount); run < end; run++) {
      addHits(values, test, run * RUN_LENGTH, hits.fill(0));
      let count = 0;
      for (let i = 0; i < hits.length; i++) count += hits[i];
      counts[run] += count;
    }
  },
);

/** 1 for each entry that contains `needle`, in any case. */
export function entriesContaining({ bytes, offsets, size }: Dictionary, needle: string): Uint8Array {
  const flags = allocate(Uint8Array, size);
  containKernel({ bytes, offsets, flags, needle: needle.toLowerCase() }, partsFor(size));
  return flags;
}

interface ContainJob {
  readonly bytes: Uint8Array;
  readonly offsets: Int32Array;
  readonly flags: Uint8Array;
  readonly needle: string;
}

const containKernel = defineKernel<ContainJob>("find text", ({ bytes, offsets, flags, needle }, part, partCount) => {
  const wanted = encodeUtf8(needle);
  const isAscii = wanted.length === needle.length;
  const end = partStart(flags.length, part + 1, partCount);
  for (let code = partStart(flags.length, part, partCount); code < end; code++) {
    const isFound = isAscii
      ? containsAscii(bytes, offsets[code], offsets[code + 1], wanted)
      : decodeUtf8(bytes, offsets[code], offsets[code + 1])
          .toLowerCase()
          .includes(needle);
    if (isFound) flags[code] = 1;
  }
});

const LOWER_CASE = Uint8Array.from({ length: 256 }, (_, byte) => (byte >= 65 && byte <= 90 ? byte + 32 : byte));

function containsAscii(bytes: Uint8Array, start: number, end: number, wanted: Uint8Array): boolean {
  for (let at = start; at + wanted.length <= end; at++) {
    let k = 0;
    while (k < wanted.length && LOWER_CASE[bytes[at + k]] === wanted[k]) k++;
    if (k === wanted.length) return true;
  }
  return false;
}
