import { choose } from "../../../kernel/elementwise/choose.kernel.ts";
import { type ComparisonOperator, compare, holds } from "../../../kernel/elementwise/compare.ts";
import { logic } from "../../../kernel/elementwise/logic.ts";
import { completeRows, missingMask } from "../../../kernel/elementwise/missing.kernel.ts";
import { whichTrue } from "../../../kernel/moving/filter.kernel.ts";
import { giveBackVector } from "../../../kernel/moving/gather.ts";
import { elementOrder } from "../../../kernel/sorting/element-order.ts";
import { ranksOf } from "../../../kernel/sorting/rank.ts";
import { countBelow } from "../../../kernel/sorting/search.ts";
import { orderRows } from "../../../kernel/sorting/sort.ts";
import { callBuiltin } from "../../../language/call.ts";
import { describe } from "../../../language/describe.ts";
import { evaluate } from "../../../language/evaluate.ts";
import { isCallTo, RCall, symbol } from "../../../language/syntax.ts";
import { keepKind, textAttribute } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asDouble, asLogical } from "../../../vector/coerce.ts";
import { concatenate, recycle, recycledLength } from "../../../vector/combine.ts";
import type { DoubleVector } from "../../../vector/double.ts";
import { RError } from "../../../vector/errors.ts";
import { isTextOrFactor } from "../../../vector/factor.ts";
import { isAtomic, ListVector } from "../../../vector/list.ts";
import { LogicalVector, TRUE } from "../../../vector/logical.ts";
import type { RValue } from "../../../vector/value.ts";
import { Vector } from "../../../vector/vector.ts";
import { type ArgumentsOf, type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { textOf } from "../../text-of.ts";

/** Compares as a table does, with text in byte order, or else by the methods of the classes. */
function inOrder(operator: ComparisonOperator, left: Vector, right: Vector): LogicalVector {
  if (left instanceof CharacterVector && right instanceof CharacterVector) {
    const order = elementOrder(left, right);
    return LogicalVector.build(recycledLength(left, right), (i) => {
      const j = left.length === 1 ? 0 : i;
      const k = right.length === 1 ? 0 : i;
      return left.isMissing(j) || right.isMissing(k) ? null : holds(operator, order(j, k), 0);
    });
  }
  if (!left.hasClass() && !right.hasClass()) return compare(operator, left, right);
  return asLogical(callBuiltin(operator, [left, right])).bare();
}

/** A bound as the kind of value that `x` holds. */
function boundFor(x: Vector, bound: Vector): Vector {
  if (x instanceof CharacterVector) return textOf(bound);
  if (!x.inherits("POSIXct") || !(bound instanceof CharacterVector)) return bound;
  const zone = CharacterVector.of(textAttribute(x, "tzone") ?? "");
  return callBuiltin("as.POSIXct", [bound, zone], ["", "tz"]) as Vector;
}

const BETWEEN = {
  x: arg.atomic,
  lower: arg.atomic,
  upper: arg.atomic,
  incbounds: arg.flag.or(true),
  NAbounds: arg.flagOrNa.or(true),
  check: arg.flag.or(false),
  ignore_tzone: arg.flag.or(false),
};

function between(given: ArgumentsOf<typeof BETWEEN>): LogicalVector {
  const { x, incbounds, NAbounds } = given;
  if (x.type === "logical") throw new RError("between() needs numbers, dates or text, not logical values");
  if (NAbounds === false)
    throw new RError("`NAbounds` in between() must be TRUE, for no bound, or NA, for an unknown one");
  const [lower, upper] = [boundFor(x, given.lower), boundFor(x, given.upper)];
  const length = recycledLength(x, lower, upper);
  if (length > 0 && [x, lower, upper].some((each) => each.length !== 1 && each.length !== length)) {
    throw new RError(`between() got ${x.length} values, ${lower.length} lower bounds and ${upper.length} upper bounds`);
  }
  const zones = [lower, upper].map((bound) => (bound.inherits("POSIXct") ? textAttribute(bound, "tzone") : null));
  if (!given.ignore_tzone && zones[0] && zones[1] && zones[0] !== zones[1]) {
    throw new RError(`the bounds are in different time zones, ${zones.join(" and ")}: ignore_tzone = TRUE allows that`);
  }
  if (given.check && inOrder(">", lower, upper).values.includes(1))
    throw new RError("a lower bound is above its upper bound");
  const side = (operator: ComparisonOperator, bound: Vector): LogicalVector => {
    const inside = inOrder(operator, x, bound);
    if (!NAbounds || !bound.hasMissing()) return inside;
    const unbounded = choose(missingMask(x), TRUE.blank(1), TRUE);
    return choose(recycle(missingMask(bound), inside.length), unbounded, inside) as LogicalVector;
  };
  const sides = [side(incbounds ? ">=" : ">", lower), side(incbounds ? "<=" : "<", upper)];
  const inside = logic("&", sides[0], sides[1]);
  // What a method has returned may be held elsewhere.
  if (![x, lower, upper].some((each) => each.hasClass())) sides.forEach(giveBackVector);
  return inside;
}

/** Doubles in the same order as the elements. For integer64, whose values a double may not tell apart, these are ranks. */
function comparableNumbers(vectors: readonly Vector[]): DoubleVector[] {
  if (!vectors.some(({ type }) => type === "integer64")) return vectors.map((vector) => asDouble(vector));
  const all = concatenate(vectors);
  const ranks = asDouble(ranksOf(orderRows([{ column: all }]), [all], "dense"));
  for (const row of whichTrue(missingMask(all))) ranks.set(row, null);
  let end = 0;
  return vectors.map(({ length }) => {
    end += length;
    return ranks.slice(end - length, end);
  });
}

/** Whether each value lies in any of the ranges. */
function inrange(x: Vector, lower: Vector, upper: Vector, incbounds: boolean): LogicalVector {
  const text = [x, lower, upper].find(isTextOrFactor);
  if (text) throw new RError(`inrange() needs numbers or dates, not ${describe(text)}`);
  const count = recycledLength(lower, upper);
  if (lower.length !== upper.length && Math.min(lower.length, upper.length) !== 1) {
    throw new RError(`inrange() got ${lower.length} lower bounds but ${upper.length} upper bounds`);
  }
  const [{ values }, ...bounds] = comparableNumbers([x, lower, upper]);
  const [lows, highs] = bounds.map((bound) => recycle(bound, count));
  const known = completeRows(lows, highs);
  const rows = orderRows([{ column: lows.take(known) }]).map((i) => known[i]);
  const starts = lows.take(rows).values;
  const reach = highs.take(rows).values;
  for (let i = 1; i < reach.length; i++) reach[i] = Math.max(reach[i], reach[i - 1]);

  return LogicalVector.build(values.length, (i) => {
    const begun = countBelow(starts, values[i], incbounds);
    return begun > 0 && (incbounds ? values[i] <= reach[begun - 1] : values[i] < reach[begun - 1]);
  });
}

/** The right side of `%between%` and `%inrange%`, in which `.()` stands for `list()`. */
function boundsOf(code: arg.Lazy, owner: string): [Vector, Vector] {
  const { expression, environment } = code;
  const value = isCallTo(expression, ".")
    ? evaluate(new RCall(symbol("list"), expression.args), environment)
    : code.force();
  const part = (k: number): RValue =>
    value instanceof ListVector ? value.items[k] : keepKind((value as Vector).at(k), value);
  const bounds = value instanceof Vector && value.length === 2 ? [part(0), part(1)] : [];
  if (bounds.length === 2 && bounds.every(isAtomic)) return [bounds[0], bounds[1]];
  throw new RError(`${owner} needs two bounds, not ${describe(value)}: write c(1, 5), or list(low, high) for columns`);
}

export const builtins: Definitions = [
  define("between", BETWEEN, between),
  define("%between%", { x: arg.atomic, y: arg.lazy }, ({ x, y }) => {
    const [lower, upper] = boundsOf(y, "%between%");
    return between({ x, lower, upper, incbounds: true, NAbounds: true, check: false, ignore_tzone: false });
  }),
  define("inrange", { x: arg.atomic, lower: arg.atomic, upper: arg.atomic, incbounds: arg.flag.or(true) }, (given) =>
    inrange(given.x, given.lower, given.upper, given.incbounds),
  ),
  define("%inrange%", { x: arg.atomic, y: arg.lazy }, ({ x, y }) => inrange(x, ...boundsOf(y, "%inrange%"), true)),
];
