import { describe } from "../../../language/describe.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asDouble } from "../../../vector/coerce.ts";
import { recycledLength } from "../../../vector/combine.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError, warn } from "../../../vector/errors.ts";
import { isFactor } from "../../../vector/factor.ts";
import { Int32Vector } from "../../../vector/int32.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { Integer64Vector } from "../../../vector/integer64.ts";
import { isAtomic } from "../../../vector/list.ts";
import { allocate } from "../../../vector/memory.ts";
import { MAX_INTEGER, NA_INTEGER } from "../../../vector/missing.ts";
import type { RValue } from "../../../vector/value.ts";
import { type ArgumentsOf, type Definitions, define, defineGeneric, primitive } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { interaction } from "../factors/interaction.ts";
import { lengthOf } from "./length.ts";
import { sequence64 } from "./sequence64.ts";

type Numbers = IntegerVector | DoubleVector;

/** Steps that fall this short of the end still reach it, so that rounding loses no element. */
const FUZZ = 1e-10;

const isInteger = (number: number): boolean => Number.isInteger(number) && Math.abs(number) <= MAX_INTEGER;

function progression(from: number, by: number, length: number, integers: boolean): Numbers {
  if (integers && isInteger(from) && (length <= 1 || (isInteger(by) && isInteger(from + (length - 1) * by)))) {
    const values = allocate(Int32Array, length);
    for (let i = 0; i < length; i++) values[i] = from + i * by;
    return new IntegerVector(values);
  }
  const values = allocate(Float64Array, length);
  for (let i = 0; i < length; i++) values[i] = from + i * by;
  return new DoubleVector(values);
}

function colon(from: number, to: number): Numbers {
  return progression(from, from <= to ? 1 : -1, Math.floor(Math.abs(to - from) + FUZZ) + 1, true);
}

function rangeEnd(end: RValue | undefined): number {
  const number = end && isAtomic(end) && end.length > 0 ? asDouble(end.length > 1 ? end.at(0) : end).values[0] : NaN;
  if (!end || !Number.isFinite(number)) {
    throw new RError(`each side of \`:\` must be a finite number, not ${end ? describe(end) : "nothing"}`);
  }
  if (end.length > 1) warn(`\`:\` used only the first of ${end.length} values`);
  return number;
}

const SEQ = {
  from: arg.value.optional,
  to: arg.value.optional,
  by: arg.value.optional,
  "length.out": arg.numbers.nullable,
  "along.with": arg.value.optional,
  "...": arg.dots,
};

function finite(value: RValue | undefined, name: string): number | undefined {
  if (!value) return undefined;
  const number = isAtomic(value) && value.length === 1 ? asDouble(value).values[0] : NaN;
  if (Number.isFinite(number) || (name === "by" && !Number.isNaN(number))) return number;
  throw new RError(`\`${name}\` in seq() must be a single finite number, not ${describe(value)}`);
}

export function wantedLength(given: {
  "length.out": DoubleVector | null;
  "along.with"?: RValue | null;
}): number | undefined {
  if (given["along.with"]) return lengthOf(given["along.with"]);
  const length = given["length.out"];
  if (!length) return undefined;
  if (length.length > 1) warn(`seq() used only the first of ${length.length} values of \`length.out\``);
  if (length.values[0] >= 0) return Math.ceil(length.values[0]);
  throw new RError(`\`length.out\` in seq() must be a number that is 0 or more, not ${describe(length)}`);
}

