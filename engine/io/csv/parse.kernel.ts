import { defineKernel } from "../../kernel/pool.ts";
import { type DictionaryIndex, findCode } from "../../vector/dictionary.ts";
import { NA_INTEGER } from "../../vector/missing.ts";
import { COMMA, CR, type Dialect, LF, NO_BYTE, PIPE, SEMICOLON, TAB, ZERO } from "./dialect.ts";
import {
  DATE,
  DOUBLE,
  INTEGER,
  INTEGER64,
  isWideType,
  joinTypes,
  SKIPPED,
  storeField,
  storeMissing,
  TEXT,
  TIME,
  typeOfField,
} from "./field-types.ts";
import { afterLineEnd, type Block, countLines, findDelimiter, nextLineStart } from "./lines.ts";
import { isDigit, NO_VALUE, parseDouble, parseInteger, parseInteger64 } from "./parse-number.ts";
import { parseDate, parseTime } from "./parse-time.ts";
import { CUT_OFF, END_OF_ROW, FieldScanner, MORE_FIELDS, UNTIDY_END } from "./scanner.ts";
import { findShortText, MAX_SHORT_BYTES } from "./short-texts.ts";

export const countLinesOfParts = defineKernel<{ bytes: Uint8Array; cuts: Int32Array; counts: Int32Array }>(
  "count lines",
  ({ bytes, cuts, counts }, part) => {
    counts[part] = countLines(bytes, cuts[part], cuts[part + 1]);
  },
);

/** Where the fields of one column go. */
export interface ColumnTarget {
  readonly type: number;
  /** One word for each row, or two for a 64-bit type. Text is codes into `index`. */
  readonly words: Int32Array;
  /** `null` for text too, once its dictionary is large. */
  readonly index: DictionaryIndex | null;
  readonly shortTexts: Int32Array;
}

export interface ParseJob {
  readonly block: Block;
  readonly dialect: Dialect;
  readonly skipsBlankLines: boolean;
  readonly columns: readonly ColumnTarget[];
  /** A row with fewer fields is short. There are more columns than this once a long row has added some. */
  readonly expectedFields: number;
  /** `PART_WORDS` for each part: what to parse, and then what came of it. */
  readonly parts: Int32Array;
  /** For each part and column: the type that its fields need, with `HAS_NEW_TEXT`. */
  readonly findings: Uint8Array;
}

export const START = 0;
/** The part takes the rows that start before this, wherever they end. */
export const END = 1;
export const FIRST_ROW = 2;
export const MAX_ROWS = 3;
export const STOPPED_AT = 4;
export const ROW_COUNT = 5;
/** The most fields in any row, not counting empty ones at the end. */
export const WIDEST_ROW = 6;
/** Each kind of irregular row has two words: how many there are, and where the first one starts. */
export const IRREGULAR_ROWS = { short: 7, long: 9, strayQuote: 11, blank: 13 } as const;
export const PART_WORDS = 15;

/**
 * Threads only look texts up. For one that the dictionary lacks they leave the field's position,
 * inverted, in place of its code, and the coordinator adds it.
 */
export const HAS_NEW_TEXT = 0x80;
/** The position that stands for a field which a short row lacks. */
export const ABSENT_FIELD = 2 ** 31 - 2;

const NO_DOUBLES = new Float64Array(0);
const NO_BYTES = new Uint8Array(0);
const COMMON_SEPARATORS = [COMMA, SEMICOLON, TAB, PIPE];

class PartParser {
  private readonly scanner: FieldScanner;
  private readonly report: Int32Array;
  private readonly findings: Uint8Array;
  private readonly words: Int32Array[];
  private readonly shortTexts: Int32Array[];
  private readonly doubles: Float64Array[];
  /** The type of each column whose fields can be parsed in place, before their end is known. */
  private readonly directTypes: Uint8Array;

  constructor(
    private readonly job: ParseJob,
    part: number,
  ) {
    const { columns, dialect } = job;
    this.scanner = new FieldScanner(job.block, dialect);
    this.report = job.parts.subarray(part * PART_WORDS, (part + 1) * PART_WORDS).fill(0, STOPPED_AT);
    this.findings = job.findings.subarray(part * columns.length, (part + 1) * columns.length);
    this.findings.set(columns.map(({ type }) => type));
    this.words = columns.map(({ words }) => words);
    this.shortTexts = columns.map(({ shortTexts }) => shortTexts);
    this.doubles = columns.map(({ type, words }) =>
      isWideType(type) ? new Float64Array(words.buffer, words.byteOffset, words.length / 2) : NO_DOUBLES,
    );
    const direct =
      COMMON_SEPARATORS.includes(dialect.separator) &&
      dialect.comment === NO_BYTE &&
      !dialect.missingTexts.flat().some(isDigit);
    this.directTypes = Uint8Array.from(columns, ({ type }) => (direct ? type : SKIPPED));
  }

  run(): void {
    const { scanner, report } = this;
    const { bytes, roles } = scanner;
    const end = report[END];
    const rowLimit = report[FIRST_ROW] + report[MAX_ROWS];
    let row = report[FIRST_ROW];
    let at = report[START];
    while (at < end && row < rowLimit) {
      if (roles[bytes[at]] !== 0 && this.isSkippedLine(at)) at = nextLineStart(bytes, at);
      else if (this.parseRow(at, row)) {
        at = scanner.position;
        row++;
      } else break;
    }
    report[STOPPED_AT] = at;
    report[ROW_COUNT] = row - report[FIRST_ROW];
  }

  private isSkippedLine(at: number): boolean {
    if (!this.job.skipsBlankLines || !this.scanner.isBlankLine(at)) return this.scanner.isCommentLine(at);
    this.noteIrregular(IRREGULAR_ROWS.blank, at);
    return true;
  }

