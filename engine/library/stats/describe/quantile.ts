import { roundHalfEven } from "../../../kernel/elementwise/rounding.ts";
import { placeOrderStatistics } from "../../../kernel/sorting/order-statistics.ts";
import { callBuiltin } from "../../../language/call.ts";
import { keepKind, setNames } from "../../../vector/attributes.ts";
import { asDouble, coerce, isNumberLike } from "../../../vector/coerce.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError, unsupported } from "../../../vector/errors.ts";
import { isFactor } from "../../../vector/factor.ts";
import { Integer64Vector } from "../../../vector/integer64.ts";
import { NA } from "../../../vector/logical.ts";
import { NA_INTEGER64 } from "../../../vector/missing.ts";
import { doubleToText } from "../../../vector/number-text.ts";
import { NULL } from "../../../vector/value.ts";
import type { Vector } from "../../../vector/vector.ts";
import { type Definitions, define, defineGeneric } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { presentValues } from "../values.ts";

// The nine definitions of Hyndman and Fan (1996).

const FUZZ = 4 * Number.EPSILON;

/** For types 4 to 9, the constants a and b of the plotting position (k - a) / (n + 1 - a - b). */
const PLOTTING_POSITIONS = [
  [0, 1],
  [0.5, 0.5],
  [0, 0],
  [1, 1],
  [1 / 3, 1 / 3],
  [3 / 8, 3 / 8],
];

/** The rank, from 1, at or below a quantile, and the weight of the next rank. */
function locate(p: number, count: number, type: number): [number, number] {
  if (type <= 3) {
    const position = count * p - (type === 3 ? 0.5 : 0);
    const rank = Math.floor(position + FUZZ);
    if (position > rank) return [rank, 1];
    return [rank, type === 1 ? 0 : type === 2 ? 0.5 : Math.abs(rank % 2)];
  }
  const [a, b] = PLOTTING_POSITIONS[type - 4];
  const position = a + p * (count + 1 - a - b);
  const fuzz = type === 7 ? 0 : FUZZ;
  const rank = Math.floor(position + fuzz);
  return [rank, position - rank < fuzz ? 0 : position - rank];
}

/** Rearranges `values`, which hold no NaN. */
export function quantilesOf(values: Float64Array, probs: ArrayLike<number>, type = 7): DoubleVector {
  const count = values.length;
  const row = (rank: number): number => Math.max(1, Math.min(count, rank)) - 1;
  const places = Array.from(probs, (p) => (count > 0 && !Number.isNaN(p) ? locate(p, count, type) : null));
  placeOrderStatistics(
    values,
    places.flatMap((place) => (place ? [row(place[0]), row(place[0] + 1)] : [])),
  );
  return DoubleVector.from(
    places.map((place) => {
      if (!place) return null;
      const [rank, weight] = place;
      const [below, above] = [values[row(rank)], values[row(rank + 1)]];
      return weight === 0 || below === above ? below : weight === 1 ? above : (1 - weight) * below + weight * above;
    }),
  );
}

const quantileType = arg
  .parameter("a whole number from 1 to 9", (given) => {
    const type = isNumberLike(given) && given.length === 1 ? asDouble(given).values[0] : 0;
    return Number.isInteger(type) && type >= 1 && type <= 9 ? type : undefined;
  })
  .or(7);

const sample = arg.parameter<Vector>("numeric", (given) =>
  given === NULL ? NA.blank(0) : isNumberLike(given) || given instanceof Integer64Vector ? given : undefined,
);

/** As in bit64, 64-bit integers are not interpolated. */
function nearestElements(x: Integer64Vector, probs: ArrayLike<number>): Integer64Vector {
  const sorted = x.values.filter((value) => value !== NA_INTEGER64).sort();
  return Integer64Vector.build(
    probs.length,
    (k) => sorted[roundHalfEven(1 + (sorted.length - 1) * probs[k]) - 1] ?? null,
  );
}

