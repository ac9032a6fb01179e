import { isSyntacticName } from "../../../language/parser/tokens.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { uniqueNames } from "../../../vector/unique-names.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";

function validName(name: string, allowsUnderscore: boolean): string {
  const started = /^(\p{L}|\.(?!\d))/u.test(name) ? name : `X${name}`;
  const cleaned = started.replace(allowsUnderscore ? /[^\p{L}\p{Nd}._]/gu : /[^\p{L}\p{Nd}.]/gu, ".");
  return isSyntacticName(cleaned) || cleaned.startsWith("..") ? cleaned : `${cleaned}.`;
}

/** R's `make.names`. A name that was valid already has the first claim to stay as it is. */
export function validNames(names: readonly string[], unique: boolean, allowsUnderscore = true): string[] {
  const valid = names.map((name) => validName(name, allowsUnderscore));
  if (!unique) return valid;
  const order = [...names.keys()].sort((a, b) => Number(valid[a] !== names[a]) - Number(valid[b] !== names[b]));
  uniqueNames(order.map((i) => valid[i])).forEach((name, k) => {
    valid[order[k]] = name;
  });
  return valid;
}

export const builtins: Definitions = [
  define("make.names", { names: arg.texts, unique: arg.flag.or(false), allow_: arg.flag.or(true) }, (given) =>
    CharacterVector.from(validNames(given.names.toStrings(), given.unique, given.allow_)),
  ),
  define("make.unique", { names: arg.texts, sep: arg.text.or(".") }, ({ names, sep }) => {
    const unique = uniqueNames(names.toStrings(), sep);
    return CharacterVector.build(unique.length, (i) => (unique[i] === "NA" ? names.get(i) : unique[i]));
  }),
];
