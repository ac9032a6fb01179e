import { callFunction } from "../../../language/call.ts";
import { describe } from "../../../language/describe.ts";
import { classOf } from "../../../language/dispatch.ts";
import type { Environment } from "../../../language/environment.ts";
import { Closure, type RFunction } from "../../../language/functions.ts";
import { DOTS, MISSING } from "../../../language/syntax.ts";
import { keepAttributes } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asLogical, commonType, isNumberLike } from "../../../vector/coerce.ts";
import { concatenate, recycledLength } from "../../../vector/combine.ts";
import { RError, warn } from "../../../vector/errors.ts";
import { ListVector } from "../../../vector/list.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { Vector } from "../../../vector/vector.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { elementAt } from "../subscript/element.ts";
import { padded } from "../subscript/grow.ts";
import { unlist } from "../vectors/combine.ts";
import { caller, collectResults, iterable, mapElements, NO_EXTRAS } from "./loop.ts";
import { simplified, stacked } from "./simplify.ts";

type Simplification = "none" | "matrix" | "array";

export const simplification = arg
  .parameter<Simplification>('TRUE, FALSE or "array"', (given) => {
    if (given instanceof CharacterVector && given.get(0) === "array") return "array";
    return given instanceof Vector && given.length === 1 ? (asLogical(given).get(0) ? "matrix" : "none") : undefined;
  })
  .or<Simplification>("matrix", "TRUE");

export function finish(results: ListVector, how: Simplification): RValue {
  return how === "none" ? results : simplified(results, how === "array");
}

/** Text without names lends the results its own elements as names. */
function namesFrom(x: RValue): CharacterVector | null {
  return x.names() ?? (x instanceof CharacterVector ? x.bare() : null);
}

function checkTemplate(result: RValue, template: Vector, position: number): Vector {
  const isNarrower =
    isNumberLike(result) && isNumberLike(template) && commonType(result.type, template.type) === template.type;
  if ((result.type === template.type || isNarrower) && result.length === template.length) return result as Vector;
  const wanted = `${template.length} of type ${template.type}`;
  throw new RError(`result ${position + 1} in vapply() is ${describe(result)}, but FUN.VALUE asks for ${wanted}`);
}

/** R's `mapply` before simplification. */
export function mapTogether(
  callee: RFunction,
  { values, names }: arg.Rest<RValue>,
  constants: ListVector | null,
  useNames: boolean,
  environment: Environment,
): ListVector {
  const inputs = values.map(iterable);
  const length = recycledLength(...inputs);
  if (inputs.some((input) => length % input.length > 0)) warn("the longest input is no multiple of a shorter one");
  const fixed = constants?.items ?? [];
  const allNames = [...(names ?? values.map(() => "")), ...(constants?.nameList() ?? fixed.map(() => ""))];
  const passedNames = allNames.some((name) => name !== "") ? allNames : null;
  const call = caller(callee, NO_EXTRAS, environment);
  const results = collectResults(length, (i) =>
    call([...inputs.map((input) => elementAt(input, i % input.length)), ...fixed], passedNames),
  );
  const labels = useNames && length > 0 ? namesFrom(inputs[0]) : null;
  return results.setAttribute("names", labels && labels.length < length ? padded(labels, length) : labels);
}

export const builtins: Definitions = [
  define("lapply", { X: arg.value, FUN: arg.func, "...": arg.lazyDots }, ({ X, FUN, "...": extras }, site) =>
    mapElements(X, FUN, extras, site.environment),
  ),
  define(
    "sapply",
    { X: arg.value, FUN: arg.func, "...": arg.lazyDots, simplify: simplification, "USE.NAMES": arg.flag.or(true) },
    ({ X, FUN, "...": extras, simplify, "USE.NAMES": useNames }, site) => {
      const results = mapElements(X, FUN, extras, site.environment);
      if (useNames && !results.names()) results.setAttribute("names", X instanceof CharacterVector ? X.bare() : null);
      return finish(results, simplify);
    },
  ),
  define(
    "vapply",
    { X: arg.value, FUN: arg.func, "FUN.VALUE": arg.vector, "...": arg.lazyDots, "USE.NAMES": arg.flag.or(true) },
    ({ X, FUN, "FUN.VALUE": template, "...": extras, "USE.NAMES": useNames }, site) => {
      const results = mapElements(X, FUN, extras, site.environment);
      const parts = results.items.map((result, i) => checkTemplate(result, template, i));
      const cells = concatenate([template.slice(0, 0), ...parts]);
      const names = useNames ? (results.names() ?? namesFrom(X)) : null;
      if (template.length === 1) return cells.setAttribute("names", names);
      const isLabelled = template.names() || template.attribute("dimnames");
      const model = useNames ? (isLabelled ? template : (parts[0] ?? template)) : template.bare();
      return stacked(cells, model, template.dimensions(), parts.length, names);
    },
  ),
  define(
    "mapply",
    {
      FUN: arg.func,
      "...": arg.dots,
      MoreArgs: arg.list.nullable,
      SIMPLIFY: simplification,
      "USE.NAMES": arg.flag.or(true),
    },
    (given, { environment }) =>
      finish(mapTogether(given.FUN, given["..."], given.MoreArgs, given["USE.NAMES"], environment), given.SIMPLIFY),
  ),
  define(
    "Map",
    { f: arg.func, "...": arg.dots, MoreArgs: arg.list.nullable, "USE.NAMES": arg.flag.or(true) },
    (given, { environment }) => mapTogether(given.f, given["..."], given.MoreArgs, given["USE.NAMES"], environment),
  ),
  define(
    "rapply",
    {
      object: arg.list,
      f: arg.func,
      classes: arg.texts.defaulting('"ANY"'),
      deflt: arg.value.or(NULL),
      how: arg.choice("unlist", "replace", "list"),
      "...": arg.lazyDots,
    },
    ({ object, f, classes, deflt, how, "...": extras }, { environment }) => {
      const call = caller(f, extras, environment);
      const wanted = classes?.toStrings() ?? ["ANY"];
      const visit = (item: RValue): RValue => {
        if (item instanceof ListVector) {
          const results = collectResults(item.length, (i) => visit(item.items[i]));
          return how === "replace" ? keepAttributes(results, item) : results.setAttribute("names", item.names());
        }
        const applies = wanted.includes("ANY") || classOf(item).some((name) => wanted.includes(name));
        return applies ? call([item]) : how === "replace" ? item : deflt;
      };
      return how === "unlist" ? unlist(visit(object)) : visit(object);
    },
  ),
  define(
    "replicate",
    { n: arg.count, expr: arg.lazy, simplify: simplification.or<Simplification>("array") },
    ({ n, expr, simplify }) => {
      const round = new Closure([{ name: DOTS, fallback: MISSING }], expr.expression, expr.environment);
      return finish(
        collectResults(n, () => callFunction(round, [], null, expr.environment)),
        simplify,
      );
    },
  ),
  define("simplify2array", { x: arg.vector, higher: arg.flag.or(true) }, ({ x, higher }) =>
    x instanceof ListVector ? simplified(x, higher) : x,
  ),
];
