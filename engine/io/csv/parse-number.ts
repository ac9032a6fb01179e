import { MAX_INTEGER } from "../../vector/missing.ts";
import { textToDouble } from "../../vector/number-text.ts";
import { decodeUtf8 } from "../../vector/utf8.ts";
import { type Dialect, MINUS, PLUS, ZERO } from "./dialect.ts";
import { nearestDouble, POWERS_OF_TEN } from "./exact-double.ts";

// Each parser reads a value that starts at `start` into `target[row]`, and returns where it stopped.
export const NO_VALUE = -1;

const LOWER_E = 0x65;
const LOWER_CASE_BIT = 0x20;
const WORD = 2 ** 32;
const EXACT_DIGITS = 15;

export function isDigit(byte: number): boolean {
  return (byte - ZERO) >>> 0 <= 9;
}

function afterSign(bytes: Uint8Array, start: number): number {
  return bytes[start] === MINUS || bytes[start] === PLUS ? start + 1 : start;
}

/** Whether the number at `start` is a code such as 007. */
export function hasLeadingZero(bytes: Uint8Array, start: number): boolean {
  return bytes[start] === ZERO && isDigit(bytes[start + 1]);
}

export function parseInteger(bytes: Uint8Array, start: number, target: Int32Array, row: number): number {
  const first = afterSign(bytes, start);
  let at = first;
  let value = 0;
  for (let digit = bytes[at] - ZERO; digit >>> 0 <= 9; digit = bytes[++at] - ZERO) value = (value * 10 + digit) | 0;
  if (at === first || (at - first > 9 && !fitsInteger(bytes, first, at))) return NO_VALUE;
  target[row] = bytes[start] === MINUS ? -value | 0 : value;
  return at;
}

function fitsInteger(bytes: Uint8Array, start: number, end: number): boolean {
  let value = 0;
  for (let at = start; at < end; at++) value = value * 10 + (bytes[at] - ZERO);
  return value <= MAX_INTEGER;
}

/** `words` are the halves of 64-bit integers, which spares a BigInt for each value. */
export function parseInteger64(bytes: Uint8Array, start: number, words: Int32Array, row: number): number {
  const first = afterSign(bytes, start);
  let at = first;
  let low = 0;
  let high = 0;
  for (; isDigit(bytes[at]); at++) {
    low = low * 10 + bytes[at] - ZERO;
    const carry = Math.floor(low / WORD);
    low -= carry * WORD;
    high = high * 10 + carry;
  }
  if (at === first || high > MAX_INTEGER) return NO_VALUE;
  const negative = bytes[start] === MINUS;
  words[2 * row] = negative ? -low : low;
  words[2 * row + 1] = negative ? -high - (low === 0 ? 0 : 1) : high;
  return at;
}

/** Rounds correctly. Refuses what a double would ruin: whole numbers past 64 bits, overflow and underflow. */
export function parseDouble(
  bytes: Uint8Array,
  start: number,
  target: Float64Array,
  row: number,
  dialect: Dialect,
): number {
  const first = afterSign(bytes, start);
  let at = first;
  let digits = 0;
  let power = 0;
  for (let digit = bytes[at] - ZERO; digit >>> 0 <= 9; digit = bytes[++at] - ZERO) digits = digits * 10 + digit;
  const wholeEnd = at;
  if (bytes[at] === dialect.decimalMark) {
    for (let digit = bytes[++at] - ZERO; digit >>> 0 <= 9; digit = bytes[++at] - ZERO) digits = digits * 10 + digit;
    power = wholeEnd + 1 - at;
  }
  if (wholeEnd === first && power === 0) return NO_VALUE;
  const digitsEnd = at;
  if ((bytes[at] | LOWER_CASE_BIT) === LOWER_E) {
    at = parseInteger(bytes, at + 1, scratchWords, 0);
    if (at === NO_VALUE) return NO_VALUE;
    power += scratchWords[0];
  }
  let value: number;
  if (digits < Number.MAX_SAFE_INTEGER && Math.abs(power) < POWERS_OF_TEN.length) {
    // Both operands are exact, so the one operation rounds correctly.
    value = power < 0 ? digits / POWERS_OF_TEN[-power] : digits * POWERS_OF_TEN[power];
  } else {
    if (at === wholeEnd && isLongCode(bytes, first, at)) return NO_VALUE;
    value = scaleDigits(bytes, first, digitsEnd, power);
    if (value === Infinity || (value === 0 && digits > 0)) return NO_VALUE;
  }
  target[row] = bytes[start] === MINUS ? -value : value;
  return at;
}

const scratchWords = new Int32Array(2);

/** Whether digits are past 64 bits, and more than a double's 15 followed by zeros. */
function isLongCode(bytes: Uint8Array, start: number, end: number): boolean {
  if (parseInteger64(bytes, start, scratchWords, 0) !== NO_VALUE) return false;
  return bytes.subarray(start + EXACT_DIGITS, end).some((byte) => byte !== ZERO);
}

/** The digits from `start` up to `end`, without any decimal mark among them, times ten to `power`. */
function scaleDigits(bytes: Uint8Array, start: number, end: number, power: number): number {
  let high = 0;
  let low = 0;
  let lowDigits = 0;
  for (let at = start; at < end; at++) {
    if (!isDigit(bytes[at])) continue;
    if (high < POWERS_OF_TEN[EXACT_DIGITS - 1]) high = high * 10 + (bytes[at] - ZERO);
    else if (++lowDigits <= EXACT_DIGITS) low = low * 10 + (bytes[at] - ZERO);
  }
  const value = lowDigits <= EXACT_DIGITS ? nearestDouble(high, low, lowDigits, power) : Number.NaN;
  return Number.isNaN(value) ? Number(`${decodeUtf8(bytes, start, end).replace(/\D/, "")}e${power}`) : value;
}

const LONGEST_SPECIAL = "-0x1.0000000000000p-1022".length;

/** C's hexadecimal notation, and the names that programs write in place of a number. `null` is NA, `undefined` none. */
export function specialDouble(bytes: Uint8Array, start: number, end: number): number | null | undefined {
  if (end - start > LONGEST_SPECIAL) return undefined;
  const text = decodeUtf8(bytes, afterSign(bytes, start), end);
  if (/^(Inf|inf|INF|Infinity|1\.#INF)$/.test(text)) return bytes[start] === MINUS ? -Infinity : Infinity;
  if (/^([qs]?NaN[%QS]?\d*|nan|NAN|1\.#(IND|[QS]NAN)|#DIV\/0!|#VALUE!)$/.test(text)) return Number.NaN;
  if (/^0x[01]\.[\da-f]*p[+-]?\d+$/i.test(text)) return textToDouble(decodeUtf8(bytes, start, end));
  return /^#(N\/A|NAME\?|NULL!|NUM!|REF!)$/.test(text) ? null : undefined;
}
