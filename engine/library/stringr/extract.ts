import { setDimensions } from "../../vector/attributes.ts";
import { CharacterVector, type Text } from "../../vector/character.ts";
import { asDouble, isNumberLike } from "../../vector/coerce.ts";
import { concatenate } from "../../vector/combine.ts";
import { RError } from "../../vector/errors.ts";
import { IntegerVector } from "../../vector/integer.ts";
import { ListVector } from "../../vector/list.ts";
import { NULL, type RValue } from "../../vector/value.ts";
import { type Match, piecesAround } from "../base/regex/pattern.ts";
import { characterCounter } from "../base/text/code-points.ts";
import { requireRecyclable } from "../base/text/join.ts";
import { mapRecycled } from "../base/text/recycled.ts";
import { type ArgumentsOf, type Definitions, define } from "../define.ts";
import * as arg from "../parameters.ts";
import { BoundaryMatcher, type Matcher, mapMatches, matchersOf, search } from "./patterns.ts";

type Search = ArgumentsOf<typeof search>;

/** An item for each text. `ofMissing` stands where the text or the pattern is NA. */
function listOf(given: Search, ofMissing: RValue, item: (text: string, matcher: Matcher) => RValue): ListVector {
  return new ListVector(mapMatches(given, ListVector, item).items.map((each) => (each === NULL ? ofMissing : each)));
}

function piecesOf(given: Search, pieces: (text: string, matcher: Matcher) => readonly Text[]): ListVector {
  return listOf(given, CharacterVector.of(null), (text, matcher) => CharacterVector.from(pieces(text, matcher)));
}

/** A row for each item, padded with empty text. */
function paddedMatrix(list: ListVector, leastWidth = 0): RValue {
  const rows = list.items as readonly CharacterVector[];
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), leastWidth);
  const cells = CharacterVector.build(rows.length * width, (i) => {
    const [row, column] = [rows[i % rows.length], Math.floor(i / rows.length)];
    return column < row.length ? row.get(column) : "";
  });
  return setDimensions(cells, [rows.length, width]);
}

function split(text: string, matcher: Matcher, most = Infinity): string[] {
  const matches = matcher.findAll(text);
  if (!(matcher instanceof BoundaryMatcher)) return piecesAround(text, matches.slice(0, most - 1));
  return matches.slice(0, most).map(({ start, end }, k) => text.slice(start, k === most - 1 ? undefined : end));
}

/** The labels of a matrix of matches: for the whole match, and then for each group. */
function groupsOf({ pattern }: Search): { count: number; labels: CharacterVector | null } {
  const matcherFor = matchersOf(pattern);
  const names = pattern.toArray().map((source) => (source === null ? [] : matcherFor(source).groupNames));
  const longest = names.reduce((best, each) => (each.length > best.length ? each : best), []);
  return {
    count: longest.length + 1,
    labels: longest.some((name) => name !== "") ? CharacterVector.from(["", ...longest]) : null,
  };
}

function extractGroup(given: Search, group: number): CharacterVector {
  return mapMatches(given, CharacterVector, (text, matcher) => matcher.find(text)?.groups[group] ?? null);
}

/** The first and last character of a match, counted from 1. */
function edgeOf(text: string, match: Match | null, edge: number): number | null {
  return match && (edge === 0 ? characterCounter(text)(match.start) + 1 : characterCounter(text)(match.end));
}

function locations(edges: RValue): RValue {
  return setDimensions(edges, [edges.length / 2, 2], [null, CharacterVector.from(["start", "end"])]);
}

const pieceCount = arg.parameter("a number that is 1 or more", (given) => {
  const count = isNumberLike(given) && given.length === 1 ? asDouble(given).values[0] : 0;
  return count >= 1 ? Math.trunc(count) : undefined;
});

