import { modulo } from "../../kernel/elementwise/numbers.ts";
import { dayNumber, type RowReading, readNumbers } from "../../kernel/time/clock.ts";
import { DAY, HOUR, MINUTE } from "../../vector/calendar.ts";
import { asDouble } from "../../vector/coerce.ts";
import { recycledLength } from "../../vector/combine.ts";
import { RError } from "../../vector/errors.ts";
import type { RValue } from "../../vector/value.ts";
import { toTimes } from "../base/time/convert.ts";
import { dateOrTime, isDate, momentsOf } from "../base/time/kinds.ts";
import { type Definitions, define, defineMethod } from "../define.ts";
import * as arg from "../parameters.ts";
import { isPeriodUnit, type Part, READINGS, readPart } from "./accessors.ts";
import { likeMoments } from "./calendar-arithmetic.ts";
import { buildPeriods, cycled, isPeriod, periodReader } from "./spans.ts";
import { weekStart } from "./week-start.ts";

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

export const builtins: Definitions = [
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
    const dayOfMonth: RowReading = (clock, i) =>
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
