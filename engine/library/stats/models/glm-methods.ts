import { callBuiltin } from "../../../language/call.ts";
import { deparse } from "../../../language/deparse.ts";
import { session } from "../../../language/session.ts";
import { invisible } from "../../../language/visibility.ts";
import { printLines } from "../../../print/style.ts";
import { keepShape, setClass } from "../../../vector/attributes.ts";
import { asDouble } from "../../../vector/coerce.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { ListVector } from "../../../vector/list.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { type Definitions, defineMethod } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { formatNumbers, printWith, reportDigits } from "../report.ts";
import { covariances } from "./accessors.ts";
import { LinearFit, padded } from "./fit.ts";
import { familyOf, type ModelFamily } from "./glm-families.ts";
import { modelObject } from "./lm.ts";
import { predict } from "./predict.ts";
import {
  coefficientTable,
  omissionLines,
  printCall,
  printCoefficients,
  printEstimates,
  quartilesOf,
  unscaledCovarianceMatrix,
} from "./report.ts";

/** Reads the list that `glm` gives. Its last step is a weighted linear fit, whose variance is the dispersion. */
class GeneralisedFit extends LinearFit {
  get family(): ModelFamily {
    return familyOf(this.field("family"));
  }

  override get variance(): number {
    return this.family.hasFixedDispersion ? 1 : super.variance;
  }

  residuals(type: "deviance" | "pearson" | "working" | "response"): RValue {
    if (type === "working") return this.field("residuals");
    const { family } = this;
    const [means, weights] = [this.numbers("fitted.values"), this.numbers("prior.weights")];
    const values = this.numbers("y").map((y, i) => {
      if (type === "response") return y - means[i];
      if (type === "pearson") return (y - means[i]) * Math.sqrt(weights[i] / family.variance(means[i]));
      return Math.sign(y - means[i]) * Math.sqrt(Math.max(0, weights[i] * family.deviance(y, means[i])));
    });
    return keepShape(new DoubleVector(values), this.field("residuals"));
  }

  get logLikelihood(): DoubleVector {
    const df = this.estimable.length + Number(this.family.name === "gaussian");
    const value = DoubleVector.of(df - this.numbers("aic")[0] / 2).setAttribute("nobs", IntegerVector.of(this.count));
    return setClass(value.setAttribute("df", DoubleVector.of(df)), "logLik");
  }

  criterion(penalty: number): RValue {
    const { logLikelihood } = this;
    return DoubleVector.of(
      -2 * logLikelihood.values[0] + penalty * asDouble(logLikelihood.attribute("df") ?? NULL).values[0],
    );
  }
}

const object = arg.parameter("a model from glm()", (given) =>
  given instanceof ListVector && given.field("family") ? new GeneralisedFit(given) : undefined,
);

function summarise(fit: GeneralisedFit): RValue {
  const { estimable, residualDf, coefficientNames } = fit;
  const kept = [
    "call",
    "terms",
    "family",
    "deviance",
    "aic",
    "df.residual",
    "null.deviance",
    "df.null",
    "iter",
    "na.action",
  ];

  return modelObject(
    {
      ...Object.fromEntries(kept.map((name) => [name, fit.object.field(name) ?? null])),
      "deviance.resid": fit.residuals("deviance"),
      coefficients: coefficientTable(fit, fit.family.hasFixedDispersion ? Infinity : residualDf),
      aliased: callBuiltin("is.na", [fit.field("coefficients")]),
      dispersion: DoubleVector.of(fit.variance),
      df: IntegerVector.from([estimable.length, residualDf, coefficientNames.length]),
      "cov.unscaled": unscaledCovarianceMatrix(fit),
    },
    "summary.glm",
  );
}

