import { roundSignificant } from "../../../kernel/elementwise/rounding.ts";
import { callBuiltin } from "../../../language/call.ts";
import { session } from "../../../language/session.ts";
import { invisible } from "../../../language/visibility.ts";
import { printLines } from "../../../print/style.ts";
import { keepShape, setClass, setNames } from "../../../vector/attributes.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { warn } from "../../../vector/errors.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { ListVector } from "../../../vector/list.ts";
import { resized } from "../../../vector/memory.ts";
import { type Definitions, defineMethod } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { textOf } from "../../text-of.ts";
import { fisherTail, probability } from "../distributions/tails.ts";
import { formatNumbers, formatPValues, printWith, reportDigits } from "../report.ts";
import { LinearFit, linearFit } from "./fit.ts";
import { dotProduct } from "./least-squares.ts";
import {
  coefficientTable,
  omissionLines,
  printCall,
  printCoefficients,
  printEstimates,
  quartilesOf,
  unscaledCovarianceMatrix,
} from "./report.ts";

/** The sum of squares that the terms explain, beyond the intercept. */
function explainedSquares(fit: LinearFit): number {
  const effects = fit.numbers("effects").subarray(Number(fit.terms.hasIntercept), fit.estimable.length);
  return dotProduct(effects, effects);
}

function summarise(fit: LinearFit): ListVector {
  const { estimable, residualDf, variance, deviance, coefficientNames } = fit;
  const fitted = fit.numbers("fitted.values");
  if (variance < (1e-30 * dotProduct(fitted, fitted)) / fitted.length)
    warn("the fit is exact, so its standard errors and tests mean little");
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
    coefficients: coefficientTable(fit, residualDf),
    aliased: callBuiltin("is.na", [fit.field("coefficients")]),
    sigma: DoubleVector.of(Math.sqrt(variance)),
    df: IntegerVector.from([estimable.length, residualDf, coefficientNames.length]),
    "r.squared": DoubleVector.of(rSquared),
    "adj.r.squared": DoubleVector.of(modelDf > 0 ? 1 - (1 - rSquared) * ((modelDf + residualDf) / residualDf) : 0),
    ...(modelDf > 0 && { fstatistic: fStatistic }),
    "cov.unscaled": unscaledCovarianceMatrix(fit),
    ...(fit.object.field("na.action") && { "na.action": fit.field("na.action") }),
  });
  return setClass(summary, "summary.lm");
}

function printResiduals(summary: LinearFit, digits: number): void {
  const [rank, residualDf] = summary.numbers("df");
  const { weights } = summary;
  printLines([weights?.some((weight) => weight !== weights[0]) ? "Weighted Residuals:" : "Residuals:"]);
  const options = { digits: IntegerVector.of(digits) };
  if (residualDf === 0) printLines([`ALL ${rank} residuals are 0: no residual degrees of freedom!`]);
  else if (residualDf <= 5) printWith(summary.field("residuals"), options);
  else {
    const quartiles = quartilesOf(summary.numbers("residuals"));
    printWith(callBuiltin("zapsmall", [quartiles, IntegerVector.of(digits + 1)]), options);
  }
}

function printGoodness(summary: LinearFit, digits: number): void {
  const sigma = formatNumbers([roundSignificant(summary.numbers("sigma")[0], digits)])[0];
  printLines(["", `Residual standard error: ${sigma} on ${summary.numbers("df")[1]} degrees of freedom`]);
  printLines(omissionLines(summary));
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
    printCall(x.field("call"));
    printLines([x.field("coefficients").length > 0 ? "Coefficients:" : "No coefficients"]);
    printEstimates(x, digits);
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
