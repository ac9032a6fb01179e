import { callFunction } from "../../../language/call.ts";
import { describe } from "../../../language/describe.ts";
import { BASE_ENVIRONMENT, Environment } from "../../../language/environment.ts";
import { Builtin, Closure, type NativeFunction, type RFunction } from "../../../language/functions.ts";
import { matchArguments } from "../../../language/match-arguments.ts";
import { Dots } from "../../../language/promise.ts";
import { DOTS, MISSING, makeCall, symbol } from "../../../language/syntax.ts";
import { asLogical } from "../../../vector/coerce.ts";
import { RError } from "../../../vector/errors.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { isAtomic, ListVector } from "../../../vector/list.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import type { Vector } from "../../../vector/vector.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { partAt } from "../subscript/dispatched.ts";
import { elementAt } from "../subscript/element.ts";
import { positionsOf } from "../subscript/positions.ts";
import { unlist } from "../vectors/combine.ts";
import { finish, mapTogether, simplification } from "./apply-family.ts";
import { caller, iterable, mapElements, NO_EXTRAS } from "./loop.ts";

/** The position of the first, or last, element for which `test` holds, or -1. */
function search(test: RFunction, elements: Vector, fromRight: boolean, environment: Environment): number {
  const call = caller(test, NO_EXTRAS, environment);
  for (let k = 0; k < elements.length; k++) {
    const i = fromRight ? elements.length - 1 - k : k;
    const answer = call([elementAt(elements, i)]);
    const holds = isAtomic(answer) && answer.length === 1 ? asLogical(answer).get(0) : null;
    if (holds === null)
      throw new RError(`the test must give TRUE or FALSE, but for element ${i + 1} gave ${describe(answer)}`);
    if (holds) return i;
  }
  return -1;
}

const SEARCH = { f: arg.func, x: arg.value, right: arg.flag.or(false), nomatch: arg.value.optional };

export const builtins: Definitions = [
  define(
    "Reduce",
    {
      f: arg.func,
      x: arg.value,
      init: arg.value.optional,
      right: arg.flag.or(false),
      accumulate: arg.flag.or(false),
      simplify: arg.flag.or(true),
    },
    ({ f, x, init, right, accumulate, simplify }, { environment }) => {
      const elements = iterable(x);
      const { length } = elements;
      if (!init && length === 0) return NULL;
      const call = caller(f, NO_EXTRAS, environment);
      const nth = (k: number): RValue => elementAt(elements, right ? length - 1 - k : k);
      let total = init ?? nth(0);
      const steps = new ListVector([total]);
      for (let k = init ? 0 : 1; k < length; k++) {
        total = call(right ? [nth(k), total] : [total, nth(k)]);
        if (accumulate) steps.set(steps.length, total);
      }
      if (!accumulate) return total;
      const ordered = right ? new ListVector(steps.items.toReversed()) : steps;
      return simplify && ordered.items.every((step) => step.length === 1) ? unlist(ordered, false) : ordered;
    },
  ),
  define("Filter", { f: arg.func, x: arg.value }, ({ f, x }, { environment }) => {
    const answers = asLogical(unlist(mapElements(x, f, NO_EXTRAS, environment), true, false));
    const kept = positionsOf(answers, 0, null).filter((position) => position >= 0);
    return partAt(x, kept);
  }),
  define("Position", SEARCH, ({ f, x, right, nomatch }, { environment }) => {
    const position = search(f, iterable(x), right, environment);
    return position < 0 ? (nomatch ?? IntegerVector.of(null)) : IntegerVector.of(position + 1);
  }),
  define("Find", SEARCH, ({ f, x, right, nomatch }, { environment }) => {
    const elements = iterable(x);
    const position = search(f, elements, right, environment);
    return position < 0 ? (nomatch ?? NULL) : elementAt(elements, position);
  }),
  define("Negate", { f: arg.func }, ({ f }) => {
    const scope = Environment.childOf(BASE_ENVIRONMENT);
    scope.set(symbol("f"), f);
    return new Closure([{ name: DOTS, fallback: MISSING }], makeCall("!", [makeCall("f", [DOTS])]), scope);
  }),
  define(
    "Vectorize",
    {
      FUN: arg.func,
      "vectorize.args": arg.texts.defaulting("arg.names"),
      SIMPLIFY: simplification,
      "USE.NAMES": arg.flag.or(true),
    },
    ({ FUN, "vectorize.args": chosen, SIMPLIFY, "USE.NAMES": useNames }) => {
      const parameters = FUN instanceof Closure ? FUN.parameterNames : (FUN.parameters ?? []).map(({ name }) => name);
      const varying = chosen?.toStrings() ?? parameters.filter((name) => name !== "...");
      const stranger = varying.find((name) => !parameters.includes(name));
      if (stranger) throw new RError(`the function given to Vectorize() has no argument \`${stranger}\``);
      if (varying.length === 0) return FUN;
      const run: NativeFunction = (args, names, environment) => {
        const given = matchArguments(parameters, args, names, () => "the vectorized function")
          .flatMap((value, i) =>
            value instanceof Dots
              ? value.args.map((each, k) => ({ name: value.argumentNames?.[k] ?? "", value: each }))
              : [{ name: parameters[i], value }],
          )
          .filter(({ value }) => value !== MISSING);
        const [mapped, fixed] = [true, false].map((varies) =>
          given.filter(({ name }) => varying.includes(name) === varies),
        );
        if (mapped.length === 0) return callFunction(FUN, args, names, environment);
        const inputs = { values: mapped.map(({ value }) => value), names: mapped.map(({ name }) => name) };
        const constants = ListVector.named(
          fixed.map(({ value }) => value),
          fixed.map(({ name }) => name),
        );
        return finish(mapTogether(FUN, inputs, constants, useNames, environment), SIMPLIFY);
      };
      return new Builtin("FUN", "values", run, { parameters: parameters.map((name) => ({ name, fallback: null })) });
    },
  ),
  define("identity", { x: arg.value }, ({ x }) => x),
  define("%||%", { x: arg.value, y: arg.lazy }, ({ x, y }) => (x === NULL ? y.force() : x)),
];
