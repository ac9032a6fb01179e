import { checkInterruptAt } from "../../../vector/interrupt.ts";
import { logGamma, stirlingError } from "../../base/maths/gamma.ts";

/** The logarithm of the probability on one side of a point: the side on which it can be had accurately. */
export interface Tail {
  readonly side: "lower" | "upper";
  readonly log: number;
}

export const NOTHING_BELOW: Tail = { side: "lower", log: -Infinity };
export const NOTHING_ABOVE: Tail = { side: "upper", log: -Infinity };

export function logProbability({ side, log }: Tail, wanted: Tail["side"]): number {
  if (side === wanted) return log;
  return log > -Math.LN2 ? Math.log(-Math.expm1(log)) : Math.log1p(-Math.exp(log));
}

export function mirrored({ side, log }: Tail): Tail {
  return { side: side === "lower" ? "upper" : "lower", log };
}

/** The tail beyond `x` of a distribution that is symmetric about 0, given the tail of its absolute value. */
function symmetricTail(x: number, ofSize: Tail): Tail {
  return { side: x < 0 ? "lower" : "upper", log: logProbability(ofSize, "upper") - Math.LN2 };
}

/** `x log(x / mean) + mean - x`, without the cancellation near the mean (Loader, 2000). */
function deviance(x: number, mean: number): number {
  const ratio = (x - mean) / (x + mean);
  if (Math.abs(ratio) >= 0.1) return x * Math.log(x / mean) + mean - x;
  let sum = 0;
  for (let power = 19; power >= 3; power -= 2) sum = (sum + 1 / power) * ratio * ratio;
  return ratio * (x - mean + 2 * x * sum);
}

/** The count need not be whole. */
export function logPoisson(count: number, mean: number): number {
  if (count === 0) return -mean;
  if (mean === 0 || mean === Infinity || count === Infinity) return -Infinity;
  if (count < 10) return count * Math.log(mean) - mean - logGamma(count + 1);
  return -stirlingError(count) - deviance(count, mean) - 0.5 * Math.log(2 * Math.PI * count);
}

/** The counts need not be whole. `q` is `1 - p`, which the caller may know more exactly. */
export function logBinomial(successes: number, failures: number, p: number, q: number): number {
  if (successes === 0) return failures === 0 ? 0 : failures * (p < 0.5 ? Math.log1p(-p) : Math.log(q));
  if (failures === 0) return successes * Math.log(p);
  const size = successes + failures;
  return logPoisson(successes, size * p) + logPoisson(failures, size * q) - logPoisson(size, size);
}

/** `b0 + a(1) / (b(1) + a(2) / (b(2) + ...))`, by Lentz's method. */
function continuedFraction(a: (n: number) => number, b: (n: number) => number): number {
  const TINY = 1e-300;
  let value = b(0) || TINY;
  for (let n = 1, c = value, d = 0; n < 1e7; n++) {
    checkInterruptAt(n);
    const [top, bottom] = [a(n), b(n)];
    d = 1 / (bottom + top * d || TINY);
    c = bottom + top / c || TINY;
    value *= c * d;
    if (!(Math.abs(c * d - 1) > Number.EPSILON)) return value;
  }
  return NaN;
}

/** The regularised incomplete gamma function. */
export function gammaTail(x: number, shape: number): Tail {
  if (x <= 0) return NOTHING_BELOW;
  if (x === Infinity || shape === 0) return NOTHING_ABOVE;
  if (x >= shape + 1) {
    const fraction = continuedFraction(
      (n) => n * (shape - n),
      (n) => x + 2 * n + 1 - shape,
    );
    return { side: "upper", log: logPoisson(shape, x) + Math.log(shape / fraction) };
  }
  let sum = 1;
  for (let n = 1, term = 1; term > sum * 1e-17; n++) {
    checkInterruptAt(n);
    term *= x / (shape + n);
    sum += term;
  }
  return { side: "lower", log: logPoisson(shape, x) + Math.log(sum) };
}

/** The regularised incomplete beta function. `y` is `1 - x`. */
export function betaTail(x: number, y: number, a: number, b: number): Tail {
  if (x <= 0) return NOTHING_BELOW;
  if (y <= 0) return NOTHING_ABOVE;
  return x * (b + 1) > y * (a + 1) ? mirrored(lowerBetaTail(y, x, b, a)) : lowerBetaTail(x, y, a, b);
}

function lowerBetaTail(x: number, y: number, a: number, b: number): Tail {
  const numerator = (n: number): number => {
    const m = n >> 1;
    return ((n % 2 === 0 ? m * (b - m) : -(a + m) * (a + b + m)) * x) / ((a + n - 1) * (a + n));
  };
  return {
    side: "lower",
    log: logBinomial(a, b, x, y) + Math.log(b / (a + b) / continuedFraction(numerator, () => 1)),
  };
}

export function normalTail(z: number): Tail {
  return symmetricTail(z, gammaTail((z * z) / 2, 0.5));
}

export function studentTail(t: number, df: number): Tail {
  if (df > 1e10 || !Number.isFinite(t * t)) return normalTail(t);
  return symmetricTail(t, betaTail((t * t) / (df + t * t), df / (df + t * t), 0.5, df / 2));
}

export function fisherTail(f: number, df1: number, df2: number): Tail {
  if (f <= 0) return NOTHING_BELOW;
  if (df2 === Infinity || f === Infinity) return gammaTail((f * df1) / 2, df1 / 2);
  if (df1 === Infinity) return mirrored(gammaTail(df2 / f / 2, df2 / 2));
  const total = df1 * f + df2;
  return betaTail((df1 * f) / total, df2 / total, df1 / 2, df2 / 2);
}

export function probability(tail: Tail, wanted: Tail["side"]): number {
  return tail.side === wanted ? Math.exp(tail.log) : -Math.expm1(tail.log);
}
