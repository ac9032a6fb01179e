import { NA_INTEGER, setNaAt, setNanAt, wordsOf } from "../../vector/missing.ts";
import { spellings } from "./dialect.ts";
import { hasLeadingZero, NO_VALUE, parseDouble, parseInteger, parseInteger64, specialDouble } from "./parse-number.ts";
import { parseDate, parseTime } from "./parse-time.ts";
import type { FieldScanner } from "./scanner.ts";

// What a column's fields can be read as, in the order in which they are tried.
/** Nothing but blanks and NA so far. */
export const EMPTY = 0;
const LOGICAL_01 = 1;
// 2 to 4 are TRUE, True and true: a column must keep to one spelling.
const LOGICAL_YN = 5;
export const INTEGER = 6;
export const INTEGER64 = 7;
export const DOUBLE = 8;
export const DATE = 9;
export const TIME = 10;
export const TEXT = 11;
/** A column that nobody wants. */
export const SKIPPED = 12;

/** The next type that reads all that a type reads. Where none is given, it is text. */
const WIDER = new Map([
  [LOGICAL_01, INTEGER],
  [INTEGER, INTEGER64],
  [INTEGER64, DOUBLE],
  [DATE, TIME],
]);

/** The words for false and true, by turns, of each logical type. */
const LOGICAL_WORDS = [
  [],
  ["0", "1"],
  ["FALSE", "TRUE"],
  ["False", "True"],
  ["false", "true"],
  ["N", "Y", "n", "y"],
].map(spellings);

export function isWideType(type: number): boolean {
  return type === INTEGER64 || type === DOUBLE || type === TIME;
}

/** The narrowest type that reads all that either reads. */
export function joinTypes(a: number, b: number): number {
  if (a === EMPTY || b === EMPTY) return Math.max(a, b);
  let [low, high] = [a, b];
  while (low !== high) {
    if (low < high) low = WIDER.get(low) ?? TEXT;
    else high = WIDER.get(high) ?? TEXT;
  }
  return low;
}

const scratchDoubles = new Float64Array(1);
const scratchWords = wordsOf(scratchDoubles);

/** The narrowest type that reads the scanner's last field. */
export function typeOfField(scanner: FieldScanner): number {
  let type = EMPTY;
  while (type < TEXT && !storeField(scanner, type, scratchWords, scratchDoubles, 0)) type++;
  return type;
}

/**
 * Writes the scanner's last field to a row of a column that is not text, if it is of that type.
 * `words` and `doubles` are two views of the column.
 */
export function storeField(
  scanner: FieldScanner,
  type: number,
  words: Int32Array,
  doubles: Float64Array,
  row: number,
): boolean {
  scanner.trim();
  const { bytes, start, end, dialect } = scanner;
  if (start === end || scanner.isMissing()) {
    storeMissing(type, words, row);
    return true;
  }
  if (type < DATE && dialect.keepLeadingZeros && hasLeadingZero(bytes, start)) return false;
  switch (type) {
    case INTEGER:
      return parseInteger(bytes, start, words, row) === end;
    case INTEGER64:
      return parseInteger64(bytes, start, words, row) === end;
    case DOUBLE:
      return parseDouble(bytes, start, doubles, row, dialect) === end || storeSpecial(scanner, words, doubles, row);
    case DATE:
      return parseDate(bytes, start, words, row) === end;
    case TIME:
      return parseTime(bytes, start, doubles, row, dialect) === end;
    default:
      if ((type === LOGICAL_01 && !dialect.logical01) || (type === LOGICAL_YN && !dialect.logicalYN)) return false;
      return parseLogical(bytes, start, words, row, type) === end;
  }
}

export function storeMissing(type: number, words: Int32Array, row: number): void {
  if (type === INTEGER64) {
    words[2 * row] = 0;
    words[2 * row + 1] = NA_INTEGER;
  } else if (isWideType(type)) setNaAt(words, row);
  else if (type !== EMPTY) words[row] = NA_INTEGER;
}

function storeSpecial(scanner: FieldScanner, words: Int32Array, doubles: Float64Array, row: number): boolean {
  const value = specialDouble(scanner.bytes, scanner.start, scanner.end);
  if (value === undefined) return false;
  if (value === null) setNaAt(words, row);
  else if (Number.isNaN(value)) setNanAt(words, row);
  else doubles[row] = value;
  return true;
}

function parseLogical(bytes: Uint8Array, start: number, target: Int32Array, row: number, type: number): number {
  const words = LOGICAL_WORDS[type];
  for (let k = 0; k < words.length; k++) {
    const word = words[k];
    let i = 0;
    while (i < word.length && word[i] === bytes[start + i]) i++;
    if (i < word.length) continue;
    target[row] = k % 2;
    return start + i;
  }
  return NO_VALUE;
}
