// From the arguments of lm() or glm() to the numbers that they fit.

import { describe } from "../../../language/describe.ts";
import type { Environment } from "../../../language/environment.ts";
import { evaluate } from "../../../language/evaluate.ts";
import { matchArguments } from "../../../language/match-arguments.ts";
import { isCallTo, makeCall, RCall, RSymbol, symbol } from "../../../language/syntax.ts";
import { setNames } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asDouble } from "../../../vector/coerce.ts";
import { RError, unsupported } from "../../../vector/errors.ts";
import { isFactor, isTextOrFactor, levelsOf } from "../../../vector/factor.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { ListVector } from "../../../vector/list.ts";
import { FALSE } from "../../../vector/logical.ts";
import { allocate } from "../../../vector/memory.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import type { Vector } from "../../../vector/vector.ts";
import { asFactor, usedLevels, withoutUnusedLevels } from "../../base/factors/encode.ts";
import { scopeOfItems } from "../../base/frames/verbs.ts";
import { asFormula } from "../../base/language/formulas.ts";
import type { ArgumentsOf, CallSite } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { contrastNames } from "./design.ts";
import { addMultiple } from "./least-squares.ts";
import { columnName, frameObject, type ModelFrame, missingAction, modelFrame } from "./model-frame.ts";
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

/** The name of the function that is called, with or without its package. */
function functionName({ callee }: RCall): string | null {
  const name = isCallTo(callee, "::") ? callee.args[1] : callee;
  return name instanceof RSymbol ? name.name : null;
}

/** A variable as it must be computed for new data: `scale()` and `poly()` keep what they learnt from the old. */
function forPrediction(code: RValue, scope: Environment): RValue {
  const name = code instanceof RCall && functionName(code);
  if (name !== "scale" && name !== "poly") return code;
  const { callee, args, argumentNames } = code as RCall;
  const [x] = matchArguments(["x", "..."], args, argumentNames, () => `${name}()`);
  const value = evaluate(code, scope);
  const learnt = (attribute: string): RValue => value.attribute(attribute) ?? FALSE;
  if (name === "scale") return new RCall(callee, [x, learnt("scaled:center"), learnt("scaled:scale")]);
  if (!value.attribute("coefs")) return code;
  return new RCall(callee, [x, IntegerVector.of(learnt("degree").length), learnt("coefs")], ["", "degree", "coefs"]);
}

export const MODEL_REQUEST = {
  formula: arg.lazy,
  data: arg.lazy.optional,
  subset: arg.lazy.optional,
  weights: arg.lazy.optional,
  "na.action": missingAction,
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
  const scope = scopeOfItems(data, model.environment);
  const weighting = given.weights ? evaluate(given.weights.expression, scope) : NULL;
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
    terms: termsObject(formula).setAttribute(
      "predvars",
      makeCall(
        "list",
        model.variables.map((code) => forPrediction(code, scope)),
      ),
    ),
    model: frameObject(frame, [...model.variables.map(columnName), ...(weights ? ["(weights)"] : [])]),
  };
  return { model, frame, weights: weights && asDouble(weights).values, description };
}
