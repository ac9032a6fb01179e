import { modulo } from "../../../kernel/elementwise/numbers.ts";
import { roundDecimals } from "../../../kernel/elementwise/rounding.ts";
import { type Clock, numbersOrNa, readIntegers } from "../../../kernel/time/clock.ts";
import { formatMoments } from "../../../kernel/time/format-time.ts";
import { floored } from "../../../kernel/time/units.ts";
import { callBuiltin } from "../../../language/call.ts";
import { invisible } from "../../../language/visibility.ts";
import { printValue } from "../../../print/print-value.ts";
import { setClass } from "../../../vector/attributes.ts";
import { DAY, HOUR, MINUTE } from "../../../vector/calendar.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asDouble, asInteger } from "../../../vector/coerce.ts";
import { recycledLength } from "../../../vector/combine.ts";
import { DoubleVector } from "../../../vector/double.ts";
import type { IntegerVector } from "../../../vector/integer.ts";
import { NA_INTEGER } from "../../../vector/missing.ts";
import { makeTimes } from "../../../vector/time.ts";
import type { RValue } from "../../../vector/value.ts";
import { defineConversion } from "../../base/time/convert.ts";
import {
  dateOrTime,
  isDate,
  momentsOf,
  moveOnClock,
  plainNumbers,
  singleDate,
  today,
  zoneName,
  zoneNamed,
} from "../../base/time/kinds.ts";
import { readTexts } from "../../base/time/read-texts.ts";
import { type Definitions, define, defineMethod } from "../../define.ts";
import * as arg from "../../parameters.ts";

// IDate is a Date stored as integers, and ITime the whole seconds since midnight.

const whole = (numbers: RValue): IntegerVector => asInteger(numbers).withAttributes(null);
const makeIDates = (days: RValue): RValue => setClass(whole(days), "IDate", "Date");
const makeITimes = (seconds: RValue): RValue => setClass(whole(seconds), "ITime");

const TO_WHOLE_SECONDS = {
  truncate: Math.floor,
  nearest: (seconds: number) => roundDecimals(seconds, 0),
  ceil: Math.ceil,
};
const ms = arg.choice("truncate", "nearest", "ceil");

function timesOfDay(seconds: RValue, fraction: keyof typeof TO_WHOLE_SECONDS): RValue {
  const { values } = asDouble(seconds);
  return makeITimes(numbersOrNa(values.length, (i) => modulo(TO_WHOLE_SECONDS[fraction](values[i]), DAY)));
}

const CLOCK_FORMATS = ["", "%Y-%m-%d ", "%Y/%m/%d "]
  .flatMap((date) => [`${date}%H:%M:%OS`, `${date}%H:%M`])
  .concat("%Y-%m-%d", "%Y/%m/%d");

/** Without a format, each text is read by the first one that fits it. */
function readClocks(texts: CharacterVector, format: CharacterVector | undefined): DoubleVector {
  const clock = today();
  const by = (formats: CharacterVector): DoubleVector => readTexts(texts, formats, (parts) => parts.local(clock));
  const seconds = by(format ?? CharacterVector.of(CLOCK_FORMATS[0]));
  const isUnread = (value: number, i: number): boolean => Number.isNaN(value) && !texts.isMissing(i);
  for (let k = 1; !format && k < CLOCK_FORMATS.length && seconds.values.some(isUnread); k++) {
    const next = by(CharacterVector.of(CLOCK_FORMATS[k]));
    for (let i = 0; i < seconds.length; i++) if (seconds.isMissing(i)) seconds.set(i, next.get(i));
  }
  return seconds;
}

function clockTexts(x: RValue): CharacterVector {
  const seconds = asInteger(x);
  if (seconds.values.every((value) => value < DAY && (value >= 0 || value === NA_INTEGER)))
    return formatMoments(momentsOf(seconds, "UTC"), "%T");
  const twoDigits = (part: number): string => String(Math.floor(part)).padStart(2, "0");
  return CharacterVector.build(x.length, (i) => {
    const value = seconds.get(i);
    if (value === null) return null;
    const size = Math.abs(value);
    return `${value < 0 ? "-" : ""}${twoDigits(size / HOUR)}:${twoDigits((size % HOUR) / MINUTE)}:${twoDigits(size % MINUTE)}`;
  });
}

/** The moments at which the clocks of a zone show these dates and times of day. */
function joined(dates: RValue, times: RValue, zone: string): RValue {
  const days = asDouble(callBuiltin("as.IDate", [dates])).values;
  const seconds = asDouble(times instanceof CharacterVector ? callBuiltin("as.ITime", [times]) : times).values;
  const clocks = zoneNamed(zone);
  const timeAt = (i: number): number => clocks.fromLocal(days[i % days.length] * DAY) + seconds[i % seconds.length];
  return makeTimes(numbersOrNa(recycledLength(days, seconds), timeAt), zone);
}

const ROUNDED_DOWN = {
  // As in `week()`, the second week starts on the 7th day of the year.
  weeks: (clock: Clock) => (clock.days - (clock.yearDay - 1) + 7 * Math.floor(clock.yearDay / 7)) * DAY,
  months: (clock: Clock) => floored(clock, { unit: "month", count: 1 }),
  quarters: (clock: Clock) => floored(clock, { unit: "month", count: 3 }),
  years: (clock: Clock) => floored(clock, { unit: "year", count: 1 }),
};

