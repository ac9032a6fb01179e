import { setDimensions, setNames } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { concatenate } from "../../../vector/combine.ts";
import { distinctTexts, mapText, perDistinctText } from "../../../vector/distinct-text.ts";
import { RError } from "../../../vector/errors.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { ListVector } from "../../../vector/list.ts";
import { LogicalVector, TRUE } from "../../../vector/logical.ts";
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

/** One element for each match, or for each of `rows` among the matches. Perl adds matrices with a column for each group. */
function matchVector(search: Search, matches: readonly Places[], rows?: Int32Array): IntegerVector {
  const column = (group: number, part: 0 | 1): IntegerVector => {
    const values = IntegerVector.build(matches.length, (i) => matches[i][group][part]);
    return rows ? values.take(rows) : values;
  };
  const result = markUnits(column(0, 0).setAttribute("match.length", column(0, 1)), search);
  const names = search.perl ? search.pattern.groupNames : [];
  if (names.length === 0) return result;
  const labels = CharacterVector.from(names);
  const matrix = (part: 0 | 1): RValue =>
    setDimensions(concatenate(names.map((_, k) => column(k + 1, part))), [result.length, names.length], [null, labels]);
  result.setAttribute("capture.start", matrix(0)).setAttribute("capture.length", matrix(1));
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
    const allAscii = isAscii(source) && !mapText(given.text, LogicalVector, isAscii).values.includes(0);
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
  defineSearch("regexpr", (search) => {
    const { distinct, positions } = distinctTexts(search.texts);
    const [missing, absent] = [filled(search, NA_INTEGER), filled(search, -1)];
    const matches = distinct.toArray().map((text) => (text === null ? missing : (firstPlaces(search, text) ?? absent)));
    return matchVector(search, matches, positions);
  }),

  defineSearch("gregexpr", (search) =>
    listByText(search, (text) => {
      const all = allPlaces(search, text);
      return matchVector(search, all.length > 0 ? all : [filled(search, -1)]);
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
