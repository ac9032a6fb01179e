import { modulo } from "../../kernel/numbers.ts";
import {
  type Clock,
  DAY_NAMES,
  dayNumber,
  MONTH_NAMES,
  type Moments,
  numbersOrNa,
  type Reading,
  readIntegers,
  readNumbers,
} from "../../kernel/time/clock.ts";
import { session } from "../../language/session.ts";
import { DAY, daysInMonth, HOUR, isLeapYear, MINUTE } from "../../vector/calendar.ts";
import { CharacterVector } from "../../vector/character.ts";
import { asDouble, asInteger, asLogical, isPlainNumber } from "../../vector/coerce.ts";
import { recycledLength } from "../../vector/combine.ts";
import { RError } from "../../vector/errors.ts";
import { makeFactor } from "../../vector/factor.ts";
import { IntegerVector } from "../../vector/integer.ts";
import { LogicalVector } from "../../vector/logical.ts";
import { makeDates, makeTimes } from "../../vector/time.ts";
import type { RValue } from "../../vector/value.ts";
import { toTimes } from "../base/time/convert.ts";
import { dateOrTime, isDate, momentsOf, zoneName, zoneNamed } from "../base/time/kinds.ts";
import { type Definitions, define, defineMethod } from "../define.ts";
import * as arg from "../parameters.ts";
import { likeMoments } from "./calendar-arithmetic.ts";
import { buildPeriods, cycled, isPeriod, PERIOD_UNITS, type PeriodUnit, periodReader } from "./spans.ts";

function momentsIn(x: RValue): Moments {
  if (x.inherits("ITime")) return momentsOf(x, "UTC");
  return momentsOf(isDate(x) ? x : toTimes(x, "UTC"));
}

const givenWeekStart = arg.parameter<number>("a day from 1 (Monday) to 7 (Sunday), or its name", (given) => {
  if (given.length !== 1) return undefined;
  const named =
    given instanceof CharacterVector &&
    DAY_NAMES.findIndex((name) => name.toLowerCase().startsWith(given.toStrings()[0].toLowerCase()));
  const day = named === false ? asInteger(given).values[0] : named || 7;
  return day >= 1 && day <= 7 ? day : undefined;
});

export const weekStart = new arg.Parameter<number>(
  (given, name, site) =>
    givenWeekStart.optional.read(given, name, site) ?? session().scalarOption("lubridate.week.start", 7),
  false,
  "7",
);

const quarterStart = (clock: Clock): number => dayNumber(clock.year, clock.quarter * 3 - 2, 1);

const READINGS = {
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
} satisfies Record<string, Reading>;
type Part = keyof typeof READINGS;

/** lubridate gives these as integers, and the others as doubles. */
const WHOLE_PARTS = new Set<Part>(["day", "mday", "hour", "minute"]);
const isPeriodUnit = (part: string): part is PeriodUnit => PERIOD_UNITS.some((unit) => unit === part);

function readPart(x: RValue, part: Part): RValue {
  if (!isPeriod(x) || !isPeriodUnit(part))
    return (WHOLE_PARTS.has(part) ? readIntegers : readNumbers)(momentsIn(x), READINGS[part]);
  const periodAt = periodReader(x);
  return numbersOrNa(x.length, (i) => periodAt(i)[part]);
}

/** The seconds by which one more of a part moves the clock. */
const STEPS = new Map(
  Object.entries({ day: DAY, mday: DAY, yday: DAY, qday: DAY, week: 7 * DAY, hour: HOUR, minute: MINUTE, second: 1 }),
);

/** Sets parts, the largest first. One that is out of range runs on, but a month that lacks the old day gives NA. */
function withParts(x: RValue, changes: ReadonlyMap<string, Float64Array>): RValue {
  const moments = momentsOf(x);
  const times = readNumbers(
    moments,
    (clock, i) => {
      const wanted = (part: string, fallback: number): number => {
        const values = changes.get(part);
        return values ? cycled(values, i) : fallback;
      };
      const [year, month] = [wanted("year", clock.year), wanted("month", clock.month)];
      const days = dayNumber(year, month, clock.day);
      if (days >= dayNumber(year, month + 1, 1) && !changes.has("day") && !changes.has("mday")) return Number.NaN;
      let local = days * DAY + clock.secondOfDay;
      for (const [part, step] of STEPS) {
        const old = changes.has(part) ? READINGS[part as Part](clock) : 0;
        local += (wanted(part, old) - old) * step;
      }
      return moments.zone.fromLocal(local);
    },
    recycledLength(x, ...changes.values()),
  );
  return likeMoments(times, x);
}

