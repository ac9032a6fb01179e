import { CACHED_BYTES } from "../../kernel/blocks.ts";
import { defineKernel } from "../../kernel/pool.ts";
import { copyBytes, viewOf } from "../../vector/bytes.ts";
import { NA_INTEGER, NA_INTEGER64 } from "../../vector/missing.ts";
import { BACKSLASH, CR, LF, NO_BYTE, QUOTE } from "./dialect.ts";
import {
  isWholeNumber,
  writeAscii,
  writeBytes,
  writeClock,
  writeDate,
  writeDouble,
  writeInteger,
  writeTime,
} from "./write-values.ts";

export const QUOTE_NEVER = 0;
export const QUOTE_IF_NEEDED = 1;
export const QUOTE_ALWAYS = 2;

/** How to write fields. Texts are UTF-8 bytes. */
export interface WriteStyle {
  readonly separator: readonly number[];
  readonly lineEnd: readonly number[];
  readonly missingText: readonly number[];
  readonly decimalMark: number;
  readonly quoting: typeof QUOTE_NEVER | typeof QUOTE_IF_NEEDED | typeof QUOTE_ALWAYS;
  /** What calls for quotes besides the separator, line ends and quotes. */
  readonly alsoQuoted: readonly number[];
  readonly backslashEscapes: boolean;
  readonly scientificPenalty: number;
  /** Whether a whole double ends in the decimal mark, so that it is read back as a double. */
  readonly forcesDecimal: boolean;
  readonly squashesTimes: boolean;
}

// What a column's values mean.
export const AS_INTEGER = 0;
export const AS_LOGICAL = 1;
export const AS_DATE = 2;
export const AS_CLOCK = 3;
export const AS_TEXT = 4;
/** Text that has its quotes already. */
export const AS_VERBATIM = 5;
export const AS_DOUBLE = 6;
export const AS_TIME = 7;
export const AS_INTEGER64 = 8;

/** One shape for every kind keeps the inner loop fast. The arrays that a kind does not use are empty. */
export interface WriteColumn {
  readonly kind: number;
  /** For the kinds before `AS_DOUBLE`. Text is codes into `offsets`. */
  readonly integers: Int32Array;
  readonly doubles: Float64Array;
  readonly longs: BigInt64Array;
  readonly bytes: Uint8Array;
  readonly offsets: Int32Array;
  /** Whether it is known that no text holds a byte that calls for quotes. */
  readonly isClean: boolean;
}

/** The most that a value other than text takes, with the separator or line end after it. */
export function fieldRoom({ separator, lineEnd, missingText, scientificPenalty }: WriteStyle): number {
  return 40 + Math.min(Math.max(0, scientificPenalty), 330) + missingText.length + separator.length + lineEnd.length;
}

/** Marks the bytes that call for quotes. */
export function bytesToQuote(style: WriteStyle): Uint8Array {
  const marks = new Uint8Array(256);
  for (const byte of [QUOTE, LF, CR, ...style.separator.slice(0, 1), ...style.alsoQuoted]) marks[byte] = 1;
  return marks;
}

const LOOK_AHEAD = 128;
const touched = new Int32Array(LOOK_AHEAD);

export class RowWriter {
  /** Where the last whole row ends. */
  filled = 0;
  private readonly out: DataView;
  /** The last place at which there is room for a row without its texts. */
  private readonly limit: number;
  private readonly needsQuotes: Uint8Array;
  private readonly texts: readonly DataView[];
  private readonly largeTexts: readonly WriteColumn[];

  constructor(
    private readonly columns: readonly WriteColumn[],
    private readonly style: WriteStyle,
    out: Uint8Array,
  ) {
    this.out = viewOf(out);
    this.limit = out.length - columns.length * fieldRoom(style);
    this.needsQuotes = bytesToQuote(style);
    this.texts = columns.map(({ bytes }) => viewOf(bytes));
    this.largeTexts = columns.filter(({ bytes }) => bytes.length > CACHED_BYTES);
  }

  /** Writes the rows from `start` up to `end`, or as many as fit. Returns the first that it did not write. */
  write(start: number, end: number): number {
    const { columns, out } = this;
    const { separator, lineEnd } = this.style;
    const separatorByte = separator.length === 1 ? separator[0] : NO_BYTE;
    for (let row = start; row < end; row++) {
      let at = this.filled;
      if (at > this.limit) return row;
      if ((row - start) % LOOK_AHEAD === 0) this.touchTexts(row, Math.min(LOOK_AHEAD, end - row));
      for (let index = 0; index < columns.length; index++) {
        const column = columns[index];
        const value = column.kind < AS_DOUBLE ? column.integers[row] : 0;
        if (value === NA_INTEGER) at = writeBytes(out, at, this.style.missingText);
        else if (column.kind === AS_INTEGER) at = writeInteger(out, at, value);
        else if (column.kind === AS_TEXT || column.kind === AS_VERBATIM) at = this.writeText(index, value, at);
        else at = this.writeOther(column, row, at);
        if (at < 0) return row;
        if (index + 1 === columns.length) at = writeBytes(out, at, lineEnd);
        else if (separatorByte === NO_BYTE) at = writeBytes(out, at, separator);
        else out.setUint8(at++, separatorByte);
      }
      this.filled = at;
    }
    return end;
  }

