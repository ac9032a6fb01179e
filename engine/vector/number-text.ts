import { RError } from "./errors.ts";
import { checkInterruptAfter } from "./interrupt.ts";

/** A finite number rounded to some significant digits: `digits` without trailing zeros, times ten to `exponent`. */
export interface Decimal {
  readonly digits: string;
  /** The power of ten of the first digit. */
  readonly exponent: number;
}

/** The fewest digits, at most `precision`, that show the magnitude of `value` to that precision. */
export function toDecimal(value: number, precision: number): Decimal {
  const [mantissa, exponent] = toExponential(Math.abs(value), precision - 1).split("e");
  return { digits: mantissa.replace(".", "").replace(/(?<=.)0+$/, ""), exponent: Number(exponent) };
}

/** Whether the digits past the first `kept` characters of an exact expansion are exactly one half, after an even digit. */
function tiesDown(exactDigits: string, kept: number): boolean {
  return /^\.?50*$/.test(exactDigits.slice(kept)) && Number(exactDigits[kept - 1]) % 2 === 0;
}

/** JS's `toExponential` with C's rounding: an exact tie goes to the even digit. */
export function toExponential(value: number, decimals: number): string {
  checkInterruptAfter(64);
  const rounded = value.toExponential(Math.min(decimals, 100));
  if (decimals > 40 || !/5e/.test(value.toExponential(decimals + 1))) return rounded;
  const [mantissa, exponent] = value.toExponential(100).split("e");
  const kept = mantissa.indexOf(".") + (decimals > 0 ? decimals + 1 : 0);
  return tiesDown(mantissa, kept) ? `${mantissa.slice(0, kept)}e${exponent}` : rounded;
}

const MAX_DECIMALS = 10_000;

/** C's `%.Nf` for a finite number. */
export function toFixed(value: number, decimals: number): string {
  checkInterruptAfter(64);
  if (decimals > MAX_DECIMALS) throw new RError(`a number can be shown with at most ${MAX_DECIMALS} decimals`);
  if (Math.abs(value) >= 1e21) return `${BigInt(value)}${decimals > 0 ? "." : ""}${"0".repeat(decimals)}`;
  if (decimals >= 100) return longFixed(value, decimals);
  if (!value.toFixed(decimals + 1).endsWith("5")) return value.toFixed(decimals);
  const exact = value.toFixed(100);
  const kept = exact.indexOf(".") + (decimals > 0 ? decimals + 1 : 0);
  return tiesDown(exact, kept) ? exact.slice(0, kept) : value.toFixed(decimals);
}

/** JS stops at 100 decimals, so this scales the exact binary fraction instead. */
function longFixed(value: number, decimals: number): string {
  let [whole, shift] = [Math.abs(value), 0n];
  for (; !Number.isInteger(whole); shift++) whole *= 2;
  const scaled = (2n * BigInt(whole) * 10n ** BigInt(decimals) + (1n << shift)) >> (shift + 1n);
  const digits = String(scaled).padStart(decimals + 1, "0");
  return `${value < 0 ? "-" : ""}${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;
}

/** C's `%.Ne` for a finite number: the exponent has at least two digits. */
export function toScientific(value: number, decimals: number): string {
  return toExponential(value, decimals).replace(/e([+-])(\d)$/, "e$10$2");
}

let scientificPenalty = 0;
let decimalMark = ".";

/** Mirrors R's options `scipen` and `OutDec`, which even coercion obeys. */
export function setNumberOptions(penalty: number, mark: string): void {
  scientificPenalty = penalty;
  decimalMark = mark;
}

export function withDecimalMark(text: string, mark: string = decimalMark): string {
  return mark === "." ? text : text.replace(".", () => mark);
}

/** One double as R writes it: fixed notation unless scientific is shorter by more than `penalty` characters. */
export function doubleToText(value: number, precision = 15, penalty: number = scientificPenalty): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? "NaN" : value > 0 ? "Inf" : "-Inf";
  if (Number.isInteger(value) && Math.abs(value) < 1e5 && penalty >= 0) return String(value);
  const { digits, exponent } = toDecimal(value, precision);
  const decimals = Math.max(0, digits.length - 1 - exponent);
  const fixedWidth = Math.max(exponent + 1, 1) + (decimals > 0 ? decimals + 1 : 0);
  const scientificWidth = digits.length + (digits.length > 1 ? 1 : 0) + (Math.abs(exponent) >= 100 ? 5 : 4);
  return fixedWidth <= scientificWidth + penalty ? toFixed(value, decimals) : toScientific(value, digits.length - 1);
}

const PLAIN_DECIMAL = /^-?\d+(?:\.\d+)?$/;
const DECIMAL = /^[+-]?(\d+(?:\.\d*)?|\.\d+)([eEdD][+-]?\d+)?$/;
const HEXADECIMAL = /^([+-]?)0[xX]([\da-fA-F]*)(?:\.([\da-fA-F]*))?(?:[pP]([+-]?\d+))?$/;

/** The number that `text` spells for `as.numeric`: `null` for NA or a blank, `undefined` if it is no number. */
export function textToDouble(text: string): number | null | undefined {
  if (PLAIN_DECIMAL.test(text)) return Number(text);
  const trimmed = text.trim();
  if (DECIMAL.test(trimmed)) return Number(trimmed.replace(/[dD]/, "e"));
  if (trimmed === "" || trimmed === "NA") return null;
  if (/^[+-]?nan$/i.test(trimmed)) return Number.NaN;
  if (/^[+-]?inf(inity)?$/i.test(trimmed)) return trimmed.startsWith("-") ? -Infinity : Infinity;
  const [, sign, whole, fraction = "", power = "0"] = HEXADECIMAL.exec(trimmed) ?? [];
  if (!whole && !fraction) return undefined;
  return (sign === "-" ? -1 : 1) * Number.parseInt(whole + fraction, 16) * 2 ** (Number(power) - 4 * fraction.length);
}
