import { Clock } from "../../../kernel/time/clock.ts";
import { advanced, floored, type Unit } from "../../../kernel/time/units.ts";
import { callBuiltin } from "../../../language/call.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { makeDates } from "../../../vector/time.ts";
import type { RValue } from "../../../vector/value.ts";
import { type Definitions, defineMethod } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { dateOrTime, fieldsOf, moveOnClock, plainNumbers } from "./kinds.ts";
import { inKindOf, STRIDES } from "./steps.ts";

const units = arg.choice("secs", "mins", "hours", "days", "months", "years");

function rounded(x: RValue, name: string, toNearest: boolean): DoubleVector {
  const step = { unit: (STRIDES.get(name) as readonly [Unit, number, boolean])[0], count: 1 };
  const start = new Clock();
  return moveOnClock(x, (clock) => {
    start.set(floored(clock, step));
    const next = advanced(start, step, 1);
    return toNearest && next - clock.local <= clock.local - start.local ? next : start.local;
  });
}

export const builtins: Definitions = [
  defineMethod("trunc", "POSIXt", { x: dateOrTime, units }, ({ x, units }) => fieldsOf(rounded(x, units, false))),
  defineMethod("round", "POSIXt", { x: dateOrTime, units }, ({ x, units }) => fieldsOf(rounded(x, units, true))),
  defineMethod("trunc", "Date", { x: dateOrTime, units }, ({ x, units }) => inKindOf(x, rounded(x, units, false))),
  defineMethod("round", "Date", { x: arg.value, digits: arg.number.or(0) }, ({ x, digits }) =>
    makeDates(callBuiltin("round", [plainNumbers(x), DoubleVector.of(digits)])),
  ),
];
