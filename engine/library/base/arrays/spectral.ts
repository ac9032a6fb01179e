import { callBuiltin } from "../../../language/call.ts";
import { invisible } from "../../../language/visibility.ts";
import { printLines } from "../../../print/style.ts";
import { setClass } from "../../../vector/attributes.ts";
import { asLogical } from "../../../vector/coerce.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError, unsupported } from "../../../vector/errors.ts";
import { checkInterruptAfter } from "../../../vector/interrupt.ts";
import { ListVector } from "../../../vector/list.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { type Definitions, define, defineMethod } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { callWithRest } from "../../pass-on.ts";
import { addMultiple, dotProduct } from "../../stats/models/least-squares.ts";
import { columnsOfMatrix, joinColumns } from "./columns.ts";
import { requireMatrix } from "./dimensions.ts";

// Eigenvalues and singular values by Jacobi rotations. A vector's sign is arbitrary, and may differ from R's.

const MAX_SWEEPS = 60;

function identity(size: number): Float64Array[] {
  return Array.from({ length: size }, (_, k) => new Float64Array(size).fill(1, k, k + 1));
}

/** The cosine and sine of the rotation that makes the matrix [pp pq; pq qq] diagonal. */
function rotation(pp: number, qq: number, pq: number): [number, number] {
  const ratio = (qq - pp) / (2 * pq);
  const tangent = (ratio < 0 ? -1 : 1) / (Math.abs(ratio) + Math.hypot(ratio, 1));
  const cosine = 1 / Math.hypot(tangent, 1);
  return [cosine, tangent * cosine];
}

function rotate(p: Float64Array, q: Float64Array, [cosine, sine]: [number, number]): void {
  checkInterruptAfter(p.length);
  for (let i = 0; i < p.length; i++) {
    const old = p[i];
    p[i] = cosine * old - sine * q[i];
    q[i] = sine * old + cosine * q[i];
  }
}

/** Visits every pair of positions until no visit changes anything. */
function sweep(size: number, visit: (p: number, q: number) => boolean): void {
  for (let round = 0, changed = true; changed && round < MAX_SWEEPS; round++) {
    changed = false;
    for (let p = 0; p < size; p++) for (let q = p + 1; q < size; q++) changed = visit(p, q) || changed;
  }
}

const descending = (values: readonly number[]): number[] => [...values.keys()].sort((a, b) => values[b] - values[a]);

function symmetricEigen(a: Float64Array[]): { values: number[]; vectors: Float64Array[] } {
  const vectors = identity(a.length);
  sweep(a.length, (p, q) => {
    if (Math.abs(a[p][q]) <= Number.EPSILON * Math.sqrt(Math.abs(a[p][p] * a[q][q]))) return false;
    const turn = rotation(a[p][p], a[q][q], a[p][q]);
    const shift = (turn[1] / turn[0]) * a[p][q];
    const [pp, qq] = [a[p][p] - shift, a[q][q] + shift];
    rotate(a[p], a[q], turn);
    rotate(vectors[p], vectors[q], turn);
    for (const [k, column] of a.entries()) [column[p], column[q]] = [a[p][k], a[q][k]];
    [a[p][p], a[q][q], a[p][q], a[q][p]] = [pp, qq, 0, 0];
    return true;
  });
  const diagonal = a.map((column, k) => column[k]);
  const order = descending(diagonal);
  const signed = (vector: Float64Array): Float64Array =>
    (vector.findLast((value) => value !== 0) ?? 0) < 0 ? vector.map((value) => 0 - value) : vector;
  return { values: order.map((k) => diagonal[k]), vectors: order.map((k) => signed(vectors[k])) };
}

interface SingularValues {
  readonly d: number[];
  readonly u: Float64Array[];
  readonly v: Float64Array[];
}

/** A vector of length one at right angles to all of `others`, which are fewer than `size`. */
function perpendicular(others: readonly Float64Array[], size: number): Float64Array {
  const taken = (i: number): number => others.reduce((sum, other) => sum + other[i] ** 2, 0);
  const [axis] = descending(Array.from({ length: size }, (_, i) => -taken(i)));
  const vector = new Float64Array(size).fill(1, axis, axis + 1);
  for (const other of others) addMultiple(vector, other, -other[axis]);
  const length = Math.sqrt(dotProduct(vector, vector));
  return vector.map((value) => value / length);
}

