import { numbersOrNa } from "../../../kernel/time/clock.ts";
import { callBuiltin } from "../../../language/call.ts";
import { describe } from "../../../language/describe.ts";
import { callMethod, dispatchClasses, findMethod } from "../../../language/dispatch.ts";
import type { Builtin } from "../../../language/functions.ts";
import { keepShape } from "../../../vector/attributes.ts";
import { DAY, daysFromCivil, daysInMonth, HOUR, MINUTE } from "../../../vector/calendar.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asDouble } from "../../../vector/coerce.ts";
import { recycle, recycledLength } from "../../../vector/combine.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError } from "../../../vector/errors.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import { makeDates, makeTimes } from "../../../vector/time.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { type Definitions, define, defineMethod } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { applyArithmetic } from "../operators/arithmetic.ts";
import {
  compact,
  datesOf,
  fieldsOf,
  isDate,
  localZoneName,
  momentsOf,
  now,
  plainNumbers,
  singleDate,
  timesOfFields,
  today,
  zoneName,
  zoneNamed,
  zoneNameOf,
} from "./kinds.ts";
import { DATE_FORMATS, guessDates, guessTimes, readDates, readTimes, TIME_FORMATS } from "./read-texts.ts";

/** A generic that also dispatches on plain text and numbers. */
export function defineConversion(name: string): Builtin {
  return define(name, { x: arg.value, "...": arg.dots }, ({ x, "...": { values, names } }, site) => {
    const classes = dispatchClasses(x.classes().join() === "AsIs" ? x.withAttribute("class", null) : x);
    const method = findMethod(name, [...classes, "default"], site.environment);
    if (!method) throw new RError(`${name}() cannot convert ${describe(x)}`);
    return callMethod(method, { args: [x, ...values], names: names && ["", ...names] }, site.environment, site.call);
  });
}

export const toDates = (value: RValue): RValue => (isDate(value) ? value : callBuiltin("as.Date", [value]));

/** A POSIXct. Text is read on the clocks of `zone`. */
export function toTimes(value: RValue, zone = ""): RValue {
  return value.inherits("POSIXt")
    ? compact(value)
    : callBuiltin("as.POSIXct", [value, CharacterVector.of(zone)], ["", "tz"]);
}

function requireOrigin(origin: RValue | undefined): RValue {
  if (origin) return origin;
  throw new RError('numbers need the day that they count from, as in origin = "1970-01-01"');
}

const sum = (a: RValue, b: RValue): RValue => applyArithmetic("+", plainNumbers(a), asDouble(b).bare());

function timesOfParts(parts: readonly RValue[], name: string): DoubleVector {
  const length = recycledLength(...parts);
  const [years, months, days, hours, minutes, seconds] = parts.map((part) => recycle(asDouble(part), length).values);
  const zone = zoneNamed(name);
  const within = (value: number, least: number, most: number): boolean =>
    Number.isInteger(value) && value >= least && value <= most;
  const times = numbersOrNa(length, (i) => {
    const isDay =
      within(years[i], 0, 9999) && within(months[i], 1, 12) && within(days[i], 1, daysInMonth(years[i], months[i]));
    if (!(isDay && within(hours[i], 0, 24) && within(minutes[i], 0, 59) && seconds[i] >= 0 && seconds[i] < 62))
      return Number.NaN;
    return zone.fromLocal(
      daysFromCivil(years[i], months[i], days[i]) * DAY + hours[i] * HOUR + minutes[i] * MINUTE + seconds[i],
    );
  });
  return makeTimes(times, name);
}

// These functions get the same arguments for every kind of input, and R passes over those that do not apply.
const rest = { "...": arg.unusedDots };
const tz = zoneName.nullable;
const guessing = { format: arg.texts.optional, tryFormats: arg.texts.optional, optional: arg.flag.or(false) };
const missingValues = arg.parameter<RValue>("text, numbers or NA", (given) =>
  given === NULL || (given instanceof LogicalVector && given.toArray().every((each) => each === null))
    ? given
    : undefined,
);
const numberOr = (fallback: number) => arg.numbers.or(DoubleVector.of(fallback), String(fallback));
const day = { year: arg.value, month: arg.value, day: arg.value };

