import { describe } from "../../../language/describe.ts";
import { evaluate } from "../../../language/evaluate.ts";
import type { Builtin } from "../../../language/functions.ts";
import { isCallTo, makeCall, type RCall, symbol } from "../../../language/syntax.ts";
import { setClass, setDimensions, setNames } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asCharacter, asDouble } from "../../../vector/coerce.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError, unsupported } from "../../../vector/errors.ts";
import { isFactor, isTextOrFactor, levelsOf } from "../../../vector/factor.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { ListVector } from "../../../vector/list.ts";
import { FALSE } from "../../../vector/logical.ts";
import { allocate } from "../../../vector/memory.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import type { Vector } from "../../../vector/vector.ts";
import { asFactor, usedLevels, withoutUnusedLevels } from "../../base/factors/encode.ts";
import { asFormula } from "../../base/language/formulas.ts";
import { type ArgumentsOf, type CallSite, type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { contrastNames, type DesignColumn, designColumns } from "./design.ts";
import { addMultiple, backSolve, Decomposition } from "./least-squares.ts";
import { columnName, dataScope, frameObject, type ModelFrame, missingAction, modelFrame } from "./model-frame.ts";
import { expandDot, type Terms, termsObject, termsOf } from "./terms.ts";

/** The sum of a model's `offset()` terms. */
export function offsetOf({ variables }: Terms, { columns, rowCount }: ModelFrame): Float64Array {
  const sum = allocate(Float64Array, rowCount);
  for (const [k, variable] of variables.entries())
    if (isCallTo(variable, "offset")) addMultiple(sum, asDouble(columns[k]).values, 1);
  return sum;
}

export function responseOf(
  { labels, hasResponse }: Terms,
  { columns: [response], rowCount }: ModelFrame,
): Float64Array {
  if (!hasResponse) throw new RError("the formula needs a response on its left, as in y ~ x");
  if (rowCount === 0) throw new RError("there is no row without NA to fit the model to");
  if (response.length > rowCount) throw unsupported("a model of several responses");
  if (isTextOrFactor(response)) {
    throw new RError(`the response \`${labels[0]}\` must be numeric, but it is ${describe(response)}`);
  }
  return asDouble(response).values;
}

export function requireFinite(values: Float64Array, name: string): Float64Array {
  if (values.every(Number.isFinite)) return values;
  throw new RError(`\`${name}\` has values that are infinite or NA, so no model can be fitted`);
}

/** Where R's model has the whole decomposition as `qr`, this one has its triangular factor as `R`. */
export function fitFields(
  design: readonly DesignColumn[],
  y: Float64Array,
  offset: Float64Array,
  weights: Float64Array | null,
  frame: ModelFrame,
) {
  const roots = weights?.map(Math.sqrt);
  const weighted = (values: Float64Array): Float64Array =>
    roots ? values.map((value, i) => value * roots[i]) : values;
  const qr = new Decomposition(design.map(({ name, values }) => weighted(requireFinite(values, name))));
  const target = y.map((value, i) => value - offset[i]);
  const effects = qr.rotated(weighted(target));
  const estimates = backSolve(qr.triangle, effects);
  const residuals = weights ? target : qr.residuals(effects);
  if (weights)
    for (const [k, column] of qr.kept.entries()) addMultiple(residuals, design[column].values, -estimates[k]);

  const rowNames = asCharacter(frame.rowNames);
  const perRow = (values: Float64Array): DoubleVector => new DoubleVector(values).setAttribute("names", rowNames);
  const count = weights ? weights.filter((weight) => weight > 0).length : y.length;
  const { rank } = qr;
  return {
    coefficients: setNames(
      DoubleVector.build(design.length, (k) => estimates[qr.kept.indexOf(k)] ?? null),
      design.map(({ name }) => name),
    ),
    residuals: perRow(residuals),
    effects: new DoubleVector(effects),
    rank: IntegerVector.of(rank),
    "fitted.values": perRow(y.map((value, i) => value - residuals[i])),
    assign: IntegerVector.from(design.map(({ term }) => term)),
    R: setDimensions(
      DoubleVector.build(rank * rank, (i) => qr.triangle[Math.floor(i / rank)][i % rank] ?? 0),
      [rank, rank],
    ),
    "df.residual": IntegerVector.of(count - rank),
  };
}

/** Levels that no row has would only give coefficients that cannot be estimated. */
function withUsedLevels(frame: ModelFrame): ModelFrame {
  const trimmed = (column: Vector): Vector =>
    isFactor(column) && usedLevels(column).includes(0) ? withoutUnusedLevels(column) : column;
  return { ...frame, columns: frame.columns.map(trimmed) };
}

function levelsByVariable({ variables }: Terms, { columns }: ModelFrame): ListVector {
  const coded = [...variables.keys()].filter((k) => isFactor(columns[k]) || columns[k] instanceof CharacterVector);
  return setNames(
    new ListVector(coded.map((k) => levelsOf(asFactor(columns[k])))),
    coded.map((k) => columnName(variables[k])),
  );
}

/** The variables as they must be computed for new data: `scale()` and `poly()` keep what they learnt from the old. */
function predictionVariables({ variables, environment }: Terms, data: RValue): RCall {
  const fixed = variables.map((code) => {
    if (!isCallTo(code, "scale", "poly")) return code;
    const value = evaluate(code, dataScope(data, environment));
    const learnt = (name: string): RValue => value.attribute(name) ?? FALSE;
    if (code.calleeName === "scale")
      return makeCall("scale", [code.args[0], learnt("scaled:center"), learnt("scaled:scale")]);
    const degree = IntegerVector.of(learnt("degree").length);
    return value.attribute("coefs")
      ? makeCall("poly", [code.args[0], degree, learnt("coefs")], ["", "degree", "coefs"])
      : code;
  });
  return makeCall("list", fixed);
}

export const MODEL_REQUEST = {
  formula: arg.lazy,
  data: arg.lazy.optional,
  subset: arg.lazy.optional,
  weights: arg.lazy.optional,
  "na.action": missingAction,
};

const SIGNATURE = {
  ...MODEL_REQUEST,
  method: arg.text.only("qr"),
  model: arg.flag.only(true),
  x: arg.flag.only(false),
  y: arg.flag.only(false),
  qr: arg.flag.only(true),
  "singular.ok": arg.flag.only(true),
  contrasts: arg.notSupported,
  offset: arg.notSupported,
};

/** What a model is fitted to. `description` has the fields of the result that do not depend on the fit. */
export function modelInputs(
  name: string,
  given: ArgumentsOf<typeof MODEL_REQUEST> & { family?: arg.Lazy },
  site: CallSite,
) {
  const data = given.data?.force() ?? NULL;
  const formula = expandDot(asFormula(given.formula.force(), site.environment) as RCall, data);
  const model = termsOf(formula);
  const weighting = given.weights ? evaluate(given.weights.expression, dataScope(data, model.environment)) : NULL;
  const variables = weighting === NULL ? model.variables : [...model.variables, weighting];
  const frame = withUsedLevels(modelFrame(variables, model.environment, { ...given, data }));
  const weights = weighting === NULL ? null : (frame.columns.at(-1) as Vector).bare();
  if (weights && !asDouble(weights).values.every((weight) => weight >= 0))
    throw new RError("weights cannot be negative or NA");

  const written = (["formula", "family", "data", "subset", "weights"] as const).filter((name) => given[name]);
  const call = new Map(written.map((name): [string, RValue] => [name, (given[name] as arg.Lazy).expression]));
  if (given["na.action"] !== "na.omit") call.set("na.action", symbol(given["na.action"]));
  const description = {
    weights,
    "na.action": frame.omitted,
    contrasts: contrastNames(model, frame),
    xlevels: levelsByVariable(model, frame),
    call: makeCall(name, [...call.values()], [...call.keys()]),
    terms: termsObject(formula).setAttribute("predvars", predictionVariables(model, data)),
    model: frameObject(frame, [...model.variables.map(columnName), ...(weights ? ["(weights)"] : [])]),
  };
  return { model, frame, weights: weights && asDouble(weights).values, description };
}

/** Leaves out the fields that are `null`. */
export function modelObject(fields: Readonly<Record<string, RValue | null>>, ...classes: string[]): ListVector {
  const present = Object.entries(fields).filter(([, value]) => value !== null) as [string, RValue][];
  return setClass(ListVector.record(Object.fromEntries(present)), ...classes);
}

function linearModel(name: string, ...classes: string[]): Builtin {
  return define(name, SIGNATURE, (given, site) => {
    const { model, frame, weights, description } = modelInputs(name, given, site);
    const y = requireFinite(responseOf(model, frame), model.labels[0]);
    const fit = fitFields(designColumns(model, frame), y, offsetOf(model, frame), weights, frame);
    return modelObject({ ...fit, ...description }, ...classes);
  });
}

export const builtins: Definitions = [linearModel("lm", "lm"), linearModel("aov", "aov", "lm")];