/** Overwrites `columns`. */
function singularValues(columns: Float64Array[]): SingularValues {
  const height = columns[0].length;
  if (height < columns.length) {
    const { d, u, v } = singularValues(
      Array.from({ length: height }, (_, i) => Float64Array.from(columns, (column) => column[i])),
    );
    return { d, u: v, v: u };
  }
  const right = identity(columns.length);
  sweep(columns.length, (p, q) => {
    const [pp, qq, pq] = [
      dotProduct(columns[p], columns[p]),
      dotProduct(columns[q], columns[q]),
      dotProduct(columns[p], columns[q]),
    ];
    if (Math.abs(pq) <= Number.EPSILON * Math.sqrt(pp * qq)) return false;
    const turn = rotation(pp, qq, pq);
    rotate(columns[p], columns[q], turn);
    rotate(right[p], right[q], turn);
    return true;
  });
  const lengths = columns.map((column) => Math.sqrt(dotProduct(column, column)));
  const order = descending(lengths);
  const result: SingularValues = { d: order.map((k) => lengths[k]), u: [], v: [] };
  for (const k of order) {
    const sign = columns[k][0] > 0 ? -1 : 1;
    const isNegligible = lengths[k] <= Number.EPSILON * result.d[0];
    result.u.push(
      isNegligible ? perpendicular(result.u, height) : columns[k].map((value) => (sign * value) / lengths[k]),
    );
    result.v.push(right[k].map((value) => sign * value));
  }
  return result;
}

function norm(x: DoubleVector, type: string): RValue {
  const sizes = callBuiltin("abs", [x]);
  if (type === "O" || type === "1") return callBuiltin("max", [callBuiltin("colSums", [sizes])]);
  if (type === "I") return callBuiltin("max", [callBuiltin("rowSums", [sizes])]);
  if (type === "M") return callBuiltin("max", [sizes]);
  if (type === "F" || type === "E") return DoubleVector.of(Math.sqrt(dotProduct(x.values, x.values)));
  if (type === "2") return DoubleVector.of(singularValues(columnsOfMatrix(x, "norm")).d[0]);
  throw new RError('`type` in norm() must be "O", "I", "F", "M" or "2"');
}

export const builtins: Definitions = [
  define(
    "eigen",
    { x: arg.value, symmetric: arg.flag.optional, "only.values": arg.flag.or(false) },
    ({ x, symmetric, "only.values": onlyValues }) => {
      const columns = columnsOfMatrix(x, "eigen");
      if (columns.length !== columns[0].length) throw new RError("eigen() needs a square matrix");
      if (!(symmetric ?? asLogical(callBuiltin("isSymmetric", [joinColumns(columns)])).get(0)))
        throw unsupported("eigen() of a matrix that is not symmetric");
      const { values, vectors } = symmetricEigen(
        columns.map((column, j) => column.map((value, i) => (i < j ? columns[i][j] : value))),
      );
      const result = ListVector.record({
        values: DoubleVector.from(values),
        vectors: onlyValues ? NULL : joinColumns(vectors),
      });
      return onlyValues ? result : setClass(result, "eigen");
    },
  ),
  defineMethod("print", "eigen", { x: arg.list, "...": arg.dots }, ({ x, "...": rest }) => {
    printLines(["eigen() decomposition"]);
    callWithRest("print", [x.withAttribute("class", null)], rest);
    return invisible(x);
  }),

  define(
    "svd",
    { x: arg.value, nu: arg.count.defaulting("min(n, p)"), nv: arg.count.defaulting("min(n, p)") },
    ({ x, nu, nv }) => {
      const { d, u, v } = singularValues(columnsOfMatrix(x, "svd"));
      const first = (vectors: Float64Array[], count = d.length): RValue => {
        while (vectors.length < Math.min(count, vectors[0].length))
          vectors.push(perpendicular(vectors, vectors[0].length));
        return joinColumns(vectors.slice(0, count));
      };
      return ListVector.record({
        d: DoubleVector.from(d),
        ...(nu !== 0 && { u: first(u, nu) }),
        ...(nv !== 0 && { v: first(v, nv) }),
      });
    },
  ),

  define("norm", { x: arg.numbers, type: arg.text.or("O") }, ({ x, type }) => {
    if (type !== "2") requireMatrix(x, "norm");
    return norm(x, type.slice(0, 1).toUpperCase());
  }),
];
