import { Clock } from "../../../kernel/time/clock.ts";
import { advanced, type Step, type Unit } from "../../../kernel/time/units.ts";
import { keepKind } from "../../../vector/attributes.ts";
import { DAY } from "../../../vector/calendar.ts";
import { asDouble, asInteger } from "../../../vector/coerce.ts";
import { RError } from "../../../vector/errors.ts";
import type { RValue } from "../../../vector/value.ts";
import { toDates, toTimes } from "./convert.ts";
import { isDate, momentsOf } from "./kinds.ts";

/** `onClock` steps keep the time of day across a change of the clocks, where others are a number of seconds. */
interface Stride extends Step {
  readonly onClock: boolean;
}

export const STRIDES = new Map<string, readonly [Unit, count: number, onClock: boolean]>([
  ["secs", ["second", 1, false]],
  ["mins", ["minute", 1, false]],
  ["hours", ["hour", 1, false]],
  ["days", ["day", 1, false]],
  ["weeks", ["week", 1, false]],
  ["DSTdays", ["day", 1, true]],
  ["months", ["month", 1, true]],
  ["quarters", ["month", 3, true]],
  ["years", ["year", 1, true]],
]);

/** Reads "2 weeks" and the like. */
export function strideOf(text: string, x: RValue): Stride {
  const [, count = 1, word = ""] = /^(?:([+-]?\d+) )?(\w+)$/.exec(text) ?? [];
  const names = [...STRIDES.keys()].slice(isDate(x) ? 3 : 0);
  const fitting = names.filter((name) => name.startsWith(word));
  const found = fitting.length === 1 && STRIDES.get(fitting[0]);
  if (!found)
    throw new RError(
      `${JSON.stringify(text)} is no step: use ${names.join(", ")}, with a count if need be, as in "2 weeks"`,
    );
  return { unit: found[0], count: found[1] * Number(count), onClock: found[2] };
}

/** Gives the number, in the units of `start`, that lies so many strides from it. */
export function walker(start: RValue, stride: Stride): (strides: number) => number {
  const moments = momentsOf(start);
  const clock = new Clock();
  const unit = isDate(start) ? DAY : 1;
  clock.set(moments.local(0));
  const { isDst } = moments.zone.regimeAt(moments.time(0));
  return (strides) => {
    const local = advanced(clock, stride, strides);
    return (stride.onClock ? moments.zone.fromLocal(local, isDst) : moments.time(0) + (local - clock.local)) / unit;
  };
}

/** The number of strides from the start that do not pass `end`. */
export function stridesUpTo(at: (strides: number) => number, end: number): number {
  const direction = Math.sign(at(1) - at(0));
  if (at(0) === end) return 0;
  if (direction * (end - at(0)) <= 0) throw new RError("`by` in seq() leads away from `to`");
  let count = Math.floor((end - at(0)) / (at(1) - at(0)));
  while (direction * (at(count) - end) > 0) count--;
  while (direction * (at(count + 1) - end) <= 0) count++;
  return count;
}

/** `value` as dates if `model` is dates, and else as times. */
export const convertedLike = (model: RValue, value: RValue): RValue =>
  isDate(model) ? toDates(value) : toTimes(value);

/** Numbers with the class, zone and storage of `model`. */
export function inKindOf(model: RValue, numbers: RValue): RValue {
  return keepKind((model.inherits("IDate") ? asInteger(numbers) : asDouble(numbers)).withAttributes(null), model);
}
