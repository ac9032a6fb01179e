import { decodeUtf8 } from "./utf8.ts";

const PAGE_BYTES = 1 << 14;
/** Reading this close ahead of the last entry counts as reading in order. */
const MAX_STRIDE_BYTES = 256;

/**
 * Decodes the entries of a dictionary. A call of the decoder costs as much as a hundred bytes, so while
 * entries are read in order, a page of them is decoded at once and cut up.
 */
export class TextPage {
  private start = 0;
  private end = 0;
  /** `null` if the page is not ASCII, so that its bytes and characters do not line up. */
  private text: string | null = null;
  private lastEnd = 0;

  /** The bytes up to `filled` must never change. */
  decode(bytes: Uint8Array, start: number, end: number, filled: number): string {
    const isInOrder = start >= this.lastEnd && start - this.lastEnd < MAX_STRIDE_BYTES;
    this.lastEnd = end;
    if (start < this.start || end > this.end) {
      if (!isInOrder || end - start > PAGE_BYTES || filled - start < PAGE_BYTES) return decodeUtf8(bytes, start, end);
      this.turnTo(bytes, start);
    }
    return this.text?.slice(start - this.start, end - this.start) ?? decodeUtf8(bytes, start, end);
  }

  private turnTo(bytes: Uint8Array, start: number): void {
    this.start = start;
    this.end = start + PAGE_BYTES;
    const text = decodeUtf8(bytes, start, this.end);
    // A character that the page cuts after its first byte would count as one, too.
    this.text = text.length === PAGE_BYTES && bytes[this.end - 1] < 0x80 ? text : null;
  }
}
