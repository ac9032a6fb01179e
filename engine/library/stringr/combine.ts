import { CharacterVector } from "../../vector/character.ts";
import { RError } from "../../vector/errors.ts";
import { NULL } from "../../vector/value.ts";
import { sprintf } from "../base/output/sprintf.ts";
import { joinWithLast, pasteKeepingMissing, replaceMissing, requireRecyclable } from "../base/text/join.ts";
import { mapRecycled } from "../base/text/recycled.ts";
import { repeatText } from "../base/text/substring.ts";
import { type Definitions, define } from "../define.ts";
import { defineGlue, defineGlueData, evaluateText, scopeOver } from "../glue/glue.ts";
import { forwardPipe } from "../magrittr/pipes.ts";
import * as arg from "../parameters.ts";
import { textOf } from "../text-of.ts";

function flatten(string: CharacterVector, dropMissing: boolean, join: (texts: string[]) => string): CharacterVector {
  if (!dropMissing && string.hasMissing()) return CharacterVector.of(null);
  return CharacterVector.of(join(string.toArray().filter((text) => text !== null)));
}

const ending = { last: arg.text.nullable, "na.rm": arg.flag.or(false) };

export const builtins: Definitions = [
  forwardPipe,
  defineGlue("str_glue"),
  defineGlueData("str_glue_data"),

  define(
    "str_interp",
    { string: arg.texts, env: arg.value.defaulting("parent.frame()") },
    ({ string, env = NULL }, { environment }) => {
      const scope = scopeOver(env, environment);
      const filled = string
        .toStrings()
        .join("")
        .replace(/\$(?:\[([^\]]*)\])?\{([^}]*)\}/g, (_, format: string | undefined, code: string) => {
          const texts = sprintf(CharacterVector.of(`%${format ?? "s"}`), [evaluateText(code, scope)]);
          if (texts.length !== 1)
            throw new RError(`${code} in str_interp() must be a single value: str_glue() takes vectors`);
          return texts.toStrings()[0];
        });
      return CharacterVector.of(filled);
    },
  ),

  define(
    "str_c",
    { "...": arg.dots, sep: arg.text.or(""), collapse: arg.text.nullable },
    ({ "...": dots, sep, collapse }) => {
      const parts = dots.values.filter((value) => value !== NULL).map(textOf);
      requireRecyclable(parts);
      const joined = pasteKeepingMissing(parts, sep);
      return collapse === null ? joined : flatten(joined, false, (texts) => texts.join(collapse));
    },
  ),

  define("str_flatten", { string: arg.texts, collapse: arg.text.or(""), ...ending }, (given) =>
    flatten(given.string, given["na.rm"], (texts) => joinWithLast(texts, given.collapse, given.last ?? given.collapse)),
  ),
  define("str_flatten_comma", { string: arg.texts, ...ending }, ({ string, last, "na.rm": dropMissing }) =>
    flatten(string, dropMissing, (texts) =>
      joinWithLast(texts, ", ", (texts.length === 2 ? last?.replace(/^,/, "") : last) ?? ", "),
    ),
  ),

  define("str_dup", { string: arg.texts, times: arg.integers }, ({ string, times }) => {
    requireRecyclable([string, times]);
    return mapRecycled(string, [times], CharacterVector, (text, count) => (count < 0 ? null : repeatText(text, count)));
  }),
  define("str_replace_na", { string: arg.texts, replacement: arg.text.or("NA") }, ({ string, replacement }) =>
    replaceMissing(string, replacement),
  ),
];
