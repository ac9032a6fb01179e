import { checkInterruptAfter } from "../../../vector/interrupt.ts";
import { resized } from "../../../vector/memory.ts";

/** A column counts as a combination of earlier ones when less than this share of its length is its own. */
const RANK_TOLERANCE = 1e-7;

export function dotProduct(a: Float64Array, b: Float64Array, start = 0): number {
  checkInterruptAfter(a.length);
  let sum = 0;
  for (let i = start; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

export function addMultiple(target: Float64Array, source: Float64Array, multiple: number, start = 0): void {
  checkInterruptAfter(target.length);
  for (let i = start; i < target.length; i++) target[i] += multiple * source[i];
}

/** A QR decomposition by Householder reflections, which keeps the columns in order and passes over dependent ones. */
export class Decomposition {
  /** The columns that are independent of those before them. */
  readonly kept: number[] = [];
  /** The columns of the triangular factor. */
  readonly triangle: Float64Array[] = [];
  readonly reflections: Float64Array[] = [];

  constructor(columns: readonly Float64Array[]) {
    columns.forEach((original, position) => {
      const column = this.rotated(original);
      const k = this.rank;
      const own = Math.sqrt(dotProduct(column, column, k));
      if (own === 0 || own < RANK_TOLERANCE * Math.sqrt(dotProduct(original, original))) return;
      const isLastRow = k === column.length - 1;
      const norm = column[k] < 0 ? -own : own;
      this.triangle.push(column.slice(0, k + 1).fill(isLastRow ? norm : -norm, k));
      this.kept.push(position);
      if (isLastRow) return;
      for (let i = k, scale = 1 / norm; i < column.length; i++) column[i] *= scale;
      column[k] += 1;
      this.reflections.push(column);
    });
  }

  get rank(): number {
    return this.kept.length;
  }

  /** Q'y, whose first elements lie in the span of the columns and whose others lie outside it. */
  rotated(y: Float64Array): Float64Array {
    const result = resized(y);
    for (let k = 0; k < this.reflections.length; k++) this.reflect(result, k);
    return result;
  }

  /** The part of a vector that the columns do not explain, given its rotation. */
  residuals(rotated: Float64Array): Float64Array {
    return this.restored(resized(rotated).fill(0, 0, this.rank));
  }

  /** Qy, written over `result`: the reverse of `rotated`. */
  restored(result: Float64Array): Float64Array {
    for (let k = this.reflections.length - 1; k >= 0; k--) this.reflect(result, k);
    return result;
  }

  private reflect(y: Float64Array, k: number): void {
    const reflection = this.reflections[k];
    addMultiple(y, reflection, -dotProduct(reflection, y, k) / reflection[k], k);
  }
}

/** Solves R b = y for an upper triangle that is given by its columns. */
export function backSolve(triangle: readonly Float64Array[], y: Float64Array): Float64Array {
  const b = y.slice(0, triangle.length);
  for (let k = triangle.length - 1; k >= 0; k--) {
    b[k] /= triangle[k][k];
    addMultiple(b.subarray(0, k), triangle[k], -b[k]);
  }
  return b;
}

/** The columns of the inverse of R'R, which is X'X. */
export function inverseCrossProduct(triangle: readonly Float64Array[]): Float64Array[] {
  const size = triangle.length;
  const inverse = triangle.map((_, k) => backSolve(triangle, new Float64Array(size).fill(1, k, k + 1)));
  const rows = inverse.map((_, i) => Float64Array.from(inverse, (column) => column[i]));
  return rows.map((a) => Float64Array.from(rows, (b) => dotProduct(a, b)));
}
