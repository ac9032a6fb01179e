import { Clock, numbersOrNa } from "../../../kernel/time/clock.ts";
import { advanced, floored, type Step, type Unit } from "../../../kernel/time/units.ts";
import { DAY } from "../../../kernel/time/zone.ts";
import { callBuiltin } from "../../../language/call.ts";
import { describe } from "../../../language/describe.ts";
import { keepKind } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asDouble, asInteger, isPlainNumber } from "../../../vector/coerce.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError } from "../../../vector/errors.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import type { RValue } from "../../../vector/value.ts";
import { type ArgumentsOf, type Definitions, defineMethod } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { textOf } from "../../text-of.ts";
import { binCodes, evenSteps, finiteRange } from "../factors/cut.ts";
import { toDates, toTimes } from "./convert.ts";
import { amountsIn, isDifftime } from "./difftime.ts";
import { formatTimes } from "./format.ts";
import { dateOrTime, fieldsOf, isDate, makeDates, momentsOf, moveOnClock, plainNumbers } from "./kinds.ts";

/** `onClock` steps keep the time of day across a change of the clocks, where others are a number of seconds. */
interface Stride extends Step {
  readonly onClock: boolean;
}

const STRIDES = new Map<string, readonly [Unit, count: number, onClock: boolean]>([
  ["secs", ["second", 1, false]],
  ["mins", ["minute", 1, false]],
  ["hours", ["hour", 1, false]],
  ["days", ["day", 1, false]],
  ["weeks", ["week", 1, false]],
  ["DSTdays", ["day", 1, true]],
  ["months", ["month", 1, true]],
  ["quarters", ["month", 3, true]],
  ["years", ["year", 1, true]],
]);

/** Reads "2 weeks" and the like. */
function strideOf(text: string, x: RValue): Stride {
  const [, count = 1, word = ""] = /^(?:([+-]?\d+) )?(\w+)$/.exec(text) ?? [];
  const names = [...STRIDES.keys()].slice(isDate(x) ? 3 : 0);
  const fitting = names.filter((name) => name.startsWith(word));
  const found = fitting.length === 1 && STRIDES.get(fitting[0]);
  if (!found)
    throw new RError(
      `${JSON.stringify(text)} is no step: use ${names.join(", ")}, with a count if need be, as in "2 weeks"`,
    );
  return { unit: found[0], count: found[1] * Number(count), onClock: found[2] };
}

/** Gives the number, in the units of `start`, that lies so many strides from it. */
function walker(start: RValue, stride: Stride): (strides: number) => number {
  const moments = momentsOf(start);
  const clock = new Clock();
  const unit = isDate(start) ? DAY : 1;
  clock.set(moments.local(0));
  const { isDst } = moments.zone.regimeAt(moments.time(0));
  return (strides) => {
    const local = advanced(clock, stride, strides);
    return (stride.onClock ? moments.zone.fromLocal(local, isDst) : moments.time(0) + (local - clock.local)) / unit;
  };
}

/** The number of strides from the start that do not pass `end`. */
function stridesUpTo(at: (strides: number) => number, end: number): number {
  const direction = Math.sign(at(1) - at(0));
  if (at(0) === end) return 0;
  if (direction * (end - at(0)) <= 0) throw new RError("`by` in seq() leads away from `to`");
  let count = Math.floor((end - at(0)) / (at(1) - at(0)));
  while (direction * (at(count) - end) > 0) count--;
  while (direction * (at(count + 1) - end) <= 0) count++;
  return count;
}

const likeKindOf = (model: RValue, value: RValue): RValue => (isDate(model) ? toDates(value) : toTimes(value));

function inKindOf(model: RValue, numbers: RValue): RValue {
  return keepKind((model.inherits("IDate") ? asInteger(numbers) : asDouble(numbers)).withAttributes(null), model);
}

const SEQ = {
  from: dateOrTime,
  to: dateOrTime.optional,
  by: arg.value.optional,
  "length.out": arg.number.nullable,
  "along.with": arg.value.nullable,
};

function sequence({ from, to, by, ...given }: ArgumentsOf<typeof SEQ>): RValue {
  const length =
    given["along.with"]?.length ?? (given["length.out"] === null ? undefined : Math.ceil(given["length.out"]));
  if ([to, by, length].filter((each) => each !== undefined).length !== 2)
    throw new RError("seq() of dates or times needs exactly two of `to`, `by` and `length.out`");
  const ends = [from, to && likeKindOf(from, to)].map((each) => each && asDouble(each).bare());
  if (ends.some((each) => each && !(each.length === 1 && Number.isFinite(each.values[0]))) || (by && by.length !== 1))
    throw new RError("`from`, `to` and `by` in seq() must each be a single value that is not NA");
  if (by instanceof CharacterVector) {
    const at = walker(from, strideOf(by.toStrings()[0], from));
    return inKindOf(from, numbersOrNa(length ?? stridesUpTo(at, (ends[1] as DoubleVector).values[0]) + 1, at));
  }
  const step = by && (isDifftime(by) ? amountsIn(by, isDate(from) ? "days" : "secs") : by);
  const passed = Object.entries({
    from: ends[0],
    to: ends[1],
    by: step,
    "length.out": length === undefined ? undefined : DoubleVector.of(length),
  }).filter(([, value]) => value);
  return inKindOf(
    from,
    callBuiltin(
      "seq",
      passed.map(([, value]) => value as RValue),
      passed.map(([name]) => name),
    ),
  );
}

