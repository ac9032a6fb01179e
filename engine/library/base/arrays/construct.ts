import { callBuiltin } from "../../../language/call.ts";
import { isMatrix, setDimensions } from "../../../vector/attributes.ts";
import { recycle } from "../../../vector/combine.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { unsupported, warn } from "../../../vector/errors.ts";
import { factorLabels, isFactor } from "../../../vector/factor.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { NA } from "../../../vector/logical.ts";
import { allocate } from "../../../vector/memory.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import type { Vector } from "../../../vector/vector.ts";
import { type Definitions, define, defineGeneric } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { writeAttribute } from "../objects/attribute-rules.ts";
import { dimensionsNamed, requireMatrix } from "./dimensions.ts";
import { cellCount, positionsAlong } from "./extents.ts";
import { permuted } from "./transpose.ts";

/** R's `as.matrix`, methods included. */
export function matrixOf(x: RValue): Vector {
  return callBuiltin("as.matrix", [x]) as Vector;
}

function cellsOf(data: Vector, count: number): Vector {
  return recycle(isFactor(data) ? factorLabels(data) : data, count).withAttributes(null);
}

function asColumnMatrix(x: Vector): Vector {
  return setDimensions(cellsOf(x, x.length), [x.length, 1], [x.names()]);
}

function indexArray(extents: readonly number[], dimension: number): RValue {
  return setDimensions(IntegerVector.fromRows(positionsAlong(extents, dimension)), extents);
}

export const builtins: Definitions = [
  define(
    "matrix",
    {
      data: arg.vector.or(NA),
      nrow: arg.count.defaulting("1"),
      ncol: arg.count.defaulting("1"),
      byrow: arg.flag.or(false),
      dimnames: arg.value.or(NULL),
    },
    ({ data, nrow, ncol, byrow, dimnames }) => {
      const fill = (other: number): number => (other === 0 ? 0 : Math.ceil(data.length / other));
      const rowCount = nrow ?? fill(ncol ?? 1);
      const columnCount = ncol ?? (nrow === undefined ? 1 : fill(nrow));
      const size = rowCount * columnCount;
      if (data.length > 1 && size % data.length !== 0)
        warn(`${data.length} values do not fit evenly into ${rowCount} rows and ${columnCount} columns`);
      const cells = cellsOf(data, size);
      const matrix = byrow
        ? permuted(setDimensions(cells, [columnCount, rowCount]), [1, 0])
        : setDimensions(cells, [rowCount, columnCount]);
      return writeAttribute(matrix, "dimnames", dimnames);
    },
  ),
  define(
    "array",
    { data: arg.vector.or(NA), dim: arg.integers.defaulting("length(data)"), dimnames: arg.value.or(NULL) },
    ({ data, dim, dimnames }) => {
      const extents = dim ?? IntegerVector.of(data.length);
      const cells = cellsOf(data, cellCount([...extents.values].map((extent) => Math.max(extent, 0))));
      return writeAttribute(writeAttribute(cells, "dim", extents), "dimnames", dimnames);
    },
  ),
  defineGeneric("as.matrix", { x: arg.vector, "...": arg.unusedDots }, ({ x }) =>
    isMatrix(x) ? x : asColumnMatrix(x),
  ),
  defineGeneric("as.array", { x: arg.vector, "...": arg.unusedDots }, ({ x }) =>
    x.attribute("dim") ? x : setDimensions(x.withAttribute("names", null), [x.length], [x.names()]),
  ),
  define("row", { x: arg.value, "as.factor": arg.flag.only(false) }, ({ x }) => indexArray(requireMatrix(x, "row"), 0)),
  define("col", { x: arg.value, "as.factor": arg.flag.only(false) }, ({ x }) => indexArray(requireMatrix(x, "col"), 1)),
  define("slice.index", { x: arg.value, MARGIN: arg.value }, ({ x, MARGIN }) => {
    if (MARGIN.length !== 1) throw unsupported("more than one `MARGIN` in slice.index()");
    return indexArray(x.dimensions() ?? [], dimensionsNamed(x, MARGIN, "MARGIN")[0]);
  }),
  define("mat.or.vec", { nr: arg.count, nc: arg.count }, ({ nr, nc }) => {
    const zeros = new DoubleVector(allocate(Float64Array, nr * nc));
    return nc === 1 ? zeros : setDimensions(zeros, [nr, nc]);
  }),
];
