import { callBuiltin } from "../../../language/call.ts";
import { setNames } from "../../../vector/attributes.ts";
import { asDouble } from "../../../vector/coerce.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError, unsupported, warn } from "../../../vector/errors.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { type ArgumentsOf, type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { studentQuantile } from "../distributions/invert.ts";
import { normalTail } from "../distributions/tails.ts";
import { total } from "../values.ts";
import {
  alternative,
  chiSquaredPValue,
  confidenceInterval,
  confidenceLevel,
  exactPValue,
  namedNumber,
  pValueOf,
  testResult,
} from "./htest.ts";
import { samplesName } from "./samples.ts";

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
  if (given.p !== null && !(given.p > 0 && given.p < 1)) throw new RError("`p` in prop.test() must be between 0 and 1");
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
        ? chiSquaredPValue(statistic, df)
        : pValueOf(normalTail(Math.sign(difference) * Math.sqrt(statistic)), side),
    estimate: setNames(new DoubleVector(shares), groups === 1 ? ["p"] : Array.from(shares, (_, k) => `prop ${k + 1}`)),
    "null.value": groups === 1 ? namedNumber("p", p) : NULL,
    "conf.int": groups > 2 ? NULL : confidenceInterval(side, given["conf.level"], boundAt),
    alternative: side,
    method: `${groups}-sample ${subject} with${correction > 0 ? "" : "out"} continuity correction`,
    "data.name": groups === 1 ? `${counts}, null probability ${given.p ?? 0.5}` : counts,
  });
}

export const builtins: Definitions = [
  define("binom.test", { ...COUNTS, p: arg.number.or(0.5), ...SIDES }, binomialTest),
  define("prop.test", PROPORTION_TEST, proportionTest),
];
