import type { RError } from "../vector/errors.ts";
import { fileError } from "./files.ts";

export const MAX_COLUMNS = 100_000;
export const MAX_UNPACKED_BYTES = 2 ** 31 - 1;
/** At 8 bytes each, that is 16 GB. */
export const MAX_CELLS = 2 ** 31;

export function checkTableSize(name: string, rowCount: number, columnCount: number): void {
  if (columnCount > MAX_COLUMNS) {
    throw fileError("read", name, `it has ${columnCount} columns, and the limit is ${MAX_COLUMNS}`);
  }
  if (rowCount * columnCount > MAX_CELLS) {
    const size = `${rowCount} rows of ${columnCount} columns`;
    throw fileError("read", name, `its ${size} are too big for memory. The limit is ${MAX_CELLS} cells`);
  }
}

export function tooLargeToUnpack(name: string): RError {
  return fileError("unpack", name, "its content is larger than the limit of 2 GB. Unpack it first");
}
