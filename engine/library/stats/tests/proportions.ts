import { callBuiltin } from "../../../language/call.ts";
import { setNames } from "../../../vector/attributes.ts";
import { asDouble } from "../../../vector/coerce.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError, unsupported, warn } from "../../../vector/errors.ts";
import { allocate } from "../../../vector/memory.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { matrixOf } from "../../base/arrays/construct.ts";
import { logGamma } from "../../base/maths/gamma.ts";
import { type ArgumentsOf, type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { studentQuantile } from "../distributions/invert.ts";
import { gammaTail, normalTail } from "../distributions/tails.ts";
import { findRoot } from "../numerical/brent.ts";
import {
  type Alternative,
  alternative,
  confidenceInterval,
  confidenceLevel,
  namedNumber,
  pValueOf,
  testResult,
} from "./htest.ts";
import { total } from "./samples.ts";
import { samplesName } from "./t-test.ts";

/** Outcomes whose chances differ by less than this factor count as equally likely. */
const SAME_CHANCE = 1 + 1e-7;

/** `chances` are those of all outcomes in order, of which the one at `seen` happened. */
function exactPValue(chances: Float64Array, seen: number, side: Alternative): DoubleVector {
  const counts = (chance: number, k: number): boolean =>
    side === "less" ? k <= seen : side === "greater" ? k >= seen : chance <= chances[seen] * SAME_CHANCE;
  return DoubleVector.of(Math.min(1, total(chances.filter(counts))));
}

const scalar = (name: string, ...args: number[]): number =>
  asDouble(callBuiltin(name, args.map(DoubleVector.of))).values[0];

/** Successes and trials, from either of the ways to give them. */
function trialsOf(x: RValue, n: RValue | undefined, owner: string): [Float64Array, Float64Array] {
  const { values } = asDouble(x);
  const half = values.length / 2;
  if (!n && (x.dimensions()?.[1] ?? values.length) !== 2)
    throw new RError(`${owner}() needs \`n\`, or counts of successes and failures`);
  const successes = n ? values : values.subarray(0, half);
  const trials = n ? asDouble(n).values : successes.map((count, k) => count + values[half + k]);
  if (
    trials.length === 0 ||
    trials.length !== successes.length ||
    !successes.every((count, k) => count >= 0 && count <= trials[k] && trials[k] > 0)
  )
    throw new RError(`each count of successes in ${owner}() must be from 0 to its number of trials`);
  return [successes, trials];
}

const COUNTS = { x: arg.lazy, n: arg.lazy.optional };
const SIDES = { alternative, "conf.level": confidenceLevel };

function binomialTest(given: ArgumentsOf<typeof COUNTS & typeof SIDES> & { p: number }): RValue {
  const { alternative: side, p } = given;
  const [[x, ...others], [n]] = trialsOf(given.x.force(), given.n?.force(), "binom.test");
  if (others.length > 0 || !Number.isInteger(x) || !Number.isInteger(n) || !(p >= 0 && p <= 1))
    throw new RError("binom.test() needs one whole count of successes, one of trials, and a `p` from 0 to 1");
  const chances = asDouble(
    callBuiltin("dbinom", [DoubleVector.build(n + 1, (k) => k), DoubleVector.of(n), DoubleVector.of(p)]),
  ).values;
  const ends = confidenceInterval(side, given["conf.level"], (level) => level);
  const [low, high] = ends.values;
  ends.values.set([
    x === 0 ? 0 : scalar("qbeta", low, x, n - x + 1),
    x === n ? 1 : scalar("qbeta", high, x + 1, n - x),
  ]);
  return testResult({
    statistic: namedNumber("number of successes", x),
    parameter: namedNumber("number of trials", n),
    "p.value": exactPValue(chances, x, side),
    "conf.int": ends,
    estimate: namedNumber("probability of success", x / n),
    "null.value": namedNumber("probability of success", p),
    alternative: side,
    method: "Exact binomial test",
    "data.name": samplesName(given.x, given.n),
  });
}

const PROPORTION_TEST = { ...COUNTS, p: arg.number.nullable, ...SIDES, correct: arg.flag.or(true) };

function proportionTest(given: ArgumentsOf<typeof PROPORTION_TEST>): RValue {
  const [x, n] = trialsOf(given.x.force(), given.n?.force(), "prop.test");
  const groups = x.length;
  if (groups > 1 && given.p !== null) throw unsupported("`p` for several groups in prop.test()");
  const side = groups > 2 ? "two.sided" : given.alternative;
  const shares = x.map((count, k) => count / n[k]);
  const p = groups === 1 ? (given.p ?? 0.5) : total(x) / total(n);
  const difference = shares[0] - (groups === 1 ? p : shares[1]);
  const inverseSize = total(n.map((size) => 1 / size));
  const correction = given.correct && groups <= 2 ? Math.min(0.5, Math.abs(difference) / inverseSize) : 0;
  const statistic = total(x.map((count, k) => (Math.abs(count - n[k] * p) - correction) ** 2 / (n[k] * p * (1 - p))));
  if (n.some((size) => size * Math.min(p, 1 - p) < 5))
    warn("some expected counts are below 5, so the p-value is rough");

  const boundAt = (level: number): number => {
    const z = studentQuantile(level, Infinity);
    const shift = Math.sign(z) * correction * inverseSize;
    if (!Number.isFinite(z)) return z > 0 ? 1 : 1 - groups;
    if (groups === 2) {
      const error = Math.sqrt(total(shares.map((share, k) => (share * (1 - share)) / n[k])));
      return Math.max(-1, Math.min(1, difference + z * error + shift));
    }
    const [centre, half] = [shares[0] + shift, z ** 2 / (2 * n[0])];
    if (z > 0 ? centre >= 1 : centre <= 0) return Number(z > 0);
    return (centre + half + z * Math.sqrt((centre * (1 - centre) + half / 2) / n[0])) / (1 + 2 * half);
  };
  const df = Math.max(1, groups - 1);
  const subject = groups === 1 ? "proportions test" : "test for equality of proportions";
  const counts = given.n ? `${samplesName(given.x)} out of ${samplesName(given.n)}` : samplesName(given.x);
  return testResult({
    statistic: namedNumber("X-squared", statistic),
    parameter: namedNumber("df", df),
    "p.value":
      side === "two.sided"
        ? pValueOf(gammaTail(statistic / 2, df / 2), "greater")
        : pValueOf(normalTail(Math.sign(difference) * Math.sqrt(statistic)), side),
    estimate: setNames(new DoubleVector(shares), groups === 1 ? ["p"] : Array.from(shares, (_, k) => `prop ${k + 1}`)),
    "null.value": groups === 1 ? namedNumber("p", p) : NULL,
    "conf.int": groups > 2 ? NULL : confidenceInterval(side, given["conf.level"], boundAt),
    alternative: side,
    method: `${groups}-sample ${subject} with${correction > 0 ? "" : "out"} continuity correction`,
    "data.name": groups === 1 ? `${counts}, null probability ${given.p ?? 0.5}` : counts,
  });
}

/** The odds ratio at which a rising function of it is zero. The search runs on ratios or their inverses, from 0 to 1. */
function oddsRatioWhere(excess: (ratio: number) => number): number {
  const [tolerance, atOne] = [Number.EPSILON ** 0.25, excess(1)];
  if (atOne === 0) return 1;
  const root = (f: (t: number) => number, from: number): number =>
    findRoot(f, [from, 1], [f(from), f(1)], tolerance, 1000).root;
  return atOne > 0 ? root(excess, 0) : 1 / root((inverse) => excess(1 / inverse), Number.EPSILON);
}

const FISHER_TEST = { x: arg.lazy, y: arg.lazy.optional, or: arg.number.or(1), ...SIDES };

function fisherTest(given: ArgumentsOf<typeof FISHER_TEST>): RValue {
  const table = given.y ? callBuiltin("table", [given.x.force(), given.y.force()]) : matrixOf(given.x.force());
  if (table.dimensions()?.join() !== "2,2") throw unsupported("fisher.test() of a table that is not 2 x 2");
  const cells = asDouble(table).values;
  if (!cells.every((count) => Number.isInteger(count) && count >= 0)) throw new RError("fisher.test() needs counts");
  const [a, b, c, d] = cells;
  const seen = Math.min(a, d);
  const logWays = allocate(Float64Array, seen + Math.min(b, c) + 1).map((_, k) =>
    [a + k - seen, b - k + seen, c - k + seen, d + k - seen].reduce((sum, count) => sum - logGamma(count + 1), 0),
  );
  const chancesAt = (ratio: number): Float64Array => {
    const logs = logWays.map((ways, k) => (k === 0 ? ways : ways + k * Math.log(ratio)));
    const largest = logs.reduce((most, each) => Math.max(most, each));
    const weights = logs.map((each) => Math.exp(each - largest));
    const sum = total(weights);
    return weights.map((weight) => weight / sum);
  };
  const [isLeast, isMost] = [seen === 0, seen === logWays.length - 1];
  const ends = confidenceInterval(given.alternative, given["conf.level"], (level) => level);
  const [low, high] = ends.values;
  ends.values.set([
    isLeast || low === 0 ? 0 : oddsRatioWhere((ratio) => total(chancesAt(ratio).subarray(seen)) - low),
    isMost || high === 1
      ? Infinity
      : oddsRatioWhere((ratio) => 1 - high - total(chancesAt(ratio).subarray(0, seen + 1))),
  ]);
  const meanExcess = (ratio: number): number => total(chancesAt(ratio).map((chance, k) => chance * k)) - seen;
  return testResult({
    "p.value": exactPValue(chancesAt(given.or), seen, given.alternative),
    "conf.int": ends,
    estimate: namedNumber("odds ratio", isLeast ? 0 : isMost ? Infinity : oddsRatioWhere(meanExcess)),
    "null.value": namedNumber("odds ratio", given.or),
    alternative: given.alternative,
    method: "Fisher's Exact Test for Count Data",
    "data.name": samplesName(given.x, given.y),
  });
}

export const builtins: Definitions = [
  define("binom.test", { ...COUNTS, p: arg.number.or(0.5), ...SIDES }, binomialTest),
  define("prop.test", PROPORTION_TEST, proportionTest),
  define("fisher.test", FISHER_TEST, fisherTest),
];
