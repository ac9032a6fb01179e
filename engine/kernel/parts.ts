/** Handing a part to a thread costs about as much as a simple loop over this many rows. */
const ROWS_PER_PART = 1 << 16;

/** How many parts to cut `length` rows into. It never depends on the threads, so neither does any result. */
export function partsFor(length: number, atMost = 64): number {
  return Math.max(1, Math.min(atMost, Math.floor(length / ROWS_PER_PART)));
}

/** The first row of a part. The part ends where the next one starts. */
export function partStart(length: number, part: number, partCount: number): number {
  const start = Math.floor((length * part) / partCount);
  // V8 copies shared memory byte by byte unless both ends are aligned to a word.
  return length >= ROWS_PER_PART && part < partCount ? start - (start % 16) : start;
}
