import { whichTrue } from "../../../kernel/moving/filter.kernel.ts";
import { fillsDictionary, findLiteral } from "../../../kernel/text/entries.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { perDistinctText } from "../../../vector/distinct-text.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { textOf } from "../../text-of.ts";
import { firstText, patternFor, type SearchOptions, searchOptions, subjectsFor } from "./search-options.ts";

/** A pattern of which nothing has a special meaning, but for a leading `^`. */
const PLAIN = /^(\^?)([^\\^$.|?*+()[\]{}]*)$/;

function literalIn(source: string, options: SearchOptions): { text: string; place: "start" | "anywhere" } | null {
  if (options.fixed) return { text: source, place: "anywhere" };
  const plain = options["ignore.case"] ? null : PLAIN.exec(source);
  return plain && { text: plain[2], place: plain[1] ? "start" : "anywhere" };
}

/** R's `grepl`: a missing text matches nothing. */
export function detect(source: string | null, texts: CharacterVector, options: SearchOptions): LogicalVector {
  if (source === null) return LogicalVector.build(texts.length, () => null);
  const pattern = patternFor(source, options);
  const literal = literalIn(source, options);
  if (literal && fillsDictionary(texts)) return findLiteral(texts, literal.text, literal.place, false);
  return perDistinctText(subjectsFor(texts, options), (distinct) =>
    LogicalVector.build(distinct.length, (i) => {
      const text = distinct.get(i);
      return text !== null && pattern.test(text);
    }),
  );
}

export const builtins: Definitions = [
  define("grepl", { pattern: firstText, x: arg.texts, ...searchOptions }, (given) =>
    detect(given.pattern, given.x, given),
  ),

  define(
    "grep",
    {
      pattern: firstText,
      x: arg.value,
      "ignore.case": arg.flag.or(false),
      perl: arg.flag.or(false),
      value: arg.flag.or(false),
      fixed: arg.flag.or(false),
      useBytes: arg.flag.or(false),
      invert: arg.flag.or(false),
    },
    (given) => {
      const { pattern, x, value } = given;
      if (pattern === null) return (value ? CharacterVector.from([]) : IntegerVector.from([])).blank(x.length);
      const texts = textOf(x);
      const found = detect(pattern, texts, given);
      const rows = whichTrue(given.invert ? LogicalVector.build(found.length, (i) => !found.get(i)) : found);
      return value ? texts.take(rows).setAttribute("names", x.names()?.take(rows)) : IntegerVector.fromRows(rows);
    },
  ),
];
