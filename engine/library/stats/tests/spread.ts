import { callBuiltin } from "../../../language/call.ts";
import { setNames } from "../../../vector/attributes.ts";
import { asDouble } from "../../../vector/coerce.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError } from "../../../vector/errors.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import type { RValue } from "../../../vector/value.ts";
import { type ArgumentsOf, type Definitions, define, defineGeneric, defineMethod } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { normalQuantile } from "../distributions/normal-quantile.ts";
import { fisherTail, normalTail, probability } from "../distributions/tails.ts";
import { dotProduct } from "../models/least-squares.ts";
import { sampleValues, total } from "../values.ts";
import { alternative, confidenceInterval, confidenceLevel, namedNumber, pValueOf, testResult } from "./htest.ts";
import { BY_FORMULA, formulaSamples, samplesName } from "./samples.ts";

// Tests of a sample's spread and shape.

const OPTIONS = { ratio: arg.positive.or(1), alternative, "conf.level": confidenceLevel };

function varianceTest(samples: readonly RValue[], options: ArgumentsOf<typeof OPTIONS>, dataName: string): RValue {
  const [x, y] = samples.map((sample) => new DoubleVector(sampleValues(sample, "var.test")));
  if (x.length < 2 || y.length < 2) throw new RError("var.test() needs at least two values in each sample");
  const [df1, df2] = [x.length - 1, y.length - 1];
  const [estimate] = asDouble(
    callBuiltin(
      "/",
      [x, y].map((sample) => callBuiltin("var", [sample])),
    ),
  ).values;
  const boundAt = (p: number): number =>
    estimate / asDouble(callBuiltin("qf", [1 - p, df1, df2].map(DoubleVector.of))).values[0];
  return testResult({
    statistic: namedNumber("F", estimate / options.ratio),
    parameter: setNames(IntegerVector.from([df1, df2]), ["num df", "denom df"]),
    "p.value": pValueOf(fisherTail(estimate / options.ratio, df1, df2), options.alternative),
    "conf.int": confidenceInterval(options.alternative, options["conf.level"], boundAt),
    estimate: namedNumber("ratio of variances", estimate),
    "null.value": namedNumber("ratio of variances", options.ratio),
    alternative: options.alternative,
    method: "F test to compare two variances",
    "data.name": dataName,
  });
}

const polynomial = (x: number, ...coefficients: number[]): number =>
  coefficients.reduceRight((sum, each) => sum * x + each);

// The approximations of Royston (1992), "Approximating the Shapiro-Wilk W-test for non-normality".

function shapiroWeights(n: number): Float64Array {
  if (n === 3) return Float64Array.of(-Math.SQRT1_2, 0, Math.SQRT1_2);
  const scores = Float64Array.from({ length: n }, (_, i) => normalQuantile((i + 0.625) / (n + 0.25)));
  const [squares, u] = [dotProduct(scores, scores), 1 / Math.sqrt(n)];
  const outer = [
    polynomial(u, scores[n - 1] / Math.sqrt(squares), 0.221157, -0.147981, -2.07119, 4.434685, -2.706056),
    polynomial(u, scores[n - 2] / Math.sqrt(squares), 0.042981, -0.293762, -1.752461, 5.682633, -3.582633),
  ].slice(0, n > 5 ? 2 : 1);
  const inner = scores.subarray(outer.length, -outer.length);
  const scale = Math.sqrt(dotProduct(inner, inner) / outer.reduce((rest, weight) => rest - 2 * weight ** 2, 1));
  return scores.map((score, i) => outer[n - 1 - i] ?? (i < outer.length ? -outer[i] : score / scale));
}

function shapiroPValue(w: number, n: number): number {
  if (n === 3) return Math.max(0, (6 / Math.PI) * (Math.asin(Math.sqrt(w)) - Math.PI / 3));
  const [y, logN] = [Math.log(1 - w), Math.log(n)];
  const z =
    n <= 11
      ? (-Math.log(polynomial(n, -2.273, 0.459) - y) - polynomial(n, 0.544, -0.39978, 0.025054, -6.714e-4)) /
        Math.exp(polynomial(n, 1.3822, -0.77857, 0.062767, -0.0020322))
      : (y - polynomial(logN, -1.5861, -0.31082, -0.083751, 0.0038915)) /
        Math.exp(polynomial(logN, -0.4803, -0.082676, 0.0030302));
  return probability(normalTail(z), "upper");
}

export const builtins: Definitions = [
  defineGeneric("var.test", { x: arg.lazy, y: arg.lazy, ...OPTIONS }, ({ x, y, ...options }) =>
    varianceTest([x.force(), y.force()], options, samplesName(x, y)),
  ),
  defineMethod("var.test", "formula", { ...BY_FORMULA, ...OPTIONS }, (given) => {
    const [samples, dataName] = formulaSamples(given, "var.test", 2);
    return varianceTest(samples.items, given, dataName);
  }),

  define("shapiro.test", { x: arg.lazy }, ({ x }) => {
    const sorted = sampleValues(x.force(), "shapiro.test").toSorted();
    const n = sorted.length;
    if (n < 3 || n > 5000) throw new RError(`shapiro.test() needs from 3 to 5000 values, not ${n}`);
    if (sorted[0] === sorted[n - 1])
      throw new RError("the values do not vary, so there is nothing for shapiro.test() to test");
    const mean = total(sorted) / n;
    const centred = sorted.map((value) => value - mean);
    const w = Math.min(1, dotProduct(shapiroWeights(n), centred) ** 2 / dotProduct(centred, centred));
    return testResult({
      statistic: namedNumber("W", w),
      "p.value": DoubleVector.of(shapiroPValue(w, n)),
      method: "Shapiro-Wilk normality test",
      "data.name": samplesName(x),
    });
  }),
];
