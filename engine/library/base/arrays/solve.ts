import { callBuiltin } from "../../../language/call.ts";
import { dimensionLabels, keepShape, setClass, setDimensions } from "../../../vector/attributes.ts";
import { asDouble } from "../../../vector/coerce.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError } from "../../../vector/errors.ts";
import { rowsIn } from "../../../vector/frame.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { checkInterruptAfter } from "../../../vector/interrupt.ts";
import { ListVector } from "../../../vector/list.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import { allocate } from "../../../vector/memory.ts";
import type { RValue } from "../../../vector/value.ts";
import { type Definitions, define, defineGeneric } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { matrixOf } from "./construct.ts";
import { requireMatrix } from "./dimensions.ts";

function squareSize(matrix: RValue, owner: string): number {
  const [size, width] = requireMatrix(matrix, owner);
  if (size === width) return size;
  throw new RError(`${owner}() needs a square matrix, not one of ${size} x ${width}`);
}

/** Gaussian elimination with partial pivoting. */
class Elimination {
  readonly size: number;
  /** The two triangular factors, in one matrix. */
  private readonly cells: Float64Array;
  /** The row that each step swapped into place. */
  private readonly swaps: number[] = [];

  constructor(matrix: RValue, owner: string) {
    this.size = squareSize(matrix, owner);
    this.cells = asDouble(matrix).values.slice();
    for (let k = 0; k < this.size; k++) this.eliminate(k);
  }

  private eliminate(k: number): void {
    const { cells, size } = this;
    const column = cells.subarray(k * size, (k + 1) * size);
    let pivot = k;
    for (let i = k + 1; i < size; i++) if (Math.abs(column[i]) > Math.abs(column[pivot])) pivot = i;
    this.swaps.push(pivot);
    for (let at = 0; at < cells.length; at += size)
      [cells[at + k], cells[at + pivot]] = [cells[at + pivot], cells[at + k]];
    if (column[k] === 0) return;
    const reciprocal = 1 / column[k];
    for (let i = k + 1; i < size; i++) column[i] *= reciprocal;
    for (let at = (k + 1) * size; at < cells.length; at += size) {
      checkInterruptAfter(size);
      for (let i = k + 1; i < size; i++) cells[at + i] -= column[i] * cells[at + k];
    }
  }

  private pivots(): number[] {
    return this.swaps.map((_, k) => this.cells[k * (this.size + 1)]);
  }

  /** Through logarithms, so that no partial product overflows. */
  determinant(): { sign: number; logarithm: number } {
    const pivots = this.pivots();
    const sign = pivots.reduce((product, pivot, k) => (pivot < 0 !== (this.swaps[k] !== k) ? -product : product), 1);
    const logarithm = pivots.reduce((sum, pivot) => sum + Math.log(Math.abs(pivot)), 0);
    return { sign: logarithm === -Infinity ? 1 : sign, logarithm };
  }

  isSingular(tolerance: number): boolean {
    const sizes = this.pivots().map(Math.abs);
    const largest = sizes.reduce((a, b) => Math.max(a, b), 0);
    return sizes.some((each) => each <= tolerance * largest);
  }

  solveInPlace(b: Float64Array): void {
    const { cells, size } = this;
    this.swaps.forEach((pivot, k) => {
      [b[k], b[pivot]] = [b[pivot], b[k]];
    });
    for (let k = 0; k < size; k++) for (let i = k + 1; i < size; i++) b[i] -= b[k] * cells[k * size + i];
    for (let k = size - 1; k >= 0; k--) {
      checkInterruptAfter(size);
      b[k] /= cells[k * size + k];
      for (let i = 0; i < k; i++) b[i] -= b[k] * cells[k * size + i];
    }
  }
}

/** The upper triangular matrix whose cross product is `matrix`. */
function cholesky(matrix: RValue): RValue {
  const size = squareSize(matrix, "chol");
  const given = asDouble(matrix).values;
  const root = allocate(Float64Array, given.length);
  for (let j = 0; j < size; j++) {
    for (let i = 0; i <= j; i++) {
      checkInterruptAfter(i);
      let rest = given[j * size + i];
      for (let k = 0; k < i; k++) rest -= root[i * size + k] * root[j * size + k];
      if (i === j && !(rest > 0)) throw new RError("chol() needs a positive definite matrix");
      root[j * size + i] = i === j ? Math.sqrt(rest) : rest / root[i * size + i];
    }
  }
  return keepShape(new DoubleVector(root), matrix);
}

export const builtins: Definitions = [
  define("det", { x: arg.value, "...": arg.unusedDots }, ({ x }) => {
    const { sign, logarithm } = new Elimination(x, "det").determinant();
    return DoubleVector.of(sign * Math.exp(logarithm));
  }),
  define("determinant", { x: arg.value, logarithm: arg.flag.or(true), "...": arg.unusedDots }, (given) => {
    const { sign, logarithm } = new Elimination(given.x, "determinant").determinant();
    const modulus = DoubleVector.of(given.logarithm ? logarithm : Math.exp(logarithm));
    modulus.setAttribute("logarithm", LogicalVector.of(given.logarithm));
    return setClass(ListVector.record({ modulus, sign: IntegerVector.of(sign) }), "det");
  }),
  defineGeneric(
    "chol",
    { x: arg.value, pivot: arg.flag.only(false), tol: arg.notSupported, "...": arg.unusedDots },
    ({ x }) => cholesky(matrixOf(x)),
  ),
  defineGeneric(
    "solve",
    { a: arg.value, b: arg.numbers.optional, tol: arg.number.or(Number.EPSILON), "...": arg.unusedDots },
    (given) => {
      const a = matrixOf(given.a);
      const decomposition = new Elimination(a, "solve");
      const { size } = decomposition;
      if (decomposition.isSingular(given.tol))
        throw new RError("the matrix is singular, so the system has no single solution");
      const b = given.b ?? asDouble(callBuiltin("diag", [IntegerVector.of(size)]));
      if (rowsIn(b) !== size) throw new RError(`\`b\` in solve() must have ${size} rows, not ${rowsIn(b)}`);
      const solution = b.slice(0, b.length);
      for (let at = 0; at < b.length; at += size) decomposition.solveInPlace(solution.values.subarray(at, at + size));
      const labels = [dimensionLabels(a, 1), given.b ? dimensionLabels(b, 1) : dimensionLabels(a, 0)];
      const extents = b.dimensions();
      return extents?.length === 2
        ? setDimensions(solution, extents, labels)
        : solution.setAttribute("names", labels[0]);
    },
  ),
  defineGeneric(
    "isSymmetric",
    { object: arg.value, tol: arg.number.or(100 * Number.EPSILON), "...": arg.dots },
    (given) => {
      const { object, tol, "...": extras } = given;
      const [height, width] = requireMatrix(object, "isSymmetric");
      const args = [object, callBuiltin("t", [object]), DoubleVector.of(tol), ...extras.values];
      const names = ["", "", "tolerance", ...(extras.names ?? extras.values.map(() => ""))];
      return LogicalVector.of(height === width && callBuiltin("all.equal", args, names).type === "logical");
    },
  ),
];
