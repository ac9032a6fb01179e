import { callBuiltin } from "../../../language/call.ts";
import { invisible } from "../../../language/visibility.ts";
import { keepShape, setClass } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asDouble, asInteger } from "../../../vector/coerce.ts";
import { RError } from "../../../vector/errors.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import type { RValue } from "../../../vector/value.ts";
import { type Definitions, define, defineMethod } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { defineClassKeepingSubset } from "../subscript/dispatched.ts";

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
    defineClassKeepingSubset(className),
    ...Object.entries({ "&": "bitwAnd", "|": "bitwOr" }).map(([operator, bitwise]) =>
      defineMethod(operator, className, { a: arg.atomic, b: arg.atomic }, ({ a, b }) =>
        classed(callBuiltin(bitwise, [classed(a), classed(b)])),
      ),
    ),
  ];
}

export const builtins: Definitions = [...radixClass("hexmode", 16), ...radixClass("octmode", 8)];
