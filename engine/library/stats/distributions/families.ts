import { LOG_ROOT_TWO_PI, logBeta } from "../../base/maths/gamma.ts";
import { tanPi } from "../../base/maths/half-turns.ts";
import type { RandomStream } from "../../base/random/mersenne-twister.ts";
import { normal, standardNormal } from "./draws.ts";
import { symmetricQuantile } from "./invert.ts";
import { normalQuantile, normalTailDistance } from "./normal-quantile.ts";
import {
  betaTail,
  fisherTail,
  gammaTail,
  logBinomial,
  logPoisson,
  logProbability,
  mirrored,
  NOTHING_ABOVE,
  normalTail,
  probability,
  studentTail,
  type Tail,
} from "./tails.ts";
import { betaVariate, binomialVariate, poissonVariate, standardExponential, standardGamma } from "./variates.ts";

/** A distribution of up to two parameters, `a` and `b`. Its functions are asked only about possible ones. */
export interface Family {
  /** The parameters, each with its default or `null`. */
  readonly parameters: Readonly<Record<string, number | null>>;
  /** Further parameters of R's, which are refused. */
  readonly lacks?: readonly string[];
  readonly discrete?: boolean;
  possible(a: number, b: number): boolean;
  support(a: number, b: number): readonly [number, number];
  /** Asked only within the support. */
  logDensity(x: number, a: number, b: number): number;
  /** Asked only within the support, and not about its upper end. */
  tail(x: number, a: number, b: number): Tail;
  /** Asked about the smaller tail, which is not empty. Without it, `tail` is inverted. */
  quantile?(target: Tail, a: number, b: number): number;
  draw(stream: RandomStream, a: number, b: number): number;
}

const EVERYWHERE = () => [-Infinity, Infinity] as const;
const FROM_ZERO = () => [0, Infinity] as const;
const isCount = (n: number): boolean => Number.isInteger(n) && n >= 0;
const signOf = ({ side }: Tail): number => (side === "lower" ? -1 : 1);
const outerTail = (z: number, log: number): Tail => ({ side: z < 0 ? "lower" : "upper", log });
/** `factor * log(x)`, which is 0 for a factor of 0 whatever `x` is. */
const timesLog = (factor: number, x: number): number => (factor === 0 ? 0 : factor * Math.log(x));

function normalDeviate(target: Tail): number {
  return signOf(target) * (target.log < -3 ? normalTailDistance(target.log) : -normalQuantile(Math.exp(target.log)));
}

function logNormalDensity(x: number, mean: number, sd: number): number {
  if (sd === 0) return x === mean ? Infinity : -Infinity;
  return -(LOG_ROOT_TWO_PI + 0.5 * ((x - mean) / sd) ** 2 + Math.log(sd));
}

function scaledNormalTail(x: number, mean: number, sd: number): Tail {
  return sd === 0 && x === mean ? NOTHING_ABOVE : normalTail((x - mean) / sd);
}

function logGammaDensity(x: number, shape: number, scale: number): number {
  if (x === 0) return timesLog(shape - 1, 0) - Math.log(scale);
  return logPoisson(shape, x / scale) + Math.log(shape / x);
}

function chiSquared(stream: RandomStream, df: number): number {
  return 2 * standardGamma(stream, df / 2);
}

const meanSquare = (stream: RandomStream, df: number): number => (df === Infinity ? 1 : chiSquared(stream, df) / df);

