import { type DictionaryIndex, findCode } from "../../vector/dictionary.ts";
import { hashBytes } from "../../vector/utf8.ts";
import { partStart } from "../parts.ts";
import { defineKernel } from "../pool.ts";

// Questions that the UTF-8 bytes of a dictionary's entries can answer, with no decoding.

export interface Entries {
  readonly bytes: Uint8Array;
  readonly offsets: Int32Array;
  /** One for each entry. */
  readonly answers: Int32Array;
}

export type Place = "anywhere" | "start" | "end";

export const findKernel = defineKernel<Entries & { readonly sought: Uint8Array; readonly place: Place }>(
  "find in entries",
  (job, part, partCount) => {
    const first = partStart(job.answers.length, part, partCount);
    const end = partStart(job.answers.length, part + 1, partCount);
    if (job.place === "anywhere" && job.sought.length > 0) findAnywhere(job, job.sought, first, end);
    else findAtEdge(job, job.sought, job.place === "end", first, end);
  },
);

function findAtEdge(
  { bytes, offsets, answers }: Entries,
  sought: Uint8Array,
  atEnd: boolean,
  first: number,
  end: number,
): void {
  for (let code = first; code < end; code++) {
    const room = offsets[code + 1] - offsets[code] - sought.length;
    answers[code] = room >= 0 && standsAt(bytes, offsets[code] + (atEnd ? room : 0), sought) ? 1 : 0;
  }
}

/** Horspool's search, over all the entries as one text. A find that straddles two of them does not count. */
function findAnywhere({ bytes, offsets, answers }: Entries, sought: Uint8Array, first: number, end: number): void {
  const last = sought.length - 1;
  const lastByte = sought[last];
  const skips = new Int32Array(256).fill(sought.length);
  for (let i = 0; i < last; i++) skips[sought[i]] = last - i;
  answers.fill(0, first, end);
  const limit = offsets[end];
  for (let code = first, at = offsets[first] + last; at < limit; ) {
    const byte = bytes[at];
    if (byte === lastByte && standsAt(bytes, at - last, sought)) {
      while (offsets[code + 1] <= at) code++;
      if (at - last >= offsets[code]) answers[code] = 1;
    }
    at += skips[byte];
  }
}

function standsAt(bytes: Uint8Array, start: number, sought: Uint8Array): boolean {
  for (let i = 0; i < sought.length; i++) if (bytes[start + i] !== sought[i]) return false;
  return true;
}

export const countCharactersKernel = defineKernel<Entries>(
  "count characters",
  ({ bytes, offsets, answers }, part, partCount) => {
    const end = partStart(answers.length, part + 1, partCount);
    for (let code = partStart(answers.length, part, partCount); code < end; code++) {
      const stop = offsets[code + 1];
      let count = stop - offsets[code];
      for (let at = offsets[code]; at < stop; at++) if (continuesCharacter(bytes[at])) count--;
      answers[code] = count;
    }
  },
);

const LOOK_AHEAD = 256;
const hashes = new Int32Array(LOOK_AHEAD);
const touched = new Int32Array(LOOK_AHEAD);

/** Each entry's code in another dictionary, or -1. */
export const lookUpKernel = defineKernel<Entries & { readonly index: DictionaryIndex }>(
  "look up entries",
  ({ bytes, offsets, answers, index }, part, partCount) => {
    const { slots } = index;
    const end = partStart(answers.length, part + 1, partCount);
    for (let first = partStart(answers.length, part, partCount); first < end; first += LOOK_AHEAD) {
      const count = Math.min(LOOK_AHEAD, end - first);
      for (let k = 0; k < count; k++) hashes[k] = hashBytes(bytes, offsets[first + k], offsets[first + k + 1]);
      // Short loops, in which the cache misses of the slot, the offset and the bytes overlap.
      for (let k = 0; k < count; k++) touched[k] = slots[((hashes[k] << 1) & (slots.length - 1)) + 1];
      for (let k = 0; k < count; k++) touched[k] = index.offsets[Math.max(touched[k] - 1, 0)];
      for (let k = 0; k < count; k++) touched[k] = index.bytes[touched[k]];
      for (let k = 0; k < count; k++)
        answers[first + k] = findCode(index, bytes, offsets[first + k], offsets[first + k + 1], hashes[k]);
    }
  },
);

/** Of each entry, the `kept` characters that follow the `skipped` ones. */
export interface Slices extends Entries {
  readonly skipped: number;
  readonly kept: number;
}

/** Each slice's code in a dictionary, or -1. */
export const findSlicesKernel = defineKernel<Slices & { readonly index: DictionaryIndex }>(
  "find slices",
  ({ bytes, offsets, answers, skipped, kept, index }, part, partCount) => {
    const end = partStart(answers.length, part + 1, partCount);
    for (let code = partStart(answers.length, part, partCount); code < end; code++) {
      const from = advance(bytes, offsets[code], offsets[code + 1], skipped);
      answers[code] = findCode(index, bytes, from, advance(bytes, from, offsets[code + 1], kept));
    }
  },
);

/** The position so many characters on. */
export function advance(bytes: Uint8Array, from: number, limit: number, characters: number): number {
  if (characters >= limit - from) return limit;
  let at = from;
  for (let left = characters; left > 0 && at < limit; left--) {
    at++;
    while (at < limit && continuesCharacter(bytes[at])) at++;
  }
  return at;
}

function continuesCharacter(byte: number): boolean {
  return (byte & 0xc0) === 0x80;
}
