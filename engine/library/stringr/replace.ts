import { callFunction } from "../../language/call.ts";
import { isFunction, type RFunction } from "../../language/functions.ts";
import { CharacterVector, type Text } from "../../vector/character.ts";
import { recycledLength } from "../../vector/combine.ts";
import { RError } from "../../vector/errors.ts";
import { IntegerVector } from "../../vector/integer.ts";
import type { RValue } from "../../vector/value.ts";
import { type Match, replaceSpans } from "../base/regex/pattern.ts";
import { requireRecyclable } from "../base/text/join.ts";
import { mapRecycled } from "../base/text/recycled.ts";
import { type Definitions, define } from "../define.ts";
import * as arg from "../parameters.ts";
import { textOf } from "../text-of.ts";
import { isLiteral, type Matcher, matchersOf, requireSearch, search } from "./patterns.ts";

function matchesIn(text: string, matcher: Matcher, all: boolean): Match[] {
  requireSearch(matcher);
  return all ? matcher.findAll(text) : [matcher.find(text)].filter((match) => match !== null);
}

function withGroups(replacement: string, { groups }: Match): string {
  return replacement.replace(/\\(.?)/gs, (_, escaped: string) => {
    if (!/\d/.test(escaped)) return escaped;
    if (Number(escaped) >= groups.length)
      throw new RError(`the replacement uses group ${escaped}, which the pattern lacks`);
    return groups[Number(escaped)] ?? "";
  });
}

function replaceByText(
  string: CharacterVector,
  pattern: CharacterVector,
  replacements: CharacterVector,
  all: boolean,
): CharacterVector {
  requireRecyclable([string, pattern, replacements]);
  const matcherFor = matchersOf(pattern);
  const literal = isLiteral(pattern);
  // A missing replacement matters only where there is a match, so it is looked up by position.
  const positions = IntegerVector.sequence(0, replacements.length);
  return mapRecycled(string, [pattern, positions], CharacterVector, (text, source, position) => {
    const matches = matchesIn(text, matcherFor(source), all);
    const replacement = replacements.get(position);
    if (replacement === null) return matches.length > 0 ? null : text;
    return replaceSpans(text, matches, (match) => (literal ? replacement : withGroups(replacement, match)));
  });
}

/** The function is called for every match, as it may have effects. */
function replaceByFunction(
  string: CharacterVector,
  pattern: CharacterVector,
  compute: RFunction,
  all: boolean,
): CharacterVector {
  requireRecyclable([string, pattern]);
  const matcherFor = matchersOf(pattern);
  return CharacterVector.build(recycledLength(string, pattern), (i) => {
    const [text, source] = [string.get(i % string.length), pattern.get(i % pattern.length)];
    if (text === null || source === null) return null;
    const matches = matchesIn(text, matcherFor(source), all);
    const results = matches.map(({ groups }): Text => {
      const result = textOf(callFunction(compute, [CharacterVector.of(groups[0] as string)]));
      if (result.length !== 1) throw new RError(`the replacement function must give one string, not ${result.length}`);
      return result.get(0);
    });
    return results.includes(null) ? null : replaceSpans(text, matches, (_, k) => results[k] as string);
  });
}

function replace(
  string: CharacterVector,
  pattern: CharacterVector,
  replacement: RValue,
  all: boolean,
): CharacterVector {
  if (isFunction(replacement)) return replaceByFunction(string, pattern, replacement, all);
  if (replacement instanceof CharacterVector) return replaceByText(string, pattern, replacement, all);
  throw new RError("`replacement` must be text or a function; write NA_character_ for a missing value");
}

const NOTHING = CharacterVector.of("");

export const builtins: Definitions = [
  define("str_replace", { ...search, replacement: arg.value }, (given) =>
    replace(given.string, given.pattern, given.replacement, false),
  ),

  define("str_replace_all", { ...search, replacement: arg.value.optional }, ({ string, pattern, replacement }) => {
    const sources = pattern.names();
    if (!sources) {
      if (!replacement)
        throw new RError('str_replace_all() needs a replacement, or a pattern of the form c(old = "new")');
      return replace(string, pattern, replacement, true);
    }
    const modifier = pattern.withAttribute("names", null).attributes;
    let replaced = string;
    for (let k = 0; k < pattern.length; k++)
      replaced = replaceByText(replaced, sources.at(k).withAttributes(modifier), pattern.at(k), true);
    return replaced;
  }),

  define("str_remove", search, ({ string, pattern }) => replaceByText(string, pattern, NOTHING, false)),
  define("str_remove_all", search, ({ string, pattern }) => replaceByText(string, pattern, NOTHING, true)),
];