function printSummary(summary: GeneralisedFit, digits: number): void {
  const figures = (...names: string[]): (number | null)[] => names.map((name) => asDouble(summary.field(name)).get(0));
  printCall(summary.field("call"));
  printLines(["Deviance Residuals: "]);
  const shown =
    summary.residualDf > 5 ? quartilesOf(summary.numbers("deviance.resid")) : summary.field("deviance.resid");
  printWith(callBuiltin("zapsmall", [shown, IntegerVector.of(digits + 1)]), {
    digits: IntegerVector.of(digits),
    "print.gap": IntegerVector.of(2),
  });
  printCoefficients(summary, digits, session().scalarOption("show.signif.stars", true));
  const deviances = formatNumbers(figures("null.deviance", "deviance"), Math.max(5, digits + 1));
  const dfs = formatNumbers(figures("df.null", "df.residual"));
  printLines([
    "",
    `(Dispersion parameter for ${summary.family.name} family taken to be ${formatNumbers(figures("dispersion"))[0]})`,
    "",
    ...["    Null", "Residual"].map(
      (label, k) => `${label} deviance: ${deviances[k]}  on ${dfs[k]}  degrees of freedom`,
    ),
    ...omissionLines(summary),
    `AIC: ${formatNumbers(figures("aic"), Math.max(4, digits + 1))[0]}`,
    "",
    `Number of Fisher Scoring iterations: ${figures("iter")[0]}`,
    "",
  ]);
}

function printFit(fit: GeneralisedFit, digits: number): void {
  const brief = (name: string): string =>
    formatNumbers(asDouble(callBuiltin("signif", [fit.field(name), IntegerVector.of(digits)])).toArray())[0];

  printLines(["", `Call:  ${deparse(fit.field("call")).join("\n")}`, "", "Coefficients:"]);
  printEstimates(fit, digits);
  printLines([
    "",
    `Degrees of Freedom: ${fit.numbers("df.null")[0]} Total (i.e. Null);  ${fit.residualDf} Residual`,
    ...omissionLines(fit),
    `Null Deviance:\t    ${brief("null.deviance")} `,
    `Residual Deviance: ${brief("deviance")} \tAIC: ${brief("aic")}`,
  ]);
}

export const builtins: Definitions = [
  defineMethod("summary", "glm", { object }, (given) => summarise(given.object)),
  ...Object.entries({ glm: printFit, "summary.glm": printSummary }).map(([className, print]) =>
    defineMethod("print", className, { x: object, digits: arg.count.optional }, ({ x, digits }) => {
      print(x, digits ?? reportDigits());
      return invisible(x.object);
    }),
  ),
  defineMethod(
    "predict",
    "glm",
    { object, newdata: arg.value.nullable, type: arg.choice("link", "response"), "se.fit": arg.flag.only(false) },
    ({ object: fit, newdata, type }) => {
      const predictors = asDouble(
        predict(fit, { newdata, "se.fit": false, interval: "none", level: 0.95, type: "response" }),
      );
      if (type === "link") return predictors;
      const { inverse } = fit.family.link;
      return keepShape(
        DoubleVector.build(predictors.length, (i) => (predictors.isMissing(i) ? null : inverse(predictors.values[i]))),
        predictors,
      );
    },
  ),
  defineMethod(
    "residuals",
    "glm",
    { object, type: arg.choice("deviance", "pearson", "working", "response") },
    (given) => padded(given.object.residuals(given.type), given.object.object),
  ),
  defineMethod("weights", "glm", { object }, ({ object: fit }) => padded(fit.field("prior.weights"), fit.object)),
  defineMethod("deviance", "glm", { object }, (given) => given.object.field("deviance")),
  defineMethod("nobs", "glm", { object }, (given) => IntegerVector.of(given.object.count)),
  defineMethod("vcov", "glm", { object }, (given) => covariances(given.object)),
  defineMethod("logLik", "glm", { object }, (given) => given.object.logLikelihood),
  defineMethod("AIC", "glm", { object, k: arg.number.or(2) }, (given) => given.object.criterion(given.k)),
  defineMethod("BIC", "glm", { object }, (given) => given.object.criterion(Math.log(given.object.count))),
  defineMethod("formula", "glm", { x: object }, ({ x }) => x.formula),
];
