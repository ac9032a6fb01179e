import { Clock, dayNumber, Moments, numbersOrNa, readIntegers, readNumbers } from "../../../kernel/time/clock.ts";
import { Zone } from "../../../kernel/time/zone.ts";
import { describe } from "../../../language/describe.ts";
import { session } from "../../../language/session.ts";
import { keepShape, setClass, textAttribute } from "../../../vector/attributes.ts";
import { DAY, HOUR, MINUTE } from "../../../vector/calendar.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asDouble, isNumberLike } from "../../../vector/coerce.ts";
import { recycledLength } from "../../../vector/combine.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError } from "../../../vector/errors.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { ListVector } from "../../../vector/list.ts";
import { makeDates, makeTimes } from "../../../vector/time.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import * as arg from "../../parameters.ts";
import { systemVariable } from "../language/system-variables.ts";

// R's three kinds of time: Date counts days, POSIXct seconds, and POSIXlt is a list of calendar fields.

export const isDate = (value: RValue): boolean => value.inherits("Date");
export const isTime = (value: RValue): boolean => value.inherits("POSIXt");
export const isMoment = (value: RValue): boolean => isDate(value) || isTime(value);

/** The numbers and their names or dimensions, in a vector that the caller may give a class. */
export function plainNumbers(value: RValue): DoubleVector {
  return keepShape(asDouble(value).withAttributes(null), value);
}

export function localZoneName(): string {
  const { timeZone, systemVariables } = session().host;
  const chosen = systemVariable("TZ");
  // The host has resolved its own TZ, which may be in a form that is no zone's name.
  return (chosen !== systemVariables?.get("TZ") && chosen) || timeZone || "UTC";
}

/** The empty name stands for the session's zone. */
export function zoneNamed(name: string | null): Zone {
  return Zone.named(name || localZoneName());
}

export function zoneNameOf(value: RValue): string | null {
  return textAttribute(value, "tzone");
}

export function now(): number {
  return Date.now() / 1000;
}

export function today(zone = zoneNamed("")): Clock {
  const clock = new Clock();
  clock.set(zone.toLocal(now()));
  return clock;
}

export const zoneName = arg.parameter<string>("the name of a time zone", (given) => {
  const name = given instanceof CharacterVector && given.length > 0 ? (given.get(0) ?? undefined) : undefined;
  if (name) zoneNamed(name);
  return name;
});

/** Dates are read in UTC, and times in `zone` if that is given, or else in their own. */
export function momentsOf(value: RValue, zone?: string | null): Moments {
  const numbers = value.inherits("POSIXlt") ? timesOfFields(value) : value;
  if (!isNumberLike(numbers)) throw new RError(`${describe(value)} holds no numbers, so it is damaged`);
  if (isDate(value)) return new Moments(numbers.values, DAY, Zone.UTC);
  return new Moments(numbers.values, 1, zoneNamed(zone ?? zoneNameOf(value)));
}

/** The day on the clock at each moment. */
export function datesOf(moments: Moments): DoubleVector {
  return makeDates(numbersOrNa(moments.length, (i) => Math.floor(moments.local(i) / DAY)));
}

/** The POSIXct for a POSIXlt, whose fields may have been set beyond their ranges. */
export function timesOfFields(fields: RValue, zoneName = zoneNameOf(fields) ?? ""): DoubleVector {
  const field = (name: string): RValue => (fields instanceof ListVector && fields.field(name)) || NULL;
  const columns = ["year", "mon", "mday", "hour", "min", "sec", "isdst"].map((name) => asDouble(field(name)).values);
  const zone = zoneNamed(zoneName);
  const seconds = numbersOrNa(recycledLength(...columns), (i) => {
    const at = (k: number): number => columns[k][i % columns[k].length];
    const local = dayNumber(at(0) + 1900, at(1) + 1, at(2)) * DAY + at(3) * HOUR + at(4) * MINUTE + at(5);
    return zone.fromLocal(local, at(6) >= 0 ? at(6) > 0 : null);
  });
  return makeTimes(seconds.setAttribute("names", field("year").names()), zoneName);
}

/** The POSIXlt for a Date or POSIXct. */
export function fieldsOf(value: RValue, zoneName = isDate(value) ? "UTC" : (zoneNameOf(value) ?? "")): ListVector {
  const moments = momentsOf(value, zoneName);
  const regimeAt = (i: number) => (Number.isFinite(moments.time(i)) ? moments.zone.regimeAt(moments.time(i)) : null);
  const name = zoneName || localZoneName();
  const zoneFields = (): Record<string, RValue> => ({
    zone: CharacterVector.build(moments.length, (i) => regimeAt(i)?.abbreviation ?? ""),
    gmtoff: IntegerVector.build(moments.length, (i) => regimeAt(i)?.offset ?? null),
  });
  const isUniversal = name === "UTC" || name === "GMT";
  const fields = ListVector.record({
    sec: readNumbers(moments, (clock) => clock.second),
    min: readIntegers(moments, (clock) => clock.minute),
    hour: readIntegers(moments, (clock) => clock.hour),
    mday: readIntegers(moments, (clock) => clock.day),
    mon: readIntegers(moments, (clock) => clock.month - 1),
    year: readIntegers(moments, (clock) => clock.year - 1900).setAttribute("names", value.names()),
    wday: readIntegers(moments, (clock) => clock.weekday),
    yday: readIntegers(moments, (clock) => clock.yearDay - 1),
    isdst: IntegerVector.build(moments.length, (i) => Number(regimeAt(i)?.isDst ?? -1)),
    ...(isUniversal ? {} : zoneFields()),
  });
  return setClass(fields, "POSIXlt", "POSIXt").setAttribute("tzone", CharacterVector.of(isUniversal ? name : zoneName));
}

/** A POSIXlt as a POSIXct, and anything else as it is. */
export function compact(value: RValue): RValue {
  return value.inherits("POSIXlt") ? timesOfFields(value) : value;
}

export const dateOrTime = arg.parameter<RValue>("a date or time", (given) =>
  isMoment(given) ? compact(given) : undefined,
);

/** Moves each time on its own clock, keeping its class. Times that are not finite stay as they are. */
export function moveOnClock(
  value: RValue,
  move: (clock: Clock, row: number) => number,
  length = value.length,
): DoubleVector {
  const moments = momentsOf(value);
  const { zone } = moments;
  const clock = new Clock();
  const onlyDays = isDate(value);
  const moved = numbersOrNa(moments.length === 0 ? 0 : length, (row) => {
    const i = row % moments.length;
    const time = moments.time(i);
    if (!clock.set(zone.toLocal(time))) return time;
    const local = move(clock, row);
    return onlyDays ? Math.floor(local / DAY) : zone.fromLocal(local, zone.regimeAt(time).isDst);
  });
  if (length === value.length) keepShape(moved, value);
  return onlyDays ? makeDates(moved) : makeTimes(moved, zoneNameOf(value));
}

export function singleDate(days: number): DoubleVector {
  return makeDates(DoubleVector.of(days));
}

/** Any value, with a POSIXlt as a POSIXct, whose length and names are those of its times. */
export const compactValue = arg.parameter<RValue>("a value", compact);
