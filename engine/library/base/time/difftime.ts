import { describe } from "../../../language/describe.ts";
import { dispatchedGeneric } from "../../../language/dispatch.ts";
import { invisible } from "../../../language/visibility.ts";
import { formatted } from "../../../print/format.ts";
import { printDefault } from "../../../print/print-value.ts";
import { printLines, printStyle } from "../../../print/style.ts";
import { keepShape, textAttribute } from "../../../vector/attributes.ts";
import { DAY } from "../../../vector/calendar.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { isNumberLike } from "../../../vector/coerce.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError } from "../../../vector/errors.ts";
import { makeDifftime, SECONDS_IN, type Units } from "../../../vector/time.ts";
import type { RValue } from "../../../vector/value.ts";
import { type Definitions, define, defineGeneric, defineMethod } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { callWithRest, passedOn } from "../../pass-on.ts";
import { applyArithmetic } from "../operators/arithmetic.ts";
import { significantDigits } from "../output/print.ts";
import { toTimes } from "./convert.ts";
import { plainNumbers, today, zoneName } from "./kinds.ts";
import { readTexts } from "./read-texts.ts";

export const isDifftime = (value: RValue): boolean => value.inherits("difftime");

export function unitsOf(difftime: RValue): Units {
  const units = textAttribute(difftime, "units") ?? "";
  if (Object.hasOwn(SECONDS_IN, units)) return units as Units;
  throw new RError("a difftime must have the units secs, mins, hours, days or weeks");
}

/** Without the class, and for the caller to give another. */
export function amountsIn(difftime: RValue, units: Units): RValue {
  const own = unitsOf(difftime);
  if (own === units) return keepShape(difftime.withAttributes(null), difftime);
  return applyArithmetic("*", plainNumbers(difftime), DoubleVector.of(SECONDS_IN[own] / SECONDS_IN[units]));
}

/** The largest units, up to days, in which no amount is less than one. */
function fittingUnits(seconds: Float64Array): Units {
  let least = Infinity;
  for (let i = 0; i < seconds.length; i++) if (Math.abs(seconds[i]) < least) least = Math.abs(seconds[i]);
  if (least === Infinity) return "secs";
  return (["days", "hours", "mins"] as const).find((units) => least >= SECONDS_IN[units]) ?? "secs";
}

export function difftimeOfSeconds(seconds: RValue, wanted: Units | "auto"): RValue {
  const amounts = plainNumbers(seconds);
  const units = wanted === "auto" ? fittingUnits(amounts.values) : wanted;
  return makeDifftime(
    units === "secs" ? amounts : applyArithmetic("/", amounts, DoubleVector.of(SECONDS_IN[units])),
    units,
  );
}

export function timeBetween(later: RValue, earlier: RValue, units: Units | "auto" = "auto", zone = ""): RValue {
  return difftimeOfSeconds(
    applyArithmetic("-", plainNumbers(toTimes(later, zone)), plainNumbers(toTimes(earlier, zone))),
    units,
  );
}

const units = arg.choice("auto", "secs", "mins", "hours", "days", "weeks");
const difftime = arg.parameter<RValue>("a difftime", (given) => (isDifftime(given) ? given : undefined));
const inOwnUnits = (x: RValue): RValue => amountsIn(x, unitsOf(x));
const KEEPING_UNITS = new Set("abs sign floor ceiling trunc round signif cumsum cummax cummin".split(" "));

export const builtins: Definitions = [
  define("difftime", { time1: arg.value, time2: arg.value, tz: zoneName.or(""), units }, (given) =>
    timeBetween(given.time1, given.time2, given.units, given.tz),
  ),
  defineGeneric(
    "as.difftime",
    { tim: arg.value, format: arg.texts.defaulting('"%X"'), units, tz: zoneName.or("UTC") },
    ({ tim, format, units }) => {
      if (isDifftime(tim)) return tim;
      if (tim instanceof CharacterVector) {
        const clock = today();
        const seconds = readTexts(
          tim,
          format ?? CharacterVector.of("%X"),
          (parts) => parts.local(clock) - clock.days * DAY,
        );
        return difftimeOfSeconds(seconds, units);
      }
      if (!isNumberLike(tim)) throw new RError(`as.difftime() takes numbers or text, not ${describe(tim)}`);
      if (units === "auto") throw new RError('as.difftime() needs the units of these numbers, as in units = "mins"');
      return makeDifftime(plainNumbers(tim), units);
    },
  ),

  defineGeneric("units", { x: difftime }, ({ x }) => CharacterVector.of(unitsOf(x))),
  defineGeneric("units<-", { x: difftime, value: units }, ({ x, value }) =>
    value === "auto" ? x : makeDifftime(amountsIn(x, value), value),
  ),
  defineMethod("as.double", "difftime", { x: difftime, units, "...": arg.unusedDots }, ({ x, units }) =>
    plainNumbers(units === "auto" ? x : amountsIn(x, units)).bare(),
  ),

  defineMethod("format", "difftime", { x: difftime, "...": arg.dots }, ({ x, "...": rest }) => {
    const texts = formatted(inOwnUnits(x), passedOn({}, rest));
    return keepShape(
      CharacterVector.build(texts.length, (i) => `${texts.get(i)} ${unitsOf(x)}`),
      x,
    );
  }),
  defineMethod(
    "print",
    "difftime",
    { x: difftime, digits: significantDigits, "...": arg.unusedDots },
    ({ x, digits }) => {
      if (x.length === 0) printLines([`Time difference of  ${unitsOf(x)}`]);
      else if (x.length === 1 && !x.dimensions())
        printLines([`Time difference of ${formatted(x, passedOn({ digits })).get(0)}`]);
      else {
        printLines([`Time differences in ${unitsOf(x)}`]);
        printDefault(inOwnUnits(x), printStyle(digits === null ? {} : { digits }));
      }
      return invisible(x);
    },
  ),

  defineMethod("Math", "difftime", { x: difftime, "...": arg.dots }, ({ x, "...": rest }) => {
    const generic = dispatchedGeneric();
    if (!KEEPING_UNITS.has(generic))
      throw new RError(`${generic}() has no meaning for a difftime: take as.numeric(x, units = "${unitsOf(x)}") first`);
    const amounts = callWithRest(generic, [inOwnUnits(x)], rest);
    return makeDifftime(amounts.withAttributes(amounts.attributes), unitsOf(x));
  }),
];