function inWholeUnits(x: DoubleVector, units: "hours" | "minutes", toWhole: (amount: number) => number): RValue {
  const size = units === "hours" ? HOUR : MINUTE;
  return makeITimes(numbersOrNa(x.length, (i) => toWhole(x.values[i] / size) * size));
}

const rest = { "...": arg.unusedDots };
const clockUnits = arg.choice("hours", "minutes");
/** The second argument of `as.POSIXct` may also be the other half of the time. */
const zoneOrHalf = arg.value.or(CharacterVector.of("UTC"), '"UTC"');
const zoneIn = (given: RValue): string => (given instanceof CharacterVector ? given.toStrings()[0] : "UTC");

export const builtins: Definitions = [
  defineConversion("as.IDate"),
  defineMethod("as.IDate", "default", { "...": arg.dots }, ({ "...": { values, names } }) =>
    makeIDates(callBuiltin("as.Date", values, names)),
  ),
  defineMethod("as.IDate", "Date", { x: arg.value, ...rest }, ({ x }) => (x.inherits("IDate") ? x : makeIDates(x))),
  defineMethod("as.IDate", "numeric", { x: arg.numbers, origin: arg.value.optional, ...rest }, ({ x, origin }) =>
    makeIDates(origin ? callBuiltin("as.Date", [plainNumbers(x), origin]) : x),
  ),
  defineMethod("as.IDate", "POSIXt", { x: dateOrTime, tz: zoneName.nullable, ...rest }, ({ x, tz }) =>
    makeIDates(readIntegers(momentsOf(x, tz), (clock) => clock.days)),
  ),
  defineMethod("cut", "IDate", { "...": arg.dots }, ({ "...": { values, names } }) =>
    callBuiltin("as.IDate", [callBuiltin("cut.Date", values, names)]),
  ),
  defineMethod("as.Date", "IDate", { x: arg.value, ...rest }, ({ x }) => setClass(whole(x), "Date")),
  defineMethod(
    "round",
    "IDate",
    { x: arg.value, digits: arg.choice("weeks", "months", "quarters", "years") },
    ({ x, digits }) => makeIDates(moveOnClock(x, ROUNDED_DOWN[digits])),
  ),

  defineConversion("as.ITime"),
  defineMethod("as.ITime", "ITime", { x: arg.value, ...rest }, ({ x }) => x),
  ...["numeric", "logical"].map((kind) =>
    defineMethod("as.ITime", kind, { x: arg.numbers, ms, ...rest }, ({ x, ms }) => timesOfDay(x, ms)),
  ),
  // The package chron counts a time of day in days.
  defineMethod("as.ITime", "times", { x: arg.numbers, ms, ...rest }, ({ x, ms }) =>
    timesOfDay(
      numbersOrNa(x.length, (i) => x.values[i] * DAY),
      ms,
    ),
  ),
  ...["character", "factor"].map((kind) =>
    defineMethod("as.ITime", kind, { x: arg.texts, format: arg.texts.optional, ms, ...rest }, ({ x, format, ms }) =>
      timesOfDay(readClocks(x, format), ms),
    ),
  ),
  ...["POSIXt", "Date"].map((kind) =>
    defineMethod("as.ITime", kind, { x: dateOrTime, tz: zoneName.nullable, ms, ...rest }, ({ x, tz, ms }) => {
      const moments = momentsOf(x, tz);
      return timesOfDay(
        numbersOrNa(x.length, (i) => moments.local(i)),
        ms,
      );
    }),
  ),
  ...["format", "as.character"].map((generic) =>
    defineMethod(generic, "ITime", { x: arg.value, ...rest }, ({ x }) => clockTexts(x)),
  ),

  defineMethod("print", "ITime", { x: arg.value, ...rest }, ({ x }) => {
    printValue(clockTexts(x));
    return invisible(x);
  }),
  defineMethod("round", "ITime", { x: arg.numbers, digits: clockUnits }, ({ x, digits }) =>
    inWholeUnits(x, digits, TO_WHOLE_SECONDS.nearest),
  ),
  defineMethod("trunc", "ITime", { x: arg.numbers, units: clockUnits }, ({ x, units }) =>
    inWholeUnits(x, units, Math.floor),
  ),
  defineMethod("seq", "ITime", { "...": arg.dots }, ({ "...": { values, names } }) =>
    makeITimes(
      callBuiltin(
        "seq",
        values.map((each) => each.withAttributes(null)),
        names,
      ),
    ),
  ),

  defineMethod(
    "as.POSIXct",
    "IDate",
    { x: arg.value, tz: zoneOrHalf, time: arg.value.or(DoubleVector.of(0), "0"), ...rest },
    ({ x, tz, time }) => joined(x, tz.inherits("ITime") ? tz : time, zoneIn(tz)),
  ),
  defineMethod(
    "as.POSIXct",
    "ITime",
    { x: arg.value, tz: zoneOrHalf, date: arg.value.optional, ...rest },
    ({ x, tz, date }) => joined(isDate(tz) ? tz : (date ?? singleDate(today().days)), x, zoneIn(tz)),
  ),
  define("IDateTime", { "...": arg.dots }, ({ "...": { values, names } }) =>
    callBuiltin(
      "data.table",
      [callBuiltin("as.IDate", values, names), callBuiltin("as.ITime", values, names)],
      ["idate", "itime"],
    ),
  ),
];
