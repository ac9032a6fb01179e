import { callBuiltin } from "../../../language/call.ts";
import { dimensionLabels, keepShape, setClass, setDimensions } from "../../../vector/attributes.ts";
import { asDouble } from "../../../vector/coerce.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError } from "../../../vector/errors.ts";
import { rowsIn } from "../../../vector/frame.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { ListVector } from "../../../vector/list.ts";
import type { RValue } from "../../../vector/value.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { backSolve, Decomposition } from "../../stats/models/least-squares.ts";
import { columnsOfMatrix, joinColumns } from "./columns.ts";
import { matrixOf } from "./construct.ts";
import { requireMatrix } from "./dimensions.ts";

/** The result of `qr()` keeps the matrix, from which each function that takes it makes the decomposition again. */
const decomposed = arg.parameter("the result of qr()", (given) => {
  const matrix = given.inherits("qr") ? given.attribute("matrix") : undefined;
  return matrix && { matrix, qr: new Decomposition(columnsOfMatrix(matrix, "qr")) };
});

function pivotOf(qr: Decomposition, width: number): number[] {
  return [...qr.kept, ...Array.from({ length: width }, (_, j) => j).filter((j) => !qr.kept.includes(j))];
}

/** The triangular factor, as tall as the matrix. */
function triangleOf(qr: Decomposition, matrix: RValue): Float64Array[] {
  const columns = columnsOfMatrix(matrix, "qr");
  return pivotOf(qr, columns.length).map((j, k) => qr.rotated(columns[j]).fill(0, k + 1));
}

function labelledByPivot(result: DoubleVector, qr: Decomposition, matrix: RValue): RValue {
  const extents = result.dimensions() as number[];
  return setDimensions(result, extents, [
    dimensionLabels(matrix, 0)?.slice(0, extents[0]) ?? null,
    dimensionLabels(matrix, 1)?.take(pivotOf(qr, extents[1])) ?? null,
  ]);
}

function mapColumns(y: DoubleVector, matrix: RValue, change: (column: Float64Array) => Float64Array): DoubleVector {
  if (rowsIn(y) !== rowsIn(matrix))
    throw new RError(`the right-hand side must have ${rowsIn(matrix)} rows, not ${rowsIn(y)}`);
  return joinColumns(columnsOfMatrix(y, "qr").map(change));
}

function coefficients(qr: Decomposition, matrix: RValue, y: DoubleVector): RValue {
  const [, width] = requireMatrix(matrix, "qr");
  const result = mapColumns(y, matrix, (column) => {
    const estimates = backSolve(qr.triangle, qr.rotated(column));
    return DoubleVector.build(width, (j) => estimates[qr.kept.indexOf(j)] ?? null).values;
  });
  const labels = dimensionLabels(matrix, 1);
  return y.dimensions()
    ? setDimensions(result, [width, result.length / width], [labels, dimensionLabels(y, 1)])
    : result.bare().setAttribute("names", labels);
}

const PROJECTIONS = {
  "qr.qy": (qr, y) => qr.restored(y),
  "qr.qty": (qr, y) => qr.rotated(y),
  "qr.resid": (qr, y) => qr.residuals(qr.rotated(y)),
  "qr.fitted": (qr, y) => qr.restored(qr.rotated(y).fill(0, qr.rank)),
} satisfies Record<string, (qr: Decomposition, y: Float64Array) => Float64Array>;

export const builtins: Definitions = [
  define("qr", { x: arg.value, tol: arg.number.only(1e-7), LAPACK: arg.flag.only(false) }, ({ x }) => {
    const matrix = matrixOf(x);
    const qr = new Decomposition(columnsOfMatrix(matrix, "qr"));
    const packed = triangleOf(qr, matrix);
    for (const [k, reflection] of qr.reflections.entries()) packed[k].set(reflection.subarray(k + 1), k + 1);
    const fields = {
      qr: labelledByPivot(joinColumns(packed), qr, matrix),
      rank: IntegerVector.of(qr.rank),
      qraux: DoubleVector.from(packed.map((column, k) => qr.reflections[k]?.[k] ?? Math.abs(column[k] ?? 0))),
      pivot: IntegerVector.from(pivotOf(qr, packed.length).map((j) => j + 1)),
    };
    return setClass(ListVector.record(fields), "qr").setAttribute("matrix", matrix);
  }),
  define("qr.R", { qr: decomposed, complete: arg.flag.or(false) }, ({ qr: { qr, matrix }, complete }) => {
    const columns = triangleOf(qr, matrix);
    return labelledByPivot(
      joinColumns(complete ? columns : columns.map((column) => column.subarray(0, columns.length))),
      qr,
      matrix,
    );
  }),
  define("qr.Q", { qr: decomposed, complete: arg.flag.or(false) }, ({ qr: { qr, matrix }, complete }) => {
    const [height, width] = requireMatrix(matrix, "qr.Q");
    const length = complete ? height : Math.min(height, width);
    return joinColumns(Array.from({ length }, (_, k) => qr.restored(new Float64Array(height).fill(1, k, k + 1))));
  }),
  define("qr.coef", { qr: decomposed, y: arg.numbers }, ({ qr: { qr, matrix }, y }) => coefficients(qr, matrix, y)),
  define("qr.solve", { a: arg.value, b: arg.numbers.optional, tol: arg.number.only(1e-7) }, ({ a, b }) => {
    const matrix = a.attribute("matrix") ?? matrixOf(a);
    const [height, width] = requireMatrix(matrix, "qr.solve");
    const qr = new Decomposition(columnsOfMatrix(matrix, "qr.solve"));
    if (qr.rank < width) throw new RError("the matrix is singular, so the system has no single solution");
    return coefficients(qr, matrix, b ?? asDouble(callBuiltin("diag", [IntegerVector.of(height)])));
  }),
  ...Object.entries(PROJECTIONS).map(([name, project]) =>
    define(name, { qr: decomposed, y: arg.numbers }, ({ qr: { qr, matrix }, y }) =>
      keepShape(mapColumns(y, matrix, (column) => project(qr, column)).bare(), y),
    ),
  ),
];
