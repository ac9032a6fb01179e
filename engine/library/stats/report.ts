import { callBuiltin } from "../../language/call.ts";
import { session } from "../../language/session.ts";
import { printLines } from "../../print/style.ts";
import { align } from "../../print/width.ts";
import { setDimensions } from "../../vector/attributes.ts";
import { CharacterVector } from "../../vector/character.ts";
import { DoubleVector } from "../../vector/double.ts";
import { IntegerVector } from "../../vector/integer.ts";
import { FALSE, TRUE } from "../../vector/logical.ts";
import { NULL, type RValue } from "../../vector/value.ts";
import { type Definitions, define } from "../define.ts";
import * as arg from "../parameters.ts";
import { textOf } from "../text-of.ts";

// The pieces that printed models and tests share.

/** R's `format`: one notation and one width for all. */
export function formatNumbers(values: ArrayLike<number | null>, digits?: number): readonly string[] {
  const args = [DoubleVector.from(values), digits === undefined ? NULL : IntegerVector.of(digits)];
  return textOf(callBuiltin("format", args, ["", "digits"])).toStrings();
}

/** Three digits fewer than other output has. */
export function reportDigits(): number {
  return Math.max(3, session().scalarOption("digits", 7) - 3);
}

export function printWith(value: RValue, options: Readonly<Record<string, RValue>>): void {
  callBuiltin("print", [value, ...Object.values(options)], ["", ...Object.keys(options)]);
}

/** Small and large p-values are formatted apart, and those below `least` only as "< least". */
export function formatPValues(
  values: readonly number[],
  digits: number,
  least = Number.EPSILON,
  missing = "NA",
): string[] {
  const texts = values.map(() => missing);
  const isFixed = (p: number): boolean => p >= (digits > 1 ? 1e-4 : 1e-3);
  let widest = 0;
  for (const fixed of [true, false]) {
    const places = [...values.keys()].filter((i) => values[i] >= least && isFixed(values[i]) === fixed);
    formatNumbers(
      places.map((i) => values[i]),
      digits,
    ).forEach((text, k) => {
      texts[places[k]] = text;
      widest = Math.max(widest, text.length);
    });
  }
  let boundDigits = Math.max(1, digits - 2);
  if (widest > 0 && boundDigits + 6 > widest) boundDigits = Math.max(1, widest - 7);
  const bound = `<${boundDigits === 1 && widest <= 6 ? "" : " "}${formatNumbers([least], boundDigits)[0]}`;
  return texts.map((text, i) => (values[i] < least ? bound : text));
}

const STARS = [
  [0.001, "***"],
  [0.01, "**"],
  [0.05, "*"],
  [0.1, "."],
] as const;

/** Prints columns of text, with a last one of stars for these p-values and its legend if there are any. */
export function printStarredTable(
  columns: readonly (readonly string[])[],
  rowLabels: RValue | null,
  headings: readonly string[],
  pValues: readonly number[],
): void {
  const starred = pValues.some((p) => p < 0.1);
  const stars = align(
    pValues.map((p) => (Number.isNaN(p) ? "" : (STARS.find(([limit]) => p <= limit)?.[1] ?? " "))),
    "left",
  );
  const all = starred ? [...columns, stars] : columns;
  const labels = [rowLabels, CharacterVector.from(starred ? [...headings, ""] : headings)];
  printWith(setDimensions(CharacterVector.from(all.flat()), [all[0]?.length ?? 0, all.length], labels), {
    quote: FALSE,
    right: TRUE,
  });
  if (starred) printLines(["---", "Signif. codes:  0 ‘***’ 0.001 ‘**’ 0.01 ‘*’ 0.05 ‘.’ 0.1 ‘ ’ 1"]);
}

export const builtins: Definitions = [
  define(
    "format.pval",
    { pv: arg.numbers, digits: arg.count.or(5), eps: arg.number.or(Number.EPSILON), "na.form": arg.text.or("NA") },
    ({ pv, digits, eps, "na.form": missing }) =>
      CharacterVector.from(formatPValues(Array.from(pv.values), digits, eps, missing)),
  ),
];