export function breaksByStride(x: RValue, text: string, firstWeekday: number): RValue {
  const stride = strideOf(text, x);
  if (stride.count < 1) throw new RError("the step of cut() must be 1 or more");
  const [least, most] = finiteRange(asDouble(x).values);
  if (!(least <= most)) throw new RError("cut() needs at least one date or time that is not NA");
  const boundary = { unit: stride.unit, count: /q\w*$/.test(text) ? 3 : 1 };
  const start = moveOnClock(keepKind(DoubleVector.of(least), x), (clock) => floored(clock, boundary, firstWeekday));
  const at = walker(start, stride);
  const count = stridesUpTo(at, most) + 2;
  return keepKind(numbersOrNa(count, at), start);
}

/** The first value in each interval, which names it when only their number was given. */
function firstOfEach(x: DoubleVector, codes: Int32Array, count: number): DoubleVector {
  return x.take(Array.from({ length: count }, (_, k) => codes.indexOf(k + 1)));
}

const CUT = {
  x: dateOrTime,
  breaks: arg.value,
  labels: arg.value.nullable,
  "start.on.monday": arg.flag.or(true),
  right: arg.flag.or(false),
  "include.lowest": arg.flag.or(false),
  ordered_result: arg.flag.or(false),
};

function cut({ x, breaks: wanted, labels, right, ...given }: ArgumentsOf<typeof CUT>): RValue {
  const { values } = asDouble(x);
  let breaks: RValue;
  const isCount = isPlainNumber(wanted) && wanted.length === 1;
  if (wanted instanceof CharacterVector && wanted.length === 1) {
    breaks = breaksByStride(x, wanted.toStrings()[0], given["start.on.monday"] ? 1 : 0);
  } else if (isCount) {
    const [least, most] = finiteRange(values);
    breaks = keepKind(new DoubleVector(evenSteps(least, most, asInteger(wanted).values[0])), x);
  } else if (wanted.inherits("Date") || wanted.inherits("POSIXt")) {
    const edges = likeKindOf(x, wanted);
    breaks = keepKind(new DoubleVector(asDouble(edges).values.toSorted()), edges);
  } else
    throw new RError(`\`breaks\` in cut() must be a step such as "month", a count, or dates, not ${describe(wanted)}`);
  const edges = asDouble(breaks);
  const codes = binCodes(values, edges.values, right, isCount || given["include.lowest"]);
  if (labels instanceof LogicalVector && labels.get(0) === false) return new IntegerVector(codes);
  if (labels && labels.length !== edges.length - 1)
    throw new RError(`these breaks make ${edges.length - 1} intervals, but there are ${labels.length} labels`);
  const starts = isCount ? firstOfEach(asDouble(x), codes, edges.length - 1) : edges.slice(0, edges.length - 1);
  const levels = labels ? textOf(labels) : formatTimes(keepKind(starts, breaks));
  const ordered = LogicalVector.of(given.ordered_result);
  const parts = [new IntegerVector(codes), IntegerVector.sequence(1, levels.length), levels, ordered];
  return callBuiltin("factor", parts, ["", "levels", "labels", "ordered"]);
}

const units = arg.choice("secs", "mins", "hours", "days", "months", "years");

function rounded(x: RValue, name: string, toNearest: boolean): DoubleVector {
  const step = { unit: (STRIDES.get(name) as readonly [Unit, number, boolean])[0], count: 1 };
  const start = new Clock();
  return moveOnClock(x, (clock) => {
    start.set(floored(clock, step));
    const next = advanced(start, step, 1);
    return toNearest && next - clock.local <= clock.local - start.local ? next : start.local;
  });
}

export const builtins: Definitions = [
  ...["Date", "POSIXt"].flatMap((className) => [
    defineMethod("seq", className, SEQ, sequence),
    defineMethod("cut", className, CUT, cut),
  ]),
  defineMethod("trunc", "POSIXt", { x: dateOrTime, units }, ({ x, units }) => fieldsOf(rounded(x, units, false))),
  defineMethod("round", "POSIXt", { x: dateOrTime, units }, ({ x, units }) => fieldsOf(rounded(x, units, true))),
  defineMethod("trunc", "Date", { x: dateOrTime, units }, ({ x, units }) => inKindOf(x, rounded(x, units, false))),
  defineMethod("round", "Date", { x: arg.value, digits: arg.number.or(0) }, ({ x, digits }) =>
    makeDates(callBuiltin("round", [plainNumbers(x), DoubleVector.of(digits)])),
  ),
];
