/** NA in integer and logical vectors and in text codes. */
export const NA_INTEGER = -2147483648;
export const MAX_INTEGER = 2147483647;
export const NA_INTEGER64 = -(2n ** 63n);

// A double NA is a NaN with this low word. A JS number may lose those bits, so they are read and written as words.
export const NA_LOW_WORD = 1954;
export const NA_HIGH_WORD = 0x7ff80000;

/** The bits of some values. One of 64 bits is the words `2 * i` (low) and `2 * i + 1` (high). */
export function wordsOf(values: ArrayBufferView): Int32Array {
  return new Int32Array(values.buffer, values.byteOffset, values.byteLength / 4);
}

/** 64-bit values as doubles, only to move them. A JS number keeps every bit of one, unless it is a NaN. */
export function doublesOf(values: ArrayBufferView): Float64Array {
  return new Float64Array(values.buffer, values.byteOffset, values.byteLength / 8);
}

export function copyWords(source: Int32Array, from: number, target: Int32Array, to: number): void {
  target[2 * to] = source[2 * from];
  target[2 * to + 1] = source[2 * from + 1];
}

/** Whether a double that is known to be some NaN is NA. */
export function isNaAt(words: Int32Array, i: number): boolean {
  return words[2 * i] === NA_LOW_WORD;
}

export function setNaAt(words: Int32Array, i: number): void {
  words[2 * i] = NA_LOW_WORD;
  words[2 * i + 1] = NA_HIGH_WORD;
}

/** Writes a NaN that is certainly not NA: arithmetic on an NA may carry its bits along. */
export function setNanAt(words: Int32Array, i: number): void {
  words[2 * i] = 0;
  words[2 * i + 1] = NA_HIGH_WORD;
}
