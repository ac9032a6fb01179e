import { toExponential, toFixed, toScientific } from "../vector/number-text.ts";

/** One conversion of C's `printf`, such as `%-8.2f`. */
export interface Conversion {
  readonly flags: string;
  readonly width: number;
  readonly precision: number | null;
  readonly letter: string;
}

export function printfInteger(value: number | bigint, conversion: Conversion): string {
  const { flags, precision, letter } = conversion;
  const radix = letter === "o" ? 8 : letter === "x" || letter === "X" ? 16 : 10;
  const unsigned = (): number | bigint => (typeof value === "bigint" ? BigInt.asUintN(64, value) : value >>> 0);
  let digits = radix === 10 ? String(value < 0 ? -value : value) : unsigned().toString(radix);
  if (precision !== null) digits = digits.replace(/^0$/, "").padStart(precision, "0");
  const hasPrefix = radix !== 10 && flags.includes("#") && Number(value) !== 0;
  const prefix = radix === 10 ? signOf(value < 0, flags) : hasPrefix ? (radix === 8 ? "0" : "0x") : "";
  const text = filled(prefix, digits, conversion, precision === null);
  return letter === "X" ? text.toUpperCase() : text;
}

/** `null` is NA. */
export function printfDouble(value: number | null, conversion: Conversion): string {
  const { flags, letter } = conversion;
  if (value === null || Number.isNaN(value)) {
    return filled(flags.includes(" ") ? " " : "", value === null ? "NA" : "NaN", conversion, false);
  }
  const sign = signOf(value < 0 || Object.is(value, -0), flags);
  if (!Number.isFinite(value)) return filled(sign, "Inf", conversion, false);
  let digits = magnitudeText(Math.abs(value), conversion);
  if (flags.includes("#") && !digits.includes(".")) digits = digits.replace(/(?=e|$)/, ".");
  return filled(sign, letter === "E" || letter === "G" ? digits.toUpperCase() : digits, conversion, true);
}

function magnitudeText(value: number, { flags, precision, letter }: Conversion): string {
  const wanted = precision ?? 6;
  if (letter === "f") return toFixed(value, wanted);
  if (letter === "e" || letter === "E") return toScientific(value, wanted);
  const significant = Math.max(wanted, 1);
  const exponent = Number(toExponential(value, significant - 1).split("e")[1]);
  const isFixed = letter === "fg" || (exponent >= -4 && exponent < significant);
  // In R's own "fg", a number that rounds up to a power of ten becomes it, however many whole digits it has.
  const shown = letter === "fg" ? Math.max(value, value > 0 ? 10 ** exponent : 0) : value;
  const text = isFixed ? toFixed(shown, Math.max(0, significant - 1 - exponent)) : toScientific(value, significant - 1);
  return flags.includes("#") || !text.includes(".") ? text : text.replace(/\.?0*(?=e|$)/, "");
}

function signOf(isNegative: boolean, flags: string): string {
  return isNegative ? "-" : flags.includes("+") ? "+" : flags.includes(" ") ? " " : "";
}

function filled(prefix: string, digits: string, { flags, width }: Conversion, takesZeros: boolean): string {
  if (flags.includes("-")) return (prefix + digits).padEnd(width);
  if (takesZeros && flags.includes("0")) return prefix + digits.padStart(width - prefix.length, "0");
  return (prefix + digits).padStart(width);
}
