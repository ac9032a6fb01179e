import { numbersOrNa } from "../../kernel/time/clock.ts";
import { CharacterVector } from "../../vector/character.ts";
import { asDouble } from "../../vector/coerce.ts";
import { recycledLength } from "../../vector/combine.ts";
import { DoubleVector } from "../../vector/double.ts";
import { RError, warn } from "../../vector/errors.ts";
import { LogicalVector } from "../../vector/logical.ts";
import type { RValue } from "../../vector/value.ts";
import { difftimeOfSeconds, isDifftime } from "../base/time/difftime.ts";
import { type Definitions, define, defineMethod } from "../define.ts";
import * as arg from "../parameters.ts";
import { textOf } from "../text-of.ts";
import { divideByPeriods, periodsOfIntervals, splitSeconds } from "./calendar-arithmetic.ts";
import {
  buildDurations,
  buildPeriods,
  cycled,
  isDuration,
  isInterval,
  isPeriod,
  isSpan,
  type PeriodParts,
  periodReader,
  SECONDS_IN,
  type SpanUnit,
  secondsOf,
  spanUnit,
  unitNamed,
} from "./spans.ts";

/** So much of each unit. */
type Amounts = readonly (readonly [SpanUnit, number])[];

interface SpanList {
  readonly length: number;
  at(i: number): Amounts;
}

function periodsOf({ length, at }: SpanList): RValue {
  return buildPeriods(length, (i) => {
    const parts: Partial<PeriodParts> = {};
    for (const [unit, amount] of at(i)) {
      if (unit === "week") parts.day = (parts.day ?? 0) + 7 * amount;
      else parts[unit] = (parts[unit] ?? 0) + amount;
    }
    return parts;
  });
}

function durationsOf({ length, at }: SpanList): RValue {
  return buildDurations(length, (i) => at(i).reduce((total, [unit, amount]) => total + amount * SECONDS_IN[unit], 0));
}

const inUnit = ({ values }: DoubleVector, unit: SpanUnit, scale = 1): SpanList => ({
  length: values.length,
  at: (i) => [[unit, values[i] * scale]],
});
const UNREADABLE: Amounts = [["second", Number.NaN]];

/** Reads "1 day 2 hours", "1d 2H" or ISO 8601's "P1DT2H". */
function amountsInText(text: string | null): Amounts {
  const [, date, time = ""] = /^P([^T]*)(?:T(.*))?$/.exec(text ?? "") ?? [];
  const words = date === undefined ? (text ?? "").replace(/\(.*\)/, "") : date.toLowerCase() + time;
  const amounts = [...words.matchAll(/(?:(-?(?<![\d.])[\d.]+)\s*)?([a-z]+)/gi)].map(
    ([, amount = 1, word]) => [unitNamed(word), Number(amount)] as const,
  );
  return amounts.length > 0 && amounts.every(([unit]) => unit) ? (amounts as Amounts) : UNREADABLE;
}

const inTexts = (texts: CharacterVector): SpanList => ({
  length: texts.length,
  at: (i) => amountsInText(texts.get(i)),
});

function requireUnit(word: string): SpanUnit {
  const unit = unitNamed(word);
  if (unit) return unit;
  throw new RError(`${JSON.stringify(word)} is no unit of time: use ${Object.keys(SECONDS_IN).join(", ")}`);
}

/** `period()` and `duration()` take text, numbers with their units, or an argument for each unit. */
function constructorOf(name: string, build: (spans: SpanList) => RValue) {
  return define(
    name,
    { num: arg.value.nullable, units: arg.texts.optional, "...": arg.dots },
    ({ num, units, "...": named }) => {
      if (num instanceof CharacterVector) return build(inTexts(num));
      const unitList = (units?.toStrings() ?? ["second"]).map(requireUnit);
      const isOneSpan = unitList.length > 1 || name === "period";
      if (num && isOneSpan && unitList.length !== num.length)
        throw new RError(`${name}() needs one unit for each number`);
      const numbers = asDouble(num ?? DoubleVector.from([]));
      const columns = [
        ...(!num
          ? []
          : isOneSpan
            ? unitList.map((unit, k) => [unit, numbers.at(k)] as const)
            : [[unitList[0], numbers] as const]),
        ...named.values.map((amounts, k) => [requireUnit(named.names?.[k] ?? ""), asDouble(amounts)] as const),
      ];
      const length = recycledLength(...columns.map(([, amounts]) => amounts));
      return build({ length, at: (i) => columns.map(([unit, { values }]) => [unit, cycled(values, i)]) });
    },
  );
}

