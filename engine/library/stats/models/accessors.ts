import { callBuiltin } from "../../../language/call.ts";
import type { Builtin } from "../../../language/functions.ts";
import { MISSING } from "../../../language/syntax.ts";
import { invisible } from "../../../language/visibility.ts";
import { printLines } from "../../../print/style.ts";
import { keepShape, setClass } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asDouble } from "../../../vector/coerce.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import type { ListVector } from "../../../vector/list.ts";
import { FALSE } from "../../../vector/logical.ts";
import { resized } from "../../../vector/memory.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { type Definitions, define, defineGeneric, defineMethod } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { textOf } from "../../text-of.ts";
import { studentQuantile } from "../distributions/invert.ts";
import { formatNumbers } from "../report.ts";
import { confidenceLevel } from "../tests/htest.ts";
import { designMatrix, numericMatrix } from "./design.ts";
import { LinearFit, linearFit, padded } from "./fit.ts";

function fieldOf(model: ListVector, ...names: string[]): RValue {
  return names.map((name) => model.field(name)).find((value) => value) ?? NULL;
}

/** A function that gives one field of any model, under each of its names. */
function accessors(names: readonly string[], read: (model: ListVector) => RValue): Builtin[] {
  const [name, ...others] = names;
  const generic = defineGeneric(name, { object: arg.list }, ({ object }) => read(object));
  return [
    generic,
    ...others.map((other) => define(other, { object: arg.value }, ({ object }) => callBuiltin(name, [object]))),
  ];
}

function logLikelihood(fit: LinearFit): DoubleVector {
  const { count } = fit;
  const logWeights = fit.weights?.reduce((sum, weight) => sum + (weight > 0 ? Math.log(weight) : 0), 0) ?? 0;
  const value = DoubleVector.of(0.5 * (logWeights - count * (Math.log((2 * Math.PI * fit.deviance) / count) + 1)));
  value.setAttribute("nobs", IntegerVector.of(count)).setAttribute("df", DoubleVector.of(fit.estimable.length + 1));
  return setClass(value, "logLik");
}

function informationCriterion(fit: LinearFit, penalty: number): DoubleVector {
  return DoubleVector.of(-2 * logLikelihood(fit).values[0] + penalty * (fit.estimable.length + 1));
}

function confidenceIntervals(fit: LinearFit, level: number): DoubleVector {
  const { estimable, standardErrors } = fit;
  const estimates = fit.numbers("coefficients");
  const probabilities = [(1 - level) / 2, 1 - (1 - level) / 2];
  const bounds = probabilities.map((p) => {
    const t = studentQuantile(p, fit.residualDf);
    return DoubleVector.build(estimates.length, (k) =>
      estimable.includes(k) ? estimates[k] + t * standardErrors[estimable.indexOf(k)] : null,
    ).values;
  });
  const percents = formatNumbers(
    probabilities.map((p) => 100 * p),
    3,
  ).map((text) => `${text.trim()} %`);
  return numericMatrix(bounds, fit.field("coefficients").names(), percents);
}

export function covariances(fit: LinearFit): RValue {
  const { estimable, unscaledCovariance, variance, coefficientNames: names } = fit;
  const places = names.map((_, k) => estimable.indexOf(k));
  const columns = places.map(
    (j) => DoubleVector.from(places.map((k) => (j < 0 || k < 0 ? null : unscaledCovariance[j][k] * variance))).values,
  );
  return numericMatrix(columns, CharacterVector.from(names), names);
}

export const builtins: Definitions = [
  ...accessors(["coef", "coefficients"], (model) => fieldOf(model, "coefficients")),
  defineGeneric(
    "residuals",
    { object: arg.list, type: arg.choice("working", "response", "deviance", "pearson") },
    ({ object, type }) => {
      const plain = fieldOf(object, "residuals");
      if (type === "working" || type === "response") return padded(plain, object);
      return padded(
        keepShape(new DoubleVector(resized(new LinearFit(object).weighted(asDouble(plain).values))), plain),
        object,
      );
    },
  ),
  define("resid", { "...": arg.dots }, ({ "...": { values, names } }) => callBuiltin("residuals", values, names)),
  ...accessors(["fitted", "fitted.values"], (model) => padded(fieldOf(model, "fitted.values", "fitted"), model)),
  ...accessors(["df.residual"], (model) => fieldOf(model, "df.residual")),
  ...accessors(["weights"], (model) => padded(fieldOf(model, "weights"), model)),

  defineGeneric("nobs", { object: linearFit }, ({ object }) => IntegerVector.of(object.count)),
  defineGeneric("deviance", { object: linearFit }, ({ object }) => DoubleVector.of(object.deviance)),
  defineGeneric("sigma", { object: linearFit }, ({ object }) => DoubleVector.of(Math.sqrt(object.variance))),
  defineGeneric("logLik", { object: linearFit }, ({ object }) => logLikelihood(object)),
  defineGeneric("AIC", { object: linearFit, k: arg.number.or(2) }, ({ object, k }) => informationCriterion(object, k)),
  defineGeneric("BIC", { object: linearFit }, ({ object }) => informationCriterion(object, Math.log(object.count))),
  defineMethod("print", "logLik", { x: arg.numbers, digits: arg.count.optional }, ({ x, digits }) => {
    printLines([
      `'log Lik.' ${formatNumbers(x.values, digits).join(", ")} (df=${textOf(x.attribute("df") ?? NULL).get(0) ?? "NULL"})`,
    ]);
    return invisible(x);
  }),

  defineGeneric("vcov", { object: linearFit }, ({ object }) => covariances(object)),

  defineGeneric(
    "confint",
    { object: linearFit, parm: arg.value.optional, level: confidenceLevel },
    ({ object, parm, level }) => {
      const intervals = confidenceIntervals(object, level);
      return parm ? callBuiltin("[", [intervals, parm, MISSING, FALSE], ["", "", "", "drop"]) : intervals;
    },
  ),

  defineMethod("formula", "lm", { x: linearFit }, ({ x }) => x.formula),
  defineMethod("model.frame", "lm", { formula: linearFit }, ({ formula }) => formula.field("model")),
  defineMethod("model.matrix", "lm", { object: linearFit }, ({ object }) => designMatrix(object.terms, object.frame)),
];
