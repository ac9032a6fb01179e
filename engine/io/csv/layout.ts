import type { ByteSource } from "../files.ts";
import { agreementOf, detectDecimalMark, detectEscapes, detectSeparator } from "./detect-dialect.ts";
import { type Dialect, SPACE } from "./dialect.ts";
import { EMPTY, joinTypes, TEXT } from "./field-types.ts";
import { findEnd, type TableEnd } from "./footer.ts";
import { checkColumnCount, MAX_ROW_BYTES, rowTooLong } from "./limits.ts";
import { loadLines, type Place, Sample, type SampleRow } from "./sample.ts";

const SAMPLE_ROWS = 1000;

/** What the caller knows about a file. The rest is found from its first rows. */
export interface LayoutRequest {
  readonly from: Place;
  readonly dialect: Dialect;
  readonly detectsSeparator: boolean;
  readonly detectsDecimalMark: boolean;
  readonly header: boolean | null;
  /** Whether rows may differ in length. Then no line is a title or a footer. */
  readonly fill: boolean;
  readonly skipsBlankLines: boolean;
}

/** Where a table lies in a text, and how it is written. */
export interface Layout {
  readonly dialect: Dialect;
  /** The fields of the header, if there is one. They may be more or fewer than the columns. */
  readonly header: readonly string[] | null;
  /** The types of the columns in the first rows. */
  readonly sampleTypes: readonly number[];
  /** The header's line, or else the first row's. */
  readonly firstLine: number;
  /** How many of the lines above that are not blank, and whether they look like rows of another table. */
  readonly title: { readonly lineCount: number; readonly hasRows: boolean };
  readonly body: Place;
  readonly end: TableEnd;
  readonly skipsBlankLines: boolean;
}

/** `null` for a text with nothing in it. */
export function findLayout(source: ByteSource, request: LayoutRequest): Layout | null {
  const sample = takeSample(source, request);
  const filled = sample.rows.filter((row) => row.width > 0);
  const { bytes, limit, isLast } = sample.block;
  if (filled.length === 0 || (isLast && bytes.subarray(0, limit).every((byte) => byte <= SPACE))) return null;
  const { dialect } = sample;
  const widest = Math.max(...filled.map((row) => row.width));
  checkColumnCount(widest);
  const agreement = agreementOf(filled);
  const width = request.fill ? widest : agreement.width;
  const regular = request.fill || width === 1 ? filled : agreement.rows;
  const { first, isHeader } = findFirstRow(sample, regular, width, request);
  const columnCount = Math.max(width, first.width);
  const sampleTypes = sample.columnTypes(
    regular.filter((row) => row !== first || !isHeader),
    columnCount,
  );
  const { position, line } = sample.placeOf(isHeader ? first.end : first.start, request.from);
  // The sample gives a last line the line end that the file may lack.
  const body = { position: Math.min(position, source.size), line };
  const above = filled.slice(0, filled.indexOf(first));
  const isTidied = !request.fill && columnCount > 1;
  return {
    dialect,
    header: isHeader ? sample.fields(first, (field) => (field.isMissing() ? "" : field.text())) : null,
    sampleTypes,
    firstLine: sample.placeOf(first.start, request.from).line,
    title: { lineCount: above.length, hasRows: agreementOf(above).rows.length > 1 },
    body,
    end: findEnd(source, body.position, dialect, isTidied ? sampleTypes.slice(0, width) : null),
    skipsBlankLines: request.skipsBlankLines || isTidied,
  };
}

/** Loads more until the sample holds a row and the one after it, which quoted line breaks can put far off. */
function takeSample(source: ByteSource, request: LayoutRequest): Sample {
  for (let lines = 10; ; lines *= 100) {
    const block = loadLines(source, request.from, lines);
    let dialect = request.detectsSeparator
      ? detectSeparator(block, request.dialect, request.fill)
      : detectEscapes(block, request.dialect);
    if (request.detectsDecimalMark) dialect = detectDecimalMark(block, dialect);
    const sample = new Sample(block, dialect, SAMPLE_ROWS);
    const found = sample.rows.filter((row) => row.width > 0).length;
    if (found > 1 || block.isLast) return sample;
    if (block.bytes.length < MAX_ROW_BYTES) continue;
    if (found === 0) throw rowTooLong(request.from.line);
    return sample;
  }
}

interface FirstRow {
  readonly first: SampleRow;
  readonly isHeader: boolean;
}

/** The first regular row, unless the lines just above it are a header of another length, or irregular rows. */
function findFirstRow(sample: Sample, regular: readonly SampleRow[], width: number, request: LayoutRequest): FirstRow {
  const [first, ...rest] = regular;
  const firstTypes = sample.columnTypes([first], width);
  const restTypes = sample.columnTypes(rest, width);
  const isTyped = (type: number): boolean => type !== EMPTY && type !== TEXT;
  const standsOut = (type: number, column: number): boolean =>
    rest.length > 0 && type !== TEXT && joinTypes(type, firstTypes[column]) === TEXT;
  if (restTypes.some(standsOut)) {
    return { first, isHeader: request.header ?? true };
  }
  const isAllText = (row: SampleRow): boolean => !sample.columnTypes([row], row.width).some(isTyped);
  const looksLikeHeader = isAllText(first) && !restTypes.some(isTyped);
  let top = first;
  for (let index = sample.rows.indexOf(first) - 1; index >= 0 && sample.rows[index].width > 0; index--) {
    const row = sample.rows[index];
    const isNames = isAllText(row);
    const isProse =
      row.width === 1 || sample.fields(row, ({ bytes, start }) => bytes[start - 1] === SPACE).includes(true);
    if (isNames && row.width < width && isProse && (looksLikeHeader || request.header !== null)) break;
    if (isNames) return { first: row, isHeader: request.header ?? true };
    top = row;
  }
  return { first: top, isHeader: request.header ?? (top === first && looksLikeHeader) };
}
