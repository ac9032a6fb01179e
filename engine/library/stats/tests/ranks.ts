import { callBuiltin } from "../../../language/call.ts";
import { setNames } from "../../../vector/attributes.ts";
import { asDouble, asList } from "../../../vector/coerce.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError, warn } from "../../../vector/errors.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { checkInterruptAfter } from "../../../vector/interrupt.ts";
import type { ListVector } from "../../../vector/list.ts";
import { allocate } from "../../../vector/memory.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { type ArgumentsOf, type Definitions, defineGeneric, defineMethod } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { normalTail } from "../distributions/tails.ts";
import { sampleValues, total } from "../values.ts";
import { alternative, chiSquaredPValue, namedNumber, pValueOf, testResult } from "./htest.ts";
import { BY_FORMULA, formulaSamples, samplesName, splitSamples } from "./samples.ts";

/** Below this many values in each sample, p-values are exact unless the caller says otherwise. */
const EXACT_BELOW = 50;

/** The ranks of samples among all their values, and the sum of t³ - t over the sizes t of ties. */
function jointRanks(samples: readonly Float64Array[]): { ranks: Float64Array[]; ties: number } {
  const { values } = asDouble(
    callBuiltin("rank", [
      callBuiltin(
        "c",
        samples.map((sample) => new DoubleVector(sample)),
      ),
    ]),
  );
  const sizes = allocate(Float64Array, values.length + 1);
  for (const rank of values) sizes[Math.floor(rank)]++;
  let end = 0;
  const ranks = samples.map(({ length }) => {
    end += length;
    return values.subarray(end - length, end);
  });
  return { ranks, ties: total(sizes.map((size) => size ** 3 - size)) };
}

/** In how many ways the ranks 1 to n give each sum. */
function signedRankCounts(n: number): Float64Array {
  const counts = new Float64Array((n * (n + 1)) / 2 + 1).fill(1, 0, 1);
  for (let rank = 1; rank <= n; rank++) {
    checkInterruptAfter(counts.length);
    for (let sum = counts.length - 1; sum >= rank; sum--) counts[sum] += counts[sum - rank];
  }
  return counts;
}

/** In how many orders of two samples each number of pairs has the first sample's value above: a Gaussian binomial. */
function rankSumCounts(m: number, n: number): Float64Array {
  const counts = Array.from({ length: m * n + 1 }, (_, k) => BigInt(k === 0));
  for (let k = 1; k <= m; k++) {
    checkInterruptAfter(m * n);
    for (let pairs = m * n; pairs >= n + k; pairs--) counts[pairs] -= counts[pairs - n - k];
    for (let pairs = k; pairs <= m * n; pairs++) counts[pairs] += counts[pairs - k];
  }
  return Float64Array.from(counts, Number);
}

interface RankStatistic {
  readonly name: string;
  readonly label: string;
  readonly quantity: string;
  readonly value: number;
  readonly mean: number;
  readonly variance: number;
  readonly isSmall: boolean;
  /** `null` if ties or zeros rule out the exact distribution. */
  readonly counts: (() => Float64Array) | null;
}

function signedRank(all: Float64Array, quantity: string): RankStatistic {
  const differences = all.filter((value) => value !== 0);
  const n = differences.length;
  const { ranks, ties } = jointRanks([differences.map(Math.abs)]);
  return {
    name: "signed rank",
    label: "V",
    quantity,
    value: total(ranks[0].filter((_, i) => differences[i] > 0)),
    mean: (n * (n + 1)) / 4,
    variance: (n * (n + 1) * (2 * n + 1)) / 24 - ties / 48,
    isSmall: n < EXACT_BELOW,
    counts: ties === 0 && n === all.length ? () => signedRankCounts(n) : null,
  };
}

function rankSum(x: Float64Array, y: Float64Array): RankStatistic {
  const [m, n] = [x.length, y.length];
  const { ranks, ties } = jointRanks([x, y]);
  return {
    name: "rank sum",
    label: "W",
    quantity: "location shift",
    value: total(ranks[0]) - (m * (m + 1)) / 2,
    mean: (m * n) / 2,
    variance: ((m * n) / 12) * (m + n + 1 - ties / ((m + n) * (m + n - 1))),
    isSmall: Math.max(m, n) < EXACT_BELOW,
    counts: ties === 0 ? () => rankSumCounts(m, n) : null,
  };
}

