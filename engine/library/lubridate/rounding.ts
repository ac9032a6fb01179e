import { Clock, dayNumber } from "../../kernel/time/clock.ts";
import { advanced, floored, type Step, type Unit } from "../../kernel/time/units.ts";
import { DAY } from "../../vector/calendar.ts";
import { CharacterVector } from "../../vector/character.ts";
import type { RValue } from "../../vector/value.ts";
import { dateOrTime, isDate, moveOnClock } from "../base/time/kinds.ts";
import { type Definitions, define } from "../define.ts";
import * as arg from "../parameters.ts";
import { asDateTime } from "./convert.ts";
import { isPeriod, PERIOD_UNITS, periodReader, unitNamed } from "./spans.ts";
import { weekStart } from "./week-start.ts";

const MONTHS_IN = new Map(Object.entries({ bimonth: 2, quarter: 3, halfyear: 6 }));
const NEXT_LARGER: Partial<Record<Unit, Unit>> = {
  second: "minute",
  minute: "hour",
  hour: "day",
  day: "month",
  month: "year",
};

function stepOf(given: RValue): Step | undefined {
  if (given.length !== 1) return undefined;
  if (isPeriod(given)) {
    const period = periodReader(given)(0);
    const [unit, ...others] = PERIOD_UNITS.filter((each) => period[each] !== 0);
    return others.length === 0 ? { unit, count: period[unit] } : undefined;
  }
  const [, count = 1, word = ""] =
    (given instanceof CharacterVector && /^\s*(?:([\d.]+)\s*)?([a-z]+)$/i.exec(given.toStrings()[0])) || [];
  const months = MONTHS_IN.get(word.replace(/s$/, ""));
  const unit = months ? "month" : unitNamed(word);
  return unit && { unit, count: Number(count) * (months ?? 1) };
}

const unit = arg
  .parameter<Step>('a unit such as "month" or "15 minutes", with weeks only one at a time', (given) => {
    const step = stepOf(given);
    const isSound =
      step &&
      step.count > 0 &&
      (step.unit === "second" || Number.isInteger(step.count)) &&
      (step.unit !== "week" || step.count === 1);
    return isSound ? step : undefined;
  })
  .or({ unit: "second", count: 1 } as Step, '"seconds"');

const start = new Clock();

/** Where the step that holds the time ends, which is no later than where the next larger unit does. */
function ceiled(clock: Clock, step: Step, firstWeekday: number): number {
  start.set(floored(clock, step, firstWeekday));
  const end = advanced(start, step, 1);
  const larger = step.count > 1 && NEXT_LARGER[step.unit];
  return larger ? Math.min(end, ceiled(clock, { unit: larger, count: 1 }, firstWeekday)) : end;
}

/** Dates stay dates unless the unit is less than a day. */
function inStepsOf(x: RValue, step: Step, move: (clock: Clock) => number): RValue {
  return moveOnClock(isDate(x) && ["second", "minute", "hour"].includes(step.unit) ? asDateTime(x) : x, move);
}

function roller(name: string, monthsOn: number) {
  const signature = { dates: dateOrTime, roll_to_first: arg.flag.or(false), preserve_hms: arg.flag.or(true) };
  return define(name, signature, ({ dates, roll_to_first, preserve_hms }) =>
    moveOnClock(
      dates,
      (clock) =>
        dayNumber(clock.year, clock.month + monthsOn, Number(roll_to_first)) * DAY +
        (preserve_hms ? clock.secondOfDay : 0),
    ),
  );
}

export const builtins: Definitions = [
  define("floor_date", { x: dateOrTime, unit, week_start: weekStart }, ({ x, unit, week_start }) =>
    inStepsOf(x, unit, (clock) => floored(clock, unit, week_start)),
  ),
  define(
    "ceiling_date",
    { x: dateOrTime, unit, change_on_boundary: arg.flag.nullable, week_start: weekStart },
    (given) => {
      const { x, unit, week_start } = given;
      // A date is a whole day, and so lies past the boundary at which it starts.
      const movesOn = given.change_on_boundary ?? isDate(x);
      return inStepsOf(x, unit, (clock) =>
        !movesOn && floored(clock, unit, week_start) === clock.local ? clock.local : ceiled(clock, unit, week_start),
      );
    },
  ),
  define("round_date", { x: dateOrTime, unit, week_start: weekStart }, ({ x, unit, week_start }) =>
    inStepsOf(x, unit, (clock) => {
      const [below, above] = [floored(clock, unit, week_start), ceiled(clock, unit, week_start)];
      return above - clock.local <= clock.local - below ? above : below;
    }),
  ),
  roller("rollback", 0),
  roller("rollbackward", 0),
  roller("rollforward", 1),
];
