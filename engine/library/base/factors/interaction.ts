import { callBuiltin } from "../../../language/call.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { recycledLength } from "../../../vector/combine.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError, warn } from "../../../vector/errors.ts";
import { type Factor, levelsOf, makeFactor } from "../../../vector/factor.ts";
import { isListOfItems } from "../../../vector/list.ts";
import type { RValue } from "../../../vector/value.ts";
import { type ArgumentsOf, type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { asFactor, matchCodes, relabel, withoutUnusedLevels } from "./encode.ts";

/** The factor of two factors' pairs of levels, in which those of `fast` vary fastest. */
function cross(fast: Factor, slow: Factor, drop: boolean, label: (fast: string, slow: string) => string): Factor {
  const [fastLevels, slowLevels] = [levelsOf(fast).toStrings(), levelsOf(slow).toStrings()];
  const [a, b] = [fast.values, slow.values];
  const width = fastLevels.length;
  if (Math.max(a.length, b.length) % Math.min(a.length, b.length) > 0)
    warn(`factors of ${a.length} and ${b.length} values do not recycle evenly`);
  const pairs = DoubleVector.build(recycledLength(a, b), (i) => {
    const [first, second] = [a[i % a.length], b[i % b.length]];
    return first > 0 && second > 0 ? first - 1 + (second - 1) * width : null;
  });
  const kept = drop
    ? (callBuiltin("sort", [callBuiltin("unique", [pairs])]) as DoubleVector)
    : DoubleVector.build(width * slowLevels.length, (pair) => pair);
  const labels = CharacterVector.build(kept.length, (i) =>
    label(fastLevels[kept.values[i] % width], slowLevels[Math.floor(kept.values[i] / width)]),
  );
  return relabel(makeFactor(matchCodes(pairs, kept), labels), labels);
}

export const CROSSING = { drop: arg.flag.or(false), sep: arg.text.or("."), "lex.order": arg.flag.or(false) };

export function interaction(parts: readonly RValue[], options: ArgumentsOf<typeof CROSSING>): Factor {
  const { drop, sep } = options;
  if (parts.length === 0) throw new RError("there are no factors to combine");
  const factors = parts.map(asFactor).map((each) => (drop ? withoutUnusedLevels(each) : each));
  if (factors.length === 1) return makeFactor(factors[0].copy().values, levelsOf(factors[0]));
  return factors.reduce((earlier, later) =>
    options["lex.order"]
      ? cross(later, earlier, drop, (last, first) => first + sep + last)
      : cross(earlier, later, drop, (first, last) => first + sep + last),
  );
}

export const builtins: Definitions = [
  define("interaction", { "...": arg.dots, ...CROSSING }, ({ "...": { values }, ...options }) =>
    interaction(values.length === 1 && isListOfItems(values[0]) ? values[0].items : values, options),
  ),
];
