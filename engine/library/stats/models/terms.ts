import { callBuiltin } from "../../../language/call.ts";
import { quoteName } from "../../../language/deparse/escape.ts";
import { deparseLine } from "../../../language/deparse.ts";
import { describe } from "../../../language/describe.ts";
import { Environment } from "../../../language/environment.ts";
import { session } from "../../../language/session.ts";
import { isCallTo, isLanguage, makeCall, RCall, RSymbol, symbol } from "../../../language/syntax.ts";
import { setClass } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asDouble, isNumberLike } from "../../../vector/coerce.ts";
import { RError } from "../../../vector/errors.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { ListVector } from "../../../vector/list.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { asFormula } from "../../base/language/formulas.ts";
import { type Definitions, defineGeneric } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { textOf } from "../../text-of.ts";

/** A product of variables, as their positions in `Terms.variables`, rising. */
export type Term = readonly number[];

/** What a model formula says, with its operators multiplied out. */
export interface Terms {
  /** Each distinct expression, the response first if there is one. */
  readonly variables: readonly RValue[];
  readonly labels: readonly string[];
  readonly hasResponse: boolean;
  readonly hasIntercept: boolean;
  /** Main effects first, then pairs, and so on. */
  readonly terms: readonly Term[];
  readonly environment: Environment;
}

export const formulaArgument = arg.parameter<RCall>("a formula, such as y ~ x", (given, { environment }) =>
  isCallTo(given, "~") || given instanceof CharacterVector ? (asFormula(given, environment) as RCall) : undefined,
);

export function formulaEnvironment(formula: RValue): Environment {
  const environment = formula.attribute(".Environment");
  return environment instanceof Environment ? environment : session().global;
}

export const rightSide = (formula: RCall): RValue => formula.args[formula.args.length - 1];
export const leftSide = (formula: RCall): RValue | null => (formula.args.length === 2 ? formula.args[0] : null);

export function makeFormula(left: RValue | null, right: RValue, environment: Environment): RCall {
  return asFormula(makeCall("~", left ? [left, right] : [right]), environment) as RCall;
}

export function joinedBy(operator: string, parts: readonly RValue[]): RValue {
  return parts.reduce((left, right) => makeCall(operator, [left, right]));
}

export const DOT = symbol(".");

/** Replaces `.` on the right by the columns that the left does not use. */
export function expandDot(formula: RCall, data: RValue): RCall {
  const left = leftSide(formula);
  const taken = textOf(callBuiltin("all.vars", [left ?? NULL])).toStrings();
  const others = (data.nameList() ?? []).filter((name) => !taken.includes(name)).map((name) => symbol(name));
  const expand = (code: RValue, inSum: boolean): RValue => {
    if (isCallTo(code, "+", "-", "*", ":", "/", "^", "(")) {
      return new RCall(
        code.callee,
        code.args.map((each, k) => expand(each, isCallTo(code, "(") || (isCallTo(code, "+") && k === 0))),
      );
    }
    if (code !== DOT) return code;
    if (others.length === 0)
      throw new RError("`.` in a formula stands for the other columns of `data`, and there are none");
    return inSum || others.length === 1 ? joinedBy("+", others) : makeCall("(", [joinedBy("+", others)]);
  };
  return makeFormula(left, expand(rightSide(formula), true), formulaEnvironment(formula));
}

const keyOf = (term: Term): string => term.join();
const product = (a: Term, b: Term): Term => [...new Set([...a, ...b])].sort((x, y) => x - y);
const distinct = (terms: readonly Term[]): Term[] => [...new Map(terms.map((term) => [keyOf(term), term])).values()];

const MAX_TERMS = 100_000;

function crossed(left: readonly Term[], right: readonly Term[]): Term[] {
  if (left.length * right.length > MAX_TERMS)
    throw new RError(`the formula multiplies out to more than ${MAX_TERMS} terms`);
  return left.flatMap((a) => right.map((b) => product(a, b)));
}

export function termsOf(formula: RCall): Terms {
  const variables: RValue[] = [];
  const labels: string[] = [];
  let hasIntercept = true;
  const positionOf = (code: RValue): number => {
    const label = code instanceof RSymbol ? quoteName(code.name) : deparseLine(code);
    if (!labels.includes(label)) variables[labels.push(label) - 1] = code;
    return labels.indexOf(label);
  };

  const read = (code: RValue, adding: boolean): Term[] => {
    if (!isLanguage(code)) {
      const constant = isNumberLike(code) ? asDouble(code).values[0] : NaN;
      if (constant !== 0 && constant !== 1)
        throw new RError(`${deparseLine(code)} cannot be a term of a model: arithmetic goes inside I()`);
      hasIntercept = (constant === 1) === adding;
      return [];
    }
    if (!isCallTo(code, "+", "-", "*", ":", "/", "^", "%in%", "(")) return [[positionOf(code)]];
    const operator = code.calleeName;
    if (code.args.length === 1) {
      // A leading minus has no terms to remove, but may remove the intercept.
      const terms = read(code.args[0], adding !== (operator === "-"));
      return operator === "-" ? [] : terms;
    }
    const left = read(code.args[0], adding);
    if (operator === "^") {
      const degree = isNumberLike(code.args[1]) ? asDouble(code.args[1]).values[0] : 0;
      if (!(degree >= 1)) throw new RError("`^` in a formula needs a whole number: for a power, write I(x^p)");
      let terms = left;
      for (let k = 1; k < Math.min(degree, left.length); k++) terms = distinct(crossed(left, terms));
      return terms;
    }
    const right = read(code.args[1], adding !== (operator === "-"));
    if (operator === "-") {
      const removed = new Set(right.map(keyOf));
      return left.filter((term) => !removed.has(keyOf(term)));
    }
    if (operator === ":") return distinct(crossed(left, right));
    if (operator === "%in%") return distinct(crossed(left, [right.flat()]));
    if (operator === "/") return distinct([...left, ...crossed([left.flat()], right)]);
    return distinct([...left, ...right, ...(operator === "*" ? crossed(left, right) : [])]);
  };

  const response = leftSide(formula);
  if (response) positionOf(response);
  const terms = read(rightSide(formula), true)
    .filter((term) => !(response && keyOf(term) === "0") && !term.some((k) => isCallTo(variables[k], "offset")))
    .sort((a, b) => a.length - b.length);
  return {
    variables,
    labels,
    hasResponse: response !== null,
    hasIntercept,
    terms,
    environment: formulaEnvironment(formula),
  };
}

export function termLabels({ terms, labels }: Terms): string[] {
  return terms.map((term) => term.map((k) => labels[k]).join(":"));
}

/** The formula as R's `terms` gives it. */
export function termsObject(formula: RCall): RCall {
  const model = termsOf(formula);
  const object = formula.withAttributes(null);
  object.setAttribute("variables", makeCall("list", model.variables));
  object.setAttribute("term.labels", CharacterVector.from(termLabels(model)));
  object.setAttribute("order", IntegerVector.from(model.terms.map((term) => term.length)));
  object.setAttribute("intercept", IntegerVector.of(Number(model.hasIntercept)));
  object.setAttribute("response", IntegerVector.of(Number(model.hasResponse)));
  return setClass(object, "terms", "formula").setAttribute(".Environment", model.environment);
}

export const builtins: Definitions = [
  defineGeneric("terms", { x: arg.value, data: arg.value.or(NULL) }, ({ x, data }) => {
    const formula = x instanceof ListVector ? x.field("terms") : x;
    if (!isCallTo(formula, "~")) throw new RError(`terms() needs a formula or a model, not ${describe(x)}`);
    return termsObject(expandDot(formula, data));
  }),
];