export const builtins: Definitions = [
  define("str_extract", { ...search, group: arg.count.nullable }, (given) => {
    if (given.group !== null && given.group >= groupsOf(given).count)
      throw new RError(`the pattern has no group ${given.group}`);
    return extractGroup(given, given.group ?? 0);
  }),
  define("str_extract_all", { ...search, simplify: arg.flag.or(false) }, (given) => {
    const list = piecesOf(given, (text, matcher) => matcher.findAll(text).map(({ groups }) => groups[0] ?? null));
    return given.simplify ? paddedMatrix(list) : list;
  }),

  define("str_match", search, (given) => {
    const { count, labels } = groupsOf(given);
    const columns = Array.from({ length: count }, (_, group) => extractGroup(given, group));
    return setDimensions(concatenate(columns), [columns[0].length, count], [null, labels]);
  }),
  define("str_match_all", search, (given) => {
    const { count, labels } = groupsOf(given);
    const matrix = (matches: readonly (Match | null)[]): RValue => {
      const cellAt = (i: number): Text => matches[i % matches.length]?.groups[Math.floor(i / matches.length)] ?? null;
      return setDimensions(
        CharacterVector.build(matches.length * count, cellAt),
        [matches.length, count],
        [null, labels],
      );
    };
    return listOf(given, matrix([null]), (text, matcher) => matrix(matcher.findAll(text)));
  }),

  define("str_locate", search, (given) =>
    locations(
      concatenate(
        [0, 1].map((edge) =>
          mapMatches(given, IntegerVector, (text, matcher) => edgeOf(text, matcher.find(text), edge)),
        ),
      ),
    ),
  ),
  define("str_locate_all", search, (given) =>
    listOf(given, locations(IntegerVector.from([null, null])), (text, matcher) => {
      const matches = matcher.findAll(text);
      return locations(IntegerVector.from([0, 1].flatMap((edge) => matches.map((match) => edgeOf(text, match, edge)))));
    }),
  ),

  define("str_split", { ...search, n: pieceCount.or(Infinity), simplify: arg.flag.or(false) }, (given) => {
    const list = piecesOf(given, (text, matcher) => split(text, matcher, given.n));
    return given.simplify ? paddedMatrix(list, given.n < Infinity ? given.n : 0) : list;
  }),
  define("str_split_fixed", { ...search, n: pieceCount }, (given) =>
    paddedMatrix(
      piecesOf(given, (text, matcher) => split(text, matcher, given.n)),
      given.n < Infinity ? given.n : 0,
    ),
  ),
  define("str_split_1", search, (given) => {
    if (given.string.length !== 1)
      throw new RError("str_split_1() splits a single string: use str_split() for several");
    return piecesOf(given, split).items[0] ?? CharacterVector.from([]);
  }),
  define("str_split_i", { ...search, i: arg.integer }, (given) => {
    if (given.i === 0) throw new RError("`i` in str_split_i() counts from 1, or from -1 for the last piece");
    return mapMatches(
      given,
      CharacterVector,
      (text, matcher) => split(text, matcher).at(given.i > 0 ? given.i - 1 : given.i) ?? null,
    );
  }),

  define(
    "word",
    {
      string: arg.texts,
      start: arg.integers.or(IntegerVector.of(1), "1L"),
      end: arg.integers.defaulting("start"),
      sep: arg.texts.or(CharacterVector.of(" "), 'fixed(" ")'),
    },
    ({ string, start, end = start, sep }) => {
      requireRecyclable([string, start, end, sep]);
      const matcherFor = matchersOf(sep);
      return mapRecycled(string, [start, end, sep], CharacterVector, (text, first, last, source) => {
        const gaps = matcherFor(source).findAll(text);
        const [from, to] = [first, last].map((position) => (position < 0 ? gaps.length + 2 + position : position));
        if (Math.max(from, to) > gaps.length + 1 || to < 1) return null;
        return text.slice(gaps[from - 2]?.end ?? 0, gaps[to - 1]?.start);
      });
    },
  ),
];
