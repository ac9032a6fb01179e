import { findRoot } from "../numerical/brent.ts";
import { logProbability, mirrored, studentTail, type Tail } from "./tails.ts";

/** Positive once `tail` is that of a point beyond the quantile for `target`. */
function excess(tail: Tail, target: Tail): number {
  const difference = logProbability(tail, target.side) - target.log;
  return target.side === "lower" ? difference : -difference;
}

/** The same probabilities, given by the side that has less. */
export function smallerSide(tail: Tail): Tail {
  if (tail.log <= -Math.LN2) return tail;
  const { side } = mirrored(tail);
  return { side, log: logProbability(tail, side) };
}

/** The quantile of a continuous distribution, which is known to be positive. */
export function positiveQuantile(target: Tail, tailAt: (x: number) => Tail): number {
  // The root finder interpolates, which it cannot do with infinite values.
  const gap = (x: number): number => Math.max(-1e100, Math.min(1e100, excess(tailAt(x), target)));
  let high = 1;
  while (high < Infinity && gap(high) < 0) high *= 4;
  while (high > 0 && high < Infinity && gap(high / 4) >= 0) high /= 4;
  if (high === 0 || high === Infinity) return high;
  return findRoot(gap, [high / 4, high], [gap(high / 4), gap(high)], 0, 1000).root;
}

export function symmetricQuantile(target: Tail, tailAt: (x: number) => Tail): number {
  if (target.log === -Math.LN2) return 0;
  const size = positiveQuantile({ side: "upper", log: target.log }, tailAt);
  return target.side === "lower" ? -size : size;
}

/** The least count whose cumulative probability reaches the target, give or take rounding. */
export function countQuantile(target: Tail, tailAt: (x: number) => Tail): number {
  const reaches = (count: number): boolean => !(excess(tailAt(count), target) < -1e-13);
  let below = -1;
  let above = 1;
  while (!reaches(above)) [below, above] = [above, 2 * above];
  while (above - below > Math.max(1, above * Number.EPSILON)) {
    const middle = Math.floor((below + above) / 2);
    if (reaches(middle)) above = middle;
    else below = middle;
  }
  return above;
}

export function studentQuantile(p: number, df: number): number {
  if (!(df > 0 && p > 0 && p < 1)) return df > 0 && (p === 0 || p === 1) ? (p - 0.5) * Infinity : NaN;
  return symmetricQuantile(smallerSide({ side: "lower", log: Math.log(p) }), (t) => studentTail(t, df));
}
