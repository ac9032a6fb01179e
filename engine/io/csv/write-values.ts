import { productError } from "../../kernel/reducing/compensated.ts";
import { civilFromDays, DAY } from "../../vector/calendar.ts";
import { toDecimal } from "../../vector/number-text.ts";
import { COLON, MINUS, PLUS, POINT, ZERO } from "./dialect.ts";
import { POWERS_OF_TEN } from "./exact-double.ts";

// Each function writes a value to `out` from `at` on, and returns where it ends. The caller has made room,
// with some to spare: digits are written four at a time.

const SIGNIFICANT_DIGITS = 15;
const LOWER_E = 0x65;
const UPPER_T = 0x54;
const UPPER_Z = 0x5a;

export function writeBytes(out: DataView, at: number, bytes: readonly number[]): number {
  for (let i = 0; i < bytes.length; i++) out.setUint8(at + i, bytes[i]);
  return at + bytes.length;
}

export function writeAscii(out: DataView, at: number, text: string): number {
  for (let i = 0; i < text.length; i++) out.setUint8(at + i, text.charCodeAt(i));
  return at + text.length;
}

/** The four digits of each number below 10,000, as one little-endian word. */
const QUADS = Int32Array.from({ length: 10_000 }, (_, value) =>
  [1000, 100, 10, 1].reduce((word, unit, k) => word | ((ZERO + (Math.floor(value / unit) % 10)) << (8 * k)), 0),
);

/** Exactly `count` digits, up to four, of a number below 10,000. */
function writeDigits(out: DataView, at: number, value: number, count: number): number {
  out.setInt32(at, QUADS[value | 0] >> (32 - 8 * count), true);
  return at + count;
}

/** `fewestDigits` is at most four. */
export function writeInteger(out: DataView, start: number, value: number, fewestDigits = 1): number {
  let at = start;
  if (value < 0) out.setUint8(at++, MINUS);
  const size = Math.abs(value) | 0;
  if (size >= 10_000) return writeDigits(out, writeInteger(out, at, (size / 10_000) | 0), size % 10_000, 4);
  // Each shift adds one where the size is past that bound, with no branch to guess.
  const count = 1 + ((9 - size) >>> 31) + ((99 - size) >>> 31) + ((999 - size) >>> 31);
  return writeDigits(out, at, size, Math.max(count, fewestDigits));
}

/** Writes the first 15 digits of a positive number, correctly rounded, but returns the first one's power of ten. */
function writeSignificand(out: DataView, at: number, size: number): number {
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
      const low = (whole - high * 1e8) | 0;
      writeDigits(out, at, ((high | 0) / 10_000) | 0, 3);
      writeDigits(out, at + 3, (high | 0) % 10_000, 4);
      writeDigits(out, at + 7, (low / 10_000) | 0, 4);
      writeDigits(out, at + 11, low % 10_000, 4);
      return exponent;
    }
  }
  const decimal = toDecimal(size, SIGNIFICANT_DIGITS);
  writeAscii(out, at, decimal.digits.padEnd(SIGNIFICANT_DIGITS, "0"));
  return decimal.exponent;
}

/**
 * Most data have a few decimals, and more than zeros among them. Those are never shorter in scientific notation, and
 * need no rounding. Returns -1 for any other number.
 */
function writeShortDecimal(out: DataView, start: number, size: number, mark: number): number {
  if (size < 1e-3 || size >= 1e7) return -1;
  const scaled = Math.round(size * 1e8);
  if (scaled / 1e8 !== size) return -1;
  const whole = size | 0;
  const fraction = (scaled - whole * 1e8) | 0;
  if (fraction === 0) return whole < 1e5 ? writeInteger(out, start, whole) : -1;
  const at = writeInteger(out, start, whole);
  const first = QUADS[(fraction / 10_000) | 0];
  const second = QUADS[fraction % 10_000];
  out.setUint8(at, mark);
  out.setInt32(at + 1, first, true);
  out.setInt32(at + 5, second, true);
  return second === QUADS[0] ? at + 5 - trailingZeros(first) : at + 9 - trailingZeros(second);
}

function trailingZeros(quad: number): number {
  return Math.clz32(quad ^ QUADS[0]) >> 3;
}

