import { callBuiltin } from "../../../language/call.ts";
import { describe } from "../../../language/describe.ts";
import { keepAttributes } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { concatenate } from "../../../vector/combine.ts";
import { RError } from "../../../vector/errors.ts";
import { type Factor, isFactor, levelsOf, makeFactor } from "../../../vector/factor.ts";
import { isFrame } from "../../../vector/frame.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { ListVector } from "../../../vector/list.ts";
import { NA } from "../../../vector/logical.ts";
import { allocate } from "../../../vector/memory.ts";
import { NA_INTEGER } from "../../../vector/missing.ts";
import { NULL, pinned, type RValue } from "../../../vector/value.ts";
import { Vector } from "../../../vector/vector.ts";
import { textOf } from "../../text-of.ts";

/** The position of each of `x` in `table`, from 1, or the integer NA. */
export function matchCodes(x: RValue, table: RValue): Int32Array {
  return (callBuiltin("match", [x, table]) as IntegerVector).values;
}

export function uniqueTexts(texts: CharacterVector): CharacterVector {
  return callBuiltin("unique", [texts.bare()]) as CharacterVector;
}

/** The elements for which `keep` holds, without attributes. */
export function elementsWhere<V extends Vector>(vector: V, keep: (i: number) => boolean): V {
  const rows = allocate(Int32Array, vector.length);
  let count = 0;
  for (let i = 0; i < rows.length; i++) if (keep(i)) rows[count++] = i;
  return vector.take(rows.subarray(0, count));
}

export function withoutTexts(texts: CharacterVector, unwanted: RValue): CharacterVector {
  const found = matchCodes(texts, textOf(unwanted));
  return elementsWhere(texts, (i) => found[i] === NA_INTEGER);
}

/** Replaces each code, which counts from 1, by its entry in `translation`. */
export function recode(codes: Int32Array, translation: Int32Array, missing = NA_INTEGER): Int32Array {
  const recoded = allocate(Int32Array, codes.length);
  for (let i = 0; i < codes.length; i++) {
    const code = codes[i];
    recoded[i] = code > 0 && code <= translation.length ? translation[code - 1] : missing;
  }
  return recoded;
}

/** For each level, whether any element has it. */
export function usedLevels(factor: Factor): Uint8Array {
  const used = new Uint8Array(levelsOf(factor).length);
  for (let i = 0, codes = factor.values; i < codes.length; i++) if (codes[i] > 0) used[codes[i] - 1] = 1;
  return used;
}

export const NA_TEXT = pinned(CharacterVector.of(null));

/** The same elements under other levels. One whose level is not among them becomes NA. */
export function withLevels(factor: Factor, levels: CharacterVector, ordered = factor.inherits("ordered")): Factor {
  const codes = recode(factor.values, matchCodes(levelsOf(factor), levels), matchCodes(NA_TEXT, levels)[0]);
  return makeFactor(codes, levels, ordered).setAttribute("names", factor.attribute("names"));
}

/** R's `factor` without labels. Only the distinct values are ever turned into text. */
export function encodeFactor(x: Vector, levels: RValue | undefined, exclude: RValue, ordered: boolean): Factor {
  if (isFrame(x)) throw new RError("a factor is made from one vector, not from a table: pick a column, as in x$name");
  const values = x instanceof ListVector && !x.hasClass() ? textOf(x) : x;
  const flat = values.hasClass() ? values.withAttribute("dim", null) : values.bare();
  const distinct = callBuiltin("unique", [flat]);
  const texts = textOf(distinct).bare();
  let wanted: CharacterVector;
  if (levels) wanted = textOf(levels).bare();
  else {
    const order = (callBuiltin("order", [distinct]) as IntegerVector).values;
    wanted = uniqueTexts(texts.take(order.map((position) => position - 1)));
  }
  wanted = withoutTexts(wanted, exclude);
  const codes = recode(matchCodes(flat, distinct), matchCodes(texts, wanted));
  return makeFactor(codes, wanted, ordered).setAttribute("names", x.names());
}

/** R's `as.factor`. */
export function asFactor(x: RValue): Factor {
  if (isFactor(x)) return x;
  if (x instanceof Vector || x === NULL)
    return encodeFactor(x === NULL ? NA_TEXT.blank(0) : (x as Vector), undefined, NA, false);
  throw new RError(`only a vector can be made a factor, not ${describe(x)}`);
}

export function withoutUnusedLevels(factor: Factor): Factor {
  const used = usedLevels(factor);
  return withLevels(
    factor,
    elementsWhere(levelsOf(factor), (i) => used[i] === 1),
  );
}

/** Gives each level a new name, merging those that get the same. The other attributes stay. */
export function relabel(factor: Factor, labels: CharacterVector, levels = uniqueTexts(labels)): Factor {
  const codes = recode(factor.values, matchCodes(labels, levels));
  return keepAttributes(new IntegerVector(codes), factor).setAttribute("levels", levels) as Factor;
}

/** R's `addNA`. */
export function withMissingLevel(factor: Factor, onlyIfAny: boolean): Factor {
  const levels = levelsOf(factor);
  if (onlyIfAny && !factor.hasMissing()) return factor;
  return withLevels(factor, levels.hasMissing() ? levels : (concatenate([levels, NA_TEXT]) as CharacterVector));
}
