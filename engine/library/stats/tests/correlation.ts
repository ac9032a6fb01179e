import { callBuiltin } from "../../../language/call.ts";
import { setNames } from "../../../vector/attributes.ts";
import { asDouble } from "../../../vector/coerce.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError, unsupported, warn } from "../../../vector/errors.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import type { Vector } from "../../../vector/vector.ts";
import { type ArgumentsOf, type Definitions, defineGeneric, defineMethod } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { studentQuantile } from "../distributions/invert.ts";
import { studentTail } from "../distributions/tails.ts";
import { columnName, modelFrame } from "../models/model-frame.ts";
import { termsOf } from "../models/terms.ts";
import {
  type Alternative,
  alternative,
  confidenceInterval,
  confidenceLevel,
  namedNumber,
  pValueOf,
  testResult,
} from "./htest.ts";
import { BY_FORMULA, completePairs, samplesName } from "./samples.ts";

const MAX_EXACT_PAIRS = 1290;

function correlationTest(columns: readonly Vector[], side: Alternative, level: number, dataName: string): RValue {
  const rowCount = columns[0].length;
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

/** Spearman's test by the t approximation, which is also what R falls back on when there are ties. */
function spearmanTest(columns: readonly Vector[], side: Alternative, exact: boolean | null, dataName: string): RValue {
  const n = columns[0].length;
  const hasTies = columns.some((column) => callBuiltin("unique", [column]).length < n);
  if (exact !== false && hasTies) warn("with ties the p-value is approximate, not exact");
  else if (exact !== false && n <= MAX_EXACT_PAIRS)
    throw unsupported("the exact p-value of Spearman's test (`exact = FALSE` approximates it)");
  const [rho] = asDouble(
    callBuiltin(
      "cor",
      columns.map((column) => callBuiltin("rank", [column])),
    ),
  ).values;
  return testResult({
    statistic: namedNumber("S", ((n ** 3 - n) * (1 - rho)) / 6),
    parameter: NULL,
    "p.value": pValueOf(studentTail(rho / Math.sqrt((1 - rho * rho) / (n - 2)), n - 2), side),
    estimate: namedNumber("rho", rho),
    "null.value": namedNumber("rho", 0),
    alternative: side,
    method: "Spearman's rank correlation rho",
    "data.name": dataName,
  });
}

const OPTIONS = {
  alternative,
  method: arg.choice("pearson", "kendall", "spearman"),
  exact: arg.flag.nullable,
  "conf.level": confidenceLevel,
};

function associationTest([x, y]: readonly RValue[], options: ArgumentsOf<typeof OPTIONS>, dataName: string): RValue {
  if (options.method === "kendall") throw unsupported('`method = "kendall"` in cor.test()');
  const pairs = completePairs(x, y);
  if (pairs[0].length < 3) throw new RError("cor.test() needs at least three complete pairs");
  return options.method === "spearman"
    ? spearmanTest(pairs, options.alternative, options.exact, dataName)
    : correlationTest(pairs, options.alternative, options["conf.level"], dataName);
}

export const builtins: Definitions = [
  defineGeneric("cor.test", { x: arg.lazy, y: arg.lazy, ...OPTIONS }, ({ x, y, ...options }) =>
    associationTest([x.force(), y.force()], options, samplesName(x, y)),
  ),
  defineMethod("cor.test", "formula", { ...BY_FORMULA, ...OPTIONS }, (given) => {
    const { variables, hasResponse, environment } = termsOf(given.formula);
    if (hasResponse || variables.length !== 2) throw new RError("the formula of cor.test() must be like ~ x + y");
    return associationTest(
      modelFrame(variables, environment, given).columns,
      given,
      variables.map(columnName).join(" and "),
    );
  }),
];
