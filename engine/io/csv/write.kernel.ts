import { defineKernel } from "../../kernel/pool.ts";
import { NA_INTEGER, NA_INTEGER64 } from "../../vector/missing.ts";
import { BACKSLASH, CR, LF, QUOTE } from "./dialect.ts";
import { writeAscii, writeBytes, writeClock, writeDate, writeDouble, writeInteger, writeTime } from "./write-values.ts";

/** How to write fields. Texts are UTF-8 bytes. */
export interface WriteStyle {
  readonly separator: readonly number[];
  readonly lineEnd: readonly number[];
  readonly missingText: readonly number[];
  readonly decimalMark: number;
  readonly quoting: "always" | "needed" | "never";
  /** What calls for quotes besides the separator, line ends and quotes. */
  readonly alsoQuoted: readonly number[];
  readonly backslashEscapes: boolean;
  readonly scientificPenalty: number;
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
}

/** The most that a value other than text takes, with the separator or line end after it. */
export function fieldRoom({ separator, lineEnd, missingText, scientificPenalty }: WriteStyle): number {
  return 40 + Math.min(Math.max(0, scientificPenalty), 330) + missingText.length + separator.length + lineEnd.length;
}

export class RowWriter {
  /** Where the last whole row ends. */
  filled = 0;
  private readonly needsQuotes = new Uint8Array(256);
  private readonly rowRoom: number;

  constructor(
    private readonly columns: readonly WriteColumn[],
    private readonly style: WriteStyle,
    private readonly out: Uint8Array,
  ) {
    const special = [QUOTE, LF, CR, ...style.separator.slice(0, 1), ...style.alsoQuoted];
    if (style.quoting !== "never") for (const byte of special) this.needsQuotes[byte] = 1;
    this.rowRoom = columns.length * fieldRoom(style);
  }

  /** Writes the rows from `start` up to `end`, or as many as fit. Returns the first that it did not write. */
  write(start: number, end: number): number {
    const { columns, out } = this;
    const { separator, lineEnd } = this.style;
    for (let row = start; row < end; row++) {
      let at = this.filled;
      if (at + this.rowRoom > out.length) return row;
      for (let index = 0; index < columns.length; index++) {
        at = this.writeField(columns[index], row, at);
        if (at < 0) return row;
        at = writeBytes(out, at, index + 1 < columns.length ? separator : lineEnd);
      }
      this.filled = at;
    }
    return end;
  }

  private writeField(column: WriteColumn, row: number, at: number): number {
    const { out, style } = this;
    const { kind } = column;
    if (kind < AS_DOUBLE) {
      const value = column.integers[row];
      if (value === NA_INTEGER) return writeBytes(out, at, style.missingText);
      if (kind === AS_INTEGER) return writeInteger(out, at, value);
      if (kind >= AS_TEXT) return this.writeText(column, value, at);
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
    return writeDouble(out, at, value, style.decimalMark, style.scientificPenalty);
  }

  /** Returns -1 if the text may not fit. */
  private writeText({ kind, bytes, offsets }: WriteColumn, code: number, start: number): number {
    const { out, style, needsQuotes } = this;
    const from = offsets[code];
    const to = offsets[code + 1];
    if (start + 2 * (to - from) + this.rowRoom > out.length) return -1;
    let at = start;
    let special = 0;
    for (let i = from; i < to; i++) {
      const byte = bytes[i];
      special |= needsQuotes[byte];
      out[at++] = byte;
    }
    if (kind === AS_VERBATIM || style.quoting === "never") return at;
    // Quotes also tell an empty text, and one that spells NA, from NA.
    if (special === 0 && to > from && style.quoting === "needed" && !this.spellsMissing(start, at)) return at;
    at = start;
    out[at++] = QUOTE;
    for (let i = from; i < to; i++) {
      const byte = bytes[i];
      if (byte === QUOTE) out[at++] = style.backslashEscapes ? BACKSLASH : QUOTE;
      else if (byte === BACKSLASH && style.backslashEscapes) out[at++] = BACKSLASH;
      out[at++] = byte;
    }
    out[at++] = QUOTE;
    return at;
  }

  private spellsMissing(start: number, end: number): boolean {
    const { missingText } = this.style;
    if (missingText.length !== end - start) return false;
    for (let i = 0; i < missingText.length; i++) if (missingText[i] !== this.out[start + i]) return false;
    return true;
  }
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
