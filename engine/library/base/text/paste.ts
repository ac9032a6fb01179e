import { CharacterVector } from "../../../vector/character.ts";
import type { RValue } from "../../../vector/value.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { textOf } from "../../text-of.ts";

/** Joins the elements at each position, with NA as "NA" and an empty vector as "". */
export function paste(parts: readonly RValue[], separator: string): CharacterVector {
  const texts = parts.map(textOf);
  let length = 0;
  for (const part of texts) length = Math.max(length, part.length);
  return CharacterVector.build(length, (i) => {
    let joined = "";
    for (let k = 0; k < texts.length; k++) {
      if (k > 0) joined += separator;
      if (texts[k].length > 0) joined += texts[k].get(i % texts[k].length) ?? "NA";
    }
    return joined;
  });
}

function pasted(parts: readonly RValue[], separator: string, collapse: string | null, recycle0: boolean): RValue {
  const empty = recycle0 && parts.some((part) => part.length === 0);
  const joined = empty ? CharacterVector.from([]) : paste(parts, separator);
  return collapse === null ? joined : CharacterVector.of(joined.toStrings().join(collapse));
}

const ending = { collapse: arg.text.nullable, recycle0: arg.flag.or(false) };

export const builtins: Definitions = [
  define("paste", { "...": arg.dots, sep: arg.text.or(" "), ...ending }, (given) =>
    pasted(given["..."].values, given.sep, given.collapse, given.recycle0),
  ),
  define("paste0", { "...": arg.dots, ...ending }, (given) =>
    pasted(given["..."].values, "", given.collapse, given.recycle0),
  ),
];