export const builtins: Definitions = [
  defineConversion("as.Date"),
  ...["character", "factor"].map((kind) =>
    defineMethod("as.Date", kind, { x: arg.texts, ...guessing, ...rest }, ({ x, format, tryFormats, optional }) =>
      format ? readDates(x, format) : guessDates(x, tryFormats ?? DATE_FORMATS, optional),
    ),
  ),
  defineMethod("as.Date", "numeric", { x: arg.numbers, origin: arg.value.optional, ...rest }, ({ x, origin }) =>
    makeDates(sum(x, x.values.every(Number.isNaN) ? DoubleVector.of(0) : toDates(requireOrigin(origin)))),
  ),
  defineMethod("as.Date", "Date", { x: arg.value, ...rest }, ({ x }) => x),
  defineMethod("as.Date", "POSIXct", { x: arg.value, tz: zoneName.or("UTC"), ...rest }, ({ x, tz }) =>
    keepShape(datesOf(momentsOf(x, tz || null)), x),
  ),
  defineMethod("as.Date", "POSIXlt", { x: arg.value, ...rest }, ({ x }) =>
    keepShape(datesOf(momentsOf(x)), compact(x)),
  ),
  defineMethod("as.Date", "default", { x: missingValues, ...rest }, ({ x }) => makeDates(plainNumbers(x))),

  defineConversion("as.POSIXct"),
  ...["character", "factor"].map((kind) =>
    defineMethod(
      "as.POSIXct",
      kind,
      { x: arg.texts, tz, ...guessing, ...rest },
      ({ x, tz, format, tryFormats, optional }) =>
        format ? readTimes(x, format, tz ?? "") : guessTimes(x, tryFormats ?? TIME_FORMATS, tz ?? "", optional),
    ),
  ),
  defineMethod(
    "as.POSIXct",
    "numeric",
    { x: arg.numbers, tz, origin: arg.value.optional, ...rest },
    ({ x, tz, origin }) =>
      makeTimes(
        sum(x, x.values.every(Number.isNaN) ? DoubleVector.of(0) : toTimes(requireOrigin(origin), "GMT")),
        tz ?? "",
      ),
  ),
  defineMethod("as.POSIXct", "Date", { x: arg.numbers, tz, ...rest }, ({ x, tz }) =>
    makeTimes(applyArithmetic("*", plainNumbers(x), DoubleVector.of(DAY)), tz),
  ),
  defineMethod("as.POSIXct", "POSIXct", { x: arg.value, ...rest }, ({ x }) => x),
  defineMethod("as.POSIXct", "POSIXlt", { x: arg.value, tz, ...rest }, ({ x, tz }) =>
    timesOfFields(x, tz ?? undefined),
  ),
  defineMethod("as.POSIXct", "default", { x: missingValues, tz, ...rest }, ({ x, tz }) =>
    makeTimes(plainNumbers(x), tz),
  ),

  defineConversion("as.POSIXlt"),
  defineMethod("as.POSIXlt", "POSIXlt", { x: arg.value, ...rest }, ({ x }) => x),
  defineMethod("as.POSIXlt", "Date", { x: arg.value, ...rest }, ({ x }) => fieldsOf(x)),
  defineMethod("as.POSIXlt", "POSIXct", { x: arg.value, tz, ...rest }, ({ x, tz }) =>
    fieldsOf(x, tz || zoneNameOf(x) || ""),
  ),
  defineMethod("as.POSIXlt", "default", { "...": arg.dots }, ({ "...": { values, names } }) =>
    fieldsOf(callBuiltin("as.POSIXct", values, names)),
  ),
  define("strptime", { x: arg.texts, format: arg.texts, tz: zoneName.or("") }, ({ x, format, tz }) => {
    const fields = fieldsOf(readTimes(x, format, tz));
    // Seconds since 1970 leave room for only some seven decimals, so what was read as .123 must be restored.
    const { values } = fields.field("sec") as DoubleVector;
    fields.set(
      0,
      numbersOrNa(values.length, (i) => Math.round(values[i] * 1e6) / 1e6),
    );
    return fields;
  }),

  define(
    "ISOdatetime",
    { ...day, hour: arg.value, min: arg.value, sec: arg.value, tz: zoneName.or("") },
    ({ tz, ...parts }) => timesOfParts(Object.values(parts), tz),
  ),
  define(
    "ISOdate",
    { ...day, hour: numberOr(12), min: numberOr(0), sec: numberOr(0), tz: zoneName.or("GMT") },
    ({ tz, ...parts }) => timesOfParts(Object.values(parts), tz),
  ),
  define(".Date", { xx: arg.vector }, ({ xx }) => makeDates(xx.withAttributes(xx.attributes))),
  define(".POSIXct", { xx: arg.vector, tz }, ({ xx, tz }) => makeTimes(xx.withAttributes(xx.attributes), tz)),

  define("Sys.time", {}, () => makeTimes(DoubleVector.of(now()), null)),
  define("Sys.Date", {}, () => singleDate(today().days)),
  define("Sys.timezone", {}, () => CharacterVector.of(localZoneName())),
  define("OlsonNames", {}, () =>
    CharacterVector.from([...new Set([...Intl.supportedValuesOf("timeZone"), "GMT", "UTC"])].sort()),
  ),
];
