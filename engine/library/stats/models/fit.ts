import type { RCall } from "../../../language/syntax.ts";
import { asDouble } from "../../../vector/coerce.ts";
import { concatenate } from "../../../vector/combine.ts";
import { rowNamesOf, rowsIn } from "../../../vector/frame.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { checkInterruptAfter } from "../../../vector/interrupt.ts";
import { ListVector } from "../../../vector/list.ts";
import { allocate } from "../../../vector/memory.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { Vector } from "../../../vector/vector.ts";
import { NA_TEXT } from "../../base/factors/encode.ts";
import { asFormula } from "../../base/language/formulas.ts";
import * as arg from "../../parameters.ts";
import type { DesignColumn } from "./design.ts";
import { dotProduct, inverseCrossProduct } from "./least-squares.ts";
import type { ModelFrame } from "./model-frame.ts";
import { type Terms, termsOf } from "./terms.ts";

/** Reads the list that `lm` gives. */
export class LinearFit {
  constructor(readonly object: ListVector) {}

  field(name: string): RValue {
    return this.object.field(name) ?? NULL;
  }

  numbers(name: string): Float64Array {
    return asDouble(this.field(name)).values;
  }

  get terms(): Terms {
    return termsOf(this.field("terms") as RCall);
  }

  get formula(): RValue {
    return asFormula(this.field("terms").withAttributes(null), this.terms.environment);
  }

  get frame(): ModelFrame {
    const model = this.field("model") as ListVector;
    const rowNames = rowNamesOf(model) as Vector;
    return { columns: model.items as Vector[], rowCount: rowNames.length, rowNames, omitted: null };
  }

  get coefficientNames(): readonly string[] {
    return this.field("coefficients").nameList() ?? [];
  }

  /** The positions of the coefficients that are not NA. */
  get estimable(): number[] {
    return [...this.numbers("coefficients").entries()].flatMap(([k, value]) => (Number.isNaN(value) ? [] : [k]));
  }

  get residualDf(): number {
    return this.numbers("df.residual")[0];
  }

  /** How many rows count, which those of weight 0 do not. */
  get count(): number {
    return this.residualDf + this.numbers("rank")[0];
  }

  get weights(): Float64Array | null {
    return this.object.field("weights") ? this.numbers("weights") : null;
  }

  /** Times the square roots of the weights. */
  weighted(values: Float64Array): Float64Array {
    const { weights } = this;
    return weights ? values.map((value, i) => value * Math.sqrt(weights[i])) : values;
  }

  get deviance(): number {
    const residuals = this.weighted(this.numbers("residuals"));
    return dotProduct(residuals, residuals);
  }

  get variance(): number {
    return this.deviance / this.residualDf;
  }

  /** The covariances of the estimable coefficients, over the residual variance. */
  get unscaledCovariance(): Float64Array[] {
    const [rank] = this.numbers("rank");
    const square = this.numbers("R");
    return inverseCrossProduct(Array.from({ length: rank }, (_, k) => square.subarray(k * rank, (k + 1) * rank)));
  }

  get standardErrors(): Float64Array {
    const { variance } = this;
    return Float64Array.from(this.unscaledCovariance, (column, k) => Math.sqrt(column[k] * variance));
  }

  /** For each row of a design, the variance of its fitted value over the residual variance. */
  leverages(design: readonly DesignColumn[], rowCount: number): Float64Array {
    const columns = this.estimable.map((k) => design[k].values);
    const result = allocate(Float64Array, rowCount);
    this.unscaledCovariance.forEach((covariances, j) => {
      for (let k = 0; k < columns.length; k++) {
        checkInterruptAfter(rowCount);
        for (let i = 0; i < rowCount; i++) result[i] += columns[j][i] * covariances[k] * columns[k][i];
      }
    });
    return result;
  }
}

export const linearFit = arg.parameter("a model from lm()", (given) =>
  given instanceof ListVector && given.inherits("lm") && !given.inherits("glm") && given.field("R")
    ? new LinearFit(given)
    : undefined,
);

/** Under `na.exclude`, puts NA back for the rows that a model left out. */
export function padded(values: RValue, model: ListVector): RValue {
  const omitted = model.field("na.action");
  if (!(omitted instanceof IntegerVector && omitted.inherits("exclude") && values instanceof Vector)) return values;
  const count = rowsIn(values);
  const rows = allocate(Int32Array, count + omitted.length);
  const nameRows = allocate(Int32Array, rows.length);
  for (let i = 0, skipped = 0; i < rows.length; i++) {
    const isOmitted = omitted.values[skipped] === i + 1;
    rows[i] = isOmitted ? -1 : i - skipped;
    nameRows[i] = isOmitted ? count + skipped++ : rows[i];
  }
  const names = values.names();
  return values
    .take(rows)
    .setAttribute("names", names && concatenate([names, omitted.names() ?? NA_TEXT]).take(nameRows));
}
