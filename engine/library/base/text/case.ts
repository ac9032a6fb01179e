import { fillsDictionary, translateEntries } from "../../../kernel/text/entries.ts";
import { keepAttributes } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { mapText } from "../../../vector/distinct-text.ts";
import { RError } from "../../../vector/errors.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { characterCount, isAscii } from "./code-points.ts";

// R changes case one character for one, so "ß" stays as it is and a final sigma gets no form of its own.

export function upperCase(text: string): string {
  if (isAscii(text)) return text.toUpperCase();
  return text.replace(/./gsu, (letter) => (characterCount(letter.toUpperCase()) === 1 ? letter.toUpperCase() : letter));
}

export function lowerCase(text: string): string {
  if (isAscii(text)) return text.toLowerCase();
  return text.replace(/./gsu, (letter) => Array.from(letter.toLowerCase())[0]);
}

/** The characters of a `chartr` specification, in which "a-c" is a range. */
function expandRanges(specification: string): string[] {
  return Array.from(specification.matchAll(/(.)-(.)|./gsu)).flatMap(([single, first, last]) => {
    if (first === undefined) return [single];
    const from = first.codePointAt(0) as number;
    const to = last.codePointAt(0) as number;
    if (to < from) throw new RError(`the range ${single} in chartr() runs backward`);
    return Array.from({ length: to - from + 1 }, (_, k) => String.fromCodePoint(from + k));
  });
}

function convert(x: CharacterVector, transform: (text: string) => string): CharacterVector {
  return keepAttributes(mapText(x, CharacterVector, transform), x);
}

function changeCase(x: CharacterVector, toCase: (text: string) => string): CharacterVector {
  return fillsDictionary(x) ? keepAttributes(translateEntries(x, toCase), x) : convert(x, toCase);
}

export const builtins: Definitions = [
  define("toupper", { x: arg.texts }, ({ x }) => changeCase(x, upperCase)),
  define("tolower", { x: arg.texts }, ({ x }) => changeCase(x, lowerCase)),
  define("casefold", { x: arg.texts, upper: arg.flag.or(false) }, ({ x, upper }) =>
    changeCase(x, upper ? upperCase : lowerCase),
  ),

  define("chartr", { old: arg.text, new: arg.text, x: arg.texts }, (given) => {
    const from = expandRanges(given.old);
    const to = expandRanges(given.new);
    if (from.length > to.length) throw new RError("chartr() needs a character in `new` for each one in `old`");
    const translations = new Map(from.map((character, k) => [character, to[k]]));
    return convert(given.x, (text) => text.replace(/./gsu, (character) => translations.get(character) ?? character));
  }),
];
