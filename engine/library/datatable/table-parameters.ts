import { describe } from "../../language/describe.ts";
import { columnPositions } from "../../query/select-columns.ts";
import { Table } from "../../table/table.ts";
import { CharacterVector } from "../../vector/character.ts";
import { asDouble, isNumberLike } from "../../vector/coerce.ts";
import { RError } from "../../vector/errors.ts";
import { isDataTable } from "../../vector/frame.ts";
import type { ListVector } from "../../vector/list.ts";
import { NULL, type RValue } from "../../vector/value.ts";
import * as arg from "../parameters.ts";

export const table = arg.parameter<Table>("a data.table (as.data.table() makes one)", (given) =>
  isDataTable(given) ? Table.of(given).checked() : undefined,
);

/** Whether the rows without a match are kept, filled with NA. */
export const nomatch = arg
  .parameter<boolean>("NA or NULL", (given) => {
    if (given === NULL) return false;
    if (!isNumberLike(given) || given.length !== 1) return undefined;
    return given.isMissing(0) ? true : asDouble(given).get(0) === 0 ? false : undefined;
  })
  .or(true, "NA");

/** The columns that an argument such as `by` lists, or all of them if it is left out. */
export function columnsOrAll(source: Table, given: RValue | null | undefined, what: string): number[] {
  return given ? columnPositions(source, given, what) : [...source.columns.keys()];
}

/** The columns of a `key` argument, which may be one text with commas. */
export function keyPositions(source: Table, key: RValue): number[] {
  const [first] = key instanceof CharacterVector && key.length === 1 ? key.toStrings() : [];
  const isList = first?.includes(",") && !source.names.includes(first);
  return columnPositions(
    source,
    isList ? CharacterVector.from(first.split(",").map((name) => name.trim())) : key,
    "`key`",
  );
}

export function tablesIn(list: ListVector, caller: string): Table[] {
  if (isDataTable(list)) throw new RError(`${caller}() takes a list of tables, not one table`);
  return list.items.map((item, k) => {
    if (isDataTable(item)) return Table.of(item);
    throw new RError(`item ${k + 1} for ${caller}() is ${describe(item)}, not a data.table`);
  });
}
