import { complexTotal } from "../../../kernel/elementwise/complex-arithmetic.ts";
import { completeRows } from "../../../kernel/elementwise/missing.kernel.ts";
import { singleGroup } from "../../../kernel/grouping/group.ts";
import { type Extreme, groupExtremes } from "../../../kernel/reducing/extremes.ts";
import { shortExtreme, shortSum } from "../../../kernel/reducing/short.ts";
import { groupProducts, groupSums } from "../../../kernel/reducing/sums.ts";
import { describe } from "../../../language/describe.ts";
import { Builtin } from "../../../language/functions.ts";
import { asCharacter, asComplex, asLogical, isNumberLike } from "../../../vector/coerce.ts";
import { concatenate } from "../../../vector/combine.ts";
import { ComplexVector } from "../../../vector/complex.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError, warn } from "../../../vector/errors.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { isAtomic } from "../../../vector/list.ts";
import { FALSE, NA, TRUE } from "../../../vector/logical.ts";
import { NA_INTEGER } from "../../../vector/missing.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import type { Vector } from "../../../vector/vector.ts";
import { type Definitions, define, defineGeneric } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { combine } from "../vectors/combine.ts";

const SIGNATURE = { "...": arg.dots, "na.rm": arg.flag.or(false) };

/** `shortcut` may answer a call with one unnamed argument before any matching of arguments. */
function defineSummary(
  name: string,
  summarise: (values: readonly RValue[], naRm: boolean) => RValue,
  shortcut: (value: RValue) => RValue | null = () => null,
): Builtin {
  const full = defineGeneric(name, SIGNATURE, (given) => summarise(given["..."].values, given["na.rm"]), "Summary");
  const run: Builtin["run"] = (args, names, environment, call) =>
    (args.length === 1 && names === null && shortcut(args[0])) || full.run(args, names, environment, call);
  return new Builtin(name, "values", run, full);
}

/** All the arguments as one vector. */
function pooled(name: string, values: readonly RValue[], allowsText = false): Vector {
  const vectors = values.filter((value) => value !== NULL);
  for (const value of vectors) {
    if (isNumberLike(value) || value.type === "integer64" || (allowsText && value.type === "character")) continue;
    const hint =
      value.type === "list" ? ": unlist() it first" : value.type === "character" ? ": as.numeric() converts text" : "";
    throw new RError(`${name}() needs numbers${allowsText ? " or text" : ""}, not ${describe(value)}${hint}`);
  }
  if (vectors.length === 0) return IntegerVector.from([]);
  return vectors.length === 1 ? (vectors[0] as Vector) : concatenate(vectors as Vector[]);
}

const isComplex = (value: RValue): boolean => value instanceof ComplexVector;

function totalOfComplex(name: "sum" | "prod", values: readonly RValue[], naRm: boolean): Vector {
  const terms = values.map((value) => (value instanceof ComplexVector ? value : pooled(name, [value])));
  return complexTotal(name === "sum" ? "+" : "*", asComplex(concatenate(terms)), naRm);
}

function extremeOf(extreme: Extreme, input: Vector, naRm: boolean): Vector {
  const result = groupExtremes(extreme, input, singleGroup(input.length), naRm);
  if (!result.isMissing(0) || !(naRm || input.length === 0)) return result;
  const fallback = isNumberLike(input) ? DoubleVector.of(extreme === "min" ? Infinity : -Infinity) : result;
  warn(`${extreme}() got no values that are not missing, so it gives ${asCharacter(fallback).get(0) ?? "NA"}`);
  return fallback;
}

function defineExtreme(extreme: Extreme): Builtin {
  const sign = extreme === "max" ? 1 : -1;
  return defineSummary(
    extreme,
    (values, naRm) => {
      const input = pooled(extreme, values, true);
      return shortExtreme(input, sign) ?? extremeOf(extreme, input, naRm);
    },
    (value) => shortExtreme(value, sign),
  );
}

/** `any` if `decisive` is true, and `all` if it is false. */
function defineTruth(name: string, decisive: boolean): Builtin {
  return defineSummary(name, (values, naRm) => {
    let unknown = false;
    for (const value of values) {
      if (value.length === 0) continue;
      if (!isAtomic(value) && value.type !== "list")
        throw new RError(`${name}() needs logical values, not ${describe(value)}`);
      if (value.type !== "logical" && value.type !== "integer") warn(`${name}() took ${describe(value)} as logical`);
      const truths = asLogical(value).values;
      if (truths.includes(+decisive)) return decisive ? TRUE : FALSE;
      unknown ||= !naRm && truths.includes(NA_INTEGER);
    }
    return unknown ? NA : decisive ? FALSE : TRUE;
  });
}

function range(values: readonly RValue[], naRm: boolean, finite: boolean): Vector {
  let input = pooled("range", values.every(isAtomic) ? values : [combine(values, null, true, false)], true);
  if (finite && input instanceof DoubleVector) input = new DoubleVector(input.values.filter(Number.isFinite));
  else if (finite) input = input.take(completeRows(input));
  return concatenate([
    shortExtreme(input, -1) ?? extremeOf("min", input, naRm),
    shortExtreme(input, 1) ?? extremeOf("max", input, naRm),
  ]);
}

const RANGE = { ...SIGNATURE, finite: arg.flag.or(false) };
const rangeOf = (given: { "...": arg.Rest<RValue>; "na.rm": boolean; finite: boolean }): Vector =>
  range(given["..."].values, given["na.rm"], given.finite);

export const builtins: Definitions = [
  defineSummary(
    "sum",
    (values, naRm) => {
      if (values.some(isComplex)) return totalOfComplex("sum", values, naRm);
      const input = pooled("sum", values);
      return shortSum(input) ?? groupSums(input, singleGroup(input.length), naRm);
    },
    shortSum,
  ),
  defineSummary("prod", (values, naRm) => {
    if (values.some(isComplex)) return totalOfComplex("prod", values, naRm);
    const input = pooled("prod", values);
    return groupProducts(input, singleGroup(input.length), naRm);
  }),
  defineExtreme("min"),
  defineExtreme("max"),
  defineTruth("any", true),
  defineTruth("all", false),
  defineGeneric("range", RANGE, rangeOf, "Summary"),
  define("range.default", RANGE, rangeOf),
];
