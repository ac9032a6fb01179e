import { callBuiltin } from "../../language/call.ts";
import { keepKind } from "../../vector/attributes.ts";
import { CharacterVector } from "../../vector/character.ts";
import { asCharacter, coerce, isNumberLike } from "../../vector/coerce.ts";
import { concatenate } from "../../vector/combine.ts";
import { RError, warn } from "../../vector/errors.ts";
import { isFactor, levelsOf } from "../../vector/factor.ts";
import { IntegerVector } from "../../vector/integer.ts";
import { ListVector } from "../../vector/list.ts";
import type { RValue } from "../../vector/value.ts";
import { Vector } from "../../vector/vector.ts";
import { findElements } from "../base/matching/match.ts";
import { textOf } from "../text-of.ts";

/** A single value as an element of `column`, with the attributes that the filled column is to have. */
export function fillValueFor(column: Vector, fill: RValue, owner: string): Vector {
  if (!(fill instanceof Vector) || fill.length !== 1) {
    throw new RError(`\`fill\` in ${owner}() must be a single value, not ${fill.length}`);
  }
  if (column instanceof ListVector)
    return keepKind(new ListVector(fill instanceof ListVector ? [fill.items[0]] : [fill]), column);
  if (fill.get(0) === null) return keepKind(column.blank(1), column);
  if (isFactor(column) && !(isNumberLike(fill) && !isFactor(fill))) return levelFor(column, textOf(fill));
  if (isFactor(column) && !(Number(fill.get(0)) >= 1 && Number(fill.get(0)) <= levelsOf(column).length)) {
    throw new RError(`\`fill\` in ${owner}() is a number, but the factor has no level with that number`);
  }
  if (isFactor(fill) && !(column instanceof CharacterVector))
    throw new RError(`\`fill\` in ${owner}() is a factor, whose codes would be taken for numbers`);
  const isMoment = column.inherits("Date") || column.inherits("POSIXct");
  if (isMoment && fill.inherits(column.inherits("Date") ? "POSIXct" : "Date")) {
    throw new RError(`${owner}() cannot mix dates and times: convert \`fill\` to the class of the values`);
  }
  const source =
    isMoment && (fill.hasClass() || fill instanceof CharacterVector)
      ? callBuiltin("c", [keepKind(column.slice(0, 0), column), fill])
      : fill;
  const converted = column instanceof CharacterVector ? textOf(source) : coerce(source, column.type);
  const isNarrowed =
    isNumberLike(source) && ["logical", "integer", "integer64"].includes(column.type) && !converted.isMissing(0);
  if (isNarrowed && Number(converted.get(0)) !== Number(source.get(0)))
    warn(`\`fill\` in ${owner}() became ${asCharacter(converted).get(0)}, as the values are ${column.type}`);
  return keepKind(converted.slice(0, 1), column);
}

/** A label that the factor lacks becomes its last level. */
function levelFor(factor: Vector, label: CharacterVector): Vector {
  const levels = levelsOf(factor);
  const [known] = findElements(label, levels);
  const code = keepKind(IntegerVector.of((known < 0 ? levels.length : known) + 1), factor);
  return known < 0 ? code.setAttribute("levels", concatenate([levels, label])) : code;
}
