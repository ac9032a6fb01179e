import { callBuiltin } from "../../../language/call.ts";
import { setNames } from "../../../vector/attributes.ts";
import { asDouble } from "../../../vector/coerce.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError } from "../../../vector/errors.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { type ArgumentsOf, type Definitions, defineGeneric, defineMethod } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { studentQuantile } from "../distributions/invert.ts";
import { studentTail } from "../distributions/tails.ts";
import { columnName, modelFrame } from "../models/model-frame.ts";
import { termsOf } from "../models/terms.ts";
import { sampleValues } from "../values.ts";
import { alternative, confidenceInterval, confidenceLevel, namedNumber, pValueOf, testResult } from "./htest.ts";
import { BY_FORMULA, formulaSamples, samplesName } from "./samples.ts";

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
  const values = sampleValues(sample, "t.test");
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

export const builtins: Definitions = [
  defineGeneric("t.test", { x: arg.lazy, y: arg.lazy.defaulting("NULL"), ...OPTIONS }, ({ x, y, ...options }) =>
    tTest(compare(x.force(), y?.force() ?? NULL, options), options, samplesName(x, y)),
  ),

  defineMethod("t.test", "formula", { ...BY_FORMULA, ...OPTIONS }, (given) => {
    const { variables, hasResponse, environment } = termsOf(given.formula);
    if (hasResponse && variables.length === 1) {
      const [values] = modelFrame(variables, environment, given).columns;
      return tTest(compare(values, NULL, given), given, columnName(variables[0]));
    }
    const [samples, dataName] = formulaSamples(given, "t.test", 2);
    return tTest(compare(samples.items[0], samples.items[1], given, samples.nameList() ?? []), given, dataName);
  }),
];
