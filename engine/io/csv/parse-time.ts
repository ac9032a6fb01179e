import { DAY, daysFromCivil, daysInMonth, HOUR, MINUTE } from "../../vector/calendar.ts";
import { COLON, type Dialect, MINUS, PLUS, POINT, SPACE, ZERO } from "./dialect.ts";
import { POWERS_OF_TEN } from "./exact-double.ts";
import { isDigit, NO_VALUE } from "./parse-number.ts";

const UPPER_T = 0x54;
const UPPER_Z = 0x5a;
const MAX_FRACTION_DIGITS = 15;

/** Where the number that `readNumber` last read ends. */
let cursor = 0;

/** A number of `fewest` to `most` digits, or -1. */
function readNumber(bytes: Uint8Array, start: number, fewest: number, most: number): number {
  let value = 0;
  let at = start;
  while (at < start + most && isDigit(bytes[at])) value = value * 10 + (bytes[at++] - ZERO);
  cursor = at;
  return at - start < fewest ? -1 : value;
}

/** One or two digits after `mark`, or -1. */
function readPart(bytes: Uint8Array, mark: number): number {
  return bytes[cursor] === mark ? readNumber(bytes, cursor + 1, 1, 2) : -1;
}

/** An ISO 8601 date, as days since 1970. */
export function parseDate(bytes: Uint8Array, start: number, target: Int32Array, row: number): number {
  const year = readNumber(bytes, start, 4, 4);
  const month = readPart(bytes, MINUS);
  const day = readPart(bytes, MINUS);
  if (year < 0 || month < 1 || month > 12 || day < 1 || (day > 28 && day > daysInMonth(year, month))) return NO_VALUE;
  target[row] = daysFromCivil(year, month, day);
  return cursor;
}

const scratchDay = new Int32Array(1);

/** An ISO 8601 date, perhaps with a time and an offset, as seconds since 1970. */
export function parseTime(
  bytes: Uint8Array,
  start: number,
  target: Float64Array,
  row: number,
  dialect: Dialect,
): number {
  if (parseDate(bytes, start, scratchDay, 0) === NO_VALUE) return NO_VALUE;
  let seconds = scratchDay[0] * DAY;
  let fraction = 0;
  if ((bytes[cursor] === UPPER_T || bytes[cursor] === SPACE) && isDigit(bytes[cursor + 1])) {
    const hour = readPart(bytes, bytes[cursor]);
    const minute = readPart(bytes, COLON);
    const second = readPart(bytes, COLON);
    if (hour > 23 || minute < 0 || minute > 59 || second < 0 || second > 59) return NO_VALUE;
    if (bytes[cursor] === POINT || bytes[cursor] === dialect.decimalMark) fraction = readFraction(bytes);
    const clockEnd = cursor;
    seconds += hour * HOUR + minute * MINUTE + second - readOffset(bytes);
    if (cursor === clockEnd && !dialect.unzonedIsUtc) return NO_VALUE;
  }
  target[row] = seconds + fraction;
  return cursor;
}

function readFraction(bytes: Uint8Array): number {
  const start = cursor + 1;
  const fraction = readNumber(bytes, start, 0, MAX_FRACTION_DIGITS) / POWERS_OF_TEN[cursor - start];
  while (isDigit(bytes[cursor])) cursor++;
  return fraction;
}

/** Seconds ahead of UTC. Leaves the cursor alone where no offset is written. */
function readOffset(bytes: Uint8Array): number {
  const clockEnd = cursor;
  if (bytes[cursor] === UPPER_Z) {
    cursor++;
    return 0;
  }
  const signAt = bytes[cursor] === SPACE ? cursor + 1 : cursor;
  if (bytes[signAt] !== PLUS && bytes[signAt] !== MINUS) return 0;
  const hours = readNumber(bytes, signAt + 1, 2, 2);
  let minutes = 0;
  if (bytes[cursor] === COLON) minutes = readNumber(bytes, cursor + 1, 2, 2);
  else if (isDigit(bytes[cursor])) minutes = readNumber(bytes, cursor, 2, 2);
  if (hours >= 0 && hours <= 24 && minutes >= 0 && minutes <= 59) {
    return (bytes[signAt] === MINUS ? -60 : 60) * (hours * 60 + minutes);
  }
  cursor = clockEnd;
  return 0;
}
