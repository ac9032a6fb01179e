import { isSorted, orderRows, type SortKey } from "../kernel/sorting/sort.ts";
import { RError } from "../vector/errors.ts";
import { isAtomic } from "../vector/list.ts";
import type { RValue } from "../vector/value.ts";
import type { Vector } from "../vector/vector.ts";
import type { Index, Table } from "./table.ts";

/** The column, if rows can be sorted, grouped and compared by it. `purpose` completes "cannot ...". */
export function orderable(column: RValue, name: string, purpose: string): Vector {
  if (isAtomic(column) && column.type !== "raw" && (column.dimensions()?.[1] ?? 1) === 1) return column;
  const kind = column.dimensions() ? "matrix" : column.type;
  throw new RError(`cannot ${purpose} \`${name}\`, as it is a ${kind} column`).withClass("dt_unsortable_type_error");
}

export function orderableColumns(table: Table, positions: readonly number[], purpose: string): Vector[] {
  return positions.map((position) => orderable(table.columns[position], table.names[position], purpose));
}

export function startsWith(names: readonly string[], prefix: readonly string[]): boolean {
  return prefix.every((name, k) => names[k] === name);
}

/** Sorts the table by reference and marks it so. */
export function setKey(table: Table, positions: readonly number[]): void {
  const columns = orderableColumns(table, positions, "key by");
  const names = positions.map((position) => table.names[position]);
  if (new Set(names).size < names.length) throw new RError("a key cannot have the same column twice");
  const repeated = names.find((name) => table.names.indexOf(name) !== table.names.lastIndexOf(name));
  if (repeated !== undefined) throw new RError(`cannot key by \`${repeated}\`, as several columns have that name`);
  if (!startsWith(table.key, names) && !isSorted(columns)) {
    const index = table.indices.find((each) => each.names.length === names.length && startsWith(each.names, names));
    table.reorderRows(index?.order ?? orderRows(columns.map((column) => ({ column }))));
  }
  table.setKey(names);
}

/** Sorts the table by reference, and says how the rows moved. A table that is in this order already keeps its key. */
export function setOrder(table: Table, keys: readonly SortKey[]): Int32Array | null {
  const order = orderRows(keys);
  if (order.every((row, position) => row === position)) return null;
  const { key } = table;
  const keepsKey = key.every(
    (name, k) => keys[k]?.column === table.column(name) && !keys[k].descending && !keys[k].naLast,
  );
  table.reorderRows(order);
  if (key.length > 0 && keepsKey) table.setKey(key);
  return order;
}

export function orderOfIndex(table: Table, index: Index): Int32Array {
  index.order ??= orderRows(index.names.map((name) => ({ column: table.column(name) as Vector })));
  return index.order;
}
