import { callBuiltin } from "../language/call.ts";
import { session } from "../language/session.ts";
import { makeTable } from "../table/table.ts";
import { dimensionLabels, keepKind, withoutShape } from "../vector/attributes.ts";
import { recycle } from "../vector/combine.ts";
import { warn } from "../vector/errors.ts";
import { factorLabels, isFactor } from "../vector/factor.ts";
import { type Frame, isFrame } from "../vector/frame.ts";
import { isAtomic, ListVector } from "../vector/list.ts";
import { NULL, type RValue } from "../vector/value.ts";
import { Vector } from "../vector/vector.ts";

/** Something to put in a table: a vector, or a matrix or table that brings several columns. */
export interface Item {
  readonly value: RValue;
  /** Empty if it has none. */
  readonly name: string;
  /** Whether the columns of a matrix or table take the name as a prefix. */
  readonly prefixes: boolean;
}

export function itemsOf(list: ListVector): Item[] {
  const names = list.names();
  return list.items.map((value, k) => ({ value, name: names?.get(k) ?? "", prefixes: true }));
}

/** The table of these items side by side, recycled to the longest. An empty vector empties it, and NULL is left out. */
export function assembleTable(items: readonly Item[]): Frame {
  const columns: Vector[] = [];
  const names: string[] = [];
  const present = items.filter(({ value }) => value !== NULL);
  const numbersMatrices = (): boolean => session().scalarOption("datatable.old.matrix.autoname", true);
  let hasEmptyVector = false;
  present.forEach((item, position) => {
    const value = asStorable(item.value);
    if (!isFrame(value)) {
      columns.push(withoutShape(value));
      hasEmptyVector ||= isAtomic(value) && value.length === 0;
      // A matrix numbers its own columns, even if it has only one.
      names.push(item.name || `V${value.dimensions()?.length === 2 && numbersMatrices() ? 1 : position + 1}`);
      return;
    }
    const prefix = item.prefixes && item.name !== "" ? `${item.name}.` : "";
    const inner = assembleTable(itemsOf(value));
    columns.push(...(inner.items as Vector[]));
    names.push(...(inner.nameList() ?? []).map((name) => prefix + name));
  });
  const rowCount = hasEmptyVector ? 0 : columns.reduce((longest, column) => Math.max(longest, column.length), 0);
  return makeTable(
    columns.map((column, k) => stretched(column, names[k], rowCount)),
    names,
  );
}

/** A vector, or a table for what has columns. */
function asStorable(value: RValue): Vector {
  if (!(value instanceof Vector)) return new ListVector([value]);
  if (value.attributes === null || isFrame(value)) return value;
  if (value.inherits("POSIXlt")) return withoutPosixlt(value) as Vector;
  const extents = value.dimensions();
  if (value.inherits("table") || (extents && extents.length > 2))
    return callBuiltin("as.data.table", [value]) as Vector;
  if (extents?.length !== 2 || (extents[1] === 1 && !dimensionLabels(value, 1))) return value;
  return matrixAsTable(value);
}

export function matrixAsTable(matrix: Vector): Frame {
  const [rowCount, columnCount] = matrix.dimensions() as number[];
  const labels = dimensionLabels(matrix, 1);
  const cells = isFactor(matrix) ? factorLabels(matrix) : matrix;
  const columns = Array.from({ length: columnCount }, (_, k) => cells.slice(k * rowCount, (k + 1) * rowCount));
  return makeTable(
    columns,
    columns.map((_, k) => labels?.get(k) || `V${k + 1}`),
  );
}

function stretched(column: Vector, name: string, rowCount: number): Vector {
  if (column.length === rowCount) return column;
  if (column.length === 0 && !(column instanceof ListVector))
    warn(`\`${name}\` is empty, so it was filled with NA to ${rowCount} rows`);
  if (rowCount % column.length > 0)
    warn(`the ${column.length} values of \`${name}\` do not go evenly into ${rowCount} rows`);
  return keepKind(recycle(column, rowCount), column);
}

export function withoutPosixlt(value: RValue): RValue {
  if (!value.inherits("POSIXlt")) return value;
  warn("a table cannot hold POSIXlt, so it was converted to POSIXct");
  return callBuiltin("as.POSIXct", [value]);
}
