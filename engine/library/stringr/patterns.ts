import { setClass } from "../../vector/attributes.ts";
import { CharacterVector } from "../../vector/character.ts";
import { asLogical } from "../../vector/coerce.ts";
import { RError } from "../../vector/errors.ts";
import { ListVector } from "../../vector/list.ts";
import { LogicalVector } from "../../vector/logical.ts";
import type { RValue } from "../../vector/value.ts";
import type { Vector } from "../../vector/vector.ts";
import { compilePattern, type Match, type Pattern } from "../base/regex/pattern.ts";
import { requireRecyclable } from "../base/text/join.ts";
import { mapRecycled } from "../base/text/recycled.ts";
import { type Definitions, define } from "../define.ts";
import * as arg from "../parameters.ts";

export type Matcher = Pick<Pattern, "test" | "find" | "findAll" | "groupNames">;

/** Finds the characters, words or sentences of a text. */
export class BoundaryMatcher implements Matcher {
  readonly groupNames = [];
  private readonly segmenter: Intl.Segmenter;

  constructor(
    granularity: "grapheme" | "word" | "sentence",
    private readonly onlyWords = false,
  ) {
    this.segmenter = new Intl.Segmenter("en", { granularity });
  }

  findAll(text: string): Match[] {
    return Array.from(this.segmenter.segment(text))
      .filter(({ isWordLike }) => !this.onlyWords || isWordLike)
      .map(({ index, segment }) => ({ start: index, end: index + segment.length, groups: [segment] }));
  }

  find(text: string): Match | null {
    return this.findAll(text)[0] ?? null;
  }

  test(text: string): boolean {
    return this.find(text) !== null;
  }
}

const FLAG_OPTIONS = { i: "case_insensitive", m: "multiline", x: "comments", s: "dotall" };

function optionOf(pattern: RValue, name: string): RValue | undefined {
  const options = pattern.attribute("options");
  return options instanceof ListVector ? options.field(name) : undefined;
}

export function isLiteral(pattern: RValue): boolean {
  return pattern.inherits("stringr_fixed") || pattern.inherits("stringr_coll");
}

/** Gives the matcher for each element of `pattern`, under its modifier. */
export function matchersOf(pattern: CharacterVector): (source: string) => Matcher {
  const isOn = (name: string): boolean => asLogical(optionOf(pattern, name) ?? LogicalVector.of(false)).get(0) === true;
  const flags = Object.entries(FLAG_OPTIONS)
    .flatMap(([flag, name]) => (isOn(name) ? [flag] : []))
    .join("");
  const unit = (optionOf(pattern, "type") as CharacterVector | undefined)?.get(0);
  const create = (source: string): Matcher => {
    if (unit === "word" || unit === "sentence") return new BoundaryMatcher(unit, isOn("skip_word_none"));
    return source === ""
      ? new BoundaryMatcher("grapheme")
      : compilePattern(source, isLiteral(pattern) ? "fixed" : "icu", flags);
  };
  let last: { source: string; matcher: Matcher } | undefined;
  return (source) => {
    if (last?.source !== source) last = { source, matcher: create(source) };
    return last.matcher;
  };
}

export function requireSearch(matcher: Matcher): Matcher {
  if (matcher instanceof BoundaryMatcher)
    throw new RError("this function needs a pattern that is neither empty nor a boundary()");
  return matcher;
}

/** Pairs each text with its pattern. NA in either gives NA. */
export function mapMatches<Element, V extends Vector<Element>>(
  { string, pattern }: { string: CharacterVector; pattern: CharacterVector },
  Result: { build(length: number, elementAt: (i: number) => Element | null): V },
  transform: (text: string, matcher: Matcher) => NoInfer<Element> | null,
): V {
  requireRecyclable([string, pattern]);
  const matcherFor = matchersOf(pattern);
  return mapRecycled(string, [pattern], Result, (text, source) => transform(text, matcherFor(source)));
}

export const search = { string: arg.texts, pattern: arg.texts };

/** Only English rules for case and order are at hand. */
export const locale = arg.text.only("en");

function modified(pattern: CharacterVector, kind: string, options: Record<string, RValue>): RValue {
  const marked = pattern.withAttribute("options", ListVector.record(options));
  return setClass(marked, `stringr_${kind}`, "stringr_pattern", "character");
}

const flag = LogicalVector.of;

export const builtins: Definitions = [
  define("fixed", { pattern: arg.texts, ignore_case: arg.flag.or(false) }, (given) =>
    modified(given.pattern, "fixed", { case_insensitive: flag(given.ignore_case) }),
  ),
  define("coll", { pattern: arg.texts, ignore_case: arg.flag.or(false), locale }, (given) =>
    modified(given.pattern, "coll", { case_insensitive: flag(given.ignore_case) }),
  ),
  define(
    "regex",
    {
      pattern: arg.texts,
      ignore_case: arg.flag.or(false),
      multiline: arg.flag.or(false),
      comments: arg.flag.or(false),
      dotall: arg.flag.or(false),
    },
    (given) =>
      modified(given.pattern, "regex", {
        case_insensitive: flag(given.ignore_case),
        comments: flag(given.comments),
        dotall: flag(given.dotall),
        multiline: flag(given.multiline),
      }),
  ),
  define(
    "boundary",
    { type: arg.choice("character", "sentence", "word"), skip_word_none: arg.flagOrNa.or(null, "NA") },
    (given) =>
      modified(CharacterVector.of(""), "boundary", {
        type: CharacterVector.of(given.type),
        skip_word_none: flag(given.type === "word" && given.skip_word_none !== false),
      }),
  ),
];
