import { callBuiltin } from "../../../language/call.ts";
import { describe } from "../../../language/describe.ts";
import type { Builtin } from "../../../language/functions.ts";
import { dimensionLabels, dimensionTitles, isMatrix, keepKind, setDimensions } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asInteger, coerce, commonType } from "../../../vector/coerce.ts";
import { recycle } from "../../../vector/combine.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError, unsupported, warn } from "../../../vector/errors.ts";
import { factorLabels, isFactor } from "../../../vector/factor.ts";
import { isFrame } from "../../../vector/frame.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { LogicalVector, NA } from "../../../vector/logical.ts";
import { allocate } from "../../../vector/memory.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import type { Vector } from "../../../vector/vector.ts";
import { type Definitions, define, defineGeneric } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { positionsAlong } from "../frames/grids.ts";
import { writeAttribute } from "../objects/attribute-rules.ts";
import { isIdentical } from "../objects/identical.ts";
import { cellCount, cellPositions, stridesOf } from "../subscript/array-positions.ts";
import { positionsOf, range } from "../subscript/positions.ts";
import { replace } from "../subscript/replace.ts";
import { zeroVector } from "../vectors/construct.ts";
import { extentsOf } from "./dimensions.ts";

/** The array whose dimension `k` is dimension `order[k]` of `x`, with its labels and no other attribute. */
export function permuted(x: Vector, order: readonly number[]): Vector {
  const extents = x.dimensions() ?? [];
  const inOrder = <T>(each: readonly T[]): T[] => order.map((k) => each[k]);
  const cells = cellPositions(
    inOrder(extents).map((extent) => range(0, extent)),
    inOrder(stridesOf(extents)),
  );
  const titles = dimensionTitles(x);
  return setDimensions(
    x.take(cells),
    inOrder(extents),
    order.map((k) => dimensionLabels(x, k)),
    titles && inOrder(titles),
  );
}

/** R's `as.matrix`, methods included. */
export function matrixOf(x: RValue): Vector {
  return callBuiltin("as.matrix", [x]) as Vector;
}

export function requireMatrix(x: RValue, owner: string): [number, number] {
  const extents = extentsOf(x);
  if (extents?.length === 2) return [extents[0], extents[1]];
  throw new RError(`${owner}() needs a matrix, not ${describe(x)}`);
}

/** The numbers of the dimensions that `which` gives by number or title, counted from 0. */
export function dimensionsNamed(x: RValue, which: RValue, name: string): number[] {
  const rank = x.attribute("dim")?.length ?? 0;
  const chosen =
    which instanceof CharacterVector
      ? which.toStrings().map((title) => dimensionTitles(x)?.indexOf(title) ?? -1)
      : [...positionsOf(asInteger(which), rank, null)];
  if (chosen.every((k) => k >= 0 && k < rank)) return chosen;
  throw new RError(`\`${name}\` must name dimensions of the array, which has ${rank}`);
}

function cellsOf(data: Vector, count: number): Vector {
  return recycle(isFactor(data) ? factorLabels(data) : data, count).withAttributes(null);
}

function asColumnMatrix(x: Vector): Vector {
  return setDimensions(cellsOf(x, x.length), [x.length, 1], [x.names()]);
}

function transposed(x: Vector): RValue {
  const rank = x.attribute("dim")?.length ?? 1;
  if (rank > 2) throw new RError("t() works on a matrix: use aperm() for an array");
  const titles = dimensionTitles(x);
  const matrix =
    rank === 2 ? x : setDimensions(x.withAttributes(null), [x.length, 1], [x.names()], titles && [titles[0], ""]);
  const result = permuted(matrix, [1, 0]);
  for (const [name, value] of keepKind(x.slice(0, 0), x).attributes ?? []) result.setAttribute(name, value);
  return result;
}

function diagonalCells(rowCount: number, columnCount: number): Int32Array {
  return range(0, Math.min(rowCount, columnCount)).map((i) => i * (rowCount + 1));
}

