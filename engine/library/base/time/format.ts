import { modulo } from "../../../kernel/elementwise/numbers.ts";
import { Clock, type Moments, readIntegers } from "../../../kernel/time/clock.ts";
import { formatMoments } from "../../../kernel/time/format-time.ts";
import { callBuiltin } from "../../../language/call.ts";
import { session } from "../../../language/session.ts";
import { invisible } from "../../../language/visibility.ts";
import { printDefault } from "../../../print/print-value.ts";
import { printLines, printStyle } from "../../../print/style.ts";
import { keepShape } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asDouble } from "../../../vector/coerce.ts";
import { recycledLength } from "../../../vector/combine.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError } from "../../../vector/errors.ts";
import { ListVector } from "../../../vector/list.ts";
import { makeTimes } from "../../../vector/time.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { type ArgumentsOf, type Definitions, define, defineGeneric, defineMethod } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { applyArithmetic } from "../operators/arithmetic.ts";
import { defineConversion, toTimes } from "./convert.ts";
import { dateOrTime, isDate, momentsOf, now, plainNumbers, singleDate, timesOfFields, zoneName } from "./kinds.ts";

const MAX_SECOND_DIGITS = 6;

/** The shortest of the standard formats that shows every time, with at most `digits` decimals. */
function standardFormat(moments: Moments, digits: number): string {
  const clock = new Clock();
  let hasClock = false;
  let needed = 0;
  for (let i = 0; i < moments.length && !(hasClock && needed >= digits); i++) {
    if (!clock.set(moments.local(i))) continue;
    hasClock ||= clock.secondOfDay !== 0;
    const { second } = clock;
    while (needed < digits && Math.abs(second - Math.round(second * 10 ** needed) / 10 ** needed) >= 1e-6) needed++;
  }
  return hasClock ? `%Y-%m-%d %H:%M:%OS${needed}`.replace("OS0", "S") : "%Y-%m-%d";
}

// `...` takes the arguments of `format` that only numbers have a use for.
const FORMATTING = {
  format: arg.texts.optional,
  tz: zoneName.nullable,
  usetz: arg.flag.or(false),
  "...": arg.unusedDots,
  digits: arg.count.nullable,
};

/** The POSIXct for a POSIXlt, moved up where it would fall just short of the seconds' fraction, which gets cut. */
function keepingFractions(fields: ListVector): RValue {
  const times = timesOfFields(fields);
  const seconds = asDouble(fields.field("sec") ?? NULL).values;
  times.values.forEach((time, i) => {
    if (modulo(time, 1) < modulo(seconds[i % seconds.length], 1)) times.values[i] += Math.abs(time) * Number.EPSILON;
  });
  return times;
}

export function formatTimes(value: RValue, given: Partial<ArgumentsOf<typeof FORMATTING>> = {}): CharacterVector {
  const x = value instanceof ListVector ? keepingFractions(value) : value;
  const moments = momentsOf(x, value === x ? given.tz : null);
  const digits = Math.min(MAX_SECOND_DIGITS, given.digits ?? session().scalarOption("digits.secs", 0));
  const by = (format: string | null): CharacterVector => {
    const chosen = format || (isDate(x) ? "%Y-%m-%d" : standardFormat(moments, digits));
    return formatMoments(moments, given.usetz ? `${chosen} %Z` : chosen, digits);
  };
  if (given.format?.hasMissing()) throw new RError("the `format` of a date or time cannot be NA");
  const formats = given.format?.toStrings() ?? [""];
  if (formats.length === 1) return keepShape(by(formats[0]), x);
  const texts = new Map([...new Set(formats)].map((format) => [format, by(format)]));
  return CharacterVector.build(
    recycledLength(x, formats),
    (i) => texts.get(formats[i % formats.length])?.get(i % x.length) ?? null,
  );
}

function printMethod(className: string) {
  const signature = {
    x: arg.value,
    tz: zoneName.nullable,
    usetz: arg.flag.or(true),
    max: arg.count.nullable,
    digits: arg.count.nullable,
    "...": arg.unusedDots,
  };
  return defineMethod("print", className, signature, ({ x, tz, usetz, max }) => {
    const texts = formatTimes(x, { tz: tz || null, usetz: usetz && !isDate(x) });
    if (texts.length === 0) printLines([`${x.classes()[0] ?? className} of length 0`]);
    else printDefault(texts, printStyle(max === null ? {} : { max }));
    return invisible(x);
  });
}

function nameOfPart(name: string, full: string, short: string) {
  const signature = { x: dateOrTime, abbreviate: arg.flag.or(false) };
  return [
    defineConversion(name),
    defineMethod(name, "default", signature, ({ x, abbreviate }) =>
      formatTimes(x, { format: CharacterVector.of(abbreviate ? short : full) }),
    ),
  ];
}

const QUARTERS = CharacterVector.from(["Q1", "Q2", "Q3", "Q4", "QNA"]);

export const builtins: Definitions = [
  ...["Date", "POSIXct", "POSIXlt"].flatMap((className) => [
    defineMethod("format", className, { x: arg.value, ...FORMATTING }, ({ x, ...given }) => formatTimes(x, given)),
    printMethod(className),
  ]),
  ...["Date", "POSIXt"].map((className) =>
    defineMethod("as.character", className, { x: arg.value, ...FORMATTING }, ({ x, ...given }) =>
      formatTimes(x, given),
    ),
  ),
  define("strftime", { x: arg.value, ...FORMATTING }, ({ x, ...given }) =>
    formatTimes(isDate(x) ? x : toTimes(x, given.tz ?? ""), { ...given, tz: given.tz ?? "" }),
  ),
  define("date", {}, () =>
    formatTimes(makeTimes(DoubleVector.of(now()), null), { format: CharacterVector.of("%a %b %e %H:%M:%S %Y") }),
  ),

  ...nameOfPart("weekdays", "%A", "%a"),
  ...nameOfPart("months", "%B", "%b"),
  defineGeneric("quarters", { x: dateOrTime, "...": arg.unusedDots }, ({ x }) =>
    QUARTERS.take(readIntegers(momentsOf(x), (clock) => clock.quarter - 1).values.map((row) => (row < 0 ? 4 : row))),
  ),
  defineGeneric("julian", { x: dateOrTime, origin: dateOrTime.optional }, ({ x, origin }) => {
    const start = origin ?? (isDate(x) ? singleDate(0) : makeTimes(DoubleVector.of(0), "GMT"));
    const days = isDate(x)
      ? applyArithmetic("-", plainNumbers(x), plainNumbers(start))
      : callBuiltin("difftime", [x, start, CharacterVector.of("days")], ["", "", "units"]);
    return days.withAttribute("origin", start);
  }),
];
