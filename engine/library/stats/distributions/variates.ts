import { unsupported } from "../../../vector/errors.ts";
import { MAX_INTEGER } from "../../../vector/missing.ts";
import { LOG_ROOT_TWO_PI, stirlingError } from "../../base/maths/gamma.ts";
import type { RandomStream } from "../../base/random/mersenne-twister.ts";
import { standardNormal } from "./draws.ts";
import { logBinomial, logPoisson } from "./tails.ts";

// Each generator takes its uniforms in the order of the published algorithm, which is what makes a seed give R's numbers.

/** The partial sums of `log(2)^k / k!`. */
const EXPONENTIAL_STEPS: number[] = [];
for (let k = 1, term = 1, sum = 0; k <= 16; k++) {
  term *= Math.LN2 / k;
  sum += term;
  EXPONENTIAL_STEPS.push(k === 16 ? 1 : sum);
}

/** Ahrens and Dieter (1972), algorithm SA. */
export function standardExponential(stream: RandomStream): number {
  let whole = 0;
  let u = 2 * stream.uniform();
  for (; u <= 1; u += u) whole += Math.LN2;
  u -= 1;
  if (u <= Math.LN2) return whole + u;
  let least = stream.uniform();
  for (let k = 0; u > EXPONENTIAL_STEPS[k]; k++) least = Math.min(least, stream.uniform());
  return whole + least * Math.LN2;
}

/** Ahrens and Dieter (1974), algorithm GS. */
function smallShapeGamma(stream: RandomStream, shape: number): number {
  const bound = 1 + shape / Math.E;
  for (;;) {
    const p = bound * stream.uniform();
    const x = p >= 1 ? -Math.log((bound - p) / shape) : Math.exp(Math.log(p) / shape);
    if (standardExponential(stream) >= (p >= 1 ? (1 - shape) * Math.log(x) : x)) return x;
  }
}

const GAMMA_SERIES = [2.424e-4, 2.4511e-4, -7.388e-5, 0.00144121, 0.00801191, 0.02083148, 0.04166669];

/** Ahrens and Dieter (1982), algorithm GD. */
export function standardGamma(stream: RandomStream, shape: number): number {
  if (shape === 0 || shape === Infinity) return shape;
  if (shape < 1) return smallShapeGamma(stream, shape);
  const s2 = shape - 0.5;
  const s = Math.sqrt(s2);
  const variate = (t: number): number => (s + 0.5 * t) * (s + 0.5 * t);
  const normal = standardNormal(stream);
  if (normal >= 0) return variate(normal);
  const u = stream.uniform();
  if ((5.656854 - 12 * s) * u <= normal ** 3) return variate(normal);

  const q0 = GAMMA_SERIES.reduce((sum, coefficient) => (sum + coefficient) / shape, 0);
  const logRatio = (t: number): number => q0 - s * t + 0.25 * t * t + 2 * s2 * Math.log1p(t / (2 * s));
  if (s + 0.5 * normal > 0 && Math.log(1 - u) <= logRatio(normal)) return variate(normal);

  const [centre, spread, height] =
    shape <= 3.686
      ? [0.463 + s + 0.178 * s2, 1.235, 0.195 / s - 0.079 + 0.16 * s]
      : shape <= 13.022
        ? [1.654 + 0.0076 * s2, 1.68 / s + 0.275, 0.062 / s + 0.024]
        : [1.77, 0.75, 0.1515 / s];
  for (;;) {
    const e = standardExponential(stream);
    const signed = 2 * stream.uniform() - 1;
    const t = centre + (signed < 0 ? -spread : spread) * e;
    if (t < -0.71874483771719) continue;
    if (height * Math.abs(signed) <= Math.expm1(logRatio(t)) * Math.exp(e - 0.5 * t * t)) return variate(t);
  }
}

/** Cheng (1978), algorithms BB and BC. */
export function betaVariate(stream: RandomStream, first: number, second: number): number {
  const [small, large, sum] = [Math.min(first, second), Math.max(first, second), first + second];
  const [own, other] = small <= 1 ? [large, small] : [small, large];
  const slope = small <= 1 ? 1 / small : Math.sqrt((sum - 2) / (2 * small * large - sum));
  for (;;) {
    const [u1, u2] = [stream.uniform(), stream.uniform()];
    const v = slope * Math.log(u1 / (1 - u1));
    const w = Math.min(own * Math.exp(v), Number.MAX_VALUE);
    const logRatio = sum * Math.log(sum / (other + w)) + (own + 1 / slope) * v - 1.3862944;
    if (logRatio < Math.log(u1 * u1 * u2)) continue;
    return (first === small) === small <= 1 ? other / (other + w) : w / (other + w);
  }
}

function poissonByInversion(stream: RandomStream, mean: number): number {
  for (;;) {
    const u = stream.uniform();
    for (let count = 0, p = Math.exp(-mean), sum = p; count <= 35; p *= mean / ++count, sum += p) {
      if (u <= sum) return count;
    }
  }
}

