import { fillsDictionary, findLiteral, sliceEntries } from "../../../kernel/text/entries.ts";
import { keepAttributes, keepShape } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { recycle } from "../../../vector/combine.ts";
import { mapText } from "../../../vector/distinct-text.ts";
import { RError } from "../../../vector/errors.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import type { Vector } from "../../../vector/vector.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { compilePattern } from "../regex/pattern.ts";
import { characterCount, sliceCharacters } from "./code-points.ts";
import { mapRecycled } from "./recycled.ts";

function requirePositions(x: CharacterVector, start: IntegerVector, stop: IntegerVector): void {
  if (x.length > 0 && (start.length === 0 || stop.length === 0)) {
    throw new RError("a substring needs a first and a last position, and one of them is empty");
  }
}

const isSingle = (setting: Vector): boolean => setting.length === 1 && !setting.isMissing(0);

function hasAt(place: "start" | "end", x: CharacterVector, affix: CharacterVector): LogicalVector {
  if (isSingle(affix) && fillsDictionary(x)) return findLiteral(x, affix.toStrings()[0], place, null);
  return mapRecycled(x, [affix], LogicalVector, (text, part) =>
    place === "start" ? text.startsWith(part) : text.endsWith(part),
  );
}

function substrings(x: CharacterVector, start: IntegerVector, stop: IntegerVector): CharacterVector {
  requirePositions(x, start, stop);
  if (isSingle(start) && isSingle(stop) && fillsDictionary(x))
    return keepAttributes(sliceEntries(x, start.values[0] - 1, stop.values[0]), x);
  const cut = (text: string, first: number, last: number): string => sliceCharacters(text, first - 1, last);
  return keepAttributes(mapRecycled(x, [start, stop], CharacterVector, cut, x.length), x);
}

/** The text keeps its length: no more is overwritten than the range, the text and the value all allow. */
function overwrite(
  x: CharacterVector,
  start: IntegerVector,
  stop: IntegerVector,
  value: CharacterVector,
): CharacterVector {
  requirePositions(x, start, stop);
  if (x.length > 0 && value.length === 0) throw new RError("the replacement for a substring is empty");
  const write = (text: string, first: number, last: number, replacement: string): string => {
    const from = Math.max(first, 1) - 1;
    const written = sliceCharacters(replacement, 0, Math.min(last, characterCount(text)) - from);
    return sliceCharacters(text, 0, from) + written + sliceCharacters(text, from + characterCount(written));
  };
  return keepAttributes(mapRecycled(x, [start, stop, value], CharacterVector, write, x.length), x);
}

const lastPosition = arg.integers.or(IntegerVector.of(1_000_000), "1000000L");
const BLANKS = "[ \t\r\n]";

/** JS strings end not far above this. */
const MAX_TEXT_LENGTH = 2 ** 29 - 100;

export function repeatText(text: string, times: number): string {
  if (times < 0) throw new RError(`text cannot be repeated ${times} times`);
  if (text.length * times > MAX_TEXT_LENGTH) throw new RError(`repeating this text ${times} times makes it too long`);
  return text.repeat(times);
}

export const builtins: Definitions = [
  define("substr", { x: arg.texts, start: arg.integers, stop: arg.integers }, ({ x, start, stop }) =>
    substrings(x, start, stop),
  ),
  define("substring", { text: arg.texts, first: arg.integers, last: lastPosition }, ({ text, first, last }) => {
    const length = Math.max(first.length, last.length);
    return substrings(text.length > 0 && text.length < length ? recycle(text, length) : text, first, last);
  }),
  define("substr<-", { x: arg.onlyTexts, start: arg.integers, stop: arg.integers, value: arg.texts }, (given) =>
    overwrite(given.x, given.start, given.stop, given.value),
  ),
  define("substring<-", { text: arg.onlyTexts, first: arg.integers, last: lastPosition, value: arg.texts }, (given) =>
    overwrite(given.text, given.first, given.last, given.value),
  ),

  define("startsWith", { x: arg.onlyTexts, prefix: arg.onlyTexts }, ({ x, prefix }) => hasAt("start", x, prefix)),
  define("endsWith", { x: arg.onlyTexts, suffix: arg.onlyTexts }, ({ x, suffix }) => hasAt("end", x, suffix)),

  define(
    "trimws",
    { x: arg.texts, which: arg.choice("both", "left", "right"), whitespace: arg.text.or(BLANKS) },
    ({ x, which, whitespace }) => {
      const leading = which === "right" ? null : compilePattern(`^${whitespace}+`, "perl");
      const trailing = which === "left" ? null : compilePattern(`${whitespace}+\\z`, "perl");
      const trimmed = mapText(x, CharacterVector, (text) => {
        const rest = text.slice(leading?.find(text)?.end ?? 0);
        return rest.slice(0, trailing?.find(rest)?.start);
      });
      return keepAttributes(trimmed, x);
    },
  ),

  define("strrep", { x: arg.texts, times: arg.integers }, ({ x, times }) => {
    const repeated = mapRecycled(x, [times], CharacterVector, repeatText);
    return repeated.length === x.length ? keepShape(repeated, x) : repeated;
  }),
];
