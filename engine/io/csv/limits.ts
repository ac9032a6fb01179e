import { RError } from "../../vector/errors.ts";

const MAX_COLUMNS = 100_000;
/** A row must fit in one buffer, so this also bounds a field. */
export const MAX_ROW_BYTES = 128 << 20;

export function checkColumnCount(count: number): void {
  if (count > MAX_COLUMNS) throw new RError(`a row has ${count} fields, and a file may have ${MAX_COLUMNS} columns`);
}

export function rowTooLong(line: number): RError {
  return new RError(
    `the row that starts on line ${line} is longer than the limit of ${MAX_ROW_BYTES >> 20} MB. ` +
      'If it opens a quote that never closes, read the file with quote = ""',
  );
}
