import { dayNumber, numbersOrNa, readNumbers } from "../../kernel/time/clock.ts";
import { timeReader } from "../../kernel/time/parse-time.ts";
import { callBuiltin } from "../../language/call.ts";
import { describe } from "../../language/describe.ts";
import { keepShape } from "../../vector/attributes.ts";
import { DAY, daysInMonth, HOUR, MINUTE } from "../../vector/calendar.ts";
import { CharacterVector } from "../../vector/character.ts";
import { isNumberLike, isPlainNumber } from "../../vector/coerce.ts";
import { recycledLength } from "../../vector/combine.ts";
import { DoubleVector } from "../../vector/double.ts";
import { RError } from "../../vector/errors.ts";
import { isTextOrFactor } from "../../vector/factor.ts";
import { LogicalVector } from "../../vector/logical.ts";
import { makeDates, makeTimes } from "../../vector/time.ts";
import type { RValue } from "../../vector/value.ts";
import {
  compact,
  dateOrTime,
  datesOf,
  isDate,
  isTime,
  momentsOf,
  now,
  plainNumbers,
  singleDate,
  today,
  zoneName,
  zoneNamed,
  zoneNameOf,
} from "../base/time/kinds.ts";
import { constant, type Definitions, define } from "../define.ts";
import * as arg from "../parameters.ts";
import { textOf } from "../text-of.ts";
import { parseTimes, readersFor } from "./parsers.ts";
import { cycled } from "./spans.ts";

/** The same moments as a POSIXct. Text is read in `zone`, and numbers are seconds since 1970. */
export function asDateTime(x: RValue, zone?: string | null, formats?: CharacterVector | null): RValue {
  if (isTextOrFactor(x)) {
    const readers = formats ? formats.toStrings().map(timeReader) : readersFor(["ymdHMS"], 3);
    return parseTimes(textOf(x), readers, zone ?? "UTC", false);
  }
  if (isDate(x)) return forceZone(x, zone ?? "UTC");
  if (!isNumberLike(compact(x))) throw new RError(`${describe(x)} cannot be read as a time`);
  return makeTimes(plainNumbers(compact(x)), zone ?? (isTime(x) ? (zoneNameOf(x) ?? "") : "UTC"));
}

/** The moments at which the clocks of another zone show the same. */
export function forceZone(x: RValue, name: string): RValue {
  const zone = zoneNamed(name);
  const times = readNumbers(momentsOf(x), ({ local }) => (zone.isSkipped(local) ? Number.NaN : zone.fromLocal(local)));
  return makeTimes(keepShape(times, x), name);
}

function asDate(x: RValue, zone: string | null, formats: CharacterVector | null): RValue {
  if (isDate(x)) return makeDates(plainNumbers(x));
  return datesOf(momentsOf(isTime(x) ? x : asDateTime(x, "UTC", formats), isTime(x) ? zone : null));
}

function checkOrigin(x: RValue, origin: RValue | undefined): void {
  if (origin && !isPlainNumber(x)) throw new RError(`\`origin\` is for plain numbers, not for ${describe(x)}`);
}

const part = (fallback: number) => arg.value.or(DoubleVector.of(fallback), String(fallback));
const DATE_PARTS = { year: part(1970), month: part(1), day: part(1) };

function timesOfParts(parts: readonly RValue[], name: string): DoubleVector {
  const columns = parts.map((each) => plainNumbers(each).values);
  const zone = zoneNamed(name);
  const times = numbersOrNa(recycledLength(...columns), (i) => {
    const at = (k: number): number => (k < columns.length ? cycled(columns[k], i) : 0);
    const [year, month, day] = [Math.trunc(at(0)), Math.trunc(at(1)), Math.trunc(at(2))];
    if (!(month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month))) return Number.NaN;
    return zone.fromLocal(dayNumber(year, month, day) * DAY + at(3) * HOUR + at(4) * MINUTE + at(5));
  });
  return makeTimes(times, name);
}

const tzone = zoneName.or("");
const converting = { x: arg.value, tz: zoneName.nullable, format: arg.texts.nullable, origin: arg.value.optional };

const CLASS_TESTS = {
  "is.Date": ["Date"],
  "is.POSIXct": ["POSIXct"],
  "is.POSIXlt": ["POSIXlt"],
  "is.POSIXt": ["POSIXt"],
  "is.instant": ["Date", "POSIXt"],
  "is.timepoint": ["Date", "POSIXt"],
};

export const builtins: Definitions = [
  define("as_date", converting, ({ x, tz, format, origin }) => {
    checkOrigin(x, origin);
    return isPlainNumber(x)
      ? callBuiltin("as.Date", [plainNumbers(x), origin ?? singleDate(0)])
      : asDate(x, tz, format);
  }),
  define("as_datetime", converting, ({ x, tz, format, origin }) => {
    checkOrigin(x, origin);
    return origin ? callBuiltin("as.POSIXct", [x, CharacterVector.of(tz ?? "UTC"), origin]) : asDateTime(x, tz, format);
  }),
  define("date", { x: arg.value.optional }, ({ x }) => (x ? asDate(x, null, null) : callBuiltin("date", []))),
  define("make_date", DATE_PARTS, (parts) => datesOf(momentsOf(timesOfParts(Object.values(parts), "UTC")))),
  define(
    "make_datetime",
    { ...DATE_PARTS, hour: part(0), min: part(0), sec: part(0), tz: zoneName.or("UTC") },
    ({ tz, ...parts }) => timesOfParts(Object.values(parts), tz),
  ),

  define("with_tz", { time: arg.value, tzone }, ({ time, tzone }) => asDateTime(asDateTime(time), tzone)),
  define("force_tz", { time: dateOrTime, tzone }, ({ time, tzone }) => forceZone(time, tzone)),
  define("tz<-", { x: dateOrTime, value: zoneName }, ({ x, value }) => forceZone(x, value)),
  define("tz", { x: arg.value }, ({ x }) => CharacterVector.of(zoneNameOf(x) ?? (isTime(x) ? "" : "UTC"))),

  define("now", { tzone }, ({ tzone }) => makeTimes(DoubleVector.of(now()), tzone)),
  define("today", { tzone }, ({ tzone }) => singleDate(today(zoneNamed(tzone)).days)),
  constant("origin", () => makeTimes(DoubleVector.of(0), "UTC")),
  constant("NA_Date_", () => makeDates(DoubleVector.of(null))),
  constant("NA_POSIXct_", () => makeTimes(DoubleVector.of(null), "UTC")),
  ...Object.entries(CLASS_TESTS).map(([name, classes]) =>
    define(name, { x: arg.value }, ({ x }) => LogicalVector.of(classes.some((each) => x.inherits(each)))),
  ),
];
