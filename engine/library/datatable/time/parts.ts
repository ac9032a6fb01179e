import { type Moments, type Reading, readIntegers, readNumbers } from "../../../kernel/time/clock.ts";
import { callBuiltin } from "../../../language/call.ts";
import { session } from "../../../language/session.ts";
import { RError, warn } from "../../../vector/errors.ts";
import type { RValue } from "../../../vector/value.ts";
import { toTimes } from "../../base/time/convert.ts";
import { isMoment, momentsOf } from "../../base/time/kinds.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";

const DATE_PARTS: Readonly<Record<string, Reading>> = {
  year: (clock) => clock.year,
  quarter: (clock) => clock.quarter,
  month: (clock) => clock.month,
  mday: (clock) => clock.day,
  yday: (clock) => clock.yearDay,
  wday: (clock) => clock.weekday + 1,
  isoweek: (clock) => clock.weekNumber(),
  isoyear: (clock) => clock.weekYear(),
};

const YEAR_FRACTIONS: Readonly<Record<string, Reading>> = {
  yearmon: (clock) => clock.year + (clock.month - 1) / 12,
  yearqtr: (clock) => clock.year + (clock.quarter - 1) / 4,
};

const CLOCK_PARTS: Readonly<Record<string, Reading>> = {
  hour: (clock) => clock.hour,
  minute: (clock) => clock.minute,
  second: (clock) => Math.floor(clock.second),
};

const calendarOf = (x: RValue): Moments => momentsOf(isMoment(x) ? x : callBuiltin("as.IDate", [x]));
const clockOf = (x: RValue): Moments =>
  x.inherits("ITime") ? momentsOf(x, "UTC") : momentsOf(isMoment(x) ? x : toTimes(x));

function extractors(parts: Readonly<Record<string, Reading>>, extract: (x: RValue, read: Reading) => RValue) {
  return Object.entries(parts).map(([name, read]) => define(name, { x: arg.value }, ({ x }) => extract(x, read)));
}

/** data.table's second week starts on the 7th day of the year, unless an option moves it to the 8th. */
function weeksOf(x: RValue): RValue {
  const rule: string = session().scalarOption("datatable.week", "default");
  if (!["default", "legacy", "sequential"].includes(rule))
    throw new RError(`the option datatable.week must be "legacy" or "sequential", not ${JSON.stringify(rule)}`);
  const lag = rule === "sequential" ? 1 : 0;
  let rulesDiffer = false;
  const weeks = readIntegers(calendarOf(x), ({ yearDay }) => {
    rulesDiffer ||= yearDay % 7 === 0;
    return Math.floor((yearDay - lag) / 7) + 1;
  });
  if (rulesDiffer && rule === "default")
    warn('week() counts day 7 of the year in week 2. Choose with options(datatable.week = "legacy") or "sequential"');
  return weeks;
}

export const builtins: Definitions = [
  define("week", { x: arg.value }, ({ x }) => weeksOf(x)),
  ...extractors(DATE_PARTS, (x, read) => readIntegers(calendarOf(x), read)),
  ...extractors(YEAR_FRACTIONS, (x, read) => readNumbers(calendarOf(x), read)),
  ...extractors(CLOCK_PARTS, (x, read) => readIntegers(clockOf(x), read)),
];
