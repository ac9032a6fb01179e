import { callBuiltin } from "../../../language/call.ts";
import { deparseLine } from "../../../language/deparse.ts";
import { session } from "../../../language/session.ts";
import { keepAttributes, keepShape, setNames } from "../../../vector/attributes.ts";
import { asDouble } from "../../../vector/coerce.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError, warn } from "../../../vector/errors.ts";
import { isFrame } from "../../../vector/frame.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { asFactor, withoutUnusedLevels } from "../../base/factors/encode.ts";
import { type Definitions, define, defineGeneric } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { studentQuantile } from "../distributions/invert.ts";
import { gammaTail, studentTail } from "../distributions/tails.ts";
import { modelFrame } from "../models/model-frame.ts";
import {
  type Alternative,
  alternative,
  confidenceInterval,
  confidenceLevel,
  namedNumber,
  pValueOf,
  testResult,
} from "./htest.ts";
import { samplesName } from "./t-test.ts";

function correlationTest(x: RValue, y: RValue, side: Alternative, level: number, dataName: string): RValue {
  const { columns, rowCount } = modelFrame([x, y], session().global, { data: NULL, "na.action": "na.omit" });
  if (rowCount < 3) throw new RError("cor.test() needs at least three complete pairs");
  const [r] = asDouble(callBuiltin("cor", columns)).values;
  const df = rowCount - 2;
  const t = (Math.sqrt(df) * r) / Math.sqrt(1 - r * r);
  const boundAt = (p: number): number =>
    Math.tanh(Math.atanh(r) + studentQuantile(p, Infinity) / Math.sqrt(rowCount - 3));
  return testResult({
    statistic: namedNumber("t", t),
    parameter: setNames(IntegerVector.of(df), ["df"]),
    "p.value": Number.isNaN(t) ? DoubleVector.of(null) : pValueOf(studentTail(t, df), side),
    estimate: namedNumber("cor", r),
    "null.value": namedNumber("correlation", 0),
    alternative: side,
    method: "Pearson's product-moment correlation",
    "data.name": dataName,
    ...(rowCount > 3 && { "conf.int": confidenceInterval(side, level, boundAt) }),
  });
}

const total = (values: Float64Array): number => values.reduce((sum, value) => sum + value, 0);

/** The counts that would be expected if rows and columns were independent. */
function independentCounts(counts: Float64Array, height: number): Float64Array {
  const rowTotals = new Float64Array(height);
  const columnTotals = new Float64Array(counts.length / height);
  counts.forEach((count, i) => {
    rowTotals[i % height] += count;
    columnTotals[Math.floor(i / height)] += count;
  });
  const all = total(counts);
  return counts.map((_, i) => (rowTotals[i % height] * columnTotals[Math.floor(i / height)]) / all);
}

function proportionalCounts(counts: Float64Array, shares: Float64Array, rescale: boolean): Float64Array {
  if (shares.length !== counts.length || !(rescale || Math.abs(total(shares) - 1) < 1e-8)) {
    throw new RError("`p` needs one probability for each count, and they must add up to 1 unless rescale.p = TRUE");
  }
  const scale = total(counts) / total(shares);
  return shares.map((share) => share * scale);
}

function chiSquaredTest(
  observed: RValue,
  correct: boolean,
  p: DoubleVector | undefined,
  rescale: boolean,
  dataName: string,
): RValue {
  const counts = asDouble(observed).values;
  if (counts.length < 2 || !counts.every((count) => count >= 0))
    throw new RError("chisq.test() needs two or more counts, none negative or NA");
  const [height, width = 1] = observed.dimensions() ?? [counts.length];
  const isTable = height > 1 && width > 1;
  const expected = isTable
    ? independentCounts(counts, height)
    : proportionalCounts(counts, p?.values ?? counts.map(() => 1), rescale || !p);
  if (expected.some((count) => count < 5)) warn("some expected counts are below 5, so the p-value may be inexact");
  const gaps = counts.map((count, i) => Math.abs(count - expected[i]));
  const correction = correct && height === 2 && width === 2 ? Math.min(0.5, ...gaps) : 0;
  const statistic = total(gaps.map((gap, i) => (gap - correction) ** 2 / expected[i]));
  const df = isTable ? (height - 1) * (width - 1) : counts.length - 1;
  const shaped = (values: Float64Array): RValue =>
    isTable
      ? keepShape(new DoubleVector(values), observed)
      : new DoubleVector(values).setAttribute("names", observed.names());
  const kind = correction > 0 ? " with Yates' continuity correction" : "";
  return testResult({
    statistic: namedNumber("X-squared", statistic),
    parameter: namedNumber("df", df),
    "p.value": Number.isNaN(statistic) ? DoubleVector.of(null) : pValueOf(gammaTail(statistic / 2, df / 2), "greater"),
    method: isTable ? `Pearson's Chi-squared test${kind}` : "Chi-squared test for given probabilities",
    "data.name": dataName,
    observed,
    expected: shaped(expected),
    residuals: keepAttributes(
      new DoubleVector(counts.map((count, i) => (count - expected[i]) / Math.sqrt(expected[i]))),
      observed,
    ),
  });
}

export const builtins: Definitions = [
  defineGeneric(
    "cor.test",
    {
      x: arg.lazy,
      y: arg.lazy,
      alternative,
      method: arg.text.only("pearson"),
      exact: arg.notSupported,
      "conf.level": confidenceLevel,
    },
    ({ x, y, alternative: side, "conf.level": level }) =>
      correlationTest(x.force(), y.force(), side, level, samplesName(x, y)),
  ),

  define(
    "chisq.test",
    {
      x: arg.lazy,
      y: arg.lazy.optional,
      correct: arg.flag.or(true),
      p: arg.numbers.optional,
      "rescale.p": arg.flag.or(false),
      "simulate.p.value": arg.flag.only(false),
    },
    ({ x, y, correct, p, "rescale.p": rescale }) => {
      const [first, second] = [x.force(), y?.force() ?? NULL];
      const crossed = (): RValue => {
        const { columns } = modelFrame([first, second], session().global, { data: NULL, "na.action": "na.omit" });
        return callBuiltin(
          "table",
          columns.map((column) => withoutUnusedLevels(asFactor(column))),
          [x, y ?? x].map((each) => deparseLine(each.expression)),
        );
      };
      const observed = second !== NULL ? crossed() : isFrame(first) ? callBuiltin("as.matrix", [first]) : first;
      return chiSquaredTest(observed, correct, p, rescale, samplesName(x, y));
    },
  ),
];