function quantile(x: Vector, probs: ArrayLike<number>, skipMissing: boolean, type: number): Vector {
  const picksElements = type === 1 || type === 3;
  if (isFactor(x) && !(x.inherits("ordered") && picksElements)) {
    throw new RError("a factor has quantiles only if it is ordered, and then with type = 1 or 3");
  }
  if (x.inherits("Date") && !picksElements) throw new RError("quantiles of dates need type = 1 or 3");
  if (!skipMissing && x.hasMissing()) throw new RError("quantiles of values with NA need na.rm = TRUE");
  if (x instanceof Integer64Vector) return nearestElements(x, probs);
  const values = presentValues(asDouble(x));
  const quantiles = quantilesOf(values, probs, type);
  const keepsType = type <= 3 && !quantiles.values.some((value) => value % 1);
  const result = keepsType ? coerce(quantiles, x.type) : quantiles;
  return ["factor", "Date", "POSIXct", "difftime"].some((kind) => x.inherits(kind)) ? keepKind(result, x) : result;
}

function percentLabel(p: number, digits: number): string {
  return Number.isNaN(p) ? "" : `${doubleToText(100 * p, digits, 100)}%`;
}

export const builtins: Definitions = [
  defineGeneric(
    "quantile",
    {
      x: sample,
      probs: arg.numbers.or(DoubleVector.from([0, 0.25, 0.5, 0.75, 1]), "seq(0, 1, 0.25)"),
      "na.rm": arg.flag.or(false),
      names: arg.flag.or(true),
      type: quantileType,
      digits: arg.count.or(7),
      "...": arg.unusedDots,
    },
    ({ x, probs, "na.rm": skipMissing, names, type, digits }) => {
      const outside = probs.values.find((p) => Math.abs(p - 0.5) > 0.5 + 100 * Number.EPSILON);
      if (outside !== undefined)
        throw new RError(`\`probs\` must lie from 0 to 1, and ${doubleToText(outside)} does not`);
      const clamped = Array.from(probs.values, (p) => Math.max(0, Math.min(1, p)));
      const result = quantile(x, clamped, skipMissing, type);
      return names && clamped.length > 0
        ? setNames(
            result,
            clamped.map((p) => percentLabel(p, digits)),
          )
        : result;
    },
  ),

  define("IQR", { x: sample, "na.rm": arg.flag.or(false), type: quantileType }, ({ x, "na.rm": skipMissing, type }) => {
    const quartiles = quantile(asDouble(x).bare(), [0.25, 0.75], skipMissing, type) as DoubleVector;
    return DoubleVector.of(quartiles.get(0) === null ? null : quartiles.values[1] - quartiles.values[0]);
  }),

  define(
    "mad",
    {
      x: arg.numbers,
      center: arg.numbers.defaulting("median(x)"),
      constant: arg.number.or(1.4826),
      "na.rm": arg.flag.or(false),
      low: arg.flag.or(false),
      high: arg.flag.or(false),
    },
    ({ x, center, constant, "na.rm": skipMissing, low, high }) => {
      if (low && high) throw new RError("mad() takes the low median or the high one, not both");
      if (center && center.length !== 1) throw unsupported("more than one `center` in mad()");
      const values = presentValues(x);
      if (values.length === 0 || (values.length < x.length && !skipMissing) || center?.isMissing(0))
        return DoubleVector.of(null);
      const middle = (center ?? quantilesOf(values, [0.5])).values[0];
      const sign = high ? -1 : 1;
      const distances = values.map((value) => sign * Math.abs(value - middle));
      return DoubleVector.of(constant * sign * quantilesOf(distances, [0.5], low || high ? 1 : 7).values[0]);
    },
  ),

  define("fivenum", { x: arg.numbers, "na.rm": arg.flag.or(true) }, ({ x, "na.rm": skipMissing }) => {
    const values = presentValues(x).sort();
    const count = values.length;
    if (count === 0 || (count < x.length && !skipMissing)) return NA.blank(5);
    const hinge = Math.floor((count + 3) / 2) / 2;
    const depths = [1, hinge, (count + 1) / 2, count + 1 - hinge, count];
    const [below, above] = [Math.floor, Math.ceil].map((round) => depths.map((depth) => round(depth) - 1));
    const names = x.names() && (callBuiltin("sort", [x]).names()?.take(below) ?? null);
    return DoubleVector.build(5, (k) => 0.5 * (values[below[k]] + values[above[k]])).setAttribute("names", names);
  }),
];