  /** Reads the start of the coming texts of large dictionaries, in loops so short that the cache misses overlap. */
  private touchTexts(row: number, count: number): void {
    for (const { integers: codes, offsets, bytes } of this.largeTexts) {
      for (let k = 0; k < count; k++) touched[k] = offsets[Math.max(codes[row + k], 0)];
      for (let k = 0; k < count; k++) touched[k] = bytes[touched[k]];
    }
  }

  private writeOther(column: WriteColumn, row: number, at: number): number {
    const { out, style } = this;
    const { kind } = column;
    if (kind < AS_DOUBLE) {
      const value = column.integers[row];
      if (kind === AS_LOGICAL) return writeAscii(out, at, value ? "TRUE" : "FALSE");
      return (kind === AS_DATE ? writeDate : writeClock)(out, at, value, style.squashesTimes);
    }
    if (kind === AS_INTEGER64) {
      const value = column.longs[row];
      return value === NA_INTEGER64 ? writeBytes(out, at, style.missingText) : writeAscii(out, at, String(value));
    }
    const value = column.doubles[row];
    if (Number.isNaN(value)) return writeBytes(out, at, style.missingText);
    if (kind === AS_TIME && Math.abs(value) < MAX_TIME) {
      return writeTime(out, at, value, style.squashesTimes, style.decimalMark);
    }
    const end = writeDouble(out, at, value, style.decimalMark, style.scientificPenalty);
    return style.forcesDecimal && isWholeNumber(out, at, end) ? writeBytes(out, end, [style.decimalMark]) : end;
  }

  /** Returns -1 if the text may not fit. */
  private writeText(index: number, code: number, start: number): number {
    const column = this.columns[index];
    const { bytes, offsets } = column;
    const from = offsets[code];
    const to = offsets[code + 1];
    if (start + 2 * (to - from) > this.limit) return -1;
    if (column.kind === AS_TEXT && this.callsForQuotes(index, from, to))
      return this.writeQuoted(bytes, from, to, start);
    return copyBytes(this.texts[index], from, to, this.out, start);
  }

  private callsForQuotes(index: number, from: number, to: number): boolean {
    const { bytes, isClean } = this.columns[index];
    const { quoting, missingText } = this.style;
    if (quoting !== QUOTE_IF_NEEDED) return quoting === QUOTE_ALWAYS;
    // Quotes also tell an empty text, and one that spells NA, from NA.
    if (to === from || (to - from === missingText.length && spells(bytes, from, missingText))) return true;
    return !isClean && holdsMarked(this.texts[index], from, to, this.needsQuotes);
  }

  private writeQuoted(bytes: Uint8Array, from: number, to: number, start: number): number {
    const { out } = this;
    const escapeByte = this.style.backslashEscapes ? BACKSLASH : QUOTE;
    let at = start;
    out.setUint8(at++, QUOTE);
    for (let i = from; i < to; i++) {
      const byte = bytes[i];
      if (byte === QUOTE || byte === escapeByte) out.setUint8(at++, escapeByte);
      out.setUint8(at++, byte);
    }
    out.setUint8(at++, QUOTE);
    return at;
  }
}

function holdsMarked(text: DataView, from: number, to: number, marks: Uint8Array): boolean {
  let found = 0;
  let at = from;
  for (; at + 4 <= to; at += 4) {
    const word = text.getInt32(at, true);
    found |= marks[word & 0xff] | marks[(word >> 8) & 0xff] | marks[(word >> 16) & 0xff] | marks[word >>> 24];
  }
  for (; at < to; at++) found |= marks[text.getUint8(at)];
  return found !== 0;
}

function spells(bytes: Uint8Array, from: number, text: readonly number[]): boolean {
  return text.every((byte, i) => bytes[from + i] === byte);
}

/** Some thirty million years. A time beyond it is written as its number. */
const MAX_TIME = 1e15;

export interface WriteJob {
  readonly columns: readonly WriteColumn[];
  readonly style: WriteStyle;
  /** Each part has an equal share of this. */
  readonly out: Uint8Array;
  readonly partBytes: number;
  /** Part `k` has the rows from `cuts[k]` up to `cuts[k + 1]`. */
  readonly cuts: Int32Array;
  /** For each part: the first row that did not fit, and the bytes that it wrote. */
  readonly stoppedAt: Int32Array;
  readonly filled: Int32Array;
}

export const writeParts = defineKernel<WriteJob>("write delimited text", (job, part) => {
  const writer = new RowWriter(
    job.columns,
    job.style,
    job.out.subarray(part * job.partBytes, (part + 1) * job.partBytes),
  );
  job.stoppedAt[part] = writer.write(job.cuts[part], job.cuts[part + 1]);
  job.filled[part] = writer.filled;
});
