import { session } from "../../../language/session.ts";
import { dimensionLabels, isMatrix, setDimensions } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asCharacter, asDouble } from "../../../vector/coerce.ts";
import { concatenate } from "../../../vector/combine.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError, unsupported } from "../../../vector/errors.ts";
import { type Factor, isTextOrFactor, levelsOf } from "../../../vector/factor.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { checkInterruptAfter } from "../../../vector/interrupt.ts";
import { ListVector } from "../../../vector/list.ts";
import { LogicalVector, NA } from "../../../vector/logical.ts";
import { allocate } from "../../../vector/memory.ts";
import { NULL, pinned, type RValue } from "../../../vector/value.ts";
import type { Vector } from "../../../vector/vector.ts";
import { asFactor, encodeFactor } from "../../base/factors/encode.ts";
import { type Definitions, defineGeneric } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { textOf } from "../../text-of.ts";
import { columnName, type ModelFrame, modelFrame } from "./model-frame.ts";
import { orthogonalPolynomials } from "./poly.ts";
import { expandDot, formulaArgument, type Terms, termsOf } from "./terms.ts";

/** A column of a model matrix. */
export interface DesignColumn {
  readonly name: string;
  /** Which term it belongs to, from 1, or 0 for the intercept. */
  readonly term: number;
  readonly values: Float64Array;
}

type Part = Omit<DesignColumn, "term">;

const LOGICAL_LEVELS = pinned(CharacterVector.from(["FALSE", "TRUE"]));

/** The column as a factor, if a model treats it as one. */
function categories(column: Vector): Factor | null {
  if (column instanceof LogicalVector) return encodeFactor(column, LOGICAL_LEVELS, NA, false);
  return isTextOrFactor(column) ? asFactor(column) : null;
}

/** For each column that codes a factor, its value at each level. */
function levelCoding(factor: Factor, label: string, complete: boolean): Part[] {
  const levels = levelsOf(factor).toStrings();
  if (levels.length < 2)
    throw new RError(`\`${label}\` has fewer than two different values here, so it cannot explain anything`);
  const [position, usual] = factor.inherits("ordered") ? [1, "contr.poly"] : [0, "contr.treatment"];
  const chosen = textOf(session().option("contrasts")).toStrings()[position] ?? usual;
  if (factor.attribute("contrasts") || chosen !== usual) throw unsupported("choosing the contrasts of a factor");
  if (!complete && factor.inherits("ordered")) {
    const scores = Float64Array.from(levels, (_, k) => k - (levels.length - 1) / 2);
    return orthogonalPolynomials(scores, levels.length - 1).map((values, k) => ({
      name: [".L", ".Q", ".C"][k] ?? `^${k + 1}`,
      values,
    }));
  }
  const count = levels.length;
  const identity = allocate(Float64Array, count * count);
  const indicators = levels.map((name, k) => ({
    name,
    values: identity.subarray(k * count, (k + 1) * count).fill(1, k, k + 1),
  }));
  return indicators.slice(complete ? 0 : 1);
}

function variableParts(column: Vector, factor: Factor | null, label: string, complete: boolean): Part[] {
  if (factor) {
    return levelCoding(factor, label, complete).map(({ name, values }) => ({
      name: label + name,
      values: DoubleVector.build(factor.length, (i) => values[factor.values[i] - 1] ?? null).values,
    }));
  }
  const { values } = asDouble(column);
  const [rowCount, width] = isMatrix(column) ? (column.dimensions() as number[]) : [column.length, 1];
  return Array.from({ length: width }, (_, k) => ({
    name: width === 1 ? label : label + (dimensionLabels(column, 1)?.get(k) ?? k + 1),
    values: values.subarray(k * rowCount, (k + 1) * rowCount),
  }));
}

function product(a: Float64Array, b: Float64Array): Float64Array {
  checkInterruptAfter(a.length);
  const values = allocate(Float64Array, a.length);
  for (let i = 0; i < values.length; i++) values[i] = a[i] * b[i];
  return values;
}

/** R's `model.matrix`. A factor in a term loses its first level only if the term without it is in the model already. */
export function designColumns(model: Terms, { columns, rowCount }: ModelFrame): DesignColumn[] {
  const used = new Set(model.terms.flat());
  const factors = columns.map((column, k) => (used.has(k) ? categories(column) : null));
  const design: DesignColumn[] = [];
  if (model.hasIntercept)
    design.push({ name: "(Intercept)", term: 0, values: allocate(Float64Array, rowCount).fill(1) });
  let spansConstant = model.hasIntercept;
  model.terms.forEach((term, position) => {
    const parts = term.map((k) => {
      const rest = term.filter((other) => other !== k);
      const covered =
        rest.length === 0 ||
        model.terms.slice(0, position).some((earlier) => rest.every((other) => earlier.includes(other)));
      const complete = !covered || !spansConstant;
      spansConstant ||= factors[k] !== null;
      return variableParts(columns[k], factors[k], model.labels[k], complete);
    });
    const products = parts.reduce((earlier, later) =>
      later.flatMap((b) => earlier.map((a) => ({ name: `${a.name}:${b.name}`, values: product(a.values, b.values) }))),
    );
    for (const part of products) design.push({ ...part, term: position + 1 });
  });
  return design;
}

/** R's `contrasts` attribute: how each factor is coded. */
export function contrastNames(model: Terms, { columns }: ModelFrame): ListVector | null {
  const coded = [...new Set(model.terms.flat())]
    .sort((a, b) => a - b)
    .filter((k) => isTextOrFactor(columns[k]) || columns[k] instanceof LogicalVector);
  const kinds = coded.map((k) => CharacterVector.of(columns[k].inherits("ordered") ? "contr.poly" : "contr.treatment"));
  return coded.length > 0
    ? ListVector.named(
        kinds,
        coded.map((k) => columnName(model.variables[k])),
      )
    : null;
}

export function numericMatrix(
  columns: readonly Float64Array[],
  rowLabels: RValue | null,
  columnLabels: readonly string[],
): DoubleVector {
  const elements = concatenate([
    DoubleVector.from([]),
    ...columns.map((values) => new DoubleVector(values)),
  ]) as DoubleVector;
  return setDimensions(
    elements,
    [columns[0]?.length ?? 0, columns.length],
    [rowLabels, CharacterVector.from(columnLabels)],
  );
}

export function designMatrix(model: Terms, frame: ModelFrame): DoubleVector {
  const design = designColumns(model, frame);
  const matrix = numericMatrix(
    design.map(({ values }) => values),
    asCharacter(frame.rowNames),
    design.map(({ name }) => name),
  );
  matrix.setAttribute("assign", IntegerVector.from(design.map(({ term }) => term)));
  return matrix.setAttribute("contrasts", contrastNames(model, frame));
}

export const builtins: Definitions = [
  defineGeneric(
    "model.matrix",
    { object: formulaArgument, data: arg.value.or(NULL), "contrasts.arg": arg.notSupported, xlev: arg.notSupported },
    ({ object, data }) => {
      const model = termsOf(expandDot(object, data));
      return designMatrix(model, modelFrame(model.variables, model.environment, { data, "na.action": "na.omit" }));
    },
  ),
];
