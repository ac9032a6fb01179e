import { numbersOrNa } from "../../kernel/time/clock.ts";
import { callBuiltin } from "../../language/call.ts";
import { asDouble } from "../../vector/coerce.ts";
import { recycledLength } from "../../vector/combine.ts";
import { RError } from "../../vector/errors.ts";
import { ListVector } from "../../vector/list.ts";
import { LogicalVector } from "../../vector/logical.ts";
import { makeTimes } from "../../vector/time.ts";
import type { RValue } from "../../vector/value.ts";
import { isDate, momentsOf, zoneName, zoneNameOf } from "../base/time/kinds.ts";
import { type Definitions, define } from "../define.ts";
import * as arg from "../parameters.ts";
import { asDateTime, forceZone } from "./convert.ts";
import { lengthIn } from "./periods.ts";
import { buildIntervals, cycled, type Ends, endsOf, isInterval, isSpan } from "./spans.ts";

export function endTimes(intervals: RValue, end: keyof Ends): RValue {
  return makeTimes(numbersOrNa(intervals.length, endsOf(intervals)[end]), zoneNameOf(intervals));
}

function between(start: RValue, end: RValue, given?: string | null): RValue {
  const zone = given ?? zoneNameOf(start) ?? (isDate(start) ? zoneNameOf(end) : null) ?? "UTC";
  const [starts, ends] = [start, end].map(
    (each) => asDouble(isDate(each) ? forceZone(each, zone) : asDateTime(each, zone)).values,
  );
  return buildIntervals(
    recycledLength(starts, ends),
    zone,
    (i) => cycled(starts, i),
    (i) => cycled(ends, i),
  );
}

/** The earlier and the later end. A moment is both. */
function boundsOf(value: RValue): Ends {
  if (isInterval(value)) {
    const { start, end } = endsOf(value);
    return { start: (i) => Math.min(start(i), end(i)), end: (i) => Math.max(start(i), end(i)) };
  }
  const moments = momentsOf(isDate(value) ? value : asDateTime(value));
  const time = (i: number): number => moments.time(i % moments.length);
  return { start: time, end: time };
}

function relate(a: RValue, b: RValue, holds: (a: Ends, b: Ends, i: number) => boolean): LogicalVector {
  const [first, second] = [boundsOf(a), boundsOf(b)];
  return LogicalVector.build(recycledLength(a, b), (i) =>
    Number.isNaN(first.end(i) + second.end(i)) ? null : holds(first, second, i),
  );
}

function within(a: RValue, b: RValue): RValue {
  return relate(a, b, (inner, outer, i) => inner.start(i) >= outer.start(i) && inner.end(i) <= outer.end(i));
}

function withEnds(intervals: RValue, { start, end }: Ends): RValue {
  return buildIntervals(intervals.length, zoneNameOf(intervals) ?? "", start, end);
}

const int = arg.parameter<RValue>("an interval", (given) => (isInterval(given) ? given : undefined));
const containers = arg.parameter<readonly RValue[]>("an interval or a list of intervals", (given) => {
  const all = given instanceof ListVector ? given.items : [given];
  return all.length > 0 && all.every(isInterval) ? all : undefined;
});

export const builtins: Definitions = [
  define("interval", { start: arg.value, end: arg.value, tzone: zoneName.nullable }, ({ start, end, tzone }) =>
    between(start, end, tzone),
  ),
  define("%--%", { start: arg.value, end: arg.value }, ({ start, end }) => between(start, end)),
  define("as.interval", { x: arg.value, start: arg.value.optional }, ({ x, start }) => {
    if (isInterval(x)) return x;
    if (!start) throw new RError("as.interval() needs the `start` of the span");
    return isSpan(x) || !x.hasClass() ? between(start, callBuiltin("+", [asDateTime(start), x])) : between(x, start);
  }),

  define("int_start", { int }, ({ int }) => endTimes(int, "start")),
  define("int_end", { int }, ({ int }) => endTimes(int, "end")),
  define("int_start<-", { int, value: arg.value }, ({ int, value }) =>
    between(value, endTimes(int, "end"), zoneNameOf(int)),
  ),
  define("int_end<-", { int, value: arg.value }, ({ int, value }) => between(endTimes(int, "start"), value)),
  define("int_length", { int }, ({ int }) => lengthIn(int, "second")),
  define("int_flip", { int }, ({ int }) => between(endTimes(int, "end"), endTimes(int, "start"))),
  define("int_standardize", { int }, ({ int }) => withEnds(int, boundsOf(int))),
  define("int_shift", { int, by: arg.value }, ({ int, by }) =>
    between(callBuiltin("+", [endTimes(int, "start"), by]), callBuiltin("+", [endTimes(int, "end"), by])),
  ),
  define("int_diff", { times: arg.value }, ({ times }) => {
    const moments = asDateTime(times);
    const { values } = asDouble(moments);
    return buildIntervals(
      Math.max(0, values.length - 1),
      zoneNameOf(moments) ?? "",
      (i) => values[i],
      (i) => values[i + 1],
    );
  }),

  define("%within%", { a: arg.value, b: containers }, ({ a, b }) =>
    b.map((each) => within(a, each)).reduce((found, each) => callBuiltin("|", [found, each])),
  ),
  define("int_overlaps", { int1: int, int2: int }, ({ int1, int2 }) =>
    relate(int1, int2, (a, b, i) => a.start(i) <= b.end(i) && b.start(i) <= a.end(i)),
  ),
  define("int_aligns", { int1: int, int2: int }, ({ int1, int2 }) =>
    relate(int1, int2, (a, b, i) => a.start(i) === b.start(i) || a.end(i) === b.end(i)),
  ),
  ...(["intersect", "union"] as const).map((name) =>
    define(name, { x: arg.value, y: arg.value }, ({ x, y }) => {
      if (!isInterval(x) || !isInterval(y)) return callBuiltin(name, [x, y]);
      const [a, b] = [boundsOf(x), boundsOf(y)];
      const [ofStarts, ofEnds] = name === "union" ? [Math.min, Math.max] : [Math.max, Math.min];
      const end = (i: number): number => ofEnds(a.end(i), b.end(i));
      const start = (i: number): number => {
        const time = ofStarts(a.start(i), b.start(i));
        return time <= end(i) ? time : Number.NaN;
      };
      return buildIntervals(recycledLength(x, y), zoneNameOf(x) ?? "", start, end);
    }),
  ),
];
