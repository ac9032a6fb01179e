import { callBuiltin } from "../../../language/call.ts";
import { asDouble } from "../../../vector/coerce.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError, unsupported } from "../../../vector/errors.ts";
import { checkInterruptAfter } from "../../../vector/interrupt.ts";
import type { RValue } from "../../../vector/value.ts";
import { matrixOf } from "../../base/arrays/construct.ts";
import { logGamma } from "../../base/maths/gamma.ts";
import { type ArgumentsOf, type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { findRoot } from "../numerical/brent.ts";
import { total } from "../values.ts";
import { alternative, confidenceInterval, confidenceLevel, exactPValue, namedNumber, testResult } from "./htest.ts";
import { samplesName } from "./samples.ts";

/** The odds ratio at which a rising function of it is zero. The search runs on ratios or their inverses, from 0 to 1. */
function oddsRatioWhere(excess: (ratio: number) => number): number {
  const [tolerance, atOne] = [Number.EPSILON ** 0.25, excess(1)];
  if (atOne === 0) return 1;
  const root = (f: (t: number) => number, from: number): number =>
    findRoot(f, [from, 1], [f(from), f(1)], tolerance, 1000).root;
  return atOne > 0 ? root(excess, 0) : 1 / root((inverse) => excess(1 / inverse), Number.EPSILON);
}

const FISHER_TEST = {
  x: arg.lazy,
  y: arg.lazy.optional,
  or: arg.number.or(1),
  alternative,
  "conf.level": confidenceLevel,
};

function fisherTest(given: ArgumentsOf<typeof FISHER_TEST>): RValue {
  const table = given.y ? callBuiltin("table", [given.x.force(), given.y.force()]) : matrixOf(given.x.force());
  if (table.dimensions()?.join() !== "2,2") throw unsupported("fisher.test() of a table that is not 2 x 2");
  const cells = asDouble(table).values;
  if (!cells.every((count) => Number.isInteger(count) && count >= 0)) throw new RError("fisher.test() needs counts");
  if (given.or < 0) throw new RError("`or` in fisher.test() must be 0 or more");
  const [a, b, c, d] = cells;
  const seen = Math.min(a, d);
  const { values: logWays } = DoubleVector.build(seen + Math.min(b, c) + 1, (k) => {
    const moved = k - seen;
    return -logGamma(a + moved + 1) - logGamma(b - moved + 1) - logGamma(c - moved + 1) - logGamma(d + moved + 1);
  });
  const chancesAt = (ratio: number): Float64Array => {
    checkInterruptAfter(logWays.length);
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

export const builtins: Definitions = [define("fisher.test", FISHER_TEST, fisherTest)];
