import { callBuiltin, callFunction } from "../../../language/call.ts";
import type { RFunction } from "../../../language/functions.ts";
import { setDimensions } from "../../../vector/attributes.ts";
import type { CharacterVector } from "../../../vector/character.ts";
import { RError } from "../../../vector/errors.ts";
import { type Factor, levelsOf } from "../../../vector/factor.ts";
import { isDataTable, isFrame } from "../../../vector/frame.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { allocate, MAX_LENGTH, resized } from "../../../vector/memory.ts";
import type { RValue } from "../../../vector/value.ts";
import { Vector } from "../../../vector/vector.ts";
import type { CallSite } from "../../define.ts";
import type * as arg from "../../parameters.ts";
import { cellCount } from "../arrays/extents.ts";
import { rowsAt } from "../subscript/dispatched.ts";

/** Rows sorted into the cells of an array that has one dimension for each factor. */
export class Cells {
  readonly labels: readonly CharacterVector[];
  readonly extents: readonly number[];
  readonly count: number;
  /** -1 for a row in which some factor is NA. */
  readonly cellOfRow: Int32Array;

  constructor(factors: readonly Factor[], rowCount = factors[0]?.length ?? 0) {
    this.labels = factors.map(levelsOf);
    this.extents = this.labels.map((levels) => levels.length);
    this.count = cellCount(this.extents);
    if (this.count > MAX_LENGTH)
      throw new RError(`that would make ${this.count} cells: DT[, .N, by = ...] counts only those in use`);
    const cells = allocate(Int32Array, rowCount);
    let stride = 1;
    factors.forEach(({ values: codes }, k) => {
      if (codes.length !== rowCount) {
        throw new RError(
          `the vectors must have one length, but one has ${rowCount} values and another ${codes.length}`,
        );
      }
      const extent = this.extents[k];
      for (let i = 0; i < rowCount; i++) {
        cells[i] = cells[i] >= 0 && codes[i] > 0 && codes[i] <= extent ? cells[i] + (codes[i] - 1) * stride : -1;
      }
      stride *= extent;
    });
    this.cellOfRow = cells;
  }

  sizes(): Int32Array {
    const sizes = allocate(Int32Array, this.count);
    for (let i = 0, cells = this.cellOfRow; i < cells.length; i++) if (cells[i] >= 0) sizes[cells[i]]++;
    return sizes;
  }

  /** Gives the function from a cell to its rows, in their own order. */
  rowFinder(): (cell: number) => Int32Array {
    const { cellOfRow, count } = this;
    const starts = resized(this.sizes(), count + 1);
    for (let cell = 1; cell <= count; cell++) starts[cell] += starts[cell - 1];
    const rows = allocate(Int32Array, starts[count]);
    for (let i = cellOfRow.length - 1; i >= 0; i--) if (cellOfRow[i] >= 0) rows[--starts[cellOfRow[i]]] = i;
    return (cell) => rows.subarray(starts[cell], starts[cell + 1]);
  }

  /** Makes a new vector, with an element for each cell, into the array. */
  shape<V extends RValue>(elements: V, titles: readonly string[] | null): V {
    return setDimensions(elements, this.extents, this.labels, titles);
  }
}

/** R's `x[rows]`, or for a data frame `x[rows, , drop = FALSE]`. */
export function pieceOf(x: RValue, rows: Int32Array): RValue {
  if (x instanceof Vector && x.attributes === null) return x.take(rows);
  const positions = IntegerVector.fromRows(rows);
  return isFrame(x) && !isDataTable(x) ? rowsAt(x, positions) : callBuiltin("[", [x, positions]);
}

/** The function of one piece that calls `FUN(piece, ...)`. */
export function applying(
  FUN: RFunction,
  rest: arg.Rest<arg.Lazy>,
  { environment }: CallSite,
): (piece: RValue) => RValue {
  const further = rest.values.map(({ promise }) => promise);
  const names = rest.names && ["", ...rest.names];
  return (piece) => callFunction(FUN, [piece, ...further], names, environment);
}
