import type { ArithmeticOperator } from "../../../kernel/elementwise/arithmetic.ts";
import { isComparison } from "../../../kernel/elementwise/operators.ts";
import { roundDecimals } from "../../../kernel/elementwise/rounding.ts";
import { numbersOrNa } from "../../../kernel/time/clock.ts";
import { callBuiltin } from "../../../language/call.ts";
import { describe } from "../../../language/describe.ts";
import { callMethod, dispatchedGeneric, findMethod } from "../../../language/dispatch.ts";
import { keepShape, setClass } from "../../../vector/attributes.ts";
import { asDouble, asInteger } from "../../../vector/coerce.ts";
import { RError } from "../../../vector/errors.ts";
import { isFactor } from "../../../vector/factor.ts";
import { makeDates, makeDifftime, makeTimes } from "../../../vector/time.ts";
import type { RValue } from "../../../vector/value.ts";
import { type CallSite, type Definitions, defineMethod } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { hasFractions } from "../maths/whole-numbers.ts";
import { applyArithmetic } from "../operators/arithmetic.ts";
import { applyComparison } from "../operators/comparison.ts";
import { comparable } from "./comparable.ts";
import { amountsIn, isDifftime, timeBetween, unitsOf } from "./difftime.ts";
import { compact, isDate, isMoment, plainNumbers, zoneNameOf } from "./kinds.ts";

const unclassed = (value: RValue): RValue => (value.hasClass() ? keepShape(value.withAttributes(null), value) : value);

export function meaningless(operator: string, left: RValue, right?: RValue): RError {
  const operands = right ? `${describe(left)} and ${describe(right)}` : describe(left);
  return new RError(`\`${operator}\` has no meaning for ${operands}: as.numeric() gives the plain numbers`);
}

function shiftDates(operator: "+" | "-", dates: RValue, shift: RValue): RValue {
  if (isDifftime(shift)) {
    const { values } = asDouble(amountsIn(shift, "days"));
    return shiftDates(
      operator,
      dates,
      numbersOrNa(values.length, (i) => roundDecimals(values[i], 0)),
    );
  }
  if (!dates.inherits("IDate") || hasFractions(shift))
    return makeDates(applyArithmetic(operator, plainNumbers(dates), unclassed(shift)));
  const days = applyArithmetic(operator, unclassed(dates), unclassed(shift));
  return setClass(keepShape(asInteger(days), days), "IDate", "Date");
}

function shiftMoments(operator: "+" | "-", moments: RValue, shift: RValue): RValue {
  if (isDate(moments)) return shiftDates(operator, moments, shift);
  const seconds = isDifftime(shift) ? amountsIn(shift, "secs") : unclassed(shift);
  return makeTimes(applyArithmetic(operator, plainNumbers(moments), seconds), zoneNameOf(moments));
}

function momentArithmetic(operator: string, left: RValue, right: RValue): RValue {
  if (operator === "-" && isMoment(left) && isMoment(right)) {
    if (!isDate(left) || !isDate(right)) return timeBetween(comparable(left, right), comparable(right, left));
    const bothWhole = left.inherits("IDate") && right.inherits("IDate");
    return makeDifftime(
      applyArithmetic("-", bothWhole ? unclassed(left) : plainNumbers(left), unclassed(right)),
      "days",
    );
  }
  if (operator === "+" && !isMoment(left)) return shiftMoments(operator, right, left);
  if ((operator === "+" || operator === "-") && !isMoment(right)) return shiftMoments(operator, left, right);
  throw meaningless(operator, left, right);
}

function difftimeArithmetic(operator: string, left: RValue, right: RValue): RValue {
  const both = isDifftime(left) && isDifftime(right);
  const isScaling = operator === "*" ? !both : operator === "/" && isDifftime(left);
  if (!isScaling && operator !== "+" && operator !== "-") throw meaningless(operator, left, right);
  const units = both && unitsOf(left) !== unitsOf(right) ? "secs" : unitsOf(isDifftime(left) ? left : right);
  const [a, b] = [left, right].map((operand) => (isDifftime(operand) ? amountsIn(operand, units) : unclassed(operand)));
  const amounts = applyArithmetic(operator as ArithmeticOperator, a, b);
  return both && operator === "/" ? amounts : makeDifftime(amounts, units);
}

function operate(operator: string, left: RValue, right: RValue | undefined, site: CallSite): RValue {
  if (!right) {
    if (operator === "+") return left;
    if (operator !== "-" || !isDifftime(left)) throw meaningless(operator, left);
    return makeDifftime(callBuiltin("-", [unclassed(left)]), unitsOf(left));
  }
  // A class that builds on times, such as a period, knows how it meets them.
  const isForeign = right.hasClass() && !isMoment(right) && !isDifftime(right) && !isFactor(right);
  const method = isForeign && findMethod(operator, right.classes(), site.environment, "Ops");
  if (method) return callMethod(method, { args: [left, right], names: null }, site.environment, site.call);
  if (isComparison(operator))
    return applyComparison(operator, unclassed(comparable(left, right)), unclassed(comparable(right, left)));
  return isMoment(left) || isMoment(right)
    ? momentArithmetic(operator, left, right)
    : difftimeArithmetic(operator, left, right);
}

export const builtins: Definitions = [
  ...["Date", "POSIXt", "difftime"].map((className) =>
    defineMethod("Ops", className, { e1: arg.value, e2: arg.value.optional }, ({ e1, e2 }, site) =>
      operate(dispatchedGeneric(), compact(e1), e2 && compact(e2), site),
    ),
  ),
  ...["Date", "POSIXt"].map((className) =>
    defineMethod("Math", className, { x: arg.value, "...": arg.unusedDots }, ({ x }) => {
      throw meaningless(dispatchedGeneric(), x);
    }),
  ),
];
