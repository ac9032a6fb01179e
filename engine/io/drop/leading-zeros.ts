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
  // Blocks overlap, so that a zero is seen with the two bytes before it and the one after.
  for (let start = 0; start + 3 < text.size; start += buffer.length - 3) {
    checkInterrupt();
    const block = buffer.subarray(0, Math.min(buffer.length, text.size - start));
    text.read(start, block);
    for (let i = 2; i < block.length - 1; i++) {
      if (block[i] !== ZERO) continue;
      const before = block[i - 1];
      if (!isBorder[before === MINUS || before === PLUS ? block[i - 2] : before] || !isDigit(block[i + 1])) continue;
      let end = i + 2;
      while (end < block.length && isDigit(block[end])) end++;
      // Not the hour of a time, as in 09:30.
      if (end === block.length || isBorder[block[end]] || continuesNumber.includes(block[end])) return true;
    }
  }
  return false;
}