function diagonalMatrix(entries: Vector, rowCount: number, columnCount: number): Vector {
  const type = entries.type === "character" ? "double" : commonType(entries.type, "logical");
  const matrix = zeroVector(type, rowCount * columnCount);
  matrix.put(diagonalCells(rowCount, columnCount), coerce(entries, type));
  return setDimensions(matrix, [rowCount, columnCount]);
}

function cellTest(name: string, holds: (row: number, column: number) => boolean): Builtin {
  return define(name, { x: arg.value, diag: arg.flag.or(false) }, ({ x, diag }) => {
    const [rowCount, columnCount] = extentsOf(x) ?? [x.length, 1];
    const flags = LogicalVector.build(rowCount * columnCount, (i) => {
      const [row, column] = [i % rowCount, Math.floor(i / rowCount)];
      return row === column ? diag : holds(row, column);
    });
    return setDimensions(flags, [rowCount, columnCount]);
  });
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
  defineGeneric("t", { x: arg.vector }, ({ x }) => transposed(x.inherits("data.frame") ? matrixOf(x) : x)),
  defineGeneric(
    "aperm",
    { a: arg.vector, perm: arg.value.nullable, resize: arg.flag.only(true), "...": arg.unusedDots },
    ({ a, perm }) => {
      const all = [...(a.dimensions() ?? []).keys()];
      const order = perm ? dimensionsNamed(a, perm, "perm") : all.toReversed();
      if (all.length === 0 || order.length !== all.length || new Set(order).size !== all.length) {
        throw new RError("aperm() needs an array, and a `perm` that lists each of its dimensions once");
      }
      return permuted(a, order).setAttribute("class", a.inherits("table") ? a.attribute("class") : null);
    },
  ),
  define(
    "diag",
    { x: arg.vector.defaulting("1"), nrow: arg.count.optional, ncol: arg.count.optional, names: arg.flag.or(true) },
    ({ x, nrow, ncol, names }) => {
      if (x?.attribute("dim")?.length === 2) {
        const cells = diagonalCells(...requireMatrix(x, "diag"));
        const [rows, columns] = [0, 1].map((k) => dimensionLabels(x, k)?.slice(0, cells.length));
        return x
          .take(cells)
          .setAttribute("names", names && rows && columns && isIdentical(rows, columns) ? rows : null);
      }
      const isSize = x?.length === 1 && nrow === undefined && ncol === undefined;
      const size = isSize ? asInteger(x).values[0] : (nrow ?? x?.length ?? 1);
      if (size < 0) throw new RError(`diag() needs a size that is 0 or more, not ${describe(x ?? NULL)}`);
      const entries = x && !isSize ? x : DoubleVector.of(1);
      return diagonalMatrix(entries, size, ncol ?? size);
    },
  ),
  define("diag<-", { x: arg.value, value: arg.value }, ({ x, value }) => {
    if (isFrame(x)) throw unsupported("`diag<-` on a data frame");
    const cells = diagonalCells(...requireMatrix(x, "diag<-"));
    if (value.length === 1 || value.length === cells.length) return replace(x, [IntegerVector.fromRows(cells)], value);
    throw new RError(`the diagonal has ${cells.length} elements, not ${value.length}`);
  }),
  define("row", { x: arg.value, "as.factor": arg.flag.only(false) }, ({ x }) => indexArray(requireMatrix(x, "row"), 0)),
  define("col", { x: arg.value, "as.factor": arg.flag.only(false) }, ({ x }) => indexArray(requireMatrix(x, "col"), 1)),
  define("slice.index", { x: arg.value, MARGIN: arg.value }, ({ x, MARGIN }) => {
    if (MARGIN.length !== 1) throw unsupported("more than one `MARGIN` in slice.index()");
    return indexArray(x.dimensions() ?? [], dimensionsNamed(x, MARGIN, "MARGIN")[0]);
  }),
  cellTest("upper.tri", (row, column) => row < column),
  cellTest("lower.tri", (row, column) => row > column),
  define("mat.or.vec", { nr: arg.count, nc: arg.count }, ({ nr, nc }) => {
    const zeros = new DoubleVector(allocate(Float64Array, nr * nc));
    return nc === 1 ? zeros : setDimensions(zeros, [nr, nc]);
  }),
];
