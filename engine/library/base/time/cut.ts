import { numbersOrNa } from "../../../kernel/time/clock.ts";
import { floored } from "../../../kernel/time/units.ts";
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
import { binCodes } from "../factors/cut.ts";
import { evenSteps, finiteRange } from "../maths/ranges.ts";
import { formatTimes } from "./format.ts";
import { dateOrTime, isMoment, moveOnClock } from "./kinds.ts";
import { convertedLike, strideOf, stridesUpTo, walker } from "./steps.ts";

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
  } else if (isMoment(wanted)) {
    const edges = convertedLike(x, wanted);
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

export const builtins: Definitions = ["Date", "POSIXt"].map((className) => defineMethod("cut", className, CUT, cut));
