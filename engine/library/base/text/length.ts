import { countCharacters, fillsDictionary } from "../../../kernel/text/entries.ts";
import { displayWidth, trimToWidth } from "../../../print/width.ts";
import { keepAttributes, keepShape } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { perDistinctText } from "../../../vector/distinct-text.ts";
import { RError } from "../../../vector/errors.ts";
import { isFactor } from "../../../vector/factor.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import type { RValue } from "../../../vector/value.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { plainTextOf } from "../../text-of.ts";
import { byteCount, characterCount } from "./code-points.ts";
import { mapRecycled } from "./recycled.ts";

const MEASURES = { chars: characterCount, bytes: byteCount, width: displayWidth };

function storedText(x: RValue, caller: string): CharacterVector {
  if (isFactor(x)) throw new RError(`${caller}() measures text, not a factor: use as.character() first`);
  return plainTextOf(x);
}

export const builtins: Definitions = [
  // `allowNA` is about text that is no valid UTF-8, which cannot arise.
  define(
    "nchar",
    {
      x: arg.value,
      type: arg.choice("chars", "bytes", "width"),
      allowNA: arg.flag.or(false),
      keepNA: arg.flagOrNa.or(null, "NA"),
    },
    ({ x, type, keepNA }) => {
      const ofMissing = (keepNA ?? type !== "width") ? null : "NA".length;
      const texts = storedText(x, "nchar");
      if (type === "chars" && fillsDictionary(texts)) return keepShape(countCharacters(texts, ofMissing), x);
      const counts = perDistinctText(texts, (distinct) =>
        IntegerVector.build(distinct.length, (i) => {
          const text = distinct.get(i);
          return text === null ? ofMissing : MEASURES[type](text);
        }),
      );
      return keepShape(counts, x);
    },
  ),

  define("nzchar", { x: arg.value, keepNA: arg.flagOrNa.or(false) }, ({ x, keepNA }) => {
    return perDistinctText(storedText(x, "nzchar"), (distinct) =>
      LogicalVector.build(distinct.length, (i) => (keepNA && distinct.isMissing(i) ? null : distinct.get(i) !== "")),
    );
  }),

  define("strtrim", { x: arg.texts, width: arg.integers }, ({ x, width }) => {
    if ((x.length > 0 && width.length === 0) || width.values.some((each) => each < 0)) {
      throw new RError("`width` in strtrim() must be 0 or more");
    }
    return keepAttributes(mapRecycled(x, [width], CharacterVector, trimToWidth, x.length), x);
  }),
];
