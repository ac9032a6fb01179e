import { callBuiltin, callFunction } from "../../language/call.ts";
import { isFunction } from "../../language/functions.ts";
import { keepKind } from "../../vector/attributes.ts";
import { DAY } from "../../vector/calendar.ts";
import { CharacterVector } from "../../vector/character.ts";
import { asDouble } from "../../vector/coerce.ts";
import { DoubleVector } from "../../vector/double.ts";
import { RError } from "../../vector/errors.ts";
import { IntegerVector } from "../../vector/integer.ts";
import type { RValue } from "../../vector/value.ts";
import { finiteRange } from "../base/maths/ranges.ts";
import { breaksByStride } from "../base/time/cut.ts";
import { isDate, isMoment } from "../base/time/kinds.ts";
import { strideOf, stridesUpTo, walker } from "../base/time/steps.ts";
import { type Definitions, define } from "../define.ts";
import * as arg from "../parameters.ts";
import { quantilesOf } from "../stats/describe/quantile.ts";

const MAX_BINS = 1e6;
const MAX_AUTOMATIC_BINS = 100;

const deviation = (x: DoubleVector): number => asDouble(callBuiltin("sd", [x])).values[0];

function binsOfWidth({ values }: DoubleVector, width: number): number {
  const [low, high] = finiteRange(values);
  return width > 0 ? Math.max(1, Math.ceil((high - low) / width)) : 1;
}

const sturges = (x: RValue): number => Math.ceil(Math.log2(x.length) + 1);
const scott = (x: DoubleVector): number => binsOfWidth(x, 3.5 * deviation(x) * x.length ** (-1 / 3));

/** Where the quartiles coincide, quantiles further out stand in for them. */
function freedmanDiaconis(x: DoubleVector): number {
  const values = asDouble(callBuiltin("signif", [x, IntegerVector.of(5)])).values.slice();
  for (let tail = 1 / 4; tail >= 1 / 512; tail /= 2) {
    const [low, high] = quantilesOf(values, [tail, 1 - tail]).values;
    if (high > low) return binsOfWidth(x, ((high - low) / (1 - 2 * tail)) * x.length ** (-1 / 3));
  }
  return scott(x);
}

const RULES = new Map([
  ["sturges", sturges],
  ["scott", scott],
  ["fd", freedmanDiaconis],
  ["freedman-diaconis", freedmanDiaconis],
]);

/** The steps for dates and times, in seconds. Without `breaks`, the finest that makes few enough bins is taken. */
const STEPS = Object.entries({
  secs: 1,
  mins: 60,
  hours: 3600,
  days: DAY,
  weeks: 7 * DAY,
  months: 30 * DAY,
  years: 365 * DAY,
});

export interface BreakOptions {
  readonly right: boolean;
  readonly "start.on.monday": boolean;
}

/** `x` holds the finite values, and has the class of the data. */
export function breaksFor(x: DoubleVector, given: RValue | undefined, options: BreakOptions): Float64Array {
  const breaks = given && isFunction(given) ? callFunction(given, [x]) : given;
  if (!breaks) return isMoment(x) ? automaticCalendarBreaks(x, options) : prettyBreaks(x, sturges(x));
  if (breaks instanceof CharacterVector && breaks.length === 1) return namedBreaks(x, breaks.toStrings()[0], options);
  const numbers = asDouble(breaks).values;
  if (numbers.some(Number.isNaN)) throw new RError("`breaks` in hist() must not be NA");
  if (numbers.length > 1) return numbers.toSorted();
  if (!(numbers[0] >= 1 && numbers[0] <= MAX_BINS)) throw badBreaks();
  return prettyBreaks(x, numbers[0]);
}

const badBreaks = (): RError =>
  new RError(`\`breaks\` in hist() must be from 1 to ${MAX_BINS} bins, their edges, or the name of a rule`);

function prettyBreaks(x: DoubleVector, count: number): Float64Array {
  const args = [DoubleVector.from(finiteRange(x.values)), DoubleVector.of(count), IntegerVector.of(1)];
  return asDouble(callBuiltin("pretty", args, ["", "n", "min.n"])).values;
}

/** By a rule or, for dates and times, by a step such as "month". */
function namedBreaks(x: DoubleVector, name: string, options: BreakOptions): Float64Array {
  const rule = [...RULES].find(([each]) => each.startsWith(name.toLowerCase()))?.[1];
  if (rule) return prettyBreaks(x, Math.min(rule(x.bare()), MAX_BINS));
  if (isMoment(x)) return calendarBreaks(x, name, options);
  throw new RError(`\`breaks\` in hist() has no rule "${name}": there are "Sturges", "Scott" and "FD"`);
}

function automaticCalendarBreaks(x: DoubleVector, options: BreakOptions): Float64Array {
  const [low, high] = finiteRange(x.values);
  const unit = isDate(x) ? DAY : 1;
  const step = STEPS.find(([, seconds]) => seconds >= unit && ((high - low) * unit) / seconds <= MAX_AUTOMATIC_BINS);
  return step ? calendarBreaks(x, step[0], options) : prettyBreaks(x, sturges(x));
}

function calendarBreaks(x: DoubleVector, step: string, options: BreakOptions): Float64Array {
  const ends = keepKind(DoubleVector.from(finiteRange(x.values)), x);
  const stride = strideOf(step, x);
  if (stride.count >= 1 && stridesUpTo(walker(keepKind(ends.at(0), x), stride), ends.values[1]) > MAX_BINS)
    throw badBreaks();
  const edges = asDouble(breaksByStride(ends, step, options["start.on.monday"] ? 1 : 0)).values;
  // Bins that are closed on the right end on the last day of a month.
  if (isDate(x) && options.right && /(^|\s)(mo|q|y)/.test(step)) return edges.map((day) => day - 1);
  const isLastEmpty = options.right && edges.length > 2 && edges[edges.length - 2] === ends.values[1];
  return isLastEmpty ? edges.slice(0, -1) : edges;
}

export const builtins: Definitions = [
  define("nclass.Sturges", { x: arg.vector }, ({ x }) => DoubleVector.of(sturges(x))),
  define("nclass.scott", { x: arg.numbers }, ({ x }) => DoubleVector.of(scott(x))),
  define("nclass.FD", { x: arg.numbers }, ({ x }) => DoubleVector.of(freedmanDiaconis(x))),
];
