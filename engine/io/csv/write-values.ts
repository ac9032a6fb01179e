import { civilFromDays } from "../../vector/calendar.ts";
import { toDecimal } from "../../vector/number-text.ts";
import { COLON, MINUS, PLUS, POINT, ZERO } from "./dialect.ts";
import { POWERS_OF_TEN, productError } from "./exact-double.ts";

// Each function writes a value to `out` from `at` on, and returns where it ends. The caller has made room.

const SIGNIFICANT_DIGITS = 15;
const LOWER_E = 0x65;
const UPPER_T = 0x54;
const UPPER_Z = 0x5a;
const SECONDS_PER_DAY = 86400;

export function writeBytes(out: Uint8Array, at: number, bytes: readonly number[]): number {
  for (let i = 0; i < bytes.length; i++) out[at + i] = bytes[i];
  return at + bytes.length;
}

export function writeAscii(out: Uint8Array, at: number, text: string): number {
  for (let i = 0; i < text.length; i++) out[at + i] = text.charCodeAt(i);
  return at + text.length;
}

/** Exactly `count` digits of a number from 0 to 2^31. */
function writeDigits(out: Uint8Array, at: number, value: number, count: number): number {
  for (let i = at + count - 1, rest = value | 0; i >= at; i--) {
    const tens = (rest / 10) | 0;
    out[i] = ZERO + rest - tens * 10;
    rest = tens;
  }
  return at + count;
}

export function writeInteger(out: Uint8Array, start: number, value: number, fewestDigits = 1): number {
  let at = start;
  if (value < 0) out[at++] = MINUS;
  const size = Math.abs(value);
  let count = fewestDigits;
  while (size >= POWERS_OF_TEN[count]) count++;
  return writeDigits(out, at, size, count);
}

const digits = new Uint8Array(SIGNIFICANT_DIGITS);

/** Puts the first 15 digits of a positive number, correctly rounded, in `digits`. Returns the first one's power of ten. */
function findDigits(size: number): number {
  let exponent = 0;
  if (size < 1) exponent = Math.floor(Math.log10(size));
  else while (exponent < SIGNIFICANT_DIGITS && size >= POWERS_OF_TEN[exponent + 1]) exponent++;
  const power = SIGNIFICANT_DIGITS - 1 - exponent;
  if (power >= 0 && power < POWERS_OF_TEN.length) {
    const scaled = size * POWERS_OF_TEN[power];
    let whole = Math.floor(scaled);
    const excess = scaled - whole - 0.5 || productError(size, POWERS_OF_TEN[power], scaled);
    if (excess > 0 || (excess === 0 && whole % 2 === 1)) whole++;
    if (scaled >= 1e14 && whole < 1e15) {
      const high = Math.floor(whole / 1e8);
      writeDigits(digits, writeDigits(digits, 0, high, 7), whole - high * 1e8, 8);
      return exponent;
    }
  }
  const decimal = toDecimal(size, SIGNIFICANT_DIGITS);
  writeAscii(digits.fill(ZERO), 0, decimal.digits);
  return decimal.exponent;
}

/** Up to 15 significant digits, in fixed notation unless scientific is shorter by more than `penalty`. */
export function writeDouble(out: Uint8Array, start: number, value: number, mark: number, penalty: number): number {
  let at = start;
  if (value === 0) return writeDigits(out, at, 0, 1);
  if (value < 0) out[at++] = MINUS;
  if (!Number.isFinite(value)) return writeAscii(out, at, "Inf");
  const exponent = findDigits(Math.abs(value));
  let count = SIGNIFICANT_DIGITS;
  while (digits[count - 1] === ZERO) count--;
  const decimals = Math.max(0, count - 1 - exponent);
  const fixedWidth = Math.max(exponent + 1, 1) + (decimals > 0 ? decimals + 1 : 0);
  const isFixed = fixedWidth <= count + (count > 1 ? 1 : 0) + (Math.abs(exponent) > 99 ? 5 : 4) + penalty;
  const wholeDigits = isFixed ? exponent + 1 : 1;
  if (wholeDigits <= 0) out[at++] = ZERO;
  for (let i = 0; i < wholeDigits; i++) out[at++] = i < count ? digits[i] : ZERO;
  if (count > wholeDigits) out[at++] = mark;
  for (let i = wholeDigits; i < count; i++) out[at++] = i < 0 ? ZERO : digits[i];
  if (isFixed) return at;
  out[at++] = LOWER_E;
  out[at++] = exponent < 0 ? MINUS : PLUS;
  return writeInteger(out, at, Math.abs(exponent), 2);
}

/** 2024-02-29, or squashed, 20240229. */
export function writeDate(out: Uint8Array, start: number, days: number, squashed: boolean): number {
  const { year, month, day } = civilFromDays(days);
  let at = writeInteger(out, start, year, 4);
  if (!squashed) out[at++] = MINUS;
  at = writeDigits(out, at, month, 2);
  if (!squashed) out[at++] = MINUS;
  return writeDigits(out, at, day, 2);
}

export function writeClock(out: Uint8Array, start: number, seconds: number, squashed: boolean): number {
  let at = start;
  if (seconds < 0) out[at++] = MINUS;
  const size = Math.abs(seconds);
  at = writeInteger(out, at, (size / 3600) | 0, 2);
  if (!squashed) out[at++] = COLON;
  at = writeDigits(out, at, (size / 60) % 60, 2);
  if (!squashed) out[at++] = COLON;
  return writeDigits(out, at, size % 60, 2);
}

/** In UTC, with 0, 3 or 6 decimals; or squashed, always with milliseconds. */
export function writeTime(out: Uint8Array, start: number, time: number, squashed: boolean, mark = POINT): number {
  const roundedMicroseconds = Math.round((time - Math.floor(time)) * 1e6);
  const microseconds = roundedMicroseconds % 1e6;
  const seconds = Math.floor(time) + (roundedMicroseconds - microseconds) / 1e6;
  const days = Math.floor(seconds / SECONDS_PER_DAY);
  let at = writeDate(out, start, days, squashed);
  if (!squashed) out[at++] = UPPER_T;
  at = writeClock(out, at, seconds - days * SECONDS_PER_DAY, squashed);
  if (squashed) return writeDigits(out, at, microseconds / 1000, 3);
  if (microseconds > 0) {
    out[at++] = mark;
    at =
      microseconds % 1000 === 0 ? writeDigits(out, at, microseconds / 1000, 3) : writeDigits(out, at, microseconds, 6);
  }
  out[at++] = UPPER_Z;
  return at;
}
