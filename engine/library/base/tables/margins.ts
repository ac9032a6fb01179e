import { callBuiltin } from "../../../language/call.ts";
import { describe } from "../../../language/describe.ts";
import { dimensionLabels, dimensionTitles, isMatrix, setClass, setDimensions } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asDouble } from "../../../vector/coerce.ts";
import { concatenate } from "../../../vector/combine.ts";
import { RError } from "../../../vector/errors.ts";
import { makeFactor } from "../../../vector/factor.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { isAtomic, ListVector } from "../../../vector/list.ts";
import type { RValue } from "../../../vector/value.ts";
import type { Vector } from "../../../vector/vector.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { dimensionsNamed } from "../arrays/dimensions.ts";
import { cellCount, positionsAlong } from "../arrays/extents.ts";
import { NA_TEXT } from "../factors/encode.ts";
import { Cells } from "./cells.ts";

function chosenDimensions(x: RValue, margin: RValue): number[] {
  if (x.attribute("dim")) return dimensionsNamed(x, margin, "margin");
  throw new RError(`only a table, matrix or array has margins, not ${describe(x)}`);
}

/** Sorts the elements of an array by their positions along some of its dimensions. */
function cellsAlong(x: RValue, dimensions: readonly number[]): Cells {
  const extents = x.dimensions() as number[];
  const factors = dimensions.map((k) => {
    const codes = IntegerVector.fromRows(positionsAlong(extents, k));
    return makeFactor(codes.values, NA_TEXT.blank(extents[k]));
  });
  return new Cells(factors, x.length);
}

const sum = (x: RValue): RValue => callBuiltin("sum", [x]);

export function reduceCells(x: Vector, cells: Cells, reduce: (piece: RValue) => RValue = sum): Vector {
  const rowsOf = cells.rowFinder();
  const results = ListVector.build(cells.count, (cell) => reduce(x.take(rowsOf(cell))));
  if (results.items.every((result) => isAtomic(result) && result.length === 1)) {
    return cells.count > 0 ? concatenate(results.items as Vector[]) : x.blank(0);
  }
  throw new RError("the function for a margin must give a single value");
}

function marginSums({ x, margin }: { x: Vector; margin: RValue | null }): RValue {
  if (!margin?.length) return sum(x);
  const dimensions = chosenDimensions(x, margin);
  const cells = cellsAlong(x, dimensions);
  const titles = dimensionTitles(x);
  const labels = dimensions.map((k) => dimensionLabels(x, k));
  const sums = setDimensions(reduceCells(x, cells), cells.extents, labels, titles && dimensions.map((k) => titles[k]));
  return sums.setAttribute("class", x.attribute("class"));
}

function proportions({ x, margin }: { x: Vector; margin: RValue | null }): RValue {
  if (!margin?.length) return callBuiltin("/", [x, sum(x)]);
  const cells = cellsAlong(x, chosenDimensions(x, margin));
  return callBuiltin("/", [x, reduceCells(x, cells).take(cells.cellOfRow)]);
}

/** Lengthens one dimension by a slice that summarises it. */
function withMargin(
  x: Vector,
  dimension: number,
  ownCount: number,
  label: string,
  reduce: (piece: RValue) => RValue,
): Vector {
  const extents = x.dimensions() as number[];
  const others = extents.map((_, k) => k).filter((k) => k !== dimension);
  const summaries = reduceCells(x, cellsAlong(x, others), (piece) => reduce((piece as Vector).slice(0, ownCount)));
  const stride = cellCount(extents.slice(0, dimension));
  const block = stride * extents[dimension];
  const rows = IntegerVector.build(x.length + summaries.length, (i) => {
    const [outer, inner] = [Math.floor(i / (block + stride)), i % (block + stride)];
    return inner < block ? outer * block + inner : x.length + outer * stride + inner - block;
  });
  const labels = extents.map((extent, k) => {
    const own = dimensionLabels(x, k);
    return k === dimension
      ? concatenate([own ?? CharacterVector.build(extent, () => ""), CharacterVector.of(label)])
      : own;
  });
  const whole = asDouble(concatenate([x, summaries])).take(rows.values);
  return setDimensions(whole, extents.with(dimension, extents[dimension] + 1), labels, dimensionTitles(x));
}

/** R's `addmargins`, with the same labelled functions for each dimension. */
export function addMargins(
  x: Vector,
  margin: RValue,
  summaries: readonly [string, (piece: RValue) => RValue][],
): Vector {
  let whole = x;
  for (const dimension of chosenDimensions(x, margin)) {
    const ownCount = (x.dimensions() as number[])[dimension];
    for (const [label, reduce] of summaries) whole = withMargin(whole, dimension, ownCount, label, reduce);
  }
  const shapeClasses = isMatrix(x) ? ["matrix", "array"] : ["array"];
  return x.inherits("table") ? setClass(whole, "table", ...shapeClasses) : whole;
}

const MARGIN = { x: arg.vector, margin: arg.value.nullable };

export const builtins: Definitions = [
  ...["marginSums", "margin.table"].map((name) => define(name, MARGIN, marginSums)),
  ...["proportions", "prop.table"].map((name) => define(name, MARGIN, proportions)),
];
