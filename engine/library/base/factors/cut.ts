import { callBuiltin } from "../../../language/call.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asDouble } from "../../../vector/coerce.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError } from "../../../vector/errors.ts";
import { isFactor, levelsOf, makeFactor } from "../../../vector/factor.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import { allocate } from "../../../vector/memory.ts";
import { NA_INTEGER } from "../../../vector/missing.ts";
import { doubleToText } from "../../../vector/number-text.ts";
import { type Definitions, define, defineGeneric } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { textOf } from "../../text-of.ts";
import { evenSteps, finiteRange } from "../maths/ranges.ts";
import { relabel } from "./encode.ts";

const MAX_LABEL_DIGITS = 12;

/** The interval, from 1, in which each value lies. `breaks` rise. */
export function binCodes(values: Float64Array, breaks: Float64Array, right: boolean, closeEnd: boolean): Int32Array {
  const codes = allocate(Int32Array, values.length);
  const last = breaks.length - 1;
  const openEnd = closeEnd ? NaN : breaks[right ? 0 : last];
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    let low = 0;
    for (let high = last; high - low > 1; ) {
      const middle = (low + high) >>> 1;
      if (value > breaks[middle] || (!right && value === breaks[middle])) low = middle;
      else high = middle;
    }
    codes[i] = value >= breaks[0] && value <= breaks[last] && value !== openEnd ? low + 1 : NA_INTEGER;
  }
  return codes;
}

/** Intervals of one width, with the outer ends moved out by a thousandth so that they hold the extremes. */
function equalBreaks({ values }: DoubleVector, count: number): Float64Array {
  if (!(count >= 2)) throw new RError("`breaks` in cut() must be the cut points, or a number of intervals from 2 up");
  const [low, high] = finiteRange(values);
  if (low > high || values.includes(Infinity) || values.includes(-Infinity)) {
    throw new RError("cut() can choose intervals only for finite values: give the cut points");
  }
  const margin = (high - low || Math.abs(low) || 1) / 1000;
  if (low === high) return evenSteps(low - margin, high + margin, count);
  return evenSteps(low, high, count)
    .with(0, low - margin)
    .with(count, high + margin);
}

function givenBreaks({ values }: DoubleVector): Float64Array {
  const breaks = values.filter((value) => !Number.isNaN(value)).sort();
  const repeat = breaks.find((value, i) => value === breaks[i + 1]);
  if (repeat !== undefined)
    throw new RError(`the break ${doubleToText(repeat)} is given twice: use unique() on the breaks`);
  if (breaks.length < 2) throw new RError("cut() needs at least two breaks");
  return breaks;
}

function intervalLabels(breaks: Float64Array, right: boolean, closeEnd: boolean, leastDigits: number): CharacterVector {
  const count = breaks.length - 1;
  for (let digits = leastDigits; digits <= Math.max(leastDigits, MAX_LABEL_DIGITS); digits++) {
    const points = new DoubleVector(breaks.map((value) => value + 0));
    const texts = textOf(callBuiltin("sprintf", [CharacterVector.of(`%.${digits}g`), points])).toStrings();
    if (texts.some((text, i) => text === texts[i + 1])) continue;
    return CharacterVector.build(count, (i) => {
      const opening = !right || (closeEnd && i === 0) ? "[" : "(";
      const closing = right || (closeEnd && i === count - 1) ? "]" : ")";
      // R pads the two infinities to one width.
      const upper = texts[i + 1] === "Inf" && texts[0] === "-Inf" ? " Inf" : texts[i + 1];
      return `${opening}${texts[i]},${upper}${closing}`;
    });
  }
  return CharacterVector.build(count, (i) => `Range_${i + 1}`);
}

const measurements = arg.parameter("numeric", (given) =>
  ["integer", "double", "integer64"].includes(given.type) && !isFactor(given) ? asDouble(given) : undefined,
);

export const builtins: Definitions = [
  defineGeneric(
    "cut",
    {
      x: measurements,
      breaks: arg.numbers,
      labels: arg.value.nullable,
      "include.lowest": arg.flag.or(false),
      right: arg.flag.or(true),
      "dig.lab": arg.count.or(3),
      ordered_result: arg.flag.or(false),
    },
    ({ x, breaks: wanted, labels, "include.lowest": closeEnd, right, "dig.lab": digits, ordered_result: ordered }) => {
      const breaks = wanted.length === 1 ? equalBreaks(x, Math.trunc(wanted.values[0])) : givenBreaks(wanted);
      const codes = binCodes(x.values, breaks, right, closeEnd);
      if (!labels) return makeFactor(codes, intervalLabels(breaks, right, closeEnd, digits), ordered);
      if (labels instanceof LogicalVector && labels.length === 1 && labels.get(0) === false)
        return new IntegerVector(codes);
      if (labels.length !== breaks.length - 1) {
        throw new RError(`these breaks make ${breaks.length - 1} intervals, but there are ${labels.length} labels`);
      }
      const factor = makeFactor(codes, textOf(labels), ordered);
      return relabel(factor, levelsOf(factor));
    },
  ),

  define(
    ".bincode",
    { x: arg.numbers, breaks: arg.numbers, right: arg.flag.or(true), "include.lowest": arg.flag.or(false) },
    ({ x, breaks: { values: breaks }, right, "include.lowest": closeEnd }) => {
      if (breaks.length < 2 || breaks.some((value, i) => i > 0 && !(value >= breaks[i - 1]))) {
        throw new RError(".bincode() needs two or more breaks, in rising order");
      }
      return new IntegerVector(binCodes(x.values, breaks, right, closeEnd));
    },
  ),
];
