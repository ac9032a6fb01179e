import { callFunction } from "../../../language/call.ts";
import { keepShape } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asDouble } from "../../../vector/coerce.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError, unsupported, warn } from "../../../vector/errors.ts";
import { isFactor } from "../../../vector/factor.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { ListVector } from "../../../vector/list.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import { allocate } from "../../../vector/memory.ts";
import type { RValue } from "../../../vector/value.ts";
import { type ArgumentsOf, type CallSite, type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { total } from "../values.ts";
import { type DesignColumn, designColumns } from "./design.ts";
import { familyOf, type ModelFamily } from "./glm-families.ts";
import { MODEL_REQUEST, modelInputs, offsetOf, requireFinite, responseOf } from "./inputs.ts";
import { dotProduct } from "./least-squares.ts";
import { fitFields, modelObject } from "./lm.ts";
import type { ModelFrame } from "./model-frame.ts";
import type { Terms } from "./terms.ts";

const MAX_STEPS = 25;
const TOLERANCE = 1e-8;

interface Problem {
  readonly family: ModelFamily;
  readonly frame: ModelFrame;
  readonly y: Float64Array;
  readonly priorWeights: Float64Array;
  readonly offset: Float64Array;
}

function devianceOf({ family, y, priorWeights }: Problem, means: Float64Array): number {
  return dotProduct(
    priorWeights,
    y.map((value, i) => family.deviance(value, means[i])),
  );
}

/** Iteratively reweighted least squares. */
function reweightedFit(problem: Problem, design: readonly DesignColumn[]) {
  const { family, frame, y, priorWeights, offset } = problem;
  const { link } = family;
  let predictors: Float64Array = y.map((value, i) => link.of(family.start(value, priorWeights[i])));
  let means = predictors.map(link.inverse);
  let deviance = devianceOf(problem, means);
  for (let step = 1; ; step++) {
    const weights = predictors.map((x, i) => (priorWeights[i] * link.slope(x) ** 2) / family.variance(means[i]));
    const working = predictors.map((x, i) => x + (y[i] - means[i]) / link.slope(x));
    const fields = fitFields(design, working, offset, weights, frame);
    const before = deviance;
    predictors = fields["fitted.values"].values;
    means = predictors.map(link.inverse);
    deviance = devianceOf(problem, means);
    if (!Number.isFinite(deviance))
      throw new RError("the fit left the range of means that the family allows: try another link");
    const converged = Math.abs(deviance - before) < TOLERANCE * (Math.abs(deviance) + 0.1);
    if (converged || step === MAX_STEPS) return { fields, predictors, means, weights, deviance, step, converged };
  }
}

/** A binomial response may be a factor, whose first level is failure, or two columns of successes and failures. */
function responseAndWeights(
  family: ModelFamily,
  model: Terms,
  frame: ModelFrame,
  given: Float64Array | null,
): [Float64Array, Float64Array] {
  const {
    columns: [response],
    rowCount,
  } = frame;
  const weights = given ?? allocate(Float64Array, rowCount).fill(1);
  const takesOutcomes = family.name.endsWith("binomial") && model.hasResponse;
  if (takesOutcomes && isFactor(response))
    return [Float64Array.from(response.values, (code) => Number(code > 1)), weights];
  if (!takesOutcomes || response.dimensions()?.[1] !== 2) return [responseOf(model, frame), weights];
  if (given) throw unsupported("`weights` with a response of two columns");
  const counts = asDouble(response).values;
  const trials = weights.map((_, i) => counts[i] + counts[rowCount + i]);
  return [trials.map((count, i) => (count > 0 ? counts[i] / count : 0)), trials];
}

function nullDeviance(problem: Problem, hasIntercept: boolean): number {
  const { family, y, priorWeights, offset } = problem;
  if (!hasIntercept) return devianceOf(problem, offset.map(family.link.inverse));
  const ones = allocate(Float64Array, y.length).fill(1);
  if (offset.some((value) => value !== 0))
    return reweightedFit(problem, [{ name: "", term: 0, values: ones }]).deviance;
  return devianceOf(problem, ones.fill(dotProduct(priorWeights, y) / total(priorWeights)));
}

function akaike(
  { family, y, priorWeights }: Problem,
  means: Float64Array,
  deviance: number,
  rank: number,
): number | null {
  const { logLikelihood } = family;
  if (!logLikelihood) return null;
  const parts = priorWeights.map((weight, i) =>
    weight > 0 ? logLikelihood(y[i], means[i], weight, deviance / y.length) : 0,
  );
  return 2 * (rank + Number(!family.hasFixedDispersion) - total(parts));
}

function familyObject(given: arg.Lazy | undefined, site: CallSite): RValue {
  const value = given?.force() ?? CharacterVector.of("gaussian");
  return value instanceof ListVector ? value : callFunction(arg.func.read(value, "family", site), []);
}

const { formula, data, weights, subset } = MODEL_REQUEST;
const SIGNATURE = {
  formula,
  family: arg.lazy.optional,
  data,
  weights,
  subset,
  "na.action": MODEL_REQUEST["na.action"],
  start: arg.notSupported,
  offset: arg.notSupported,
  control: arg.notSupported,
  contrasts: arg.notSupported,
};

function glm(given: ArgumentsOf<typeof SIGNATURE>, site: CallSite): RValue {
  const chosenFamily = familyObject(given.family, site);
  const family = familyOf(chosenFamily);
  const { model, frame, weights: givenWeights, description } = modelInputs("glm", given, site);
  const [y, priorWeights] = responseAndWeights(family, model, frame, givenWeights);
  if (!requireFinite(y, model.labels[0]).every(family.allows))
    throw new RError(`\`${model.labels[0]}\` has values that the ${family.name} family does not allow`);
  if (
    family.hasFixedDispersion &&
    y.some(
      (value, i) => Math.abs(Math.sin(Math.PI * value * (family.name === "binomial" ? priorWeights[i] : 1))) > 1e-3,
    )
  )
    warn(`the ${family.name} family expects whole counts`);

  const problem = { family, frame, y, priorWeights, offset: offsetOf(model, frame) };
  const { fields, predictors, means, deviance, ...fit } = reweightedFit(problem, designColumns(model, frame));
  if (!fit.converged) warn(`the fit had not settled after ${MAX_STEPS} steps`);
  if (family.name === "binomial" && means.some((p) => Math.min(p, 1 - p) < 10 * Number.EPSILON))
    warn("some fitted probabilities are 0 or 1, so the coefficients may be infinite");

  const perRow = (values: Float64Array): RValue => keepShape(new DoubleVector(values), fields.residuals);
  const [rank, residualDf] = [fields.rank.values[0], fields["df.residual"].values[0]];
  return modelObject(
    {
      ...fields,
      ...description,
      residuals: perRow(y.map((value, i) => (value - means[i]) / family.link.slope(predictors[i]))),
      "fitted.values": perRow(means),
      family: chosenFamily,
      "linear.predictors": perRow(predictors),
      deviance: DoubleVector.of(deviance),
      aic: DoubleVector.of(akaike(problem, means, deviance, rank)),
      "null.deviance": DoubleVector.of(nullDeviance(problem, model.hasIntercept)),
      iter: IntegerVector.of(fit.step),
      weights: perRow(fit.weights),
      "prior.weights": perRow(priorWeights),
      "df.null": IntegerVector.of(residualDf + rank - Number(model.hasIntercept)),
      y: perRow(y),
      converged: LogicalVector.of(fit.converged),
    },
    "glm",
    "lm",
  );
}

export const builtins: Definitions = [define("glm", SIGNATURE, glm)];
