import { withThreadLimit } from "../../kernel/pool.ts";
import { RError } from "../../vector/errors.ts";
import { MAX_CELLS, MAX_COLUMNS } from "../limits.ts";

/** A row must fit in one buffer, so this also bounds a field. */
export const MAX_ROW_BYTES = 128 << 20;

/** Each column's arrays are handed to the threads with every job. With more columns that costs more than it gains. */
const MAX_COLUMNS_ON_THREADS = 500;

/** Runs a kernel whose job holds this many columns. */
export function runForColumns(columnCount: number, run: () => void): void {
  if (columnCount > MAX_COLUMNS_ON_THREADS) withThreadLimit(1, run);
  else run();
}

export function checkColumnCount(count: number): void {
  if (count > MAX_COLUMNS) throw new RError(`a row has ${count} fields, and a file may have ${MAX_COLUMNS} columns`);
}

/** For the rows that the file's first block leads one to expect, before there is memory for them. */
export function checkCellCount(rowCount: number, columnCount: number): void {
  if (rowCount * columnCount <= MAX_CELLS) return;
  throw new RError(
    `the file is too big for memory: it has about ${rowCount} rows of ${columnCount} columns, and the limit is ` +
      `${MAX_CELLS} cells. Read a part of it with \`select\` or \`nrows\``,
  );
}

export function rowTooLong(line: number): RError {
  return new RError(
    `the row that starts on line ${line} is longer than the limit of ${MAX_ROW_BYTES >> 20} MB. ` +
      'If it opens a quote that never closes, read the file with quote = ""',
  );
}
