import { modulo } from "../../kernel/elementwise/numbers.ts";
import { Clock, dayNumber, numbersOrNa } from "../../kernel/time/clock.ts";
import type { Zone } from "../../kernel/time/zone.ts";
import { DAY, daysInMonth, HOUR, MINUTE } from "../../vector/calendar.ts";
import { recycledLength } from "../../vector/combine.ts";
import type { DoubleVector } from "../../vector/double.ts";
import { makeDates, makeTimes } from "../../vector/time.ts";
import type { RValue } from "../../vector/value.ts";
import { dateOrTime, isDate, momentsOf, zoneNamed, zoneNameOf } from "../base/time/kinds.ts";
import { type Definitions, define } from "../define.ts";
import * as arg from "../parameters.ts";
import {
  buildPeriods,
  cycled,
  endsOf,
  isPeriod,
  isSpan,
  mapParts,
  type PeriodParts,
  periodReader,
  SECONDS_IN,
  type SpanUnit,
  secondsOf,
} from "./spans.ts";

/** What becomes of a day that the month lacks: NA, the month's last day, or the first of the next. */
export type Overflow = "missing" | "last" | "first";

const clock = new Clock();

/** Months are added first, then the rest on the clock. A time that the clocks skip is NaN unless days may roll. */
function later(time: number, zone: Zone, period: PeriodParts, times: number, overflow: Overflow): number {
  if (!clock.set(zone.toLocal(time))) return Number.NaN;
  let { days } = clock;
  const months = (period.year * 12 + period.month) * times;
  if (months !== 0) {
    const month = clock.month + months;
    const last = daysInMonth(clock.year + Math.floor((month - 1) / 12), modulo(month - 1, 12) + 1);
    if (Number.isNaN(months) || (clock.day > last && overflow === "missing")) return Number.NaN;
    days = dayNumber(clock.year, month, Math.min(clock.day, overflow === "first" ? last + 1 : last));
  }
  const local =
    days * DAY +
    clock.secondOfDay +
    (period.day * DAY + period.hour * HOUR + period.minute * MINUTE + period.second) * times;
  return overflow === "missing" && zone.isSkipped(local)
    ? Number.NaN
    : zone.fromLocal(local, zone.regimeAt(time).isDst);
}

/** Seconds since 1970 in the class of `model`. Dates become times in UTC if they must. */
export function likeMoments(
  seconds: DoubleVector,
  model: RValue,
  needsClock = seconds.values.some((each) => each % DAY),
): RValue {
  if (seconds.length === model.length) seconds.setAttribute("names", model.names());
  if (!isDate(model)) return makeTimes(seconds, zoneNameOf(model));
  if (needsClock) return makeTimes(seconds, "UTC");
  return makeDates(numbersOrNa(seconds.length, (i) => seconds.values[i] / DAY)).setAttribute("names", seconds.names());
}

export function addPeriods(x: RValue, periods: RValue, sign: number, overflow: Overflow): RValue {
  const moments = momentsOf(x);
  const periodAt = periodReader(periods);
  let needsClock = false;
  const times = numbersOrNa(recycledLength(x, periods), (i) => {
    const period = periodAt(i);
    needsClock ||= Boolean(period.hour || period.minute || period.second);
    return later(moments.time(i % x.length), moments.zone, period, sign, overflow);
  });
  return likeMoments(times, x, needsClock);
}

export function addSeconds(x: RValue, span: RValue, sign: number): RValue {
  const moments = momentsOf(x);
  const seconds = secondsOf(span);
  return likeMoments(
    numbersOrNa(recycledLength(x, span), (i) => moments.time(i % x.length) + sign * cycled(seconds, i)),
    x,
  );
}

/** How often a period fits between two moments, with the fraction of the one in which `end` falls. */
function periodsBetween(
  start: number,
  end: number,
  zone: Zone,
  period: PeriodParts,
  averageLength: number,
  overflow: Overflow,
): number {
  let count = Math.floor((end - start) / averageLength);
  if (!Number.isFinite(count)) return count;
  const direction = Math.sign(averageLength);
  const at = (times: number): number => later(start, zone, period, times, overflow);
  while (direction * (at(count) - end) > 0) count--;
  while (direction * (at(count + 1) - end) <= 0 && at(count + 1) !== at(count)) count++;
  return count + (end - at(count)) / (at(count + 1) - at(count));
}

export function divideByPeriods(intervals: RValue, periods: RValue, overflow: Overflow = "last"): DoubleVector {
  const { start, end } = endsOf(intervals);
  const zone = zoneNamed(zoneNameOf(intervals));
  const periodAt = periodReader(periods);
  const lengths = secondsOf(periods);
  return numbersOrNa(recycledLength(intervals, periods), (i) =>
    periodsBetween(start(i), end(i), zone, periodAt(i), cycled(lengths, i), overflow),
  );
}

/** Splits seconds into parts, of which `largest` takes all that the smaller ones leave. */
export function splitSeconds(seconds: number, largest: SpanUnit): PeriodParts {
  let rest = Math.abs(seconds);
  return mapParts((unit) => {
    if (SECONDS_IN[unit] > SECONDS_IN[largest] || (unit === "month" && largest === "year")) return 0;
    const amount = unit === "second" ? rest : Math.floor(rest / SECONDS_IN[unit]);
    rest -= amount * SECONDS_IN[unit];
    return seconds < 0 ? -amount : amount;
  });
}

const ONE_MONTH = mapParts((unit) => Number(unit === "month"));

export function periodsOfIntervals(intervals: RValue, largest: SpanUnit): RValue {
  const ends = endsOf(intervals);
  const zone = zoneNamed(zoneNameOf(intervals));
  return buildPeriods(intervals.length, (i) => {
    const [start, end] = [ends.start(i), ends.end(i)];
    if (largest !== "year" && largest !== "month") return splitSeconds(end - start, largest);
    const months = Math.trunc(periodsBetween(start, end, zone, ONE_MONTH, SECONDS_IN.month, "first"));
    const rest = zone.toLocal(end) - zone.toLocal(later(start, zone, ONE_MONTH, months, "last"));
    const year = largest === "year" ? Math.trunc(months / 12) : 0;
    return { ...splitSeconds(rest, "day"), year, month: months - 12 * year };
  });
}

function withRollback(x: RValue, span: RValue, sign: number, toFirst = false): RValue {
  return isPeriod(span) ? addPeriods(x, span, sign, toFirst ? "first" : "last") : addSeconds(x, span, sign);
}

export const builtins: Definitions = [
  define("%m+%", { e1: arg.value, e2: arg.value }, ({ e1, e2 }) =>
    isSpan(e1) ? withRollback(e2, e1, 1) : withRollback(e1, e2, 1),
  ),
  define("%m-%", { e1: dateOrTime, e2: arg.value }, ({ e1, e2 }) => withRollback(e1, e2, -1)),
  define(
    "add_with_rollback",
    { e1: dateOrTime, e2: arg.value, roll_to_first: arg.flag.or(false), preserve_hms: arg.flag.only(true) },
    ({ e1, e2, roll_to_first }) => withRollback(e1, e2, 1, roll_to_first),
  ),
];
