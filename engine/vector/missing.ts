/** NA in integer and logical vectors and in text codes. */
export const NA_INTEGER = -2147483648;
export const MAX_INTEGER = 2147483647;
export const NA_INTEGER64 = -(2n ** 63n);

// A double NA is a NaN with this low word. A JS number may lose those bits, so they are read and written as words.
export const NA_LOW_WORD = 1954;
export const NA_HIGH_WORD = 0x7ff80000;

/** The bits of 64-bit values: element `i` is the words `2 * i` (low) and `2 * i + 1` (high). */
export function wordsOf(values: Float64Array | BigInt64Array): Int32Array {
  return new Int32Array(values.buffer, values.byteOffset, values.length * 2);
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
