import { setClass } from "./attributes.ts";
import { CharacterVector } from "./character.ts";
import { asCharacter, isNumberLike } from "./coerce.ts";
import { IntegerVector } from "./integer.ts";
import { allocate } from "./memory.ts";
import { NULL, type RValue } from "./value.ts";

/** The brand keeps the type checker from concluding that what is no factor is no integer vector. */
export type Factor = IntegerVector & { readonly brand: "factor" };

export function isFactor(value: RValue): value is Factor {
  return value instanceof IntegerVector && value.inherits("factor");
}

export function isTextOrFactor(value: RValue): boolean {
  return value instanceof CharacterVector || isFactor(value);
}

/** Logical values and dates count, as does integer64, but the codes of a factor do not. */
export function isNumericColumn(value: RValue): boolean {
  return (isNumberLike(value) && !isFactor(value)) || value.type === "integer64";
}

/** Takes over `codes`, which count levels from 1. */
export function makeFactor(codes: Int32Array, levels: CharacterVector, ordered = false): Factor {
  const factor = new IntegerVector(codes).setAttribute("levels", levels.bare()) as Factor;
  return ordered ? setClass(factor, "ordered", "factor") : setClass(factor, "factor");
}

export function levelsOf(factor: RValue): CharacterVector {
  const levels = factor.attribute("levels") ?? NULL;
  return levels instanceof CharacterVector ? levels : asCharacter(levels);
}

/** Each element's level. */
export function factorLabels(factor: IntegerVector): CharacterVector {
  const levels = levelsOf(factor);
  const levelCount = levels.length;
  const codes = factor.values;
  const rows = allocate(Int32Array, codes.length);
  for (let i = 0; i < rows.length; i++) rows[i] = codes[i] > 0 && codes[i] <= levelCount ? codes[i] - 1 : -1;
  return levels.take(rows);
}
