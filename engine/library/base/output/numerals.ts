import { callBuiltin } from "../../../language/call.ts";
import { invisible } from "../../../language/visibility.ts";
import { keepShape, setClass } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asDouble, asInteger } from "../../../vector/coerce.ts";
import { mapText } from "../../../vector/distinct-text.ts";
import { RError, warn } from "../../../vector/errors.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { FALSE } from "../../../vector/logical.ts";
import type { RValue } from "../../../vector/value.ts";
import { type Definitions, define, defineMethod } from "../../define.ts";
import * as arg from "../../parameters.ts";

// Whole numbers that print in another notation. Arithmetic keeps their class, as it does any attribute.

function inRadix(x: IntegerVector, radix: number, width: number | null, upper: boolean): CharacterVector {
  const digits = x.toArray().map((value) => (value === null ? null : (value >>> 0).toString(radix)));
  const widest = digits.reduce((most, text) => Math.max(most, text?.length ?? 0), width ?? 0);
  const padded = digits.map((text) => text && (upper ? text.toUpperCase() : text).padStart(widest, "0"));
  return keepShape(CharacterVector.from(padded), x);
}

function wholeNumbers(x: RValue, radix: number, owner: string): IntegerVector {
  const isText = x instanceof CharacterVector;
  const numbers = asDouble(isText ? callBuiltin("strtoi", [x, IntegerVector.of(radix)]) : x);
  for (let i = 0; i < numbers.length; i++) {
    const isBad = numbers.isMissing(i) ? isText && !x.isMissing(i) : !Number.isInteger(numbers.values[i]);
    if (isBad) throw new RError(`${owner}() needs whole numbers, or text in base ${radix}`);
  }
  return keepShape(asInteger(numbers).bare(), x);
}

function radixClass(className: string, radix: number): Definitions {
  const classed = (x: RValue): RValue => setClass(wholeNumbers(x, radix, `as.${className}`), className);
  return [
    define(`as.${className}`, { x: arg.atomic }, ({ x }) => classed(x)),
    defineMethod(
      "format",
      className,
      { x: arg.integers, width: arg.count.nullable, "upper.case": arg.flag.or(false), "...": arg.unusedDots },
      (given) => inRadix(given.x, radix, given.width, given["upper.case"]),
    ),
    defineMethod("as.character", className, { x: arg.integers }, ({ x }) =>
      CharacterVector.build(x.length, (i) => inRadix(x.at(i), radix, null, false).get(0)),
    ),
    defineMethod("print", className, { x: arg.integers }, ({ x }) => {
      callBuiltin("print", [inRadix(x, radix, null, false)]);
      return invisible(x);
    }),
    ...Object.entries({ "&": "bitwAnd", "|": "bitwOr" }).map(([operator, bitwise]) =>
      defineMethod(operator, className, { a: arg.atomic, b: arg.atomic }, ({ a, b }) =>
        classed(callBuiltin(bitwise, [classed(a), classed(b)])),
      ),
    ),
  ];
}

const ROMAN = Object.entries({
  M: 1000,
  CM: 900,
  D: 500,
  CD: 400,
  C: 100,
  XC: 90,
  L: 50,
  XL: 40,
  X: 10,
  IX: 9,
  V: 5,
  IV: 4,
  I: 1,
});
const MAX_ROMAN = 3899;

function romanText(value: number | null): string | null {
  if (value === null || value < 1 || value > MAX_ROMAN) return null;
  let rest = value;
  return ROMAN.map(([letters, worth]) => {
    const times = Math.floor(rest / worth);
    rest -= times * worth;
    return letters.repeat(times);
  }).join("");
}

function romanValue(text: string): number | null {
  if (/^\d+$/.test(text)) return Math.min(Number(text), MAX_ROMAN + 1);
  let [rest, value] = [text.toUpperCase(), 0];
  for (const [letters, worth] of ROMAN)
    for (; rest.startsWith(letters); value += worth) rest = rest.slice(letters.length);
  if (rest === "") return value;
  warn(`${JSON.stringify(text)} is no Roman numeral, and became NA`);
  return null;
}

function romanTexts(x: IntegerVector): CharacterVector {
  return CharacterVector.build(x.length, (i) => romanText(x.get(i)));
}

export const builtins: Definitions = [
  ...radixClass("hexmode", 16),
  ...radixClass("octmode", 8),

  define("as.roman", { x: arg.atomic }, ({ x }) => {
    const numbers = x instanceof CharacterVector ? mapText(x, IntegerVector, romanValue) : asInteger(x);
    const valid = IntegerVector.build(x.length, (i) => (romanText(numbers.get(i)) ? numbers.get(i) : null));
    return setClass(valid, "roman");
  }),
  defineMethod("as.character", "roman", { x: arg.integers }, ({ x }) => romanTexts(x)),
  defineMethod("format", "roman", { x: arg.integers, "...": arg.unusedDots }, ({ x }) =>
    callBuiltin("format", [romanTexts(x)]),
  ),
  defineMethod("print", "roman", { x: arg.integers }, ({ x }) => {
    callBuiltin("print", [romanTexts(x), FALSE], ["", "quote"]);
    return invisible(x);
  }),

  ...["hexmode", "octmode", "roman"].map((className) =>
    defineMethod("[", className, { x: arg.integers, i: arg.value }, ({ x, i }) =>
      callBuiltin("[", [x.withAttribute("class", null), i]).withAttribute("class", x.attribute("class")),
    ),
  ),
];
