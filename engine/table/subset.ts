import { gatherColumns } from "../kernel/moving/gather-columns.ts";
import type { Frame } from "../vector/frame.ts";
import type { RValue } from "../vector/value.ts";
import { makeTable, Table } from "./table.ts";

const LAYOUT_ATTRIBUTES = ["names", "row.names", "sorted"];

/** A table of other columns with the class of `source` and, unless told otherwise, the attributes that the user gave it. */
export function tableLike(
  source: Table,
  columns: readonly RValue[],
  names: readonly string[],
  { userAttributes = true } = {},
): Frame {
  const table = makeTable(columns, names);
  for (const [name, value] of source.list.attributes ?? []) {
    const isKept =
      name === "class" ? source.list.inherits("data.table") : userAttributes && !LAYOUT_ATTRIBUTES.includes(name);
    if (isKept && value !== table.attribute(name)) table.setAttribute(name, value);
  }
  return table;
}

/** Whether taking these rows leaves them in their order, with no row made up. */
export function keepsOrder(rows: Int32Array | null): boolean {
  if (rows === null || rows.length <= 1) return true;
  for (let k = 1; k < rows.length; k++) if (rows[k] < rows[k - 1]) return false;
  return rows[0] >= 0;
}

/** As much of the key as these columns have. */
export function keyAmong(table: Table, names: readonly string[]): readonly string[] {
  const { key } = table;
  const firstAbsent = key.findIndex((name) => !names.includes(name));
  return firstAbsent < 0 ? key : key.slice(0, firstAbsent);
}

/** Some rows (`null` for all) of some columns, keyed as far as the key still holds. */
export function subsetTable(table: Table, rows: Int32Array | null, positions?: readonly number[]): Frame {
  const chosen = positions ? positions.map((position) => table.columns[position]) : table.columns;
  const names = positions ? positions.map((position) => table.names[position]) : table.names;
  const subset = tableLike(table, rows ? gatherColumns(chosen, rows) : chosen, names);
  const key = keyAmong(table, names);
  const isSameColumn = (name: string): boolean => chosen[names.indexOf(name)] === table.column(name);
  if (key.length > 0 && key.every(isSameColumn) && keepsOrder(rows)) Table.of(subset).withKnownKey(key);
  return subset;
}