  /** Leaves the scanner after the row. False if the row goes on past the block. */
  private parseRow(rowStart: number, row: number): boolean {
    const { scanner, directTypes, words, doubles } = this;
    const { bytes, dialect } = scanner;
    const { separator, keepLeadingZeros } = dialect;
    let at = rowStart;
    let ending = MORE_FIELDS;
    let column = 0;
    for (; column < directTypes.length && ending === MORE_FIELDS; column++) {
      const type = directTypes[column];
      let stop = NO_VALUE;
      if (type === TEXT) stop = this.parseText(column, row, at);
      else if (type >= DATE || !keepLeadingZeros || bytes[at] !== ZERO) {
        if (type === INTEGER) stop = parseInteger(bytes, at, words[column], row);
        else if (type === DOUBLE) stop = parseDouble(bytes, at, doubles[column], row, dialect);
        else if (type === DATE) stop = parseDate(bytes, at, words[column], row);
        else if (type === TIME) stop = parseTime(bytes, at, doubles[column], row, dialect);
        else if (type === INTEGER64) stop = parseInteger64(bytes, at, words[column], row);
      }
      if (stop !== NO_VALUE) {
        const delimiter = bytes[stop];
        if (delimiter === separator) {
          at = stop + 1;
          continue;
        }
        if (delimiter === LF || delimiter === CR) {
          at = afterLineEnd(bytes, stop);
          ending = END_OF_ROW;
          continue;
        }
      }
      scanner.position = at;
      ending = scanner.next();
      if (ending === CUT_OFF) return false;
      this.storeScanned(column, row, at);
      at = scanner.position;
    }
    scanner.position = at;
    if (ending === MORE_FIELDS && !this.passExtraFields(rowStart)) return false;
    if (column < directTypes.length) this.padShortRow(rowStart, row, column);
    if (scanner.sawStrayQuote) this.noteIrregular(IRREGULAR_ROWS.strayQuote, rowStart);
    scanner.sawStrayQuote = false;
    return true;
  }

  /** Takes a field that has no quotes or blanks around it and cannot be NA, and returns where it ends. */
  private parseText(column: number, row: number, start: number): number {
    const { bytes, view, roles, dialect } = this.scanner;
    if (roles[bytes[start]] !== 0) return NO_VALUE;
    const end = findDelimiter(view, start, Math.imul(dialect.separator, 0x01010101));
    if (end === start || roles[bytes[end - 1]] & UNTIDY_END) return NO_VALUE;
    this.storeText(column, row, start, start, end);
    return end;
  }

  private storeText(column: number, row: number, fieldStart: number, start: number, end: number): void {
    const { bytes, view } = this.scanner;
    const code = end - start > MAX_SHORT_BYTES ? -1 : findShortText(this.shortTexts[column], view, start, end - start);
    if (code >= 0) this.words[column][row] = code;
    else this.storeCode(column, row, fieldStart, bytes, start, end);
  }

  private storeScanned(column: number, row: number, fieldStart: number): void {
    const { scanner, findings } = this;
    const { type } = this.job.columns[column];
    if (type === SKIPPED) return;
    if (type !== TEXT) {
      if (findings[column] === TEXT || storeField(scanner, type, this.words[column], this.doubles[column], row)) return;
      findings[column] = joinTypes(findings[column], typeOfField(scanner));
    } else if (scanner.isMissing()) this.words[column][row] = NA_INTEGER;
    else if (scanner.escaped) {
      const text = scanner.textBytes();
      this.storeCode(column, row, fieldStart, text, 0, text.length);
    } else this.storeText(column, row, fieldStart, scanner.start, scanner.end);
  }

  private storeCode(
    column: number,
    row: number,
    fieldStart: number,
    text: Uint8Array,
    start: number,
    end: number,
  ): void {
    const { index } = this.job.columns[column];
    const code = index ? findCode(index, text, start, end) : -1;
    this.words[column][row] = code < 0 ? ~fieldStart : code;
    if (code < 0) this.findings[column] = TEXT | HAS_NEW_TEXT;
  }

  private padShortRow(rowStart: number, row: number, fieldCount: number): void {
    const { columns, dialect } = this.job;
    const emptyIsMissing = dialect.missingTexts.some((text) => text.length === 0);
    for (let column = fieldCount; column < columns.length; column++) {
      const { type, words } = columns[column];
      if (type === TEXT && !emptyIsMissing) this.storeCode(column, row, ABSENT_FIELD, NO_BYTES, 0, 0);
      else if (type !== SKIPPED) storeMissing(type, words, row);
    }
    if (fieldCount < this.job.expectedFields) this.noteIrregular(IRREGULAR_ROWS.short, rowStart);
  }

  private passExtraFields(rowStart: number): boolean {
    const { scanner, report } = this;
    for (let count = this.words.length + 1, ending = MORE_FIELDS; ending === MORE_FIELDS; count++) {
      ending = scanner.next();
      if (ending === CUT_OFF) return false;
      if (scanner.start === scanner.end || count <= report[WIDEST_ROW]) continue;
      report[WIDEST_ROW] = count;
      if (report[IRREGULAR_ROWS.long] === 0) this.noteIrregular(IRREGULAR_ROWS.long, rowStart);
    }
    return true;
  }

  private noteIrregular(kind: number, rowStart: number): void {
    if (this.report[kind]++ === 0) this.report[kind + 1] = rowStart;
  }
}

export function parsePart(job: ParseJob, part: number): void {
  new PartParser(job, part).run();
}

export const parseParts = defineKernel<ParseJob>("parse delimited text", parsePart);