function clockReader(name: string, units: readonly SpanUnit[]) {
  return define(
    name,
    { "...": arg.dots, quiet: arg.flag.or(false), roll: arg.flag.or(false) },
    ({ "...": { values }, quiet, roll }) => {
      const texts = values.flatMap((each) => textOf(each).toArray());
      let failed = false;
      const at = (i: number): Amounts => {
        const numbers = texts[i]?.match(/(?:(?<!\d)-)?\d+(?:\.\d+)?/g);
        if (numbers?.length === units.length) return units.map((unit, k) => [unit, Number(numbers[k])]);
        failed ||= texts[i] !== null;
        return UNREADABLE;
      };
      const periods = periodsOf({ length: texts.length, at });
      if (failed && !quiet) warn(`text that does not give ${units.join(", ")} became NA`);
      return roll ? periodsOfSeconds(secondsOf(periods), "hour") : periods;
    },
  );
}

function periodsOfSeconds(seconds: Float64Array, largest: SpanUnit): RValue {
  return buildPeriods(seconds.length, (i) => splitSeconds(seconds[i], largest));
}

export function asPeriod(x: RValue, unit?: SpanUnit): RValue {
  if (x instanceof CharacterVector) return periodsOf(inTexts(x));
  if (isInterval(x)) return periodsOfIntervals(x, unit ?? "year");
  if (!isSpan(x)) return periodsOf(inUnit(asDouble(x), unit ?? "second"));
  if (!isPeriod(x)) return periodsOfSeconds(secondsOf(x), unit ?? "year");
  if (unit && unit !== "year" && unit !== "month") return periodsOfSeconds(secondsOf(x), unit);
  const periodAt = periodReader(x);
  return unit !== "month"
    ? x
    : buildPeriods(x.length, (i) => ({ ...periodAt(i), year: 0, month: periodAt(i).month + 12 * periodAt(i).year }));
}

export function asDuration(x: RValue): RValue {
  return durationsOf(x instanceof CharacterVector ? inTexts(x) : inUnit(new DoubleVector(secondsOf(x)), "second"));
}

export function lengthIn(span: RValue, unit: SpanUnit): DoubleVector {
  const seconds = secondsOf(span instanceof CharacterVector ? asDuration(span) : span);
  return numbersOrNa(seconds.length, (i) => seconds[i] / SECONDS_IN[unit]);
}

const amount = { x: arg.numbers.or(DoubleVector.of(1), "1") };
const NAMED_UNITS: readonly (readonly [name: string, unit: SpanUnit, scale?: number])[] = [
  ...(Object.keys(SECONDS_IN) as SpanUnit[]).map((unit) => [`${unit}s`, unit] as const),
  ["milliseconds", "second", 1e-3],
  ["microseconds", "second", 1e-6],
];

const CLASS_TESTS = {
  "is.period": isPeriod,
  "is.duration": isDuration,
  "is.interval": isInterval,
  "is.difftime": isDifftime,
  "is.timespan": isSpan,
};

export const builtins: Definitions = [
  ...NAMED_UNITS.flatMap(([name, unit, scale]) => {
    const periods = ({ x }: { x: DoubleVector }): RValue => periodsOf(inUnit(x, unit, scale));
    return [
      unit === "month" ? defineMethod(name, "numeric", amount, periods) : define(name, amount, periods),
      define(`d${name}`, amount, ({ x }) => durationsOf(inUnit(x, unit, scale))),
    ];
  }),
  constructorOf("period", periodsOf),
  constructorOf("duration", durationsOf),
  clockReader("hms", ["hour", "minute", "second"]),
  clockReader("hm", ["hour", "minute"]),
  clockReader("ms", ["minute", "second"]),

  define("as.period", { x: arg.value, unit: spanUnit.optional }, ({ x, unit }) => asPeriod(x, unit)),
  define("as.duration", { x: arg.value }, ({ x }) => asDuration(x)),
  define("seconds_to_period", { x: arg.value }, ({ x }) => periodsOfSeconds(secondsOf(x), "day")),
  define("period_to_seconds", { x: arg.value }, ({ x }) => lengthIn(x, "second")),
  define("time_length", { x: arg.value, unit: spanUnit.or<SpanUnit>("second") }, ({ x, unit }) =>
    isInterval(x) && (unit === "year" || unit === "month")
      ? divideByPeriods(x, periodsOf(inUnit(DoubleVector.of(1), unit)), "first")
      : lengthIn(x, unit),
  ),
  ...["Period", "Duration"].map((className) =>
    defineMethod(
      "as.difftime",
      className,
      { tim: arg.value, units: arg.choice("secs", "mins", "hours", "days", "weeks") },
      ({ tim, units }) => difftimeOfSeconds(lengthIn(tim, "second"), units),
    ),
  ),
  ...Object.entries(CLASS_TESTS).map(([name, holds]) =>
    define(name, { x: arg.value }, ({ x }) => LogicalVector.of(holds(x))),
  ),
];
