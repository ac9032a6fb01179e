import { isFunction } from "../../../language/functions.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { mapText } from "../../../vector/distinct-text.ts";
import { warn } from "../../../vector/errors.ts";
import * as arg from "../../parameters.ts";
import { textOf } from "../../text-of.ts";
import { toByteText } from "../text/code-points.ts";
import { compilePattern, type Pattern } from "./pattern.ts";

// What grep(), sub(), regexpr(), strsplit() and their kin have in common.

export const searchOptions = {
  "ignore.case": arg.flag.or(false),
  perl: arg.flag.or(false),
  fixed: arg.flag.or(false),
  useBytes: arg.flag.or(false),
};

export interface SearchOptions {
  readonly "ignore.case"?: boolean;
  readonly perl?: boolean;
  readonly fixed?: boolean;
  readonly useBytes?: boolean;
}

/** A pattern or a replacement: one string, or `null` for NA. */
export const firstText = arg.parameter<string | null>("a string", (given, { call }) => {
  if (isFunction(given) || given.length === 0) return undefined;
  if (given.length > 1) {
    warn(
      `${call.calleeName ?? "a search"}() takes one pattern and one replacement, and uses only the first of ${given.length}`,
    );
  }
  return textOf(given).get(0);
});

export function patternFor(source: string, options: SearchOptions): Pattern {
  const spelled = options.useBytes ? toByteText(source) : source;
  if (!options.fixed)
    return compilePattern(spelled, options.perl ? "perl" : "posix", options["ignore.case"] ? "i" : "");
  if (options["ignore.case"]) warn("`ignore.case = TRUE` has no effect with `fixed = TRUE`");
  if (options.perl) warn("`perl = TRUE` has no effect with `fixed = TRUE`");
  return compilePattern(spelled, "fixed");
}

/** The texts as the pattern sees them: under `useBytes`, with a character for each byte. */
export function subjectsFor(texts: CharacterVector, { useBytes }: SearchOptions): CharacterVector {
  return useBytes ? mapText(texts, CharacterVector, toByteText) : texts;
}
