import type { ArithmeticOperator } from "../../kernel/elementwise/arithmetic.ts";
import { isComparison } from "../../kernel/elementwise/operators.ts";
import { roundDecimals } from "../../kernel/elementwise/rounding.ts";
import { numbersOrNa } from "../../kernel/time/clock.ts";
import { callBuiltin } from "../../language/call.ts";
import { describe } from "../../language/describe.ts";
import { dispatchedGeneric } from "../../language/dispatch.ts";
import type { NativeFunction } from "../../language/functions.ts";
import { invisible } from "../../language/visibility.ts";
import { printDefault } from "../../print/print-value.ts";
import { printLines, printStyle } from "../../print/style.ts";
import { keepKind } from "../../vector/attributes.ts";
import { CharacterVector } from "../../vector/character.ts";
import { asDouble } from "../../vector/coerce.ts";
import { concatenate, recycledLength } from "../../vector/combine.ts";
import { DoubleVector } from "../../vector/double.ts";
import { RError } from "../../vector/errors.ts";
import { doubleToText } from "../../vector/number-text.ts";
import { NULL, type RValue } from "../../vector/value.ts";
import type { Vector } from "../../vector/vector.ts";
import { applyArithmetic } from "../base/operators/arithmetic.ts";
import { applyComparison } from "../base/operators/comparison.ts";
import { replace } from "../base/subscript/replace.ts";
import { formatTimes } from "../base/time/format.ts";
import { compact, isMoment, zoneNameOf } from "../base/time/kinds.ts";
import { meaningless } from "../base/time/operators.ts";
import { type Definitions, defineMethod, primitive } from "../define.ts";
import * as arg from "../parameters.ts";
import { addPeriods, addSeconds, divideByPeriods } from "./calendar-arithmetic.ts";
import { endTimes } from "./intervals.ts";
import { asDuration, asPeriod, lengthIn } from "./periods.ts";
import {
  buildIntervals,
  buildPeriods,
  cycled,
  endsOf,
  isDuration,
  isInterval,
  isPeriod,
  isSpan,
  mapParts,
  PERIOD_UNITS,
  periodReader,
  SECONDS_IN,
  type SpanUnit,
  secondsOf,
  spanUnit,
} from "./spans.ts";

const seconds = (span: RValue): DoubleVector => lengthIn(span, "second");

function scaled(span: RValue, operator: "*" | "/", factors: RValue): RValue {
  const { values } = asDouble(factors);
  const scale = (amount: number, i: number): number =>
    operator === "*" ? amount * cycled(values, i) : amount / cycled(values, i);
  const length = recycledLength(span, factors);
  if (isDuration(span)) return asDuration(applyArithmetic(operator, seconds(span), factors));
  if (isInterval(span)) {
    const { start, end } = endsOf(span);
    return buildIntervals(length, zoneNameOf(span) ?? "", start, (i) => start(i) + scale(end(i) - start(i), i));
  }
  const periodAt = periodReader(span);
  return buildPeriods(length, (i) => {
    const period = periodAt(i);
    return mapParts((unit) => scale(period[unit], i));
  });
}

function sum(operator: "+" | "-", left: RValue, right: RValue): RValue {
  const sign = operator === "+" ? 1 : -1;
  if (isInterval(left) || isInterval(right))
    throw new RError(`an interval cannot be used with \`${operator}\`: convert it with as.duration() or as.period()`);
  if (isMoment(left)) return isPeriod(right) ? addPeriods(left, right, sign, "missing") : addSeconds(left, right, sign);
  if (isMoment(right) && operator === "+") return sum(operator, right, left);
  if (!isPeriod(left) && !isPeriod(right)) return asDuration(applyArithmetic(operator, seconds(left), seconds(right)));
  const [first, second] = [left, right].map((operand) => periodReader(asPeriod(operand)));
  return buildPeriods(recycledLength(left, right), (i) => {
    const [a, b] = [first(i), second(i)];
    return mapParts((unit) => a[unit] + sign * b[unit]);
  });
}

function operate(operator: string, left: RValue, right: RValue | undefined): RValue {
  if (!right && (operator === "-" || operator === "+"))
    return scaled(left, "*", DoubleVector.of(operator === "-" ? -1 : 1));
  if (!right) throw meaningless(operator, left);
  if (operator === "+" || operator === "-") return sum(operator, left, right);
  if (isComparison(operator)) return applyComparison(operator, seconds(left), seconds(right));
  if (operator === "*" && !isSpan(left)) return scaled(right, operator, left);
  if ((operator === "*" || operator === "/") && !isSpan(right)) return scaled(left, operator, right);
  if (isInterval(left) && isPeriod(right) && (operator === "/" || operator === "%/%")) {
    const counts = divideByPeriods(left, right);
    return operator === "/" ? counts : numbersOrNa(counts.length, (i) => Math.trunc(counts.values[i]));
  }
  if (!["/", "%/%", "%%"].includes(operator) || (operator === "%%" && isInterval(left)))
    throw meaningless(operator, left, right);
  const numbers = applyArithmetic(operator as ArithmeticOperator, seconds(left), seconds(right));
  return operator !== "%%" ? numbers : isPeriod(left) ? asPeriod(asDuration(numbers)) : asDuration(numbers);
}

