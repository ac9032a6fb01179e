import { partStart } from "../parts.ts";
import { defineKernel } from "../pool.ts";
import type { Spans } from "./spans.kernel.ts";

// Questions that the UTF-8 bytes of a dictionary's entries can answer, with no decoding.

export interface Entries {
  readonly bytes: Uint8Array;
  readonly offsets: Int32Array;
  /** One for each entry. */
  readonly answers: Int32Array;
}

/** Some entries in a row, and room for the span of what becomes of each. */
export type Rewriting = Pick<Entries, "bytes" | "offsets"> & Pick<Spans, "starts" | "ends">;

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

/** Of each entry, where the `kept` characters that follow the `skipped` ones start and end. */
export const sliceKernel = defineKernel<Rewriting & { readonly skipped: number; readonly kept: number }>(
  "slice entries",
  ({ bytes, offsets, starts, ends, skipped, kept }, part, partCount) => {
    const end = partStart(starts.length, part + 1, partCount);
    for (let code = partStart(starts.length, part, partCount); code < end; code++) {
      starts[code] = advance(bytes, offsets[code], offsets[code + 1], skipped);
      ends[code] = advance(bytes, starts[code], offsets[code + 1], kept);
    }
  },
);

/** Copies the entries to `translated`, each byte as the table says. One that is not ASCII gets no span. */
export const translateKernel = defineKernel<Rewriting & Readonly<Record<"table" | "translated", Uint8Array>>>(
  "translate entries",
  ({ bytes, offsets, starts, ends, table, translated }, part, partCount) => {
    const origin = offsets[0];
    const end = partStart(starts.length, part + 1, partCount);
    for (let code = partStart(starts.length, part, partCount); code < end; code++) {
      const stop = offsets[code + 1];
      let bits = 0;
      for (let at = offsets[code]; at < stop; at++) {
        const byte = bytes[at];
        bits |= byte;
        translated[at - origin] = table[byte & 0x7f];
      }
      starts[code] = bits < 0x80 ? offsets[code] - origin : -1;
      ends[code] = stop - origin;
    }
  },
);

/** The position so many characters on. */
function advance(bytes: Uint8Array, from: number, limit: number, characters: number): number {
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