const OPTIONS = {
  alternative,
  mu: arg.number.or(0),
  paired: arg.flag.or(false),
  exact: arg.flag.nullable,
  correct: arg.flag.or(true),
  "conf.int": arg.flag.only(false),
};

function wilcoxon([x, y]: readonly RValue[], options: ArgumentsOf<typeof OPTIONS>, dataName: string): RValue {
  const { alternative: side, mu, paired, correct } = options;
  if (paired && x.length !== y.length) throw new RError("a paired test needs two samples of one length");
  const shifted = sampleValues(paired ? callBuiltin("-", [x, y]) : x, "wilcox.test").map((value) => value - mu);
  const statistic =
    y === NULL || paired
      ? signedRank(shifted, paired ? "location shift" : "location")
      : rankSum(shifted, sampleValues(y, "wilcox.test"));
  const { value, mean, variance } = statistic;
  const wantsExact = options.exact ?? statistic.isSmall;
  if (wantsExact && !statistic.counts) warn("with ties or zeros the p-value is approximate, not exact");
  const counts = wantsExact ? statistic.counts?.() : undefined;
  let p: number;
  if (counts) {
    const [less, greater] = [counts.subarray(0, value + 1), counts.subarray(value)].map(
      (part) => total(part) / total(counts),
    );
    p = { less, greater, "two.sided": Math.min(1, 2 * Math.min(less, greater)) }[side];
  } else {
    const correction = correct ? { less: -0.5, greater: 0.5, "two.sided": Math.sign(value - mean) / 2 }[side] : 0;
    [p] = pValueOf(normalTail((value - mean - correction) / Math.sqrt(variance)), side).values;
  }
  return testResult({
    statistic: namedNumber(statistic.label, value),
    parameter: NULL,
    "p.value": DoubleVector.of(p),
    "null.value": namedNumber(statistic.quantity, mu),
    alternative: side,
    method: `Wilcoxon ${statistic.name} ${counts ? "exact test" : correct ? "test with continuity correction" : "test"}`,
    "data.name": dataName,
  });
}

function kruskalWallis({ items: samples }: ListVector, dataName: string): RValue {
  if (samples.length < 2) throw new RError("kruskal.test() needs at least two groups");
  const { ranks, ties } = jointRanks(samples.map((sample) => sampleValues(sample, "kruskal.test")));
  const n = ranks.reduce((count, { length }) => count + length, 0);
  const spread = ranks.reduce((sum, own) => sum + total(own) ** 2 / own.length, 0);
  const statistic = ((12 * spread) / (n * (n + 1)) - 3 * (n + 1)) / (1 - ties / (n ** 3 - n));
  const df = samples.length - 1;
  return testResult({
    statistic: namedNumber("Kruskal-Wallis chi-squared", statistic),
    parameter: setNames(IntegerVector.of(df), ["df"]),
    "p.value": chiSquaredPValue(statistic, df),
    method: "Kruskal-Wallis rank sum test",
    "data.name": dataName,
  });
}

export const builtins: Definitions = [
  defineGeneric("wilcox.test", { x: arg.lazy, y: arg.lazy.defaulting("NULL"), ...OPTIONS }, ({ x, y, ...options }) =>
    wilcoxon([x.force(), y?.force() ?? NULL], options, samplesName(x, y)),
  ),
  defineMethod("wilcox.test", "formula", { ...BY_FORMULA, ...OPTIONS }, (given) => {
    const [samples, dataName] = formulaSamples(given, "wilcox.test", 2);
    return wilcoxon(samples.items, given, dataName);
  }),

  defineGeneric("kruskal.test", { x: arg.lazy, g: arg.lazy.optional }, ({ x, g }) =>
    kruskalWallis(g ? splitSamples(x.force(), g.force()) : asList(x.force()), samplesName(x, g)),
  ),
  defineMethod("kruskal.test", "formula", BY_FORMULA, (given) =>
    kruskalWallis(...formulaSamples(given, "kruskal.test")),
  ),
];
