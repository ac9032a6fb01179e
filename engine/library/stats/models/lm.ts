import type { Builtin } from "../../../language/functions.ts";
import { setClass, setDimensions, setNames } from "../../../vector/attributes.ts";
import { asCharacter } from "../../../vector/coerce.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { ListVector } from "../../../vector/list.ts";
import type { RValue } from "../../../vector/value.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { type DesignColumn, designColumns } from "./design.ts";
import { MODEL_REQUEST, modelInputs, offsetOf, requireFinite, responseOf } from "./inputs.ts";
import { addMultiple, backSolve, Decomposition } from "./least-squares.ts";
import type { ModelFrame } from "./model-frame.ts";

/** Where R's model has the whole decomposition as `qr`, this one has its triangular factor as `R`. */
export function fitFields(
  design: readonly DesignColumn[],
  y: Float64Array,
  offset: Float64Array,
  weights: Float64Array | null,
  frame: ModelFrame,
) {
  const roots = weights?.map(Math.sqrt);
  const weighted = (values: Float64Array): Float64Array =>
    roots ? values.map((value, i) => value * roots[i]) : values;
  const qr = new Decomposition(design.map(({ name, values }) => weighted(requireFinite(values, name))));
  const target = y.map((value, i) => value - offset[i]);
  const effects = qr.rotated(weighted(target));
  const estimates = backSolve(qr.triangle, effects);
  const residuals = weights ? target : qr.residuals(effects);
  if (weights)
    for (const [k, column] of qr.kept.entries()) addMultiple(residuals, design[column].values, -estimates[k]);

  const rowNames = asCharacter(frame.rowNames);
  const perRow = (values: Float64Array): DoubleVector => new DoubleVector(values).setAttribute("names", rowNames);
  const count = weights ? weights.filter((weight) => weight > 0).length : y.length;
  const { rank } = qr;
  return {
    coefficients: setNames(
      DoubleVector.build(design.length, (k) => estimates[qr.kept.indexOf(k)] ?? null),
      design.map(({ name }) => name),
    ),
    residuals: perRow(residuals),
    effects: new DoubleVector(effects),
    rank: IntegerVector.of(rank),
    "fitted.values": perRow(y.map((value, i) => value - residuals[i])),
    assign: IntegerVector.from(design.map(({ term }) => term)),
    R: setDimensions(
      DoubleVector.build(rank * rank, (i) => qr.triangle[Math.floor(i / rank)][i % rank] ?? 0),
      [rank, rank],
    ),
    "df.residual": IntegerVector.of(count - rank),
  };
}

const SIGNATURE = {
  ...MODEL_REQUEST,
  method: arg.text.only("qr"),
  model: arg.flag.only(true),
  x: arg.flag.only(false),
  y: arg.flag.only(false),
  qr: arg.flag.only(true),
  "singular.ok": arg.flag.only(true),
  contrasts: arg.notSupported,
  offset: arg.notSupported,
};

/** Leaves out the fields that are `null`. */
export function modelObject(fields: Readonly<Record<string, RValue | null>>, ...classes: string[]): ListVector {
  const present = Object.entries(fields).filter(([, value]) => value !== null) as [string, RValue][];
  return setClass(ListVector.record(Object.fromEntries(present)), ...classes);
}

function linearModel(name: string, ...classes: string[]): Builtin {
  return define(name, SIGNATURE, (given, site) => {
    const { model, frame, weights, description } = modelInputs(name, given, site);
    const y = requireFinite(responseOf(model, frame), model.labels[0]);
    const fit = fitFields(designColumns(model, frame), y, offsetOf(model, frame), weights, frame);
    return modelObject({ ...fit, ...description }, ...classes);
  });
}

export const builtins: Definitions = [linearModel("lm", "lm"), linearModel("aov", "aov", "lm")];