/** Ahrens and Dieter (1982), algorithm PD. */
export function poissonVariate(stream: RandomStream, mean: number): number {
  if (!Number.isFinite(mean)) return NaN;
  if (mean < 10) return mean === 0 ? 0 : poissonByInversion(stream, mean);
  const s = Math.sqrt(mean);
  const proposal = Math.floor(mean + s * standardNormal(stream));
  if (proposal >= Math.floor(mean - 1.1484)) return proposal;

  const b1 = 1 / (24 * mean);
  const b2 = 0.3 * b1 * b1;
  const c3 = (b1 * b2) / 7;
  const exact = (count: number): number => Math.exp(logPoisson(count, mean));
  const approximate = (count: number): number => {
    const x = (count + 0.5 - mean) ** 2 / mean;
    const correction = ((c3 * x + b2 - 15 * c3) * x + b1 - 6 * b2 + 45 * c3) * x + 1 - b1 + 3 * b2 - 15 * c3;
    return (correction * Math.exp(-0.5 * x - LOG_ROOT_TWO_PI)) / s;
  };
  if (proposal >= 0) {
    const u = stream.uniform();
    if (6 * mean * mean * u >= (mean - proposal) ** 3 || approximate(proposal) * (1 - u) <= exact(proposal))
      return proposal;
  }
  for (;;) {
    const e = standardExponential(stream);
    const signed = 2 * stream.uniform() - 1;
    const t = 1.8 + (signed < 0 ? -e : e);
    if (t <= -0.6744) continue;
    const count = Math.floor(mean + s * t);
    if ((0.1069 / mean) * Math.abs(signed) <= (exact(count) - approximate(count)) * Math.exp(e)) return count;
  }
}

function binomialByInversion(stream: RandomStream, size: number, p: number): number {
  const odds = p / (1 - p);
  const ofNone = (1 - p) ** size;
  for (;;) {
    let u = stream.uniform();
    for (let count = 0, mass = ofNone; count <= 111; mass *= (odds * (size + 1)) / ++count - odds) {
      if (u < mass) return count;
      u -= mass;
    }
  }
}

/** Kachitvichyanukul and Schmeiser (1988), algorithm BTPE: a triangle, two parallelograms and two exponential tails. */
function binomialByRejection(stream: RandomStream, size: number, p: number): number {
  const q = 1 - p;
  const peak = size * p + p;
  const mode = Math.floor(peak);
  const middle = mode + 0.5;
  const radius = Math.floor(2.195 * Math.sqrt(size * p * q) - 4.6 * q) + 0.5;
  const [left, right] = [middle - radius, middle + radius];
  const height = 0.134 + 20.5 / (15.3 + mode);
  const [leftRate, rightRate] = [(peak - left) / (peak - left * p), (right - peak) / (right * q)].map(
    (a) => a * (1 + 0.5 * a),
  );
  const bodyArea = radius * (1 + height + height);
  const leftArea = bodyArea + height / leftRate;
  for (;;) {
    const u = stream.uniform() * (leftArea + height / rightRate);
    const v = stream.uniform();
    if (u <= radius) return Math.trunc(middle - radius * v + u);
    const inBody = left + (u - radius) / height;
    const [x, level] =
      u <= bodyArea
        ? [inBody, v * height + 1 - Math.abs(middle - inBody) / radius]
        : u <= leftArea
          ? [left + Math.log(v) / leftRate, v * (u - bodyArea) * leftRate]
          : [right - Math.log(v) / rightRate, v * (u - leftArea) * rightRate];
    const count = Math.trunc(x);
    if (
      level > 0 &&
      level <= 1 &&
      count >= 0 &&
      count <= size &&
      Math.log(level) <= logMassRatio(count, mode, size, p)
    ) {
      return count;
    }
  }
}

/** The logarithm of the chance of `count` over that of the mode. Far from the mode it is the paper's approximation. */
function logMassRatio(count: number, mode: number, size: number, p: number): number {
  const exact = logBinomial(count, size - count, p, 1 - p) - logBinomial(mode, size - mode, p, 1 - p);
  const distance = Math.abs(count - mode);
  if (distance <= 20 || distance >= (size * p * (1 - p)) / 2 - 1) return exact;
  return exact + 2 * (stirlingError(count + 1) + stirlingError(size - count + 1));
}

export function binomialVariate(stream: RandomStream, size: number, chance: number): number {
  const p = Math.min(chance, 1 - chance);
  if (size >= MAX_INTEGER) throw unsupported("rbinom() with a size beyond the integer range");
  const count = size * p === 0 ? 0 : (size * p < 30 ? binomialByInversion : binomialByRejection)(stream, size, p);
  return chance > 0.5 ? size - count : count;
}