/** Up to 15 significant digits, in fixed notation unless scientific is shorter by more than `penalty`. */
export function writeDouble(out: DataView, start: number, value: number, mark: number, penalty: number): number {
  let at = start;
  if (value === 0) return writeDigits(out, at, 0, 1);
  if (value < 0) out.setUint8(at++, MINUS);
  if (!Number.isFinite(value)) return writeAscii(out, at, "Inf");
  const end = penalty >= 0 ? writeShortDecimal(out, at, Math.abs(value), mark) : -1;
  if (end >= 0) return end;
  // The digits go one place further on, which leaves room for the decimal mark among them.
  const exponent = writeSignificand(out, at + 1, Math.abs(value));
  let count = SIGNIFICANT_DIGITS;
  while (out.getUint8(at + count) === ZERO) count--;
  const decimals = Math.max(0, count - 1 - exponent);
  const fixedWidth = Math.max(exponent + 1, 1) + (decimals > 0 ? decimals + 1 : 0);
  const isFixed = fixedWidth <= count + (count > 1 ? 1 : 0) + (Math.abs(exponent) > 99 ? 5 : 4) + penalty;
  const wholeDigits = isFixed ? exponent + 1 : 1;
  if (wholeDigits <= 0) return writeAsFraction(out, at, count, -wholeDigits, mark);
  for (let i = 0; i < wholeDigits; i++, at++) out.setUint8(at, i < count ? out.getUint8(at + 1) : ZERO);
  if (count > wholeDigits) {
    out.setUint8(at, mark);
    at += 1 + count - wholeDigits;
  }
  if (isFixed) return at;
  out.setUint8(at++, LOWER_E);
  out.setUint8(at++, exponent < 0 ? MINUS : PLUS);
  return writeInteger(out, at, Math.abs(exponent), 2);
}

/** Whether what was written from `start` to `end` is only digits, after any sign. */
export function isWholeNumber(out: DataView, start: number, end: number): boolean {
  let at = out.getUint8(start) === MINUS ? start + 1 : start;
  while (at < end && out.getUint8(at) >= ZERO && out.getUint8(at) <= ZERO + 9) at++;
  return at === end;
}

/** Moves the `count` digits that follow `at` behind "0." and some zeros. */
function writeAsFraction(out: DataView, at: number, count: number, zeros: number, mark: number): number {
  for (let i = count; i > 0; i--) out.setUint8(at + i + zeros + 1, out.getUint8(at + i));
  for (let i = 0; i < zeros + 2; i++) out.setUint8(at + i, i === 1 ? mark : ZERO);
  return at + count + zeros + 2;
}

/** 2024-02-29, or squashed, 20240229. */
export function writeDate(out: DataView, start: number, days: number, squashed: boolean): number {
  const { year, month, day } = civilFromDays(days);
  let at = year >= 0 && year < 10_000 ? writeDigits(out, start, year, 4) : writeInteger(out, start, year, 4);
  if (!squashed) out.setUint8(at++, MINUS);
  at = writeDigits(out, at, month, 2);
  if (!squashed) out.setUint8(at++, MINUS);
  return writeDigits(out, at, day, 2);
}

export function writeClock(out: DataView, start: number, seconds: number, squashed: boolean): number {
  let at = start;
  if (seconds < 0) out.setUint8(at++, MINUS);
  // In whole numbers: the remainder of a double is a call into the runtime.
  const size = Math.abs(seconds) | 0;
  const minutes = (size / 60) | 0;
  at = writeInteger(out, at, (minutes / 60) | 0, 2);
  if (!squashed) out.setUint8(at++, COLON);
  at = writeDigits(out, at, minutes % 60, 2);
  if (!squashed) out.setUint8(at++, COLON);
  return writeDigits(out, at, size % 60, 2);
}

/** In UTC, with 0, 3 or 6 decimals; or squashed, always with milliseconds. */
export function writeTime(out: DataView, start: number, time: number, squashed: boolean, mark = POINT): number {
  const roundedMicroseconds = Math.round((time - Math.floor(time)) * 1e6) | 0;
  const carry = roundedMicroseconds === 1e6 ? 1 : 0;
  const microseconds = carry ? 0 : roundedMicroseconds;
  const seconds = Math.floor(time) + carry;
  const days = Math.floor(seconds / DAY);
  let at = writeDate(out, start, days, squashed);
  if (!squashed) out.setUint8(at++, UPPER_T);
  at = writeClock(out, at, seconds - days * DAY, squashed);
  if (squashed) return writeDigits(out, at, microseconds / 1000, 3);
  if (microseconds > 0) {
    out.setUint8(at++, mark);
    at = writeDigits(out, at, microseconds / 1000, 3);
    if (microseconds % 1000 !== 0) at = writeDigits(out, at, microseconds % 1000, 3);
  }
  out.setUint8(at++, UPPER_Z);
  return at;
}
