import { groupRows } from "../../../kernel/grouping/group.ts";
import { gather } from "../../../kernel/moving/gather.ts";
import { joinTexts } from "../../../kernel/text/join.kernel.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asCharacter } from "../../../vector/coerce.ts";
import { recycle } from "../../../vector/combine.ts";
import { isAtomic } from "../../../vector/list.ts";
import type { RValue } from "../../../vector/value.ts";
import type { Vector } from "../../../vector/vector.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { textOf } from "../../text-of.ts";

/** Below this length, finding the distinct combinations costs more than it saves. */
const MIN_GROUPED_LENGTH = 1024;

/** Joins the elements at each position, with NA as "NA" and an empty vector as "". */
export function paste(parts: readonly RValue[], separator: string): CharacterVector {
  // A class may spell an element by looking at all of them, so only plain vectors can wait.
  const vectors = parts.map((part): Vector => (isAtomic(part) && !part.hasClass() ? part : textOf(part)));
  let length = 0;
  for (const vector of vectors) length = Math.max(length, vector.length);
  if (length < MIN_GROUPED_LENGTH) return joinElements(vectors, separator, length);
  const recycled = vectors.map((vector) => (vector.length > 1 ? recycle(vector, length) : vector));
  const { groupCount, groupOfRow, firstRow } = groupRows(
    recycled.filter((vector) => vector.length > 1),
    { exact: true },
  );
  const distinct = recycled.map((vector) => (vector.length > 1 ? gather(vector, firstRow) : vector));
  return gather(joinTexts(distinct, separator, groupCount), groupOfRow);
}

function joinElements(vectors: readonly Vector[], separator: string, length: number): CharacterVector {
  const texts = vectors.map(asCharacter);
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
