import { modulo } from "../../kernel/elementwise/numbers.ts";
import {
  type Clock,
  DAY_NAMES,
  dayNumber,
  MONTH_NAMES,
  type Moments,
  numbersOrNa,
  type RowReading,
  readIntegers,
  readNumbers,
} from "../../kernel/time/clock.ts";
import { DAY, daysInMonth, isLeapYear } from "../../vector/calendar.ts";
import { CharacterVector } from "../../vector/character.ts";
import { asDouble, asInteger, asLogical, isPlainNumber } from "../../vector/coerce.ts";
import { RError } from "../../vector/errors.ts";
import { makeFactor } from "../../vector/factor.ts";
import { IntegerVector } from "../../vector/integer.ts";
import { LogicalVector } from "../../vector/logical.ts";
import { makeDates, makeTimes } from "../../vector/time.ts";
import type { RValue } from "../../vector/value.ts";
import { toTimes } from "../base/time/convert.ts";
import { dateOrTime, isDate, momentsOf, zoneName, zoneNamed } from "../base/time/kinds.ts";
import { type Definitions, define } from "../define.ts";
import * as arg from "../parameters.ts";
import { isPeriod, PERIOD_UNITS, type PeriodUnit, periodReader } from "./spans.ts";
import { weekStart } from "./week-start.ts";

function momentsIn(x: RValue): Moments {
  if (x.inherits("ITime")) return momentsOf(x, "UTC");
  return momentsOf(isDate(x) ? x : toTimes(x, "UTC"));
}

const quarterStart = (clock: Clock): number => dayNumber(clock.year, clock.quarter * 3 - 2, 1);

export const READINGS = {
  year: (clock) => clock.year,
  month: (clock) => clock.month,
  day: (clock) => clock.day,
  mday: (clock) => clock.day,
  yday: (clock) => clock.yearDay,
  qday: (clock) => clock.days - quarterStart(clock) + 1,
  week: (clock) => Math.ceil(clock.yearDay / 7),
  isoweek: (clock) => clock.weekNumber(),
  isoyear: (clock) => clock.weekYear(),
  epiweek: (clock) => clock.weekNumber(0),
  epiyear: (clock) => clock.weekYear(0),
  hour: (clock) => clock.hour,
  minute: (clock) => clock.minute,
  second: (clock) => clock.second,
} satisfies Record<string, RowReading>;
export type Part = keyof typeof READINGS;

/** lubridate gives these as integers, and the others as doubles. */
const WHOLE_PARTS = new Set<Part>(["day", "mday", "hour", "minute"]);
export const isPeriodUnit = (part: string): part is PeriodUnit => PERIOD_UNITS.some((unit) => unit === part);

export function readPart(x: RValue, part: Part): RValue {
  if (!isPeriod(x) || !isPeriodUnit(part))
    return (WHOLE_PARTS.has(part) ? readIntegers : readNumbers)(momentsIn(x), READINGS[part]);
  const periodAt = periodReader(x);
  return numbersOrNa(x.length, (i) => periodAt(i)[part]);
}

function labelled(positions: RValue, names: readonly string[], abbreviate: boolean): RValue {
  const levels = CharacterVector.from(names.map((name) => (abbreviate ? name.slice(0, 3) : name)));
  return makeFactor(asInteger(positions).copy().values, levels, true);
}

/** Plain numbers are taken as the part itself. */
function ownOrRead(x: RValue, most: number, read: RowReading): Float64Array {
  const { values } = isPlainNumber(x) ? asDouble(x) : readNumbers(momentsIn(x), read);
  if (values.some((value) => value < 1 || value > most || value % 1))
    throw new RError(`these numbers must be whole, from 1 to ${most}`);
  return values;
}

const labelling = { x: arg.value, label: arg.flag.or(false), abbr: arg.flag.or(true) };
const test = (x: RValue, holds: (clock: Clock, row: number) => boolean): RValue =>
  asLogical(readNumbers(momentsIn(x), (clock, i) => Number(holds(clock, i))));

/** `type` was once a flag, with the meaning of `with_year`. */
function quarterType(type: RValue | undefined, withYear: boolean): string | null {
  if (type instanceof CharacterVector && !withYear) return type.get(0);
  return withYear || (type && asLogical(type).get(0)) ? "year.quarter" : "quarter";
}