export const FAMILIES: Readonly<Record<string, Family>> = {
  norm: {
    parameters: { mean: 0, sd: 1 },
    possible: (_mean, sd) => sd >= 0,
    support: EVERYWHERE,
    logDensity: logNormalDensity,
    tail: scaledNormalTail,
    quantile: (target, mean, sd) => mean + sd * normalDeviate(target),
    draw: normal,
  },
  lnorm: {
    parameters: { meanlog: 0, sdlog: 1 },
    possible: (_mean, sd) => sd >= 0,
    support: FROM_ZERO,
    logDensity: (x, mean, sd) => (x === 0 ? -Infinity : logNormalDensity(Math.log(x), mean, sd) - Math.log(x)),
    tail: (x, mean, sd) => scaledNormalTail(Math.log(x), mean, sd),
    quantile: (target, mean, sd) => Math.exp(mean + sd * normalDeviate(target)),
    draw: (stream, mean, sd) => Math.exp(normal(stream, mean, sd)),
  },
  unif: {
    parameters: { min: 0, max: 1 },
    possible: (min, max) => min <= max && Number.isFinite(max - min),
    support: (min, max) => [min, max],
    logDensity: (_x, min, max) => (min === max ? NaN : -Math.log(max - min)),
    tail: (x, min, max) => ({ side: "lower", log: Math.log((x - min) / (max - min)) }),
    quantile: (target, min, max) => min + probability(target, "lower") * (max - min),
    draw: (stream, min, max) => (min === max ? min : min + (max - min) * stream.uniform()),
  },
  exp: {
    parameters: { rate: 1 },
    possible: (rate) => rate > 0,
    support: FROM_ZERO,
    logDensity: (x, rate) => Math.log(rate) - rate * x,
    tail: (x, rate) => ({ side: "upper", log: -rate * x }),
    quantile: (target, rate) => -logProbability(target, "upper") / rate,
    draw: (stream, rate) => (rate === Infinity ? 0 : (1 / rate) * standardExponential(stream)),
  },
  weibull: {
    parameters: { shape: null, scale: 1 },
    possible: (shape, scale) => shape > 0 && scale > 0,
    support: FROM_ZERO,
    logDensity: (x, shape, scale) => Math.log(shape / scale) + timesLog(shape - 1, x / scale) - (x / scale) ** shape,
    tail: (x, shape, scale) => ({ side: "upper", log: -((x / scale) ** shape) }),
    quantile: (target, shape, scale) => scale * (-logProbability(target, "upper")) ** (1 / shape),
    draw: (stream, shape, scale) => scale * (-Math.log(stream.uniform())) ** (1 / shape),
  },
  logis: {
    parameters: { location: 0, scale: 1 },
    possible: (_location, scale) => scale > 0,
    support: EVERYWHERE,
    logDensity(x, location, scale) {
      const size = Math.abs(x - location) / scale;
      return -size - 2 * Math.log1p(Math.exp(-size)) - Math.log(scale);
    },
    tail(x, location, scale) {
      const size = Math.abs(x - location) / scale;
      return outerTail(x - location, -size - Math.log1p(Math.exp(-size)));
    },
    quantile: (target, location, scale) =>
      location + scale * (logProbability(target, "lower") - logProbability(target, "upper")),
    draw(stream, location, scale) {
      const u = stream.uniform();
      return location + scale * Math.log(u / (1 - u));
    },
  },
  cauchy: {
    parameters: { location: 0, scale: 1 },
    possible: (_location, scale) => scale > 0,
    support: EVERYWHERE,
    logDensity: (x, location, scale) => -Math.log(Math.PI * scale * (1 + ((x - location) / scale) ** 2)),
    tail: (x, location, scale) =>
      outerTail(x - location, Math.log(Math.atan2(scale, Math.abs(x - location)) / Math.PI)),
    quantile: (target, location, scale) =>
      location + (signOf(target) * scale) / (tanPi(Math.exp(target.log)) || Infinity),
    draw: (stream, location, scale) => location + scale * Math.tan(Math.PI * stream.uniform()),
  },
  gamma: {
    parameters: { shape: null, scale: 1 },
    possible: (shape, scale) => shape >= 0 && scale > 0,
    support: FROM_ZERO,
    logDensity: logGammaDensity,
    tail: (x, shape, scale) => gammaTail(x / scale, shape),
    draw: (stream, shape, scale) => scale * standardGamma(stream, shape),
  },
  chisq: {
    parameters: { df: null },
    lacks: ["ncp"],
    possible: (df) => df >= 0 && df < Infinity,
    support: FROM_ZERO,
    logDensity: (x, df) => logGammaDensity(x, df / 2, 2),
    tail: (x, df) => gammaTail(x / 2, df / 2),
    draw: chiSquared,
  },
  beta: {
    parameters: { shape1: null, shape2: null },
    lacks: ["ncp"],
    possible: (a, b) => a > 0 && b > 0 && a + b < Infinity,
    support: () => [0, 1],
    logDensity: (x, a, b) => timesLog(a - 1, x) + timesLog(b - 1, 1 - x) - logBeta(a, b),
    tail: (x, a, b) => betaTail(x, 1 - x, a, b),
    draw: betaVariate,
  },
  t: {
    parameters: { df: null },
    lacks: ["ncp"],
    possible: (df) => df > 0,
    support: EVERYWHERE,
    logDensity: (x, df) =>
      df === Infinity
        ? logNormalDensity(x, 0, 1)
        : (-(df + 1) / 2) * Math.log1p((x * x) / df) - 0.5 * Math.log(df) - logBeta(df / 2, 0.5),
    tail: studentTail,
    quantile: (target, df) => symmetricQuantile(target, (t) => studentTail(t, df)),
    draw: (stream, df) => standardNormal(stream) / Math.sqrt(meanSquare(stream, df)),
  },
  f: {
    parameters: { df1: null, df2: null },
    lacks: ["ncp"],
    possible: (df1, df2) => df1 > 0 && df2 > 0,
    support: FROM_ZERO,
    logDensity: (x, df1, df2) =>
      df2 === Infinity
        ? logGammaDensity(x, df1 / 2, 2 / df1)
        : (df1 / 2) * Math.log(df1 / df2) +
          timesLog(df1 / 2 - 1, x) -
          ((df1 + df2) / 2) * Math.log1p((df1 * x) / df2) -
          logBeta(df1 / 2, df2 / 2),
    tail: fisherTail,
    draw: (stream, df1, df2) => meanSquare(stream, df1) / meanSquare(stream, df2),
  },
  binom: {
    parameters: { size: null, prob: null },
    discrete: true,
    possible: (size, p) => isCount(size) && p >= 0 && p <= 1,
    support: (size, p) => [0, p === 0 ? 0 : size],
    logDensity: (x, size, p) => logBinomial(x, size - x, p, 1 - p),
    tail: (x, size, p) => mirrored(betaTail(p, 1 - p, x + 1, size - x)),
    draw: binomialVariate,
  },
  pois: {
    parameters: { lambda: null },
    discrete: true,
    possible: (mean) => mean >= 0 && mean < Infinity,
    support: (mean) => [0, mean === 0 ? 0 : Infinity],
    logDensity: logPoisson,
    tail: (x, mean) => mirrored(gammaTail(mean, x + 1)),
    draw: poissonVariate,
  },
  geom: {
    parameters: { prob: null },
    discrete: true,
    possible: (p) => p > 0 && p <= 1,
    support: (p) => [0, p === 1 ? 0 : Infinity],
    logDensity: (x, p) => Math.log(p) + (x === 0 ? 0 : x * Math.log1p(-p)),
    tail: (x, p) => ({ side: "upper", log: (x + 1) * Math.log1p(-p) }),
    draw: (stream, p) => poissonVariate(stream, standardExponential(stream) * ((1 - p) / p)),
  },
  nbinom: {
    parameters: { size: null, prob: null },
    lacks: ["mu"],
    discrete: true,
    possible: (size, p) => size > 0 && size < Infinity && p > 0 && p <= 1,
    support: (_size, p) => [0, p === 1 ? 0 : Infinity],
    logDensity: (x, size, p) => logBinomial(size, x, p, 1 - p) + Math.log(size / (size + x)),
    tail: (x, size, p) => betaTail(p, 1 - p, size, x + 1),
    draw: (stream, size, p) => (p === 1 ? 0 : poissonVariate(stream, ((1 - p) / p) * standardGamma(stream, size))),
  },
};
