import { warn } from "../../../vector/errors.ts";
import { isTextOrFactor } from "../../../vector/factor.ts";
import type { RValue } from "../../../vector/value.ts";
import type { Vector } from "../../../vector/vector.ts";
import { textOf } from "../../text-of.ts";
import { toDates, toTimes } from "./convert.ts";
import { amountsIn, isDifftime, unitsOf } from "./difftime.ts";
import { compact, isDate, isMoment, isTime } from "./kinds.ts";
import { readEachByItself } from "./read-texts.ts";

/** An operand of a comparison, in the terms of the other side. */
export function comparable(operand: RValue, other: RValue): RValue {
  if (isTextOrFactor(operand)) return isDate(other) ? toDates(operand) : isTime(other) ? toTimes(operand) : operand;
  if (isDifftime(operand) && isDifftime(other) && unitsOf(operand) !== unitsOf(other))
    return amountsIn(operand, "secs");
  if (!(isDate(operand) && isTime(other))) return operand;
  warn("a date met a time, and was taken as midnight in UTC: as.Date() or as.POSIXct() makes them alike");
  return toTimes(operand);
}

/** Like `comparable`, for `match` and its kin, where a text that is no date or time is no error but matches nothing. */
export function matchableTimes(vector: Vector, other: Vector): Vector {
  if (vector.inherits("ITime") && isTextOrFactor(other)) return textOf(vector);
  if (!isTextOrFactor(vector)) return compact(comparable(vector, other)) as Vector;
  return isMoment(other) ? readEachByItself(textOf(vector), isDate(other)) : vector;
}
