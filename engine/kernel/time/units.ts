import { DAY, daysFromCivil, HOUR, MINUTE } from "../../vector/calendar.ts";
import { modulo } from "../elementwise/numbers.ts";
import { type Clock, dayNumber } from "./clock.ts";

// Everything here is in seconds since 1970 on a local clock, which knows no daylight saving.

export type Unit = "second" | "minute" | "hour" | "day" | "week" | "month" | "year";

export interface Step {
  readonly count: number;
  readonly unit: Unit;
}

const FIXED_LENGTHS = { second: 1, minute: MINUTE, hour: HOUR, day: DAY, week: 7 * DAY } as const;

/** The time `times` steps on. A day that its month lacks runs on into the next month. */
export function advanced(clock: Clock, { count, unit }: Step, times: number): number {
  if (unit !== "month" && unit !== "year") return clock.local + count * times * FIXED_LENGTHS[unit];
  const months = count * times * (unit === "year" ? 12 : 1);
  return dayNumber(clock.year, clock.month + months, clock.day) * DAY + clock.secondOfDay;
}

/** The start of the step that holds the time. Steps are counted from the start of the next larger unit. */
export function floored(clock: Clock, { count, unit }: Step, firstWeekday = 0): number {
  const back = (position: number): number => modulo(position, count);
  const midnight = clock.days * DAY;
  switch (unit) {
    case "second":
      return clock.local - back(clock.second);
    case "minute":
      return midnight + clock.hour * HOUR + (clock.minute - back(clock.minute)) * MINUTE;
    case "hour":
      return midnight + (clock.hour - back(clock.hour)) * HOUR;
    case "day":
      return count === 1 ? midnight : midnight - back(clock.day - 1) * DAY;
    case "week":
      return midnight - modulo(clock.weekday - firstWeekday, 7) * DAY;
    case "month":
      return daysFromCivil(clock.year, clock.month - back(clock.month - 1), 1) * DAY;
    case "year":
      return daysFromCivil(clock.year - back(clock.year), 1, 1) * DAY;
  }
}
