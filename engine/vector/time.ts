import { setClass } from "./attributes.ts";
import { DAY, HOUR, MINUTE } from "./calendar.ts";
import { CharacterVector } from "./character.ts";
import { pinned, type RValue } from "./value.ts";

// Date counts days, POSIXct seconds, and difftime the units that it names.
// The `make` functions take over a vector that nobody else has seen.

export const SECONDS_IN = { secs: 1, mins: MINUTE, hours: HOUR, days: DAY, weeks: 7 * DAY };
export type Units = keyof typeof SECONDS_IN;

const DATE_CLASS = pinned(CharacterVector.of("Date"));
const TIME_CLASS = pinned(CharacterVector.from(["POSIXct", "POSIXt"]));

export function makeDates<V extends RValue>(days: V): V {
  return days.setAttribute("class", DATE_CLASS);
}

export function makeTimes<V extends RValue>(seconds: V, zoneName: string | null): V {
  return seconds
    .setAttribute("class", TIME_CLASS)
    .setAttribute("tzone", zoneName === null ? null : CharacterVector.of(zoneName));
}

export function makeDifftime<V extends RValue>(amounts: V, units: Units): V {
  return setClass(amounts, "difftime").setAttribute("units", CharacterVector.of(units));
}
