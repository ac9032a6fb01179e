import { RError } from "../../vector/errors.ts";
import { checkInterrupt } from "../../vector/interrupt.ts";
import { doubleToText } from "../../vector/number-text.ts";
import type { ByteSource } from "../files.ts";
import type { Dialect } from "./dialect.ts";
import { EMPTY, joinTypes, typeOfField } from "./field-types.ts";
import { MAX_ROW_BYTES, rowTooLong } from "./limits.ts";
import { type Block, countLines, loadBlock, nextLineStart } from "./lines.ts";
import { FieldScanner, MORE_FIELDS } from "./scanner.ts";

const SAMPLE_BYTES = 1 << 16;
const FEWEST_LINES = 10;

/** The start of a line. Lines count from 1. */
export interface Place {
  readonly position: number;
  readonly line: number;
}

export const FILE_START: Place = { position: 0, line: 1 };

/** Some whole lines from `place` on, however long they are. */
export function loadLines(source: ByteSource, place: Place, fewest = FEWEST_LINES, firstBytes = SAMPLE_BYTES): Block {
  for (let length = firstBytes; ; length *= 2) {
    const block = loadBlock(source, place.position, source.size, length);
    if (block.isLast || countLines(block.bytes, 0, block.limit) >= fewest) return block;
    if (length < MAX_ROW_BYTES) continue;
    if (block.limit === 0) throw rowTooLong(place.line);
    return block;
  }
}

/** The first line that passes `test`, or `null`. */
export function findLine(source: ByteSource, test: (bytes: Uint8Array, line: number) => boolean): Place | null {
  let { position, line } = FILE_START;
  while (position < source.size) {
    checkInterrupt();
    const { bytes, limit } = loadLines(source, { position, line }, 1);
    for (let at = 0; at < limit; line++) {
      const next = nextLineStart(bytes, at);
      if (test(bytes.subarray(at, next), line)) return { position: position + at, line };
      at = next;
    }
    position += limit;
  }
  return null;
}

/** Where the line after the first `count` starts. */
export function afterLines(source: ByteSource, count: number): Place {
  const place = count === 0 ? FILE_START : findLine(source, (_, line) => line > count);
  if (place) return place;
  throw new RError(`skip = ${doubleToText(count)} leaves no lines to read`);
}

export interface SampleRow {
  /** Where the row lies in the block. */
  readonly start: number;
  readonly end: number;
  /** The number of fields, which is 0 for a blank line. */
  readonly width: number;
  readonly hasStrayQuote: boolean;
}

/** The first rows of a block, as one dialect sees them. Comment lines are left out. */
export class Sample {
  readonly rows: SampleRow[] = [];
  private readonly scanner: FieldScanner;

  constructor(
    readonly block: Block,
    readonly dialect: Dialect,
    maxRows: number,
  ) {
    const scanner = new FieldScanner(block, dialect);
    this.scanner = scanner;
    for (let start = 0; start < block.limit && this.rows.length < maxRows; start = scanner.position) {
      scanner.sawStrayQuote = false;
      const count = scanner.countFields(start);
      if (count === 0) break;
      if (scanner.isCommentLine(start)) continue;
      const width = scanner.isBlankLine(start) ? 0 : count;
      this.rows.push({ start, end: scanner.position, width, hasStrayQuote: scanner.sawStrayQuote });
    }
  }

  /** What `read` makes of each field of a row. */
  fields<T>(row: SampleRow, read: (scanner: FieldScanner) => T): T[] {
    const { scanner } = this;
    const found: T[] = [];
    scanner.position = row.start;
    for (let ending = MORE_FIELDS; ending === MORE_FIELDS; found.push(read(scanner))) ending = scanner.next();
    return found;
  }

  texts(row: SampleRow): string[] {
    return this.fields(row, (scanner) => scanner.text());
  }

  /** The narrowest type for each of the first `width` columns of these rows. */
  columnTypes(rows: readonly SampleRow[], width: number): number[] {
    const types = new Array<number>(width).fill(EMPTY);
    for (const row of rows) {
      this.fields(row, typeOfField).forEach((type, column) => {
        if (column < width) types[column] = joinTypes(types[column], type);
      });
    }
    return types;
  }

  /** The place of byte `at`, given that of the block. */
  placeOf(at: number, origin: Place): Place {
    return { position: origin.position + at, line: origin.line + countLines(this.block.bytes, 0, at) };
  }
}
