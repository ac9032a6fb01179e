import { roundDecimals } from "../../../kernel/elementwise/rounding.ts";
import { callBuiltin } from "../../../language/call.ts";
import { setDimensions } from "../../../vector/attributes.ts";
import { RError } from "../../../vector/errors.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { checkInterruptAfter } from "../../../vector/interrupt.ts";
import { allocate } from "../../../vector/memory.ts";
import { finiteRange } from "../../base/maths/ranges.ts";
import { randomStream } from "../../base/random/seed.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { total } from "../values.ts";
import { uniformDraws } from "./draws.ts";
import { binomialVariate } from "./variates.ts";

/** The least gap between the distinct values, with those that agree to about three digits of the range taken as one. */
function smallestGap(finite: Float64Array, spread: number): number {
  const digits = 3 - Math.floor(Math.log10(spread));
  const sorted = finite.map((value) => roundDecimals(value, digits)).sort();
  const gap = sorted.reduce(
    (least, value, i) => (value > sorted[i - 1] ? Math.min(least, value - sorted[i - 1]) : least),
    Infinity,
  );
  return gap < Infinity ? gap : (sorted[0] || spread) / 10;
}

export const builtins: Definitions = [
  define(
    "jitter",
    { x: arg.numbers, factor: arg.number.or(1), amount: arg.number.nullable },
    ({ x, factor, amount }) => {
      const finite = x.values.filter(Number.isFinite);
      if (finite.length === 0) return x;
      const [low, high] = finiteRange(finite);
      const spread = high - low || Math.abs(low) || 1;
      const reach =
        amount === null ? (factor / 5) * Math.abs(smallestGap(finite, spread)) : amount || (factor * spread) / 50;
      return callBuiltin("+", [x, uniformDraws(x.length, -reach, reach)]);
    },
  ),

  define("rmultinom", { n: arg.count, size: arg.count, prob: arg.numbers }, ({ n, size, prob }) => {
    const sum = total(prob.values);
    if (!(sum > 0 && sum < Infinity) || prob.values.some((p) => p < 0))
      throw new RError("`prob` in rmultinom() must be finite, not negative, and not all 0");
    const stream = randomStream();
    const counts = allocate(Int32Array, n * prob.length);
    for (let start = 0; start < counts.length; start += prob.length) {
      checkInterruptAfter(64 * prob.length);
      let [left, chanceLeft] = [size, 1];
      for (let k = 0; k < prob.length - 1 && left > 0; k++) {
        const chance = prob.values[k] / sum;
        if (chance > 0)
          counts[start + k] = chance < chanceLeft ? binomialVariate(stream, left, chance / chanceLeft) : left;
        left -= counts[start + k];
        chanceLeft -= chance;
      }
      counts[start + prob.length - 1] = left;
    }
    return setDimensions(new IntegerVector(counts), [prob.length, n], [prob.names(), null]);
  }),
];
