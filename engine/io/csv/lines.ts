import { viewOf } from "../../vector/bytes.ts";
import { allocate } from "../../vector/memory.ts";
import type { ByteSource } from "../files.ts";
import { CR, LF } from "./dialect.ts";

// A line ends with LF, CR LF, CR CR LF (text mode applied twice) or a CR alone.

/** Whole lines of a source. The last one has a line end, so a scan for one needs no bounds check. */
export interface Block {
  readonly bytes: Uint8Array;
  readonly limit: number;
  /** Whether the input ends here, so that a quote which is still open will never close. */
  readonly isLast: boolean;
}

/** Room for a missing last line end, and for looking ahead of it. */
export const BLOCK_PADDING = 16;

/** Reads the whole lines among the `length` bytes from `start` on, and none past `end`. */
export function loadBlock(source: ByteSource, start: number, end: number, length: number, buffer?: Uint8Array): Block {
  let limit = Math.min(length, end - start);
  const bytes = buffer ?? allocate(Uint8Array, limit + BLOCK_PADDING);
  source.read(start, bytes.subarray(0, limit));
  bytes.fill(0, limit, limit + BLOCK_PADDING);
  const isLast = start + limit === end;
  if (isLast) {
    if (limit > 0 && bytes[limit - 1] !== LF && bytes[limit - 1] !== CR) bytes[limit++] = LF;
  } else {
    limit = Math.max(0, limit - 2);
    while (limit > 0 && !startsLine(bytes, limit)) limit--;
  }
  return { bytes, limit, isLast };
}

export function startsLine(bytes: Uint8Array, at: number): boolean {
  const before = bytes[at - 1];
  return before === LF || (before === CR && afterLineEnd(bytes, at - 1) === at);
}

/** Where the next line starts, given the first byte of a line end. */
export function afterLineEnd(bytes: Uint8Array, at: number): number {
  if (bytes[at] === LF) return at + 1;
  if (bytes[at + 1] === LF) return at + 2;
  return bytes[at + 1] === CR && bytes[at + 2] === LF ? at + 3 : at + 1;
}

export function findLineEnd(bytes: Uint8Array, from: number): number {
  let at = from;
  while (bytes[at] !== LF && bytes[at] !== CR) at++;
  return at;
}

/** The first byte from `from` on that is a control up to CR, or of which `separators` has four copies. */
export function findDelimiter(view: DataView, from: number, separators: number): number {
  for (let at = from; ; at += 4) {
    // Subtracting from a byte that is too small borrows, which sets its top bit.
    const word = view.getInt32(at, true);
    const unlike = word ^ separators;
    const hits = ((((unlike - 0x01010101) | 0) & ~unlike) | (((word - 0x0e0e0e0e) | 0) & ~word)) & 0x80808080;
    if (hits !== 0) return at + ((31 - Math.clz32(hits & (~hits + 1))) >> 3);
  }
}

export function nextLineStart(bytes: Uint8Array, from: number): number {
  return afterLineEnd(bytes, findLineEnd(bytes, from));
}

/** The number of lines that end from `start` up to `end`. */
export function countLines(bytes: Uint8Array, start: number, end: number): number {
  const view = viewOf(bytes);
  let count = 0;
  let at = start;
  for (; at + 4 <= end; at += 4) {
    // Looks at four bytes at once: adding 0x7f to a byte's low bits sets its top bit unless they are all zero.
    const word = view.getInt32(at, true);
    const notLf = word ^ 0x0a0a0a0a;
    const notCr = word ^ 0x0d0d0d0d;
    if (((notCr - 0x01010101) & ~notCr & 0x80808080) !== 0) count += countLinesByByte(bytes, at, at + 4);
    else count += Math.imul((~(((notLf & 0x7f7f7f7f) + 0x7f7f7f7f) | notLf) >>> 7) & 0x01010101, 0x01010101) >>> 24;
  }
  return count + countLinesByByte(bytes, at, end);
}

function countLinesByByte(bytes: Uint8Array, start: number, end: number): number {
  let count = 0;
  for (let at = start + 1; at <= end; at++) if (startsLine(bytes, at)) count++;
  return count;
}
