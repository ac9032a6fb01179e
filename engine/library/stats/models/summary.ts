import { roundDecimals, roundSignificant } from "../../../kernel/rounding.ts";
import { callBuiltin } from "../../../language/call.ts";
import { deparse } from "../../../language/deparse.ts";
import { session } from "../../../language/session.ts";
import { invisible } from "../../../language/visibility.ts";
import { printLines } from "../../../print/style.ts";
import { dimensionLabels, keepShape, setClass, setNames } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { warn } from "../../../vector/errors.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { ListVector } from "../../../vector/list.ts";
import { FALSE } from "../../../vector/logical.ts";
import { resized } from "../../../vector/memory.ts";
import type { RValue } from "../../../vector/value.ts";
import { type Definitions, defineMethod } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { textOf } from "../../text-of.ts";
import { quantilesOf } from "../describe/quantile.ts";
import { fisherTail, probability, studentTail } from "../distributions/tails.ts";
import { formatNumbers, formatPValues, printStarredTable, printWith, reportDigits } from "../report.ts";
import { numericMatrix } from "./design.ts";
import { LinearFit, linearFit } from "./fit.ts";
import { dotProduct } from "./least-squares.ts";

/** The sum of squares that the terms explain, beyond the intercept. */
function explainedSquares(fit: LinearFit): number {
  const effects = fit.numbers("effects").subarray(Number(fit.terms.hasIntercept), fit.estimable.length);
  return dotProduct(effects, effects);
}

function summarise(fit: LinearFit): ListVector {
  const { estimable, residualDf, variance, deviance, standardErrors, coefficientNames } = fit;
  const fitted = fit.numbers("fitted.values");
  if (variance < (1e-30 * dotProduct(fitted, fitted)) / fitted.length)
    warn("the fit is exact, so its standard errors and tests mean little");
  const estimates = Float64Array.from(estimable, (k) => fit.numbers("coefficients")[k]);
  const tValues = estimates.map((estimate, k) => estimate / standardErrors[k]);
  const pValues = tValues.map((t) =>
    Number.isNaN(t) ? NaN : 2 * probability(studentTail(Math.abs(t), residualDf), "upper"),
  );
  const names = estimable.map((k) => coefficientNames[k]);
  const modelDf = estimable.length - Number(fit.terms.hasIntercept);
  const explained = explainedSquares(fit);
  const rSquared = modelDf > 0 ? explained / (explained + deviance) : 0;
  const fStatistic = setNames(DoubleVector.from([explained / modelDf / variance, modelDf, residualDf]), [
    "value",
    "numdf",
    "dendf",
  ]);
  const summary = ListVector.record({
    call: fit.field("call"),
    terms: fit.field("terms"),
    ...(fit.weights && { weights: fit.field("weights") }),
    residuals: keepShape(new DoubleVector(resized(fit.weighted(fit.numbers("residuals")))), fit.field("residuals")),
    coefficients: numericMatrix([estimates, standardErrors, tValues, pValues], CharacterVector.from(names), [
      "Estimate",
      "Std. Error",
      "t value",
      "Pr(>|t|)",
    ]),
    aliased: callBuiltin("is.na", [fit.field("coefficients")]),
    sigma: DoubleVector.of(Math.sqrt(variance)),
    df: IntegerVector.from([estimable.length, residualDf, coefficientNames.length]),
    "r.squared": DoubleVector.of(rSquared),
    "adj.r.squared": DoubleVector.of(modelDf > 0 ? 1 - (1 - rSquared) * ((modelDf + residualDf) / residualDf) : 0),
    ...(modelDf > 0 && { fstatistic: fStatistic }),
    "cov.unscaled": numericMatrix(fit.unscaledCovariance, CharacterVector.from(names), names),
    ...(fit.object.field("na.action") && { "na.action": fit.field("na.action") }),
  });
  return setClass(summary, "summary.lm");
}

export function printCall(call: RValue): void {
  printLines(["", "Call:", ...deparse(call), ""]);
}

function printResiduals(summary: LinearFit, digits: number): void {
  const [rank, residualDf] = summary.numbers("df");
  const { weights } = summary;
  printLines([weights?.some((weight) => weight !== weights[0]) ? "Weighted Residuals:" : "Residuals:"]);
  const options = { digits: IntegerVector.of(digits) };
  if (residualDf === 0) printLines([`ALL ${rank} residuals are 0: no residual degrees of freedom!`]);
  else if (residualDf <= 5) printWith(summary.field("residuals"), options);
  else {
    const quartiles = quantilesOf(resized(summary.numbers("residuals")), [0, 0.25, 0.5, 0.75, 1]);
    setNames(quartiles, ["Min", "1Q", "Median", "3Q", "Max"]);
    printWith(callBuiltin("zapsmall", [quartiles, IntegerVector.of(digits + 1)]), options);
  }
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

function printGoodness(summary: LinearFit, digits: number): void {
  const sigma = formatNumbers([roundSignificant(summary.numbers("sigma")[0], digits)])[0];
  printLines(["", `Residual standard error: ${sigma} on ${summary.numbers("df")[1]} degrees of freedom`]);
  const omitted = summary.field("na.action").length;
  if (omitted > 0) printLines([`  (${omitted} observation${omitted > 1 ? "s" : ""} deleted due to missingness)`]);
  const [f, modelDf, residualDf] = summary.numbers("fstatistic");
  if (f !== undefined) {
    const brief = (value: number): string =>
      textOf(callBuiltin("formatC", [DoubleVector.of(value), IntegerVector.of(digits)], ["", "digits"])).toStrings()[0];
    const p = Number.isNaN(f) ? NaN : probability(fisherTail(f, modelDf, residualDf), "upper");
    printLines([
      `Multiple R-squared:  ${brief(summary.numbers("r.squared")[0])},\tAdjusted R-squared:  ${brief(summary.numbers("adj.r.squared")[0])} `,
      `F-statistic: ${brief(f)} on ${modelDf} and ${residualDf} DF,  p-value: ${formatPValues([p], digits)[0]}`,
    ]);
  }
  printLines([""]);
}

export const builtins: Definitions = [
  defineMethod("summary", "lm", { object: linearFit, correlation: arg.flag.only(false) }, ({ object }) =>
    summarise(object),
  ),

  defineMethod("print", "lm", { x: linearFit, digits: arg.count.optional }, ({ x, digits = reportDigits() }) => {
    const coefficients = x.field("coefficients") as DoubleVector;
    printCall(x.field("call"));
    printLines([coefficients.length > 0 ? "Coefficients:" : "No coefficients"]);
    const texts = keepShape(CharacterVector.from(formatNumbers(coefficients.toArray(), digits)), coefficients);
    if (texts.length > 0) printWith(texts, { "print.gap": IntegerVector.of(2), quote: FALSE });
    printLines([""]);
    return invisible(x.object);
  }),

  defineMethod(
    "print",
    "summary.lm",
    { x: arg.listWith("df", "sigma"), digits: arg.count.optional, "signif.stars": arg.flag.optional },
    ({ x, digits = reportDigits(), "signif.stars": withStars = session().scalarOption("show.signif.stars", true) }) => {
      const summary = new LinearFit(x);
      printCall(summary.field("call"));
      printResiduals(summary, digits);
      printCoefficients(summary, digits, withStars);
      printGoodness(summary, digits);
      return invisible(x);
    },
  ),
];
