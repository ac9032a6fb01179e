import { callBuiltin } from "../../../language/call.ts";
import { deparseLine } from "../../../language/deparse.ts";
import { describe } from "../../../language/describe.ts";
import { setNames } from "../../../vector/attributes.ts";
import { asDouble, isNumberLike } from "../../../vector/coerce.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError } from "../../../vector/errors.ts";
import { isFactor } from "../../../vector/factor.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { asFactor, withoutUnusedLevels } from "../../base/factors/encode.ts";
import { Cells } from "../../base/tables/cells.ts";
import { type ArgumentsOf, type Definitions, defineGeneric, defineMethod } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { presentValues } from "../describe/quantile.ts";
import { studentQuantile } from "../distributions/invert.ts";
import { studentTail } from "../distributions/tails.ts";
import { columnName, FRAME_REQUEST, modelFrame } from "../models/model-frame.ts";
import { formulaArgument, termsOf } from "../models/terms.ts";
import { alternative, confidenceInterval, confidenceLevel, namedNumber, pValueOf, testResult } from "./htest.ts";

const OPTIONS = {
  alternative,
  mu: arg.number.or(0),
  paired: arg.flag.or(false),
  "var.equal": arg.flag.or(false),
  "conf.level": confidenceLevel,
};
type Options = ArgumentsOf<typeof OPTIONS>;

interface Comparison {
  readonly method: string;
  readonly quantity: string;
  readonly estimate: DoubleVector;
  readonly difference: number;
  readonly standardError: number;
  readonly df: number;
}

function moments(sample: RValue, least: number): { count: number; mean: number; squares: number } {
  if (!isNumberLike(sample) || isFactor(sample)) throw new RError(`t.test() needs numbers, not ${describe(sample)}`);
  const values = presentValues(asDouble(sample));
  if (values.length < least)
    throw new RError(`t.test() needs at least ${least} values in a sample, and one has ${values.length}`);
  const [mean] = asDouble(callBuiltin("mean", [new DoubleVector(values)])).values;
  return { count: values.length, mean, squares: values.reduce((sum, value) => sum + (value - mean) ** 2, 0) };
}

function oneSample(x: RValue, method: string, quantity: string, label: string): Comparison {
  const { count, mean, squares } = moments(x, 2);
  const standardError = Math.sqrt(squares / (count - 1) / count);
  return { method, quantity, estimate: namedNumber(label, mean), difference: mean, standardError, df: count - 1 };
}

function compare(
  x: RValue,
  y: RValue,
  { paired, "var.equal": pooled }: Options,
  groups?: readonly string[],
): Comparison {
  if (paired) {
    if (x.length !== y.length) throw new RError("a paired test needs two samples of one length");
    return oneSample(callBuiltin("-", [x, y]), "Paired t-test", "mean difference", "mean difference");
  }
  if (y === NULL) return oneSample(x, "One Sample t-test", "mean", "mean of x");
  const [a, b] = [x, y].map((sample) => moments(sample, pooled ? 1 : 2));
  const pooledDf = a.count + b.count - 2;
  const [va, vb] = [a, b].map(
    ({ count, squares }) => (pooled ? (a.squares + b.squares) / pooledDf : squares / (count - 1)) / count,
  );
  return {
    method: `${pooled ? "" : "Welch"} Two Sample t-test`,
    quantity: `difference in means${groups ? ` between group ${groups[0]} and group ${groups[1]}` : ""}`,
    estimate: setNames(
      DoubleVector.from([a.mean, b.mean]),
      groups?.map((group) => `mean in group ${group}`) ?? ["mean of x", "mean of y"],
    ),
    difference: a.mean - b.mean,
    standardError: Math.sqrt(va + vb),
    df: pooled ? pooledDf : (va + vb) ** 2 / (va ** 2 / (a.count - 1) + vb ** 2 / (b.count - 1)),
  };
}

function tTest(
  { method, quantity, estimate, difference, standardError, df }: Comparison,
  options: Options,
  dataName: string,
): RValue {
  if (!(standardError > 10 * Number.EPSILON * Math.max(...estimate.values.map(Math.abs)))) {
    throw new RError("the values do not vary, so there is nothing for t.test() to test");
  }
  const t = (difference - options.mu) / standardError;
  return testResult({
    statistic: namedNumber("t", t),
    parameter: namedNumber("df", df),
    "p.value": pValueOf(studentTail(t, df), options.alternative),
    "conf.int": confidenceInterval(
      options.alternative,
      options["conf.level"],
      (p) => difference + standardError * studentQuantile(p, df),
    ),
    estimate,
    "null.value": namedNumber(quantity, options.mu),
    stderr: DoubleVector.of(standardError),
    alternative: options.alternative,
    method,
    "data.name": dataName,
  });
}

export function samplesName(...samples: (arg.Lazy | undefined)[]): string {
  return samples
    .flatMap((sample) => (sample && sample.force() !== NULL ? [deparseLine(sample.expression)] : []))
    .join(" and ");
}

export const builtins: Definitions = [
  defineGeneric("t.test", { x: arg.lazy, y: arg.lazy.defaulting("NULL"), ...OPTIONS }, ({ x, y, ...options }) =>
    tTest(compare(x.force(), y?.force() ?? NULL, options), options, samplesName(x, y)),
  ),

  defineMethod("t.test", "formula", { formula: formulaArgument, ...FRAME_REQUEST, ...OPTIONS }, (given) => {
    const { variables, hasResponse, environment } = termsOf(given.formula);
    if (!hasResponse || variables.length > 2) throw new RError("the formula of t.test() must be like value ~ group");
    const [values, grouping] = modelFrame(variables, environment, given).columns;
    const dataName = variables.map(columnName).join(" by ");
    if (!grouping) return tTest(compare(values, NULL, given), given, dataName);
    const cells = new Cells([withoutUnusedLevels(asFactor(grouping))]);
    if (cells.count !== 2)
      throw new RError(`t.test() compares two groups, and \`${columnName(variables[1])}\` has ${cells.count}`);
    const [x, y] = [0, 1].map(cells.rowFinder()).map((rows) => values.take(rows));
    return tTest(compare(x, y, given, cells.labels[0].toStrings()), given, dataName);
  }),
];
