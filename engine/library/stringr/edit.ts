import { displayWidth, spaces } from "../../print/width.ts";
import { keepAttributes } from "../../vector/attributes.ts";
import { CharacterVector } from "../../vector/character.ts";
import { mapText } from "../../vector/distinct-text.ts";
import { RError } from "../../vector/errors.ts";
import { IntegerVector } from "../../vector/integer.ts";
import { checkInterruptAfter } from "../../vector/interrupt.ts";
import { ListVector } from "../../vector/list.ts";
import { characterCount, sliceCharacters } from "../base/text/code-points.ts";
import { requireRecyclable } from "../base/text/join.ts";
import { mapRecycled } from "../base/text/recycled.ts";
import { type ArgumentsOf, type Definitions, define } from "../define.ts";
import * as arg from "../parameters.ts";
import { BoundaryMatcher, locale } from "./patterns.ts";

const range = {
  string: arg.texts,
  start: arg.integers.or(IntegerVector.of(1), "1L"),
  end: arg.integers.or(IntegerVector.of(-1), "-1L"),
};

/** `start` may be a matrix of starts and ends, as str_locate() gives. */
function boundsOf({ string, start, end }: ArgumentsOf<typeof range>): [IntegerVector, IntegerVector] {
  const rows = start.dimensions()?.[1] === 2 ? start.length / 2 : null;
  const bounds: [IntegerVector, IntegerVector] =
    rows === null ? [start, end] : [start.slice(0, rows), start.slice(rows, 2 * rows)];
  requireRecyclable([string, ...bounds]);
  return bounds;
}

/** The characters before and up to a range whose negative ends count from the back. */
function offsetsOf(text: string, first: number, last: number): [number, number] {
  const length = characterCount(text);
  const from = Math.max(first < 0 ? length + first : first - 1, 0);
  return [from, Math.max(last < 0 ? length + last + 1 : last, from)];
}

function substrings(given: ArgumentsOf<typeof range>): CharacterVector {
  return mapRecycled(given.string, boundsOf(given), CharacterVector, (text, first, last) =>
    sliceCharacters(text, ...offsetsOf(text, first, last)),
  );
}

function capitalised(text: string): string {
  return text.toLowerCase().replace(/[\p{L}\p{N}]/u, (initial) => initial.toUpperCase());
}

function defineCapitalising(name: string, unit: "word" | "sentence") {
  return define(name, { string: arg.texts, locale }, ({ string }) => {
    const units = new BoundaryMatcher(unit);
    return mapText(string, CharacterVector, (text) =>
      units
        .findAll(text)
        .map(({ groups }) => capitalised(groups[0] as string))
        .join(""),
    );
  });
}

/** Breaks lines so that the squares of the room left at their ends, the last one aside, add up to the least. */
function wrapEvenly(text: string, width: number, indent: number, exdent: number): string {
  const words = text.split(/\s+/).filter((word) => word !== "");
  const costs = new Float64Array(words.length + 1);
  const breaks = new Int32Array(words.length);
  for (let first = words.length - 1; first >= 0; first--) {
    checkInterruptAfter(words.length);
    costs[first] = Infinity;
    let used = (first === 0 ? indent : exdent) - 1;
    for (let last = first; last < words.length; last++) {
      used += 1 + displayWidth(words[last]);
      if (used > width && last > first) break;
      const cost = last === words.length - 1 ? 0 : Math.max(width - used, 0) ** 2 + costs[last + 1];
      if (cost < costs[first]) [costs[first], breaks[first]] = [cost, last + 1];
    }
  }
  const lines: string[] = [];
  for (let first = 0; first < words.length; first = breaks[first]) {
    lines.push(spaces(first === 0 ? indent : exdent) + words.slice(first, breaks[first]).join(" "));
  }
  return lines.join("\n");
}

export const builtins: Definitions = [
  define("str_length", { string: arg.texts }, ({ string }) => mapText(string, IntegerVector, characterCount)),
  define("str_width", { string: arg.texts }, ({ string }) => mapText(string, IntegerVector, displayWidth)),

  define("str_sub", range, substrings),
  define("str_sub_all", range, ({ string, start, end }) =>
    ListVector.build(string.length, (i) => substrings({ string: string.at(i), start, end })),
  ),
  define("str_sub<-", { ...range, omit_na: arg.flag.or(false), value: arg.texts }, (given) => {
    const { string } = given;
    const replaced = mapRecycled(
      string,
      [...boundsOf(given), given.value],
      CharacterVector,
      (text, first, last, value) => {
        const [from, to] = offsetsOf(text, first, last);
        return sliceCharacters(text, 0, from) + value + sliceCharacters(text, to);
      },
    );
    return given.omit_na
      ? CharacterVector.build(replaced.length, (i) => replaced.get(i) ?? string.get(i % string.length))
      : replaced;
  }),

  define("str_to_upper", { string: arg.texts, locale }, ({ string }) =>
    mapText(string, CharacterVector, (text) => text.toUpperCase()),
  ),
  define("str_to_lower", { string: arg.texts, locale }, ({ string }) =>
    mapText(string, CharacterVector, (text) => text.toLowerCase()),
  ),
  defineCapitalising("str_to_title", "word"),
  defineCapitalising("str_to_sentence", "sentence"),

  define("str_trim", { string: arg.texts, side: arg.choice("both", "left", "right") }, ({ string, side }) =>
    mapText(string, CharacterVector, (text) =>
      side === "both" ? text.trim() : side === "left" ? text.trimStart() : text.trimEnd(),
    ),
  ),
  define("str_squish", { string: arg.texts }, ({ string }) =>
    mapText(string, CharacterVector, (text) => text.trim().replace(/\s+/g, " ")),
  ),

  define(
    "str_pad",
    {
      string: arg.texts,
      width: arg.integers,
      side: arg.choice("left", "right", "both"),
      pad: arg.texts.or(CharacterVector.of(" "), '" "'),
      use_width: arg.flag.or(true),
    },
    ({ string, width, side, pad, use_width }) => {
      requireRecyclable([string, width, pad]);
      return mapRecycled(string, [width, pad], CharacterVector, (text, wanted, filler) => {
        if (characterCount(filler) !== 1) throw new RError("`pad` in str_pad() must be a single character");
        const room = Math.max(wanted - (use_width ? displayWidth(text) : characterCount(text)), 0);
        const before = side === "left" ? room : side === "right" ? 0 : Math.floor(room / 2);
        return filler.repeat(before) + text + filler.repeat(room - before);
      });
    },
  ),

  define(
    "str_trunc",
    { string: arg.texts, width: arg.count, side: arg.choice("right", "left", "center"), ellipsis: arg.text.or("...") },
    ({ string, width, side, ellipsis }) => {
      const room = width - characterCount(ellipsis);
      if (room < 0) throw new RError("`width` in str_trunc() is shorter than the ellipsis");
      const front = side === "right" ? room : side === "left" ? 0 : Math.ceil(room / 2);
      const shortened = mapText(string, CharacterVector, (text) => {
        const length = characterCount(text);
        return length <= width
          ? text
          : sliceCharacters(text, 0, front) + ellipsis + sliceCharacters(text, length - room + front);
      });
      return keepAttributes(shortened, string);
    },
  ),

  define(
    "str_wrap",
    {
      string: arg.texts,
      width: arg.number.or(80),
      indent: arg.count.or(0),
      exdent: arg.count.or(0),
      whitespace_only: arg.flag.only(true),
    },
    ({ string, width, indent, exdent }) =>
      mapText(string, CharacterVector, (text) => wrapEvenly(text, width, indent, exdent)),
  ),
];
