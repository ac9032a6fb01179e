import { countBelow } from "../../../kernel/sorting/search.ts";
import type { DoubleVector } from "../../../vector/double.ts";
import { RError } from "../../../vector/errors.ts";
import { ListVector } from "../../../vector/list.ts";
import { allocate } from "../../../vector/memory.ts";
import type { RValue } from "../../../vector/value.ts";
import { mapNumbers } from "../../base/maths/map-numbers.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { coordinates, distinctPoints, evenPoints, POINTS, type Points } from "./interpolate.ts";

const method = arg.choice("fmm", "natural");

/** The third derivative of the cubic through the four points from `k` on. */
function thirdDerivative({ x, y }: Points, k: number): number {
  const divided = (from: number, to: number): number =>
    from === to ? y[from] : (divided(from + 1, to) - divided(from, to - 1)) / (x[to] - x[from]);
  return k < 0 || k + 3 >= x.length ? 0 : 6 * divided(k, k + 3);
}

/** The second derivatives at the knots. At the ends they are 0 if `isNatural`, or else follow the nearest four points. */
function curvatures(points: Points, isNatural: boolean): Float64Array {
  const { x, y } = points;
  const last = x.length - 1;
  const result = allocate(Float64Array, x.length);
  if (last < 2) return result;
  const width = (k: number): number => x[k + 1] - x[k];
  const slope = (k: number): number => (y[k + 1] - y[k]) / width(k);
  /** The weights of the knot before, this one and the next, and what they must sum to. */
  const equation = (k: number): number[] => {
    if (k > 0 && k < last)
      return [width(k - 1), 2 * (width(k - 1) + width(k)), width(k), 6 * (slope(k) - slope(k - 1))];
    if (isNatural) return [0, 1, 0, 0];
    return k === 0
      ? [0, -1, 1, width(0) * thirdDerivative(points, 0)]
      : [-1, 1, 0, width(k - 1) * thirdDerivative(points, k - 3)];
  };
  const carried = allocate(Float64Array, x.length);
  for (let k = 0; k <= last; k++) {
    const [before, own, next, sum] = equation(k);
    const pivot = own - before * (carried[k - 1] ?? 0);
    carried[k] = next / pivot;
    result[k] = (sum - before * (result[k - 1] ?? 0)) / pivot;
  }
  for (let k = last - 1; k >= 0; k--) result[k] -= carried[k] * result[k + 1];
  return result;
}

function splineThrough(points: Points, isNatural: boolean): (at: DoubleVector) => RValue {
  const { x, y } = points;
  if (x.length < 2) throw new RError("a spline needs two or more points without NA");
  const bends = curvatures(points, isNatural);
  const heightAt = (point: number): number => {
    const k = Math.max(0, Math.min(x.length - 2, countBelow(x, point, true) - 1));
    const width = x[k + 1] - x[k];
    const t = (point - x[k]) / width;
    // A natural spline goes on in a straight line beyond its ends.
    const bulge = (u: number): number => (isNatural && u < 0 ? -u : isNatural && u > 1 ? 2 * (u - 1) : u ** 3 - u);
    return (1 - t) * y[k] + t * y[k + 1] + (width ** 2 / 6) * (bulge(1 - t) * bends[k] + bulge(t) * bends[k + 1]);
  };
  return (at) => mapNumbers("spline", [at.bare()], heightAt);
}

export const builtins: Definitions = [
  define(
    "spline",
    {
      ...POINTS,
      n: arg.count.defaulting("3 * length(x)"),
      method,
      xmin: arg.number.defaulting("min(x)"),
      xmax: arg.number.defaulting("max(x)"),
      xout: arg.numbers.optional,
      ties: arg.value.defaulting("mean"),
    },
    (given) => {
      const points = distinctPoints(coordinates(given.x, given.y), given.ties);
      const curve = splineThrough(points, given.method === "natural");
      const { xmin = points.x[0], xmax = points.x[points.x.length - 1], n = 3 * points.x.length } = given;
      const at = given.xout ?? evenPoints(xmin, xmax, n);
      return ListVector.record({ x: at, y: curve(at) });
    },
  ),
  define("splinefun", { ...POINTS, method, ties: arg.value.defaulting("mean") }, (given) => {
    const curve = splineThrough(distinctPoints(coordinates(given.x, given.y), given.ties), given.method === "natural");
    return define("spline", { x: arg.numbers, deriv: arg.count.only(0) }, ({ x }) => curve(x));
  }),
];
