import { evaluate } from "../../language/evaluate.ts";
import { didYouMean } from "../../language/suggest.ts";
import { isCallTo, RSymbol } from "../../language/syntax.ts";
import { CharacterVector } from "../../vector/character.ts";
import { asDouble } from "../../vector/coerce.ts";
import { RError } from "../../vector/errors.ts";
import { NULL, type RValue } from "../../vector/value.ts";
import type { Lazy } from "../parameters.ts";
import { textOf } from "../text-of.ts";

const NAME_TESTS = [
  ["starts_with", "startsWith"],
  ["ends_with", "endsWith"],
  ["contains", "includes"],
] as const;

/** The positions that `col_select` stands for: names with or without quotes, numbers, `a:b`, `-a` and a few helpers. */
export function selectColumns(selection: Lazy | undefined, names: readonly string[]): number[] {
  const all = [...names.keys()];
  if (!selection) return all;
  const evaluated = (code: RValue): RValue => evaluate(code, selection.environment);
  const positionOf = (column: string | number): number => {
    const position = typeof column === "string" ? names.indexOf(column) : column - 1;
    if (position in names) return position;
    throw new RError(`the file has no column ${JSON.stringify(column)}.${didYouMean(String(column), names)}`);
  };
  const isExclusion = (code: RValue): boolean => isCallTo(code, "-", "!") && code.args.length === 1;
  const without = (kept: number[], left: number[]): number[] => kept.filter((position) => !left.includes(position));

  const select = (code: RValue): number[] => {
    if (code instanceof RSymbol && names.includes(code.name)) return [positionOf(code.name)];
    if (isCallTo(code, "-", "!") && isExclusion(code)) return without(all, select(code.args[0]));
    if (isCallTo(code, "c", "(")) {
      const add = (kept: number[], part: RValue): number[] =>
        isExclusion(part) ? without(kept, without(all, select(part))) : [...kept, ...select(part)];
      return code.args.reduce(add, code.args.length > 0 && isExclusion(code.args[0]) ? all : []);
    }
    if (isCallTo(code, ":")) {
      const [[from], [to]] = code.args.map(select);
      return from <= to ? all.slice(from, to + 1) : all.slice(to, from + 1).reverse();
    }
    if (isCallTo(code, "everything")) return all;
    for (const [helper, test] of NAME_TESTS) {
      if (!isCallTo(code, helper) || code.args.length !== 1) continue;
      const parts = textOf(evaluated(code.args[0])).toStrings();
      return all.filter((k) => parts.some((part) => names[k].toLowerCase()[test](part.toLowerCase())));
    }
    const value = evaluated(isCallTo(code, "all_of") ? code.args[0] : code);
    if (value === NULL) return all;
    return value instanceof CharacterVector
      ? value.toStrings().map(positionOf)
      : [...asDouble(value).values].map(positionOf);
  };
  return [...new Set(select(selection.expression))];
}
