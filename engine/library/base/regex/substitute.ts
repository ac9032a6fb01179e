import { keepAttributes } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { mapText } from "../../../vector/distinct-text.ts";
import { RError } from "../../../vector/errors.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { lowerCase, upperCase } from "../text/case.ts";
import { fromByteText, toByteText } from "../text/code-points.ts";
import { type Match, type Pattern, replaceSpans } from "./pattern.ts";
import { firstText, patternFor, type SearchOptions, searchOptions, subjectsFor } from "./search-options.ts";

type Replacer = (match: Match) => string;

const asItIs = (text: string): string => text;
const CASE_SWITCHES = new Map(Object.entries({ U: upperCase, L: lowerCase, E: asItIs }));

/** Reads `\1` to `\9` and, for Perl, the switches `\U`, `\L` and `\E`, which change the case of groups. */
function replacerFor(replacement: string, { fixed, perl }: SearchOptions): Replacer {
  if (fixed || !replacement.includes("\\")) return () => replacement;
  const parts: Replacer[] = [];
  let currentCase = asItIs;
  for (const [plain, escaped] of replacement.matchAll(/[^\\]+|\\(.?)/gsu)) {
    const convert = currentCase;
    const switched = perl ? CASE_SWITCHES.get(escaped) : undefined;
    if (switched) currentCase = switched;
    else if (/^[1-9]$/.test(escaped)) parts.push((match) => convert(match.groups[Number(escaped)] ?? ""));
    else parts.push(() => escaped ?? plain);
  }
  return (match) => parts.reduce((text, part) => text + part(match), "");
}

/** An empty match right after another match does not count. */
function matchesToReplace(pattern: Pattern, text: string, all: boolean): Match[] {
  if (all) return pattern.findAll(text).filter((match, k, matches) => k === 0 || match.end > matches[k - 1].end);
  const first = pattern.find(text);
  return first ? [first] : [];
}

function defineSubstitution(name: string, all: boolean) {
  return define(name, { pattern: firstText, replacement: firstText, x: arg.texts, ...searchOptions }, (given) => {
    const { x, replacement, useBytes } = given;
    if (given.pattern === null) return x.blank(x.length);
    if (given.pattern === "" && given.fixed) throw new RError(`${name}() cannot look for an empty fixed pattern`);
    const pattern = patternFor(given.pattern, given);
    const replacer = replacement === null ? null : replacerFor(useBytes ? toByteText(replacement) : replacement, given);
    const replaced = mapText(subjectsFor(x, given), CharacterVector, (text) => {
      const matches = matchesToReplace(pattern, text, all);
      if (matches.length > 0 && !replacer) return null;
      const result = replacer ? replaceSpans(text, matches, replacer) : text;
      return useBytes ? fromByteText(result) : result;
    });
    return keepAttributes(replaced, x);
  });
}

export const builtins: Definitions = [defineSubstitution("sub", false), defineSubstitution("gsub", true)];
