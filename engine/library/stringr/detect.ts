import { whichTrue } from "../../kernel/moving/filter.kernel.ts";
import { keepAttributes } from "../../vector/attributes.ts";
import { CharacterVector } from "../../vector/character.ts";
import { mapText } from "../../vector/distinct-text.ts";
import { IntegerVector } from "../../vector/integer.ts";
import { LogicalVector } from "../../vector/logical.ts";
import { compilePattern } from "../base/regex/pattern.ts";
import { requireRecyclable } from "../base/text/join.ts";
import { mapRecycled } from "../base/text/recycled.ts";
import { type ArgumentsOf, type Definitions, define } from "../define.ts";
import * as arg from "../parameters.ts";
import { isLiteral, mapMatches, requireSearch, search } from "./patterns.ts";

const detection = { ...search, negate: arg.flag.or(false) };

function detect(given: ArgumentsOf<typeof detection>): LogicalVector {
  return mapMatches(given, LogicalVector, (text, matcher) => requireSearch(matcher).test(text) !== given.negate);
}

function escaped(text: string): string {
  return text.replace(/[.^$\\|*+?{}[\]()]/g, "\\$&");
}

function defineAnchored(name: string, anchor: (source: string, isLiteral: boolean) => string) {
  return define(name, detection, (given) => {
    const literal = isLiteral(given.pattern);
    const anchored = mapText(given.pattern, CharacterVector, (source) =>
      anchor(literal ? escaped(source) : source, literal),
    );
    return detect({ ...given, pattern: keepAttributes(anchored, given.pattern).setAttribute("class", null) });
  });
}

/** SQL's wildcards: `%` for any text and `_` for any character. */
function likeSource(pattern: string): string {
  const translated = pattern.replace(/\\([%_\\])|./gs, (each, plain) =>
    plain ? escaped(plain) : each === "%" ? ".*" : each === "_" ? "." : escaped(each),
  );
  return `^${translated}$`;
}

export const builtins: Definitions = [
  define("str_detect", detection, detect),
  define("str_which", detection, (given) => IntegerVector.fromRows(whichTrue(detect(given)))),
  define("str_subset", detection, (given) =>
    given.string.take(whichTrue(detect(given)).map((row) => row % given.string.length)),
  ),
  defineAnchored("str_starts", (source) => `^(?:${source})`),
  // `$` also matches before a last line break.
  defineAnchored("str_ends", (source, isLiteral) => `(?:${source})${isLiteral ? "\\z" : "$"}`),

  define("str_count", { string: arg.texts, pattern: arg.texts.or(CharacterVector.of(""), '""') }, (given) =>
    mapMatches(given, IntegerVector, (text, matcher) => matcher.findAll(text).length),
  ),
  define("str_like", { ...search, ignore_case: arg.flag.or(true) }, ({ string, pattern, ignore_case }) => {
    requireRecyclable([string, pattern]);
    return mapRecycled(string, [mapText(pattern, CharacterVector, likeSource)], LogicalVector, (text, source) =>
      compilePattern(source, "icu", ignore_case ? "i" : "").test(text),
    );
  }),
  define("str_escape", { string: arg.texts }, ({ string }) => mapText(string, CharacterVector, escaped)),
];
