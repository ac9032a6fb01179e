import { viewOf } from "../../vector/bytes.ts";
import { checkInterrupt } from "../../vector/interrupt.ts";
import { encodeUtf8 } from "../../vector/utf8.ts";
import { CR, type Dialect, LF, MINUS, PLUS, QUOTE, SPACE, TAB, ZERO } from "../csv/dialect.ts";
import { isDigit } from "../csv/parse-number.ts";
import type { ByteSource } from "../files.ts";

const BLOCK_BYTES = 4 << 20;

/** Whether any field of the file could be a number with a leading zero. Far cheaper than parsing, and never wrongly false. */
export function mayHoldLeadingZeros(text: ByteSource, { separator, decimalMark }: Dialect): boolean {
  const buffer = new Uint8Array(Math.min(BLOCK_BYTES, text.size));
  const isBorder = new Uint8Array(256);
  for (const byte of [separator, LF, CR, QUOTE, SPACE, TAB]) isBorder[byte] = 1;
  const continuesNumber = [decimalMark, ...encodeUtf8("eE")];
  const startsCode = (block: Uint8Array, i: number): boolean => {
    const before = block[i - 1];
    if (block[i] !== ZERO || !isBorder[before === MINUS || before === PLUS ? block[i - 2] : before]) return false;
    let end = i + 1;
    while (end < block.length && isDigit(block[end])) end++;
    // Not the hour of a time, as in 09:30.
    return end > i + 1 && (end === block.length || isBorder[block[end]] === 1 || continuesNumber.includes(block[end]));
  };
  // Blocks overlap, so that a zero is seen with the two bytes before it and the one after.
  for (let start = 0; start + 3 < text.size; start += buffer.length - 3) {
    checkInterrupt();
    const block = buffer.subarray(0, Math.min(buffer.length, text.size - start));
    text.read(start, block);
    const view = viewOf(block);
    for (let i = nextCandidate(view, 2, separator); i < block.length - 1; i = nextCandidate(view, i + 1, separator))
      if (startsCode(block, i)) return true;
  }
  return false;
}

/** Passes four bytes at a time over all but zeros that follow the separator or a byte below the digits. */
function nextCandidate(view: DataView, from: number, separator: number): number {
  const separators = Math.imul(separator, 0x01010101);
  let at = from;
  for (const last = view.byteLength - 4; at <= last; at += 4) {
    const before = view.getInt32(at - 1, true);
    const follows = bytesBelow(before, 0x30303030) | bytesBelow(before ^ separators, 0x01010101);
    const hits = follows & bytesBelow(view.getInt32(at, true) ^ 0x30303030, 0x01010101);
    if (hits !== 0) return at + ((31 - Math.clz32(hits & -hits)) >> 3);
  }
  return at;
}

/** Sets the top bit of each byte that is less than its place in `bounds`, whose bytes are at most 0x80. */
function bytesBelow(word: number, bounds: number): number {
  return ~(((word | 0x80808080) - bounds) | 0 | word) & 0x80808080;
}