function quartersOf(moments: Moments, type: string | null, firstMonth: number): RValue {
  const monthsIn = (clock: Clock): number => modulo(clock.month - firstMonth, 12);
  const quarter = (clock: Clock): number => Math.floor(monthsIn(clock) / 3) + 1;
  const start = (clock: Clock, monthsOn: number): number =>
    dayNumber(clock.year, clock.month - (monthsIn(clock) % 3) + monthsOn, 1);
  const fiscalYear = (clock: Clock): number => clock.year + Number(firstMonth > 1 && clock.month >= firstMonth);
  if (type === "quarter") return readIntegers(moments, quarter);
  if (type === "year.quarter") return readNumbers(moments, (clock) => fiscalYear(clock) + quarter(clock) / 10);
  if (type === "date_first") return makeDates(readNumbers(moments, (clock) => start(clock, 0)));
  if (type === "date_last") return makeDates(readNumbers(moments, (clock) => start(clock, 3) - 1));
  throw new RError('`type` in quarter() must be "quarter", "year.quarter", "date_first" or "date_last"');
}

export const builtins: Definitions = [
  ...(Object.keys(READINGS) as Part[])
    .filter((part) => part !== "month")
    .map((part) => define(part, { x: arg.value }, ({ x }) => readPart(x, part))),
  define("month", { ...labelling, locale: arg.notSupported }, ({ x, label, abbr }) => {
    if (isPlainNumber(x)) ownOrRead(x, 12, READINGS.month);
    const months = isPlainNumber(x) ? x : readPart(x, "month");
    return label ? labelled(months, MONTH_NAMES, abbr) : months;
  }),
  define(
    "wday",
    { ...labelling, week_start: weekStart, locale: arg.notSupported },
    ({ x, label, abbr, week_start }) => {
      const fromSunday = ownOrRead(x, 7, (clock) => clock.weekday + 1);
      const days = numbersOrNa(fromSunday.length, (i) => modulo(fromSunday[i] - 1 - week_start, 7) + 1);
      return label
        ? labelled(
            days,
            DAY_NAMES.map((_, k) => DAY_NAMES[(k + week_start) % 7]),
            abbr,
          )
        : days;
    },
  ),
  define(
    "quarter",
    {
      x: arg.value,
      type: arg.value.defaulting('"quarter"'),
      fiscal_start: arg.integer.or(1),
      with_year: arg.flag.or(false),
    },
    ({ x, type, fiscal_start, with_year }) => quartersOf(momentsIn(x), quarterType(type, with_year), fiscal_start),
  ),
  define("semester", { x: arg.value, with_year: arg.flag.or(false) }, ({ x, with_year }) => {
    const half = (clock: Clock): number => Math.ceil(clock.month / 6);
    return with_year
      ? readNumbers(momentsIn(x), (clock) => clock.year + half(clock) / 10)
      : readIntegers(momentsIn(x), half);
  }),

  define("am", { x: arg.value }, ({ x }) => test(x, (clock) => clock.hour < 12)),
  define("pm", { x: arg.value }, ({ x }) => test(x, (clock) => clock.hour >= 12)),
  define("dst", { x: arg.value }, ({ x }) => {
    const moments = momentsIn(x);
    return test(x, (_, i) => moments.zone.regimeAt(moments.time(i)).isDst);
  }),
  define("leap_year", { date: arg.value }, ({ date }) => {
    const years = asDouble(isPlainNumber(date) ? date : readPart(date, "year"));
    return LogicalVector.build(years.length, (i) => (years.isMissing(i) ? null : isLeapYear(years.values[i])));
  }),
  define("days_in_month", { x: arg.value }, ({ x }) => {
    const months = Int32Array.from(ownOrRead(x, 12, READINGS.month), (month) => (month >= 1 ? month - 1 : -1));
    const lengths = isPlainNumber(x)
      ? IntegerVector.from(MONTH_NAMES.map((_, k) => daysInMonth(1970, k + 1))).take(months)
      : readIntegers(momentsIn(x), (clock) => daysInMonth(clock.year, clock.month));
    return lengths.setAttribute(
      "names",
      CharacterVector.from(MONTH_NAMES.map((name) => name.slice(0, 3))).take(months),
    );
  }),
  define("decimal_date", { date: dateOrTime }, ({ date }) =>
    readNumbers(
      momentsOf(date),
      (clock) => clock.year + (clock.yearDay - 1 + clock.secondOfDay / DAY) / (isLeapYear(clock.year) ? 366 : 365),
    ),
  ),
  define("date_decimal", { decimal: arg.numbers, tz: zoneName.or("UTC") }, ({ decimal: { values }, tz }) => {
    const newYear = (year: number): number => zoneNamed(tz).fromLocal(dayNumber(year, 1, 1) * DAY);
    const timeAt = (i: number): number => {
      const year = Math.floor(values[i]);
      return newYear(year) + (values[i] - year) * (newYear(year + 1) - newYear(year));
    };
    return makeTimes(numbersOrNa(values.length, timeAt), tz);
  }),
];
