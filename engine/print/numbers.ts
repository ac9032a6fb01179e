import { toDecimal, toFixed, toScientific, withDecimalMark } from "../vector/number-text.ts";
import type { NumberStyle } from "./style.ts";

/** The notation that a set of numbers shares. */
export interface Notation {
  readonly scientific: boolean;
  readonly decimals: number;
  /** The room that R gives each number. Where one rounds up to a power of ten, that is more than any needs. */
  readonly width: number;
}

/** The fewest decimals that show each number to `style.digits`, in the notation that is narrower. */
export function commonNotation(values: ArrayLike<number>, style: NumberStyle): Notation {
  const precision = style.digits;
  let [wholeWidth, decimals, significant, signWidth, exponentWidth] = [0, 0, 1, 0, 4];
  // A number between the extremes so far adds nothing, once a smaller one has used all the digits.
  let [lowest, highest, smallestFull] = [0, 0, Infinity];
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    const isCovered = value >= lowest && value <= highest && Math.abs(value) >= smallestFull;
    if (isCovered || !Number.isFinite(value)) continue;
    const { digits, exponent } = toDecimal(value, precision);
    lowest = Math.min(lowest, value);
    highest = Math.max(highest, value);
    if (digits.length === precision && value !== 0) smallestFull = Math.min(smallestFull, Math.abs(value));
    const sign = value < 0 ? 1 : 0;
    // 99999 to three digits is 1e+05, but fixed notation would not round it up.
    const overshoots = exponent >= precision && exponent <= 22 && Math.abs(value) < 10 ** exponent - 0.5;
    wholeWidth = Math.max(wholeWidth, sign + Math.max(overshoots ? exponent : exponent + 1, 1));
    decimals = Math.max(decimals, digits.length - exponent - 1);
    significant = Math.max(significant, digits.length);
    signWidth = Math.max(signWidth, sign);
    if (Math.abs(exponent) >= 100) exponentWidth = 5;
  }

  const fixedWidth = (places: number): number => wholeWidth + (places > 0 ? places + 1 : 0);
  const scientificWidth = signWidth + significant + (significant > 1 ? 1 : 0) + exponentWidth;
  if (wholeWidth === 0) return { scientific: false, decimals: 0, width: 0 };
  if (fixedWidth(decimals) > scientificWidth + style.penalty)
    return { scientific: true, decimals: significant - 1, width: scientificWidth };
  decimals = Math.max(decimals, style.leastDecimals);
  return { scientific: false, decimals, width: fixedWidth(decimals) };
}

export function spellNumber(value: number, { scientific, decimals }: Notation, decimalMark = "."): string {
  if (!Number.isFinite(value)) return spellNonFinite(value);
  return withDecimalMark(scientific ? toScientific(value, decimals) : toFixed(value, decimals), decimalMark);
}

export function spellNonFinite(value: number): string {
  return Number.isNaN(value) ? "NaN" : value > 0 ? "Inf" : "-Inf";
}

/** A number in the notation that suits it alone. */
export function spellAlone(value: number, style: NumberStyle): string {
  return spellNumber(value, commonNotation([value], style), style.decimalMark);
}
