import type { Builtin } from "../../../language/functions.ts";
import { asInteger } from "../../../vector/coerce.ts";
import type { DoubleVector } from "../../../vector/double.ts";
import { RError, warn } from "../../../vector/errors.ts";
import { MAX_INTEGER } from "../../../vector/missing.ts";
import { mapNumbers, operand, operandOr } from "../../base/maths/map-numbers.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { drawCount, drawEach, normalDraws, uniformDraws } from "./draws.ts";
import { FAMILIES, type Family } from "./families.ts";
import { countQuantile, positiveQuantile, smallerSide } from "./invert.ts";
import { logProbability, NOTHING_ABOVE, NOTHING_BELOW, probability, type Tail } from "./tails.ts";

/** A count that is this close to a whole number is taken to be it. */
const COUNT_FUZZ = 1e-7;

function logDensityAt(family: Family, x: number, a: number, b: number): number {
  const [low, high] = family.support(a, b);
  const point = family.discrete ? Math.round(x) : x;
  if (Math.abs(x - point) > COUNT_FUZZ * Math.max(1, Math.abs(x))) {
    warn(`${x} is not a whole number, so its probability is 0`);
    return -Infinity;
  }
  return point < low || point > high || !Number.isFinite(point) ? -Infinity : family.logDensity(point, a, b);
}

function tailAt(family: Family, x: number, a: number, b: number): Tail {
  const [low, high] = family.support(a, b);
  const point = family.discrete ? Math.floor(x + COUNT_FUZZ) : x;
  return point >= high ? NOTHING_ABOVE : point < low ? NOTHING_BELOW : family.tail(point, a, b);
}

function quantileAt(family: Family, given: Tail, a: number, b: number): number {
  if (!(given.log <= 0)) return NaN;
  const target = smallerSide(given);
  if (target.log === -Infinity) return family.support(a, b)[target.side === "lower" ? 0 : 1];
  if (family.quantile) return family.quantile(target, a, b);
  return (family.discrete ? countQuantile : positiveQuantile)(target, (x) => tailAt(family, x, a, b));
}

/** The commonest draws have loops of their own, in which the generator is inlined. */
function quickDraws(name: string, count: number, parameters: readonly DoubleVector[]): DoubleVector | undefined {
  const [a, b] = parameters.map(({ values }) => (values.length === 1 ? values[0] : NaN));
  if (!Number.isFinite(a + b)) return undefined;
  if (name === "unif" && a < b) return uniformDraws(count, a, b);
  return name === "norm" && b > 0 ? normalDraws(count, a, b) : undefined;
}

function defineFamily(name: string, family: Family): Builtin[] {
  const signature: Record<string, arg.Parameter<unknown>> = {};
  for (const [parameter, fallback] of Object.entries(family.parameters)) {
    // The gamma distribution takes its scale either as it is or as a rate.
    if (name === "gamma" && parameter === "scale") signature.rate = operand.optional;
    signature[parameter] = fallback === null ? operand : operandOr(fallback);
  }
  for (const parameter of family.lacks ?? []) signature[parameter] = arg.notSupported;

  const parametersIn = (given: Record<string, unknown>): DoubleVector[] =>
    Object.keys(family.parameters).map((parameter) => {
      const value = given[parameter] as DoubleVector;
      if (parameter !== "scale" || !given.rate) return value;
      if (value.length !== 1 || value.values[0] !== 1) throw new RError("give `rate` or `scale`, not both");
      return mapNumbers(name, [given.rate as DoubleVector], (rate) => 1 / rate);
    });
  const along = (
    prefix: string,
    x: DoubleVector,
    given: Record<string, unknown>,
    compute: (x: number, a: number, b: number) => number,
  ) =>
    mapNumbers(prefix + name, [x, ...parametersIn(given)], (each, a, b) =>
      family.possible(a, b) ? compute(each, a, b) : NaN,
    );
  const TAIL = { "lower.tail": arg.flag.or(true), "log.p": arg.flag.or(false) };

  return [
    define(`d${name}`, { x: operand, ...signature, log: arg.flag.or(false) }, (given) =>
      along("d", given.x, given, (x, a, b) =>
        given.log ? logDensityAt(family, x, a, b) : Math.exp(logDensityAt(family, x, a, b)),
      ),
    ),
    define(`p${name}`, { q: operand, ...signature, ...TAIL }, (given) => {
      const side = given["lower.tail"] ? "lower" : "upper";
      const read = given["log.p"] ? logProbability : probability;
      return along("p", given.q, given, (x, a, b) => read(tailAt(family, x, a, b), side));
    }),
    define(`q${name}`, { p: operand, ...signature, ...TAIL }, (given) => {
      const side = given["lower.tail"] ? "lower" : "upper";
      return along("q", given.p, given, (p, a, b) =>
        quantileAt(family, { side, log: given["log.p"] ? p : Math.log(p) }, a, b),
      );
    }),
    define(`r${name}`, { n: drawCount, ...signature }, (given) => {
      const parameters = parametersIn(given);
      const drawn =
        quickDraws(name, given.n, parameters) ??
        drawEach(given.n, parameters, (stream, a, b) => (family.possible(a, b) ? family.draw(stream, a, b) : NaN));
      return family.discrete && !drawn.values.some((count) => count > MAX_INTEGER) ? asInteger(drawn) : drawn;
    }),
  ];
}

export const builtins: Definitions = Object.entries(FAMILIES).flatMap(([name, family]) => defineFamily(name, family));
