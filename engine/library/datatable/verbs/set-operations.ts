import { groupRows } from "../../../kernel/grouping/group.ts";
import { classOf } from "../../../language/dispatch.ts";
import { bindRows } from "../../../table/bind.ts";
import { orderableColumns } from "../../../table/ordering.ts";
import { rowsWhere } from "../../../table/rows.ts";
import { subsetTable } from "../../../table/subset.ts";
import { Table } from "../../../table/table.ts";
import { RError } from "../../../vector/errors.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import { allocate } from "../../../vector/memory.ts";
import type { Vector } from "../../../vector/vector.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { table } from "../table-parameters.ts";
import { distinctRows } from "./duplicates.ts";

/** Integers go with doubles, and factors with text. */
function familyOf(column: Vector): string {
  const [name] = classOf(column);
  return name === "integer" ? "numeric" : name === "factor" || name === "ordered" ? "character" : name;
}

function stacked(x: Table, y: Table): Table {
  if (x.names.length !== y.names.length || x.names.some((name, k) => name !== y.names[k])) {
    throw new RError(
      `both tables need the same columns in the same order, but have (${x.names.join(", ")}) and (${y.names.join(", ")})`,
    );
  }
  const odd = x.columns.findIndex((column, k) => familyOf(column) !== familyOf(y.columns[k]));
  if (odd >= 0) {
    throw new RError(
      `\`${x.names[odd]}\` is ${classOf(x.columns[odd])[0]} in one table and ${classOf(y.columns[odd])[0]} in the other`,
    ).withClass("dt_join_type_mismatch_error");
  }
  return Table.of(bindRows([x.list, y.list], { byName: false }));
}

/** The rows of `x` that `y` has too or, with `shared` false, lacks. With `all`, each copy of a row counts. */
function rowsOfFirst(x: Table, y: Table, all: boolean, shared: boolean): Int32Array {
  const both = stacked(x, y);
  if (both.columns.length === 0) return new Int32Array(0);
  const { groupCount, groupOfRow, firstRow } = groupRows(
    orderableColumns(both, [...both.columns.keys()], "compare rows by"),
  );
  const copiesInY = allocate(Int32Array, groupCount);
  for (let row = x.rowCount; row < groupOfRow.length; row++) copiesInY[groupOfRow[row]]++;
  const isKept = allocate(Uint8Array, x.rowCount);
  for (let row = 0; row < isKept.length; row++) {
    const group = groupOfRow[row];
    if (all || firstRow[group] === row) isKept[row] = Number(copiesInY[group]-- > 0 === shared);
  }
  return rowsWhere(isKept.length, (row) => isKept[row] === 1);
}

function haveSameRows(x: Table, y: Table, all: boolean): boolean {
  return rowsOfFirst(x, y, all, false).length === 0 && rowsOfFirst(y, x, all, false).length === 0;
}

const OPERANDS = { x: table, y: table, all: arg.flag.or(false) };

export const builtins: Definitions = [
  define("fintersect", OPERANDS, ({ x, y, all }) => {
    // The rows come in the order of `x`, but the key is that of `y`, where it holds.
    const shared = Table.of(subsetTable(x, rowsOfFirst(x, y, all, true)).setAttribute("sorted", null));
    shared.claimKey(y.key);
    return shared.list;
  }),
  define("fsetdiff", OPERANDS, ({ x, y, all }) => subsetTable(x, rowsOfFirst(x, y, all, false))),
  define("funion", OPERANDS, ({ x, y, all }) => {
    const both = stacked(x, y);
    return all ? both.list : subsetTable(both, distinctRows(both));
  }),
  define("fsetequal", { ...OPERANDS, all: arg.flag.or(true) }, ({ x, y, all }) =>
    LogicalVector.of(haveSameRows(x, y, all)),
  ),
];
