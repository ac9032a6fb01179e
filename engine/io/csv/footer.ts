import { repairedText } from "../encoding.ts";
import { type ByteSource, readBytes } from "../files.ts";
import { BACKSLASH, type Dialect } from "./dialect.ts";
import { EMPTY, joinTypes, TEXT } from "./field-types.ts";
import { findLineEnd, loadBlock, startsLine } from "./lines.ts";
import { Sample } from "./sample.ts";

const TAIL_BYTES = 1 << 16;
const MAX_FOOTER_LINES = 20;
/** What DOS ends a text with. */
const END_OF_FILE_MARK = 0x1a;

export interface TableEnd {
  readonly position: number;
  /** The text below the table, which starts `linesBelow` lines after `position`. */
  readonly footer: { readonly firstText: string; readonly linesBelow: number; readonly lineCount: number } | null;
}

interface TailLine {
  readonly start: number;
  readonly text: string;
  readonly width: number;
  /** Whether it could be a row that lacks its last fields. */
  readonly fitsColumns: boolean;
}

/** Where the rows end. Given the columns' `types`, blank lines and notes at the end are set apart. */
export function findEnd(source: ByteSource, bodyStart: number, dialect: Dialect, types: number[] | null): TableEnd {
  const tailStart = Math.max(bodyStart, source.size - TAIL_BYTES);
  const lastUsed = readBytes(source, tailStart, TAIL_BYTES).findLastIndex(
    (byte) => byte !== 0 && byte !== END_OF_FILE_MARK,
  );
  const end = Math.min(source.size, tailStart + lastUsed + 1);
  if (!types || end < tailStart) return { position: end, footer: null };
  const lines = [...irregularLastLines(source, tailStart, end, tailStart === bodyStart, dialect, types)].reverse();
  // A short row stays a row, unless a blank line parts it from the table.
  const firstBlank = lines.findIndex((line) => line.width === 0);
  const attached = firstBlank < 0 ? lines : lines.slice(0, firstBlank);
  const below = lines.slice(attached.findLastIndex((line) => line.fitsColumns) + 1);
  const notes = below.filter((line) => line.width > 0);
  if (below.length === 0 || notes.length > MAX_FOOTER_LINES) return { position: end, footer: null };
  const footer = notes[0] && { firstText: notes[0].text, linesBelow: below.indexOf(notes[0]), lineCount: notes.length };
  return { position: below[0].start, footer: footer ?? null };
}

/** From the last line upwards, until one that is a whole row or may end a quoted field. */
function* irregularLastLines(
  source: ByteSource,
  start: number,
  end: number,
  startsAtLine: boolean,
  dialect: Dialect,
  types: number[],
): Generator<TailLine> {
  const { bytes, limit } = loadBlock(source, start, end, end - start);
  for (let next = limit, at = limit - 1; at >= (startsAtLine ? 0 : 1); at--) {
    if (at > 0 && !startsLine(bytes, at)) continue;
    const line = bytes.subarray(at, findLineEnd(bytes, at));
    const isQuote = (byte: number, i: number): boolean =>
      dialect.quotes.includes(byte) && !(dialect.backslashEscapes && line[i - 1] === BACKSLASH);
    if (line.filter(isQuote).length % 2 === 1) return;
    const sample = new Sample({ bytes: bytes.subarray(at), limit: next - at, isLast: true }, dialect, 1);
    const width = sample.rows[0]?.width ?? 0;
    if (width >= types.length) return;
    const fits = (type: number, column: number): boolean =>
      types[column] === EMPTY || types[column] === TEXT || joinTypes(type, types[column]) !== TEXT;
    const fitsColumns = width > 1 && sample.columnTypes(sample.rows, width).every(fits);
    yield { start: start + at, text: repairedText(line), width, fitsColumns };
    next = at;
  }
}
