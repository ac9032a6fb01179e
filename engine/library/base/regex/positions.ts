import { setDimensions, setNames } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { perDistinctText } from "../../../vector/distinct-text.ts";
import { RError } from "../../../vector/errors.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { ListVector } from "../../../vector/list.ts";
import { TRUE } from "../../../vector/logical.ts";
import { allocate } from "../../../vector/memory.ts";
import { NA_INTEGER } from "../../../vector/missing.ts";
import type { RValue } from "../../../vector/value.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { characterCounter, isAscii } from "../text/code-points.ts";
import { type Pattern, resumeAfter, type Span } from "./pattern.ts";
import { firstText, patternFor, searchOptions, subjectsFor } from "./search-options.ts";

/** A start, counted in characters from 1, and a length. */
type Place = readonly [start: number, length: number];

/** The places of a whole match and then of its groups. */
type Places = readonly Place[];

interface Search {
  readonly pattern: Pattern;
  readonly texts: CharacterVector;
  readonly perl: boolean;
  /** R names a unit when asked for bytes, and when all is ASCII. */
  readonly unit: "bytes" | "chars" | null;
}

function placesOf(spans: readonly (Span | undefined)[], count: (offset: number) => number): Places {
  return spans.map((span) => (span ? [count(span.start) + 1, count(span.end) - count(span.start)] : [0, 0]));
}

function filled({ pattern }: Search, value: number): Places {
  return new Array<Place>(pattern.groupNames.length + 1).fill([value, value]);
}

function firstPlaces({ pattern }: Search, text: string): Places | undefined {
  const match = pattern.locate(text);
  return match ? placesOf(match.spans, characterCounter(text)) : undefined;
}

function allPlaces({ pattern }: Search, text: string): Places[] {
  const count = characterCounter(text);
  const all: Places[] = [];
  for (let from = 0; from < text.length; ) {
    const match = pattern.locate(text, from);
    if (!match) break;
    all.push(placesOf(match.spans, count));
    from = resumeAfter(match, text);
  }
  return all;
}

/** Printing shows the order of attributes, and R's functions differ in it. */
function markUnits(starts: IntegerVector, { unit }: Search, flagFirst = false): IntegerVector {
  if (!unit) return starts;
  if (flagFirst) starts.setAttribute("useBytes", TRUE);
  return starts.setAttribute("index.type", CharacterVector.of(unit)).setAttribute("useBytes", TRUE);
}

function startsAndLengths(places: Places): IntegerVector {
  const lengths = IntegerVector.from(places.map((place) => place[1]));
  return IntegerVector.from(places.map((place) => place[0])).setAttribute("match.length", lengths);
}

/** One element for each match. Perl adds matrices with a column for each group. */
function matchVector(search: Search, count: number, placesAt: (i: number) => Places): IntegerVector {
  const names = search.perl ? search.pattern.groupNames : [];
  const [starts, lengths] = [0, 1].map(() => allocate(Int32Array, count * (names.length + 1)));
  for (let i = 0; i < count; i++) {
    const places = placesAt(i);
    for (let group = 0; group <= names.length; group++)
      [starts[group * count + i], lengths[group * count + i]] = places[group];
  }
  const result = new IntegerVector(starts.subarray(0, count));
  markUnits(result.setAttribute("match.length", new IntegerVector(lengths.subarray(0, count))), search);
  if (names.length === 0) return result;
  const labels = CharacterVector.from(names);
  const matrix = (all: Int32Array): RValue =>
    setDimensions(new IntegerVector(all.subarray(count)), [count, names.length], [null, labels]);
  result.setAttribute("capture.start", matrix(starts)).setAttribute("capture.length", matrix(lengths));
  return result.setAttribute("capture.names", labels);
}

function listByText(search: Search, itemFor: (text: string) => RValue): ListVector {
  return perDistinctText(search.texts, (distinct) =>
    ListVector.build(distinct.length, (i) => {
      const text = distinct.get(i);
      return text === null ? startsAndLengths([[NA_INTEGER, NA_INTEGER]]) : itemFor(text);
    }),
  );
}

function groupLabels({ pattern }: Search): string[] | null {
  return pattern.groupNames.some((name) => name !== "") ? ["", ...pattern.groupNames] : null;
}

function defineSearch(name: string, report: (search: Search) => RValue) {
  return define(name, { pattern: firstText, text: arg.texts, ...searchOptions }, (given) => {
    const source = given.pattern;
    if (source === null) throw new RError(`the pattern of ${name}() is NA`);
    let allAscii = isAscii(source);
    perDistinctText(given.text, (distinct) => {
      for (let i = 0; allAscii && i < distinct.length; i++) allAscii = isAscii(distinct.get(i) ?? "");
      return distinct;
    });
    const texts = subjectsFor(given.text, given);
    return report({
      pattern: patternFor(source, given),
      texts,
      perl: given.perl,
      unit: given.useBytes ? "bytes" : allAscii ? "chars" : null,
    });
  });
}

export const builtins: Definitions = [
  defineSearch("regexpr", (search) =>
    matchVector(search, search.texts.length, (i) => {
      const text = search.texts.get(i);
      return text === null ? filled(search, NA_INTEGER) : (firstPlaces(search, text) ?? filled(search, -1));
    }),
  ),

  defineSearch("gregexpr", (search) =>
    listByText(search, (text) => {
      const all = allPlaces(search, text);
      return matchVector(search, Math.max(all.length, 1), (i) => all[i] ?? filled(search, -1));
    }),
  ),

  defineSearch("regexec", (search) =>
    listByText(search, (text) => {
      const places = firstPlaces(search, text);
      return markUnits(
        setNames(startsAndLengths(places ?? [[-1, -1]]), places && groupLabels(search)),
        search,
        search.perl,
      );
    }),
  ),

  defineSearch("gregexec", (search) =>
    listByText(search, (text) => {
      const all = allPlaces(search, text);
      if (all.length === 0) return markUnits(startsAndLengths([[-1, -1]]), search);
      const starts = markUnits(startsAndLengths(all.flat()), search, true);
      const labels = groupLabels(search);
      const asMatrix = (vector: RValue): RValue =>
        setDimensions(vector, [all[0].length, all.length], [labels && CharacterVector.from(labels)]);
      asMatrix(starts.attribute("match.length") as RValue);
      return asMatrix(starts);
    }),
  ),
];