function setPart(x: RValue, part: string, values: Float64Array): RValue {
  if (!isPeriod(x) || !isPeriodUnit(part)) return withParts(isDate(x) ? x : toTimes(x), new Map([[part, values]]));
  const periodAt = periodReader(x);
  return buildPeriods(x.length, (i) => ({ ...periodAt(i), [part]: cycled(values, i) }));
}

function labelled(positions: RValue, names: readonly string[], abbreviate: boolean): RValue {
  const levels = CharacterVector.from(names.map((name) => (abbreviate ? name.slice(0, 3) : name)));
  return makeFactor(asInteger(positions).copy().values, levels, true);
}

/** Plain numbers are taken as the part itself. */
function ownOrRead(x: RValue, most: number, read: Reading): Float64Array {
  const { values } = isPlainNumber(x) ? asDouble(x) : readNumbers(momentsIn(x), read);
  if (values.some((value) => value < 1 || value > most)) throw new RError(`these numbers must be from 1 to ${most}`);
  return values;
}

const labelling = { x: arg.value, label: arg.flag.or(false), abbr: arg.flag.or(true) };
const test = (x: RValue, holds: (clock: Clock, row: number) => boolean): RValue =>
  asLogical(readIntegers(momentsIn(x), (clock, i) => Number(holds(clock, i))));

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
    ({ x, type, fiscal_start, with_year }) => {
      const kind =
        type instanceof CharacterVector
          ? type.get(0)
          : with_year || (type && asLogical(type).get(0))
            ? "year.quarter"
            : "quarter";
      const monthsIn = (clock: Clock): number => modulo(clock.month - fiscal_start, 12);
      const quarter = (clock: Clock): number => Math.floor(monthsIn(clock) / 3) + 1;
      const start = (clock: Clock, on: number): number =>
        dayNumber(clock.year, clock.month - (monthsIn(clock) % 3) + on, 1);
      const moments = momentsIn(x);
      if (kind === "quarter") return readIntegers(moments, quarter);
      if (kind === "date_first") return makeDates(readNumbers(moments, (clock) => start(clock, 0)));
      if (kind === "date_last") return makeDates(readNumbers(moments, (clock) => start(clock, 3) - 1));
      if (kind !== "year.quarter")
        throw new RError('`type` in quarter() must be "quarter", "year.quarter", "date_first" or "date_last"');
      return readNumbers(
        moments,
        (clock) => clock.year + Number(fiscal_start > 1 && clock.month >= fiscal_start) + quarter(clock) / 10,
      );
    },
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

  ...["year", "month", ...STEPS.keys()].map((part) =>
    define(`${part}<-`, { x: arg.value, value: arg.numbers }, ({ x, value }) => setPart(x, part, value.values)),
  ),
  ...["Date", "POSIXt"].map((className) =>
    defineMethod(
      "update",
      className,
      { object: dateOrTime, "...": arg.dots },
      ({ object, "...": { values, names } }) => {
        const changes = values.map((value, k) => {
          const part = names?.[k].replace(/s$/, "") ?? "";
          if (part === "year" || part === "month" || STEPS.has(part)) return [part, asDouble(value).values] as const;
          throw new RError(`update() of a date sets year, month, ${[...STEPS.keys()].join(", ")}, not \`${part}\``);
        });
        return withParts(object, new Map(changes));
      },
    ),
  ),
  define("wday<-", { x: dateOrTime, week_start: weekStart, value: arg.numbers }, ({ x, week_start, value }) => {
    const dayOfMonth: Reading = (clock, i) =>
      clock.day + cycled(value.values, i) - 1 - modulo(clock.weekday - week_start, 7);
    return setPart(x, "day", readNumbers(momentsOf(x), dayOfMonth, recycledLength(x, value)).values);
  }),
  define("date<-", { x: dateOrTime, value: dateOrTime }, ({ x, value }) =>
    withParts(
      x,
      new Map((["year", "month", "day"] as const).map((part) => [part, asDouble(readPart(value, part)).values])),
    ),
  ),
];
