import { callBuiltin } from "../../../language/call.ts";
import { invisible } from "../../../language/visibility.ts";
import { setClass } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asInteger } from "../../../vector/coerce.ts";
import { mapText } from "../../../vector/distinct-text.ts";
import { warn } from "../../../vector/errors.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { FALSE } from "../../../vector/logical.ts";
import { type Definitions, define, defineMethod } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { defineClassKeepingSubset } from "../subscript/dispatched.ts";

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
  defineClassKeepingSubset("roman"),
];