const PERIOD_LETTERS = ["y", "m", "d", "H", "M", "S"];

function periodTexts(periods: RValue): CharacterVector {
  const periodAt = periodReader(periods);
  return CharacterVector.build(periods.length, (i) => {
    const amounts = PERIOD_UNITS.map((unit) => periodAt(i)[unit]);
    if (Number.isNaN(amounts[0])) return null;
    const first = amounts.findIndex((amount) => amount !== 0);
    return amounts
      .map((amount, k) => doubleToText(amount) + PERIOD_LETTERS[k])
      .slice(first)
      .join(" ");
  });
}

const ESTIMATE_UNITS: readonly SpanUnit[] = ["year", "week", "day", "hour", "minute"];

function durationTexts(durations: RValue): CharacterVector {
  const values = secondsOf(durations);
  return CharacterVector.build(values.length, (i) => {
    if (Number.isNaN(values[i])) return null;
    const unit = ESTIMATE_UNITS.find((each) => Math.abs(values[i]) >= SECONDS_IN[each]);
    const estimate = unit ? ` (~${doubleToText(roundDecimals(values[i] / SECONDS_IN[unit], 2))} ${unit}s)` : "";
    return `${doubleToText(values[i])}s${estimate}`;
  });
}

function intervalTexts(intervals: RValue): CharacterVector {
  const [starts, ends] = (["start", "end"] as const).map((end) =>
    formatTimes(endTimes(intervals, end), { usetz: true }).toStrings(),
  );
  return CharacterVector.build(intervals.length, (i) => `${starts[i]}--${ends[i]}`);
}

const TEXTS = { Period: periodTexts, Duration: durationTexts, Interval: intervalTexts };

/** `value` as elements for a vector of the class of `model`. */
function elementsLike(model: RValue, value: RValue): Vector {
  if (!isInterval(model)) return (isPeriod(model) ? asPeriod(value) : asDuration(value)) as Vector;
  if (isInterval(value) || asDouble(value).values.every(Number.isNaN)) return asDouble(value);
  throw new RError(`only intervals go with intervals, not ${describe(value)}`);
}

const concatenated: NativeFunction = (args) =>
  args[0] === NULL
    ? callBuiltin("c", args)
    : keepKind(concatenate(args.filter((each) => each !== NULL).map((each) => elementsLike(args[0], each))), args[0]);

const replaced: NativeFunction = ([x, ...rest]) =>
  replace(x, rest.slice(0, -1), elementsLike(x, rest[rest.length - 1]));

/** As in lubridate, sums and means of spans are plain seconds. */
const summarised: NativeFunction = (args, names) =>
  callBuiltin(
    dispatchedGeneric(),
    args.map((each) => (isSpan(each) ? seconds(each) : each)),
    names,
  );

export const builtins: Definitions = Object.entries(TEXTS).flatMap(([className, textsOf]) => [
  defineMethod("Ops", className, { e1: arg.value, e2: arg.value.optional }, ({ e1, e2 }) =>
    operate(dispatchedGeneric(), compact(e1), e2 && compact(e2)),
  ),
  ...["format", "as.character"].map((generic) =>
    defineMethod(generic, className, { x: arg.value, "...": arg.unusedDots }, ({ x }) => textsOf(x)),
  ),
  defineMethod("print", className, { x: arg.value, "...": arg.unusedDots }, ({ x }) => {
    if (x.length === 0) printLines([`<${className}[0]>`]);
    else printDefault(textsOf(x), printStyle({ quote: !isInterval(x) }));
    return invisible(x);
  }),
  defineMethod("as.double", className, { x: arg.value, units: spanUnit.or<SpanUnit>("second") }, ({ x, units }) =>
    lengthIn(x, units),
  ),
  primitive(`c.${className}`, "values", concatenated, { method: true }),
  ...["[<-", "[[<-"].map((generic) => primitive(`${generic}.${className}`, "values", replaced, { method: true })),
  ...["Summary", "mean"].map((generic) => primitive(`${generic}.${className}`, "values", summarised, { method: true })),
]);
