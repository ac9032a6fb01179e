// What the summaries and printed forms of lm() and glm() share.

import { roundDecimals } from "../../../kernel/elementwise/rounding.ts";
import { deparse } from "../../../language/deparse.ts";
import { printLines } from "../../../print/style.ts";
import { dimensionLabels, keepShape, setNames } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asDouble } from "../../../vector/coerce.ts";
import type { DoubleVector } from "../../../vector/double.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { FALSE } from "../../../vector/logical.ts";
import { resized } from "../../../vector/memory.ts";
import type { RValue } from "../../../vector/value.ts";
import { quantilesOf } from "../describe/quantile.ts";
import { probability, studentTail } from "../distributions/tails.ts";
import { formatNumbers, formatPValues, printStarredTable, printWith } from "../report.ts";
import { numericMatrix } from "./design.ts";
import type { LinearFit } from "./fit.ts";

/** The estimable coefficients, with their standard errors and tests. With infinite `df` these are z tests. */
export function coefficientTable(fit: LinearFit, df: number): DoubleVector {
  const { estimable, standardErrors, coefficientNames } = fit;
  const coefficients = fit.numbers("coefficients");
  const estimates = Float64Array.from(estimable, (k) => coefficients[k]);
  const scores = estimates.map((estimate, k) => estimate / standardErrors[k]);
  const pValues = scores.map((score) =>
    Number.isNaN(score) ? NaN : 2 * probability(studentTail(Math.abs(score), df), "upper"),
  );
  const letter = df === Infinity ? "z" : "t";
  const headings = ["Estimate", "Std. Error", `${letter} value`, `Pr(>|${letter}|)`];
  const names = CharacterVector.from(estimable.map((k) => coefficientNames[k]));
  return numericMatrix([estimates, standardErrors, scores, pValues], names, headings);
}

export function unscaledCovarianceMatrix({ estimable, coefficientNames, unscaledCovariance }: LinearFit): DoubleVector {
  const names = estimable.map((k) => coefficientNames[k]);
  return numericMatrix(unscaledCovariance, CharacterVector.from(names), names);
}

export function quartilesOf(residuals: Float64Array): DoubleVector {
  return setNames(quantilesOf(resized(residuals), [0, 0.25, 0.5, 0.75, 1]), ["Min", "1Q", "Median", "3Q", "Max"]);
}

export function printEstimates(fit: LinearFit, digits: number): void {
  const coefficients = asDouble(fit.field("coefficients"));
  const texts = keepShape(CharacterVector.from(formatNumbers(coefficients.toArray(), digits)), coefficients);
  if (texts.length > 0) printWith(texts, { "print.gap": IntegerVector.of(2), quote: FALSE });
}

export function omissionLines(fit: LinearFit): string[] {
  const { length } = fit.field("na.action");
  return length > 0 ? [`  (${length} observation${length > 1 ? "s" : ""} deleted due to missingness)`] : [];
}

export function printCall(call: RValue): void {
  printLines(["", "Call:", ...deparse(call), ""]);
}

export function printCoefficients(summary: LinearFit, digits: number, withStars: boolean): void {
  const aliased = summary.numbers("aliased");
  const [rank, , count] = summary.numbers("df");
  printLines(["", `Coefficients:${count > rank ? ` (${count - rank} not defined because of singularities)` : ""}`]);
  const [estimates, errors, tValues, pValues] = [0, 1, 2, 3].map((column) => {
    let next = column * rank;
    return Array.from(aliased, (isAliased) => (isAliased ? null : summary.numbers("coefficients")[next++]));
  });
  const rounded = (values: (number | null)[], places: number) =>
    values.map((value) => value && roundDecimals(value, places));
  const sizes = [...estimates, ...errors].flatMap((value) =>
    value && Number.isFinite(value) ? [Math.abs(value)] : [],
  );
  const wholeDigits = sizes.length > 0 ? 1 + Math.floor(Math.log10(Math.min(...sizes))) : 1;
  const both = formatNumbers(rounded([...estimates, ...errors], Math.max(1, digits - wholeDigits)), digits);
  const testDigits = Math.max(1, Math.min(5, digits - 1));
  const ps = pValues.map((p) => p ?? NaN);
  const columns = [
    both.slice(0, count),
    both.slice(count),
    formatNumbers(rounded(tValues, testDigits), digits),
    formatPValues(ps, testDigits).map((text, k) => (Number.isNaN(pValues[k]) ? "NaN" : text)),
  ];
  const headings = dimensionLabels(summary.field("coefficients"), 1)?.toStrings() ?? [];
  printStarredTable(columns, summary.field("aliased").names(), headings, withStars ? ps : []);
}
