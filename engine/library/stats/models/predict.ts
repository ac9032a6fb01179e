import { gather } from "../../../kernel/moving/gather.ts";
import { classOf } from "../../../language/dispatch.ts";
import type { RCall } from "../../../language/syntax.ts";
import { asCharacter } from "../../../vector/coerce.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError, unsupported, warn } from "../../../vector/errors.ts";
import { isTextOrFactor, levelsOf } from "../../../vector/factor.ts";
import { isFrame, rowCountOf } from "../../../vector/frame.ts";
import { ListVector } from "../../../vector/list.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import { NA_INTEGER } from "../../../vector/missing.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import type { Vector } from "../../../vector/vector.ts";
import { asFactor, encodeFactor } from "../../base/factors/encode.ts";
import { type ArgumentsOf, type Definitions, defineGeneric } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { textOf } from "../../text-of.ts";
import { studentQuantile } from "../distributions/invert.ts";
import { confidenceLevel } from "../tests/htest.ts";
import { designColumns, numericMatrix } from "./design.ts";
import { type LinearFit, linearFit, padded } from "./fit.ts";
import { offsetOf } from "./inputs.ts";
import { addMultiple } from "./least-squares.ts";
import { type ModelFrame, modelFrame } from "./model-frame.ts";

/** New values of a variable, coded as the old ones were. */
function conformed(fresh: Vector, old: Vector, label: string): Vector {
  if (fresh instanceof LogicalVector && !fresh.values.some((value) => value !== NA_INTEGER))
    return gather(
      old,
      fresh.values.map(() => -1),
    );
  if (
    isTextOrFactor(fresh) !== isTextOrFactor(old) ||
    fresh instanceof LogicalVector !== old instanceof LogicalVector
  ) {
    throw new RError(
      `\`${label}\` was ${classOf(old)[0]} when the model was fitted, but is ${classOf(fresh)[0]} in \`newdata\``,
    );
  }
  if (!isTextOrFactor(old)) return fresh;
  const coded = encodeFactor(fresh, levelsOf(asFactor(old)), NULL, old.inherits("ordered"));
  const stranger = coded.values.findIndex((code, i) => code === NA_INTEGER && !fresh.isMissing(i));
  if (stranger < 0) return coded;
  throw new RError(
    `\`${label}\` is "${textOf(fresh).get(stranger)}" in \`newdata\`, a value that the model has not seen`,
  );
}

function newFrame(fit: LinearFit, data: RValue): ModelFrame {
  const { labels, environment } = fit.terms;
  const variables = (fit.field("terms").attribute("predvars") as RCall).args.slice(1);
  const frame = modelFrame(variables, environment, { data, "na.action": "na.pass" });
  if (isFrame(data) && frame.rowCount !== rowCountOf(data)) {
    warn(
      `\`newdata\` has ${rowCountOf(data)} rows but the variables have ${frame.rowCount}: its columns must be named as in the formula`,
    );
  }
  const old = fit.frame.columns;
  return {
    ...frame,
    columns: [old[0].blank(0), ...frame.columns.map((column, k) => conformed(column, old[k + 1], labels[k + 1]))],
  };
}

const OPTIONS = {
  newdata: arg.value.nullable,
  "se.fit": arg.flag.or(false),
  interval: arg.choice("none", "confidence", "prediction"),
  level: confidenceLevel,
  type: arg.text.only("response"),
};

export function predict(
  fit: LinearFit,
  { newdata, "se.fit": withErrors, interval, level }: ArgumentsOf<typeof OPTIONS>,
): RValue {
  const { terms, estimable, variance } = fit;
  const frame = newdata ? newFrame(fit, newdata) : fit.frame;
  const design = designColumns(terms, frame);
  if (newdata && estimable.length < design.length)
    warn("some coefficients could not be estimated, so predictions may mislead");
  const means = offsetOf(terms, frame);
  for (const k of estimable) addMultiple(means, design[k].values, fit.numbers("coefficients")[k]);

  const rowNames = asCharacter(frame.rowNames);
  const perRow = (values: Float64Array): DoubleVector => {
    const named = DoubleVector.build(values.length, (i) => (Number.isNaN(means[i]) ? null : values[i])).setAttribute(
      "names",
      rowNames,
    );
    return newdata ? named : (padded(named, fit.object) as DoubleVector);
  };
  let result = perRow(means);
  if (interval === "none" && !withErrors) return result;

  const leverages = fit.leverages(design, frame.rowCount);
  if (interval !== "none") {
    if (interval === "prediction" && fit.weights) throw unsupported("a prediction interval of a weighted model");
    if (interval === "prediction" && !newdata) warn("these intervals are for future responses at the same predictors");
    const t = studentQuantile((1 + level) / 2, fit.residualDf);
    const bound = (sign: number): Float64Array =>
      perRow(
        means.map(
          (mean, i) => mean + sign * t * Math.sqrt(variance * (leverages[i] + Number(interval === "prediction"))),
        ),
      ).values;
    result = numericMatrix([result.values, bound(-1), bound(1)], result.names(), ["fit", "lwr", "upr"]);
  }
  if (!withErrors) return result;
  const errors = perRow(leverages.map((leverage) => Math.sqrt(variance * leverage)));
  return ListVector.record({
    fit: result,
    "se.fit": newdata && errors.length > 1 ? errors : errors.bare(),
    df: fit.field("df.residual"),
    "residual.scale": DoubleVector.of(Math.sqrt(variance)),
  });
}

export const builtins: Definitions = [
  defineGeneric("predict", { object: linearFit, ...OPTIONS }, ({ object, ...options }) => predict(object, options)),
];
