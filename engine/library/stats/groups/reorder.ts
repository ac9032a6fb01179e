import { callBuiltin } from "../../../language/call.ts";
import { symbol } from "../../../language/syntax.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asInteger } from "../../../vector/coerce.ts";
import { RError } from "../../../vector/errors.ts";
import { levelsOf } from "../../../vector/factor.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import type { RValue } from "../../../vector/value.ts";
import type { Vector } from "../../../vector/vector.ts";
import { asFactor, matchCodes, withLevels } from "../../base/factors/encode.ts";
import { type Definitions, defineGeneric } from "../../define.ts";
import * as arg from "../../parameters.ts";

function referenceLevel(levels: CharacterVector, ref: RValue): number {
  const position = ref instanceof CharacterVector ? matchCodes(ref, levels)[0] : asInteger(ref).values[0];
  if (ref.length === 1 && position >= 1 && position <= levels.length) return position - 1;
  throw new RError(
    `\`ref\` must be one of the levels: ${levels.slice(0, Math.min(levels.length, 10)).toStrings().join(", ")}`,
  );
}

export const builtins: Definitions = [
  defineGeneric("relevel", { x: arg.factor, ref: arg.atomic }, ({ x, ref }) => {
    if (x.inherits("ordered"))
      throw new RError("an ordered factor has no reference level: use factor(x, levels = ...)");
    const levels = levelsOf(x);
    const first = referenceLevel(levels, ref);
    const order = IntegerVector.build(levels.length, (i) => (i === 0 ? first : i <= first ? i - 1 : i));
    return withLevels(x, levels.take(order.values));
  }),

  defineGeneric(
    "reorder",
    {
      x: arg.vector,
      X: arg.vector,
      FUN: arg.func.defaulting("mean"),
      "...": arg.lazyDots,
      order: arg.flag.defaulting("is.ordered(x)"),
      decreasing: arg.flag.or(false),
    },
    ({ x, X, FUN, "...": rest, order, decreasing }) => {
      const factor = asFactor(x);
      const scores = callBuiltin(
        "tapply",
        [X, factor, FUN ?? symbol("mean"), ...rest.values.map(({ promise }) => promise)],
        rest.names && ["", "", "", ...rest.names],
      ) as Vector;
      const ranks = callBuiltin("order", [scores.bare(), LogicalVector.of(decreasing)], ["", "decreasing"]);
      const levels = levelsOf(factor).take(asInteger(ranks).values.map((rank) => rank - 1));
      return withLevels(factor, levels, order).setAttribute("scores", scores);
    },
  ),
];