/** `wholeAsIntegers` is the one way in which `seq.int` differs from `seq`. */
function seq(given: ArgumentsOf<typeof SEQ>, wholeAsIntegers: boolean): Numbers | Integer64Vector {
  const extras = given["..."];
  if (extras.values.length > 0) warn(`seq() has no use for the argument \`${extras.names?.[0] || "..."}\``);
  const length = wantedLength(given);
  if (given.from && !given.to && !given.by && length === undefined) {
    const isCount = given.from.length === 1 && isAtomic(given.from) && !(given.from instanceof CharacterVector);
    if (!isCount || given.from.type === "logical") return IntegerVector.sequence(1, lengthOf(given.from));
    return colon(1, finite(given.from, "from") ?? 1);
  }
  if (given.from instanceof Integer64Vector || (!given.from && given.to instanceof Integer64Vector))
    return sequence64(given, length);
  const [from, to, by] = [finite(given.from, "from"), finite(given.to, "to"), finite(given.by, "by")];
  const integers = [given.from, given.to, given.by].every((each) => !each || each instanceof Int32Vector);
  if (length === undefined) {
    if (by === undefined) return colon(from ?? 1, to ?? 1);
    return stepped(from ?? 1, to ?? 1, by, given.from instanceof Int32Vector && (integers || from === to));
  }
  if (length === 0) return IntegerVector.from([]);
  if (from === undefined || to === undefined) {
    const first = from ?? (to === undefined ? 1 : to - (length - 1) * (by ?? 1));
    const allOrNone = (by === undefined) === (from === undefined && to === undefined);
    return progression(first, by ?? 1, length, wholeAsIntegers || (integers && allOrNone));
  }
  if (by !== undefined) throw new RError("seq() takes at most three of `from`, `to`, `by` and `length.out`");
  const step = length > 1 ? (to - from) / (length - 1) : 0;
  const spaced = progression(from, step, length, wholeAsIntegers || (integers && (length <= 2 || step === 0)));
  if (length > 1) spaced.values[length - 1] = to;
  return spaced;
}

function stepped(from: number, to: number, by: number, integers: boolean): Numbers {
  const steps = from === to ? 0 : (to - from) / by;
  if (!(steps >= 0 && steps < Infinity)) throw new RError(`steps of ${by} never lead from ${from} to ${to}`);
  const numbers = progression(from, steps === 0 ? 0 : by, Math.floor(steps + FUZZ) + 1, integers);
  const last = numbers.length - 1;
  if ((numbers.values[last] - to) * by > 0) numbers.values[last] = to;
  return numbers;
}

function runs(lengths: Int32Array, starts: Int32Array, steps: Int32Array): IntegerVector {
  const count = recycledLength(lengths, starts, steps);
  if (lengths.some((length) => length < 0)) throw new RError("the lengths in sequence() must be 0 or more");
  if (starts.includes(NA_INTEGER) || steps.includes(NA_INTEGER))
    throw new RError("`from` and `by` in sequence() cannot be NA");
  let total = 0;
  for (let k = 0; k < count; k++) total += lengths[k % lengths.length];
  const values = allocate(Int32Array, total);
  for (let k = 0, next = 0; k < count; k++) {
    const [start, step] = [starts[k % starts.length], steps[k % steps.length]];
    const length = lengths[k % lengths.length];
    if (length > 0 && !isInteger(start + (length - 1) * step))
      throw new RError("sequence() would leave the range of integers");
    for (let i = 0; i < length; i++) values[next++] = start + i * step;
  }
  return new IntegerVector(values);
}

export const builtins: Definitions = [
  primitive(":", "values", ([from, to]) =>
    isFactor(from) && isFactor(to)
      ? interaction([from, to], { drop: false, sep: ":", "lex.order": true })
      : colon(rangeEnd(from), rangeEnd(to)),
  ),
  defineGeneric("seq", SEQ, (given) => seq(given, false)),
  define("seq.int", SEQ, (given) => seq(given, true)),
  define("seq_len", { "length.out": arg.count }, (given) => IntegerVector.sequence(1, given["length.out"])),
  define("seq_along", { "along.with": arg.value }, (given) => IntegerVector.sequence(1, lengthOf(given["along.with"]))),
  defineGeneric(
    "sequence",
    { nvec: arg.integers, from: arg.integers.defaulting("1"), by: arg.integers.defaulting("1"), "...": arg.unusedDots },
    ({ nvec, from, by }) => runs(nvec.values, from?.values ?? Int32Array.of(1), by?.values ?? Int32Array.of(1)),
  ),
];
