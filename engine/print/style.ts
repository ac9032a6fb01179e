import { type Arguments, NO_ARGUMENTS } from "../language/arguments.ts";
import { session } from "../language/session.ts";

/** How doubles are written. */
export interface NumberStyle {
  /** Significant digits, at most. */
  readonly digits: number;
  /** Fixed notation wins unless it is wider than scientific by more than this. */
  readonly penalty: number;
  readonly decimalMark: string;
  /** Decimals in fixed notation, at least. */
  readonly leastDecimals: number;
}

/** The choices of `print.default`. */
export interface PrintStyle extends NumberStyle {
  readonly quote: boolean;
  /** Whether text is aligned to the right. */
  readonly right: boolean;
  readonly naText: string | null;
  readonly gap: number;
  readonly width: number;
  /** How many elements are shown. */
  readonly max: number;
  /** What the user gave to `print`, which the methods for a list's items get too. */
  readonly passed: Arguments;
}

export function numberStyle(digits?: number | null): NumberStyle {
  const current = session();
  return {
    digits: digits ?? current.scalarOption("digits", 7),
    penalty: current.scalarOption("scipen", 0),
    decimalMark: current.scalarOption("OutDec", "."),
    leastDecimals: 0,
  };
}

export function lineWidth(): number {
  return session().scalarOption("width", 80);
}

/** The style that the options ask for, with some changes. */
export function printStyle(changes: Partial<PrintStyle> = {}): PrintStyle {
  const max = session().scalarOption("max.print", 99999);
  const fixed = { quote: true, right: false, naText: null, gap: 1, passed: NO_ARGUMENTS };
  return { ...numberStyle(), ...fixed, width: lineWidth(), max, ...changes };
}

export function printLines(lines: readonly string[]): void {
  if (lines.length > 0) session().write(`${lines.join("\n")}\n`);
}
