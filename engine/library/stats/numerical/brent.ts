// Brent (1973), Algorithms for Minimization without Derivatives, chapters 4 and 5.

type Pair = readonly [number, number];

export interface Root {
  readonly root: number;
  /** How far off the root may be. */
  readonly precision: number;
  /** `null` if the steps ran out. */
  readonly steps: number | null;
}

/** A zero of `f` between two ends, at which its `values` differ in sign. */
export function findRoot(
  f: (x: number) => number,
  ends: Pair,
  values: Pair,
  tolerance: number,
  maxSteps: number,
): Root {
  if (values.includes(0)) return { root: ends[values.indexOf(0)], precision: 0, steps: 0 };
  // `b` is the best guess and `a` the one before. The root lies between `b` and `c`.
  let [a, b] = ends;
  let [fa, fb] = values;
  let [c, fc] = [a, fa];
  for (let steps = 0; steps <= maxSteps; steps++) {
    const lastStep = b - a;
    if (Math.abs(fc) < Math.abs(fb)) [a, b, c, fa, fb, fc] = [b, c, b, fb, fc, fb];
    const least = 2 * Number.EPSILON * Math.abs(b) + tolerance / 2;
    let step = (c - b) / 2;
    if (Math.abs(step) <= least || fb === 0) return { root: b, precision: Math.abs(c - b), steps };
    if (Math.abs(lastStep) >= least && Math.abs(fa) > Math.abs(fb)) {
      const [ac, bc, ba] = [fa / fc, fb / fc, fb / fa];
      const top = a === c ? (c - b) * ba : ba * ((c - b) * ac * (ac - bc) - (b - a) * (bc - 1));
      const bottom = a === c ? 1 - ba : (ac - 1) * (bc - 1) * (ba - 1);
      const [p, q] = [Math.abs(top), top > 0 ? -bottom : bottom];
      if (p < 0.75 * (c - b) * q - Math.abs(least * q) / 2 && p < Math.abs((lastStep * q) / 2)) step = p / q;
    }
    [a, fa] = [b, fb];
    b += Math.abs(step) >= least ? step : step > 0 ? least : -least;
    fb = f(b);
    if (Math.sign(fb) * Math.sign(fc) > 0) [c, fc] = [a, fa];
  }
  return { root: b, precision: NaN, steps: null };
}

const GOLDEN_SECTION = (3 - Math.sqrt(5)) / 2;

/** A local minimum of `f`, by golden sections and parabolas. */
export function findMinimum(f: (x: number) => number, ends: Pair, tolerance: number): number {
  let [low, high] = ends;
  // The best three points so far are `x`, `w` and `v`.
  let x = low + GOLDEN_SECTION * (high - low);
  let fx = f(x);
  let [w, v, fw, fv] = [x, x, fx, fx];
  for (let step = 0, earlierStep = 0; ; ) {
    const middle = (low + high) / 2;
    const least = Math.sqrt(Number.EPSILON) * Math.abs(x) + tolerance / 3;
    if (Math.abs(x - middle) <= 2 * least - (high - low) / 2) return x;
    const [r, s] = [(x - w) * (fx - fv), (x - v) * (fx - fw)];
    const p = ((x - v) * s - (x - w) * r) * (s > r ? -1 : 1);
    const q = 2 * Math.abs(s - r);
    const parabolaFits = Math.abs(earlierStep) > least && Math.abs(p) < Math.abs(0.5 * q * earlierStep);
    if (parabolaFits && p > q * (low - x) && p < q * (high - x)) {
      [earlierStep, step] = [step, p / q];
      if (x + step - low < 2 * least || high - (x + step) < 2 * least) step = x < middle ? least : -least;
    } else {
      earlierStep = (x < middle ? high : low) - x;
      step = GOLDEN_SECTION * earlierStep;
    }
    const u = x + (Math.abs(step) >= least ? step : step > 0 ? least : -least);
    const fu = f(u);
    if (fu <= fx) {
      [low, high] = u < x ? [low, x] : [x, high];
      [v, fv, w, fw, x, fx] = [w, fw, x, fx, u, fu];
    } else {
      [low, high] = u < x ? [u, high] : [low, u];
      if (fu <= fw || w === x) [v, fv, w, fw] = [w, fw, u, fu];
      else if (fu <= fv || v === x || v === w) [v, fv] = [u, fu];
    }
  }
}
