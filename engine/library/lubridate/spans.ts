import { numbersOrNa } from "../../kernel/time/clock.ts";
import { describe } from "../../language/describe.ts";
import { setClass } from "../../vector/attributes.ts";
import { DAY, HOUR, MINUTE } from "../../vector/calendar.ts";
import { CharacterVector } from "../../vector/character.ts";
import { asDouble, isNumberLike } from "../../vector/coerce.ts";
import { DoubleVector } from "../../vector/double.ts";
import { RError } from "../../vector/errors.ts";
import { MultiPartVector } from "../../vector/multi-part.ts";
import { doubleToText } from "../../vector/number-text.ts";
import type { RValue } from "../../vector/value.ts";
import { amountsIn, isDifftime } from "../base/time/difftime.ts";
import * as arg from "../parameters.ts";

// lubridate's three spans of time. As numbers all are seconds: exactly for a Duration and an Interval, and on
// average for a Period. A Period's parts are its calendar units, and an Interval's one part is its start.

const YEAR = 365.25 * DAY;
export const SECONDS_IN = {
  year: YEAR,
  month: YEAR / 12,
  week: 7 * DAY,
  day: DAY,
  hour: HOUR,
  minute: MINUTE,
  second: 1,
};
export type SpanUnit = keyof typeof SECONDS_IN;

export const PERIOD_UNITS = ["year", "month", "day", "hour", "minute", "second"] as const;
export type PeriodUnit = (typeof PERIOD_UNITS)[number];
/** One element of a Period. */
export type PeriodParts = Record<PeriodUnit, number>;

export const isPeriod = (value: RValue): boolean => value.inherits("Period");
export const isDuration = (value: RValue): boolean => value.inherits("Duration");
export const isInterval = (value: RValue): boolean => value.inherits("Interval");
export const isSpan = (value: RValue): boolean =>
  isPeriod(value) || isDuration(value) || isInterval(value) || isDifftime(value);

/** Element `i` of numbers that are recycled. */
export const cycled = (values: Float64Array, i: number): number => values[i % values.length];

function partsOf(span: RValue): Float64Array[] {
  if (span instanceof MultiPartVector) return span.parts.map((part) => part.values);
  const { values } = asDouble(span);
  if (values.every(Number.isNaN)) return PERIOD_UNITS.map(() => values);
  throw new RError(
    `this ${span.classes()[0] ?? "span"} was put together from plain numbers, so it lacks its other parts`,
  );
}

/** A part that is left out is 0. If any is NaN, the element is NA. */
export function buildPeriods(length: number, partsAt: (i: number) => Partial<PeriodParts>): RValue {
  const periods = new MultiPartVector(
    new Float64Array(0),
    PERIOD_UNITS.map(() => DoubleVector.from([])),
  ).blank(length);
  for (let i = 0; i < length; i++) {
    const parts = partsAt(i);
    const seconds = PERIOD_UNITS.reduce((total, unit) => total + (parts[unit] ?? 0) * SECONDS_IN[unit], 0);
    if (Number.isNaN(seconds)) continue;
    periods.values[i] = seconds;
    PERIOD_UNITS.forEach((unit, k) => {
      const amount = parts[unit] ?? 0;
      if (unit !== "second" && !Number.isInteger(amount))
        throw new RError(`a period has whole ${unit}s, not ${doubleToText(amount)}: d${unit}s() gives an exact span`);
      periods.parts[k].values[i] = amount;
    });
  }
  return setClass(periods, "Period");
}

/** Gives the parts of each element, recycled. */
export function periodReader(periods: RValue): (i: number) => PeriodParts {
  const [years, months, days, hours, minutes, seconds] = partsOf(periods);
  return (row) => {
    const i = row % periods.length;
    return { year: years[i], month: months[i], day: days[i], hour: hours[i], minute: minutes[i], second: seconds[i] };
  };
}

export function mapParts(amountOf: (unit: PeriodUnit) => number): PeriodParts {
  const parts = { year: 0, month: 0, day: 0, hour: 0, minute: 0, second: 0 };
  for (const unit of PERIOD_UNITS) parts[unit] = amountOf(unit);
  return parts;
}

export function buildDurations(length: number, secondsAt: (i: number) => number): RValue {
  return setClass(numbersOrNa(length, secondsAt), "Duration");
}

export function buildIntervals(
  length: number,
  zone: string,
  startAt: (i: number) => number,
  endAt: (i: number) => number,
): RValue {
  const { values } = numbersOrNa(length, (i) => endAt(i) - startAt(i));
  const intervals = new MultiPartVector(values, [numbersOrNa(length, startAt)]);
  return setClass(intervals, "Interval").setAttribute("tzone", CharacterVector.of(zone));
}

/** The two ends of each element, recycled, in seconds since 1970. */
export interface Ends {
  start(i: number): number;
  end(i: number): number;
}

export function endsOf(intervals: RValue): Ends {
  const [starts] = partsOf(intervals);
  const { values } = asDouble(intervals);
  return { start: (i) => cycled(starts, i), end: (i) => cycled(starts, i) + cycled(values, i) };
}

/** Plain numbers count as seconds. */
export function secondsOf(span: RValue): Float64Array {
  if (!isNumberLike(span) || (span.hasClass() && !isSpan(span) && !span.inherits("ITime")))
    throw new RError(`${describe(span)} is no span of time`);
  return asDouble(isDifftime(span) ? amountsIn(span, "secs") : span).values;
}

const UNIT_WORDS =
  /^(?:(y|years?)|(mon?t?h?s?)|(w|weeks?)|(d|days?)|(H|h|hours?)|(M|mins?|minutes?)|(S|s|secs?|seconds?))$/;

export function unitNamed(word: string): SpanUnit | undefined {
  const match = UNIT_WORDS.exec(word === "m" ? "month" : word);
  return (Object.keys(SECONDS_IN) as SpanUnit[]).find((_, k) => match?.[k + 1]);
}

export const spanUnit = arg.parameter<SpanUnit>('a unit such as "days" or "years"', (given) =>
  given instanceof CharacterVector && given.length === 1 ? unitNamed(given.toStrings()[0]) : undefined,
);
