import { countBelow } from "../../../kernel/sorting/search.ts";
import { callBuiltin } from "../../../language/call.ts";
import { symbol } from "../../../language/syntax.ts";
import { rowsWhere } from "../../../table/rows.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asDouble } from "../../../vector/coerce.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError, warn } from "../../../vector/errors.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { ListVector } from "../../../vector/list.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import type { Vector } from "../../../vector/vector.ts";
import { matchCodes } from "../../base/factors/encode.ts";
import { evenSteps } from "../../base/maths/ranges.ts";
import { type ArgumentsOf, type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";

const CURVE = {
  method: arg.choice("linear", "constant"),
  yleft: arg.numbers.optional,
  yright: arg.numbers.optional,
  rule: arg.integers.or(IntegerVector.of(1), "1"),
  f: arg.number.or(0),
  ties: arg.value.optional,
  "na.rm": arg.flag.only(true),
};

export interface Points {
  readonly x: Float64Array;
  readonly y: Float64Array;
}

export function coordinates(x: Vector, y: DoubleVector | null): [DoubleVector, DoubleVector] {
  if (y) return [asDouble(x), y];
  if (!(x instanceof ListVector)) return [asDouble(IntegerVector.sequence(1, x.length)), asDouble(x)];
  return [asDouble(x.field("x") ?? x.items[0] ?? NULL), asDouble(x.field("y") ?? x.items[1] ?? NULL)];
}

/** The complete points from left to right, one for each `x`. */
export function distinctPoints([x, y]: [DoubleVector, DoubleVector], ties: RValue | undefined): Points {
  if (x.length !== y.length) throw new RError(`\`x\` has ${x.length} values, and \`y\` has ${y.length}`);
  const rows = rowsWhere(x.length, (i) => !x.isMissing(i) && !y.isMissing(i));
  const [xs, ys] = [x.take(rows), y.take(rows)];
  if (ties instanceof CharacterVector && ties.get(0) === "ordered") return { x: xs.values, y: ys.values };
  const knots = callBuiltin("sort", [callBuiltin("unique", [xs])]) as DoubleVector;
  if (knots.length === xs.length)
    return { x: knots.values, y: ys.take(matchCodes(knots, xs).map((at) => at - 1)).values };
  if (!ties) warn("some `x` are repeated, so the mean of their `y` is used: `ties` chooses otherwise");
  const merged = callBuiltin("tapply", [ys, new IntegerVector(matchCodes(xs, knots)), ties ?? symbol("mean")]);
  return { x: knots.values, y: asDouble(merged).values };
}

function curveThrough({ x, y }: Points, options: ArgumentsOf<typeof CURVE>): (at: DoubleVector) => DoubleVector {
  const { method, rule, f } = options;
  const needed = method === "linear" ? 2 : 1;
  if (x.length < needed) throw new RError(`${method} interpolation needs ${needed} or more points without NA`);
  const last = x.length - 1;
  const left = options.yleft ? options.yleft.get(0) : rule.get(0) === 1 ? null : y[0];
  const right = options.yright ? options.yright.get(0) : rule.get(rule.length - 1) === 1 ? null : y[last];
  return (at) =>
    DoubleVector.build(at.length, (i) => {
      const point = at.values[i];
      if (Number.isNaN(point)) return at.get(i);
      if (point < x[0] || point > x[last]) return point < x[0] ? left : right;
      const k = countBelow(x, point, true) - 1;
      if (point === x[k]) return y[k];
      if (method === "linear") return y[k] + (y[k + 1] - y[k]) * ((point - x[k]) / (x[k + 1] - x[k]));
      return f === 0 ? y[k] : f === 1 ? y[k + 1] : (1 - f) * y[k] + f * y[k + 1];
    });
}

const { method, ...OTHER_OPTIONS } = CURVE;

/** `count` points, of which the first is `from` and, if there are more, the last is `to`. */
export function evenPoints(from: number, to: number, count: number): DoubleVector {
  if (count < 1) throw new RError("`n` must be 1 or more");
  return count === 1 ? DoubleVector.of(from) : new DoubleVector(evenSteps(from, to, count - 1));
}

export const POINTS = { x: arg.vector, y: arg.numbers.nullable };

export const builtins: Definitions = [
  define(
    "approx",
    { ...POINTS, xout: arg.numbers.optional, method, n: arg.count.or(50), ...OTHER_OPTIONS },
    (given) => {
      const points = distinctPoints(coordinates(given.x, given.y), given.ties);
      const curve = curveThrough(points, given);
      const at = given.xout ?? evenPoints(points.x[0], points.x[points.x.length - 1], given.n);
      return ListVector.record({ x: at, y: curve(at) });
    },
  ),

  define("approxfun", { ...POINTS, ...CURVE }, (given) => {
    const curve = curveThrough(distinctPoints(coordinates(given.x, given.y), given.ties), given);
    return define("interpolate", { v: arg.numbers }, ({ v }) => curve(v));
  }),
];
