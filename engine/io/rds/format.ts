// R's serialisation format, as the manual "R Internals" describes it. Numbers are big-endian.

/** The low byte of the word that starts each item. */
export const ITEM = {
  symbol: 1,
  pair: 2,
  string: 9,
  logical: 10,
  integer: 13,
  double: 14,
  character: 16,
  list: 19,
  pointer: 22,
  raw: 24,
  compact: 238,
  null: 254,
  reference: 255,
} as const;

export const IS_OBJECT = 1 << 8;
export const HAS_ATTRIBUTES = 1 << 9;
export const HAS_TAG = 1 << 10;
export const IN_LATIN1 = 1 << 14;
export const IN_UTF8 = 1 << 15;
export const IN_ASCII = 1 << 18;

/** "X\n" starts one value. A workspace has "RDX2\n" or "RDX3\n" before that. */
export const VALUE_MARK = "X\n";
export const WORKSPACE_MARK = "RDX2\n";

/** Reverses each run of `width` bytes in place. */
export function swapByteOrder(bytes: Uint8Array, width: number): Uint8Array {
  for (let start = 0; start < bytes.length; start += width) {
    for (let low = start, high = start + width - 1; low < high; low++, high--) {
      const byte = bytes[low];
      bytes[low] = bytes[high];
      bytes[high] = byte;
    }
  }
  return bytes;
}
