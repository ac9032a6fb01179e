import { partsFor } from "../kernel/parts.ts";
import { spellIntegers } from "../kernel/text/join.kernel.ts";
import { callBuiltin } from "../language/call.ts";
import { deparseSimply } from "../language/deparse.ts";
import { findMethod } from "../language/dispatch.ts";
import { RCall, RSymbol } from "../language/syntax.ts";
import { CharacterVector, type Text } from "../vector/character.ts";
import { asCharacter } from "../vector/coerce.ts";
import { factorLabels, isFactor } from "../vector/factor.ts";
import { IntegerVector } from "../vector/integer.ts";
import { isAtomic, ListVector } from "../vector/list.ts";
import type { RValue } from "../vector/value.ts";

/** R's `as.character`, methods included, except that text comes back as it is, with its attributes. */
export function textOf(value: RValue): CharacterVector {
  if (value instanceof CharacterVector) return value;
  if (value.hasClass() && findMethod("as.character", value.classes()))
    return asCharacter(callBuiltin("as.character", [value]));
  return plainTextOf(value);
}

/** What `as.character` does when no method applies. */
export function plainTextOf(value: RValue): CharacterVector {
  if (isFactor(value)) return factorLabels(value);
  if (value instanceof RSymbol) return CharacterVector.of(value.name);
  if (value instanceof RCall) return CharacterVector.from([value.callee, ...value.args].map(itemText));
  if (value instanceof ListVector) return CharacterVector.build(value.length, (i) => itemText(value.items[i]));
  return value instanceof IntegerVector && partsFor(value.length) > 1 ? spellIntegers(value) : asCharacter(value);
}

function itemText(item: RValue): Text {
  if (item instanceof RSymbol) return item.name;
  if (item instanceof CharacterVector && item.length === 1) return item.get(0);
  if (isAtomic(item) && item.length === 1 && !item.names()) return asCharacter(item).get(0) ?? "NA";
  return deparseSimply(item);
}
