import { callBuiltin } from "../../../language/call.ts";
import { session } from "../../../language/session.ts";
import { setNames } from "../../../vector/attributes.ts";
import { asDouble } from "../../../vector/coerce.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError } from "../../../vector/errors.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { type Definitions, defineGeneric } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { studentQuantile } from "../distributions/invert.ts";
import { studentTail } from "../distributions/tails.ts";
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
];
