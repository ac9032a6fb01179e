import { roundDecimals } from "../../../kernel/elementwise/rounding.ts";
import { callBuiltin } from "../../../language/call.ts";
import { deparseLine } from "../../../language/deparse.ts";
import { invisible } from "../../../language/visibility.ts";
import { printLines } from "../../../print/style.ts";
import { isMatrix, keepAttributes, keepShape, setClass } from "../../../vector/attributes.ts";
import { asDouble } from "../../../vector/coerce.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError, warn } from "../../../vector/errors.ts";
import { levelsOf } from "../../../vector/factor.ts";
import { isFrame } from "../../../vector/frame.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { ListVector } from "../../../vector/list.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { coordinatesOfCell } from "../../base/arrays/extents.ts";
import { asFactor, withoutUnusedLevels } from "../../base/factors/encode.ts";
import { operand } from "../../base/maths/map-numbers.ts";
import { type Definitions, define, defineMethod } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { formatNumbers, formatPValues, reportDigits } from "../report.ts";
import { total } from "../values.ts";
import { chiSquaredPValue, namedNumber, testResult } from "./htest.ts";
import { completePairs, samplesName } from "./samples.ts";

/** The counts that would be expected if the dimensions were independent. */
function independentCounts(counts: Float64Array, extents: readonly number[]): Float64Array {
  const margins = extents.map((extent) => new Float64Array(extent));
  counts.forEach((count, cell) => {
    for (const [k, position] of coordinatesOfCell(cell, extents).entries()) margins[k][position] += count;
  });
  const divisor = total(counts) ** (extents.length - 1);
  return counts.map(
    (_, cell) =>
      coordinatesOfCell(cell, extents).reduce((product, position, k) => product * margins[k][position], 1) / divisor,
  );
}

function proportionalCounts(counts: Float64Array, shares: Float64Array, rescale: boolean): Float64Array {
  if (
    shares.length !== counts.length ||
    shares.some((share) => share < 0) ||
    !(rescale || Math.abs(total(shares) - 1) < 1e-8)
  ) {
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
  if (counts.length < 2 || !counts.every((count) => count >= 0) || total(counts) === 0)
    throw new RError("chisq.test() needs two or more counts, none negative or NA and not all 0");
  const [height, width = 1] = observed.dimensions() ?? [counts.length];
  const isTable = isMatrix(observed) && height > 1 && width > 1;
  const expected = isTable
    ? independentCounts(counts, [height, width])
    : proportionalCounts(counts, p?.values ?? counts.map(() => 1), rescale || !p);
  if (expected.some((count) => count < 5)) warn("some expected counts are below 5, so the p-value may be inexact");
  const gaps = counts.map((count, i) => Math.abs(count - expected[i]));
  const correction = correct && isTable && counts.length === 4 ? Math.min(0.5, ...gaps) : 0;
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
    "p.value": chiSquaredPValue(statistic, df),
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

/** R's `summary.table`: a test that all the factors of a table are independent. */
function summariseTable(table: DoubleVector): RValue {
  const extents = table.dimensions() ?? [];
  const cases = total(table.values);
  const sizes = { "n.vars": IntegerVector.of(extents.length), "n.cases": DoubleVector.of(cases) };
  if (extents.length < 2) return setClass(ListVector.record(sizes), "summary.table");
  const expected = independentCounts(table.values, extents);
  const statistic = total(expected.map((count, i) => (table.values[i] - count) ** 2 / count));
  const df = extents.reduce((rest, extent) => rest - (extent - 1), table.length - 1);
  const test = {
    statistic: DoubleVector.of(statistic),
    parameter: DoubleVector.of(df),
    "approx.ok": LogicalVector.of(expected.every((count) => count >= 5)),
    "p.value": chiSquaredPValue(statistic, df),
  };
  return setClass(ListVector.record({ ...sizes, ...test }), "summary.table");
}

function tableSummaryLines(summary: ListVector): string[] {
  const figure = (name: string): number => asDouble(summary.field(name) ?? NULL).values[0];
  const lines = [`Number of cases in table: ${figure("n.cases")} `, `Number of factors: ${figure("n.vars")} `];
  if (figure("n.vars") < 2) return lines;
  const digits = reportDigits();
  const [statistic] = formatNumbers(
    [roundDecimals(figure("statistic"), Math.max(0, 7 - Math.log10(figure("statistic"))))],
    digits,
  );
  const [p] = formatPValues([figure("p.value")], digits, 0);
  lines.push(
    "Test for independence of all factors:",
    `\tChisq = ${statistic}, df = ${figure("parameter")}, p-value = ${p}`,
  );
  return figure("approx.ok") ? lines : [...lines, "\tChi-squared approximation may be incorrect"];
}

function crossTable(x: arg.Lazy, y: arg.Lazy): RValue {
  const factors = completePairs(x.force(), y.force()).map((column) => withoutUnusedLevels(asFactor(column)));
  if (factors.some((factor) => levelsOf(factor).length < 2))
    throw new RError("`x` and `y` in chisq.test() must each have two or more different values");
  return callBuiltin(
    "table",
    factors,
    [x, y].map(({ expression }) => deparseLine(expression)),
  );
}

export const builtins: Definitions = [
  defineMethod("summary", "table", { object: operand }, ({ object }) => summariseTable(object)),
  defineMethod("print", "summary.table", { x: arg.listWith("n.cases", "n.vars") }, ({ x }) => {
    printLines(tableSummaryLines(x));
    return invisible(x);
  }),

  define(
    "chisq.test",
    {
      x: arg.lazy,
      y: arg.lazy.defaulting("NULL"),
      correct: arg.flag.or(true),
      p: arg.numbers.defaulting("rep(1/length(x), length(x))"),
      "rescale.p": arg.flag.or(false),
      "simulate.p.value": arg.flag.only(false),
    },
    ({ x, y, correct, p, "rescale.p": rescale }) => {
      const [first, second] = [x.force(), y?.force() ?? NULL];
      const observed =
        y && second !== NULL ? crossTable(x, y) : isFrame(first) ? callBuiltin("as.matrix", [first]) : first;
      return chiSquaredTest(observed, correct, p, rescale, samplesName(x, y));
    },
  ),
];
