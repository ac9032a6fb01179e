import { invisible } from "../../../language/visibility.ts";
import { levelsLine } from "../../../print/factor-lines.ts";
import { printDefault, printValue } from "../../../print/print-value.ts";
import { lineWidth, type PrintStyle, printLines, printStyle } from "../../../print/style.ts";
import { attributesWithout } from "../../../vector/attributes.ts";
import { asDouble, isNumberLike } from "../../../vector/coerce.ts";
import { factorLabels } from "../../../vector/factor.ts";
import { NULL } from "../../../vector/value.ts";
import { type ArgumentsOf, type Definitions, define, defineGeneric, defineMethod } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { passedOn } from "../../pass-on.ts";

export const significantDigits = arg.parameter<number>("a number from 1 to 22", (given) => {
  const digits = isNumberLike(given) && given.length === 1 ? Math.trunc(asDouble(given).values[0]) : 0;
  return digits >= 1 && digits <= 22 ? digits : undefined;
}).nullable;

/** The parameters of `print.default` after `x`, which other methods take over. */
export const PRINT_PARAMETERS = {
  digits: significantDigits,
  quote: arg.flag.optional,
  "na.print": arg.text.nullable,
  "print.gap": arg.count.nullable,
  right: arg.flag.optional,
  max: arg.integer.nullable,
  width: arg.count.nullable,
};

/** The style that `print.default`'s arguments ask for, on top of a method's own choices. */
export function styleFrom(
  given: Partial<ArgumentsOf<typeof PRINT_PARAMETERS>>,
  choices: Partial<PrintStyle> = {},
): PrintStyle {
  const style = printStyle(choices);
  return {
    ...style,
    digits: given.digits ?? style.digits,
    quote: given.quote ?? style.quote,
    naText: given["na.print"] ?? style.naText,
    gap: given["print.gap"] ?? style.gap,
    right: given.right ?? style.right,
    max: given.max ?? style.max,
    width: given.width ?? style.width,
  };
}

export const builtins: Definitions = [
  defineGeneric(
    "print",
    { x: arg.value, ...PRINT_PARAMETERS, useSource: arg.flag.defaulting("TRUE"), "...": arg.dots },
    ({ x, "...": rest, ...given }) => {
      printDefault(x, styleFrom(given, { passed: passedOn(given, rest) }));
      return invisible(x);
    },
  ),

  defineMethod(
    "print",
    "factor",
    {
      x: arg.factor,
      quote: arg.flag.or(false),
      "max.levels": arg.count.nullable,
      width: arg.count.optional,
      "...": arg.unusedDots,
    },
    ({ x, quote, "max.levels": maxLevels, width = lineWidth() }) => {
      if (x.length === 0) printLines([x.inherits("ordered") ? "ordered(0)" : "factor(0)"]);
      else
        printDefault(factorLabels(x).withAttributes(attributesWithout(x, ["class", "levels"])), printStyle({ quote }));
      if (maxLevels !== 0) printLines([levelsLine(x, quote, maxLevels, width)]);
      return invisible(x);
    },
  ),

  define("show", { object: arg.value }, ({ object }) => {
    printValue(object);
    return invisible(NULL);
  }),

  define("invisible", { x: arg.value.or(NULL) }, ({ x }) => invisible(x)),
];
