import { isCallTo, RCall } from "../language/syntax.ts";
import { matchTables } from "../table/join/join.ts";
import { startsWith } from "../table/ordering.ts";
import { otherRows, rowsWhere } from "../table/rows.ts";
import { keepsOrder, keyAmong, subsetTable, tableLike } from "../table/subset.ts";
import { makeTable, Table } from "../table/table.ts";
import { keepKind } from "../vector/attributes.ts";
import { isDataTable } from "../vector/frame.ts";
import { IntegerVector } from "../vector/integer.ts";
import { ListVector } from "../vector/list.ts";
import type { RValue } from "../vector/value.ts";
import { Vector } from "../vector/vector.ts";
import { assembleTable, itemsOf } from "./assemble.ts";
import type { Computation, Plan, Query } from "./plan.ts";
import { planQuery } from "./plan-query.ts";
import { planRows, settleRows } from "./plan-rows.ts";
import { runGrouped } from "./run-grouped.ts";
import { evaluateWhole } from "./run-interpreted.ts";
import { runUpdate } from "./run-update.ts";
import { selectRows } from "./select-rows.ts";
import type { Selection } from "./selection.ts";
import type { NamedColumn } from "./source.ts";

export function planAndSettle(query: Query): Plan {
  return planQuery(query, settleRows(query, planRows(query)));
}

/** The query's value. An update gives the table itself. */
export function runPlan(plan: Plan): RValue {
  const { query, groups, output } = plan;
  if (plan.rows.kind === "none" && output.kind !== "update") return makeTable([], []);
  const selection = selectRows(plan);
  switch (output.kind) {
    case "rowNumbers":
      return rowNumbersOf(selection, plan);
    case "columns":
      return selectedColumns(selection, output.columns);
    case "compute":
      return groups ? runGrouped(plan, groups, output, selection) : computed(output, selection);
    case "update":
      runUpdate(plan, output, selection);
      return query.x.list;
  }
}

function rowNumbersOf(selection: Selection, { rows, query: { x, which } }: Plan): RValue {
  if (which === null && rows.kind === "join") {
    const { counts } = selection.join?.matches ?? matchTables(rows.join).matches;
    return IntegerVector.fromRows(rowsWhere(counts.length, (k) => (counts[k] === 0) !== rows.negated));
  }
  if (which === null) return IntegerVector.fromRows(selection.xRows ? otherRows(selection.xRows, x.rowCount) : []);
  return selection.xRows ? IntegerVector.fromRows(selection.xRows) : IntegerVector.sequence(1, selection.count);
}

function selectedColumns(selection: Selection, chosen: readonly NamedColumn[] | null): RValue {
  const { source, xRows } = selection;
  const { x, join } = source;
  if (!join && chosen === null && xRows === null) return x.copy().list;
  if (!join && (chosen ?? []).every(({ name, position }) => name === x.names[position])) {
    return subsetTable(
      x,
      xRows,
      chosen?.map(({ position }) => position),
    );
  }
  const columns = chosen ?? source.all();
  const names = columns.map(({ name }) => name);
  const result = tableLike(x, selection.columns(columns), names);
  Table.of(result).claimKey(keyAfterJoin(selection, keyAmong(x, names)));
  selection.release();
  return result;
}

/** The rows keep the key if they come in `x`'s order, and the joined part of it if `i` is sorted by that. */
function keyAfterJoin({ source: { x, join }, xRows }: Selection, key: readonly string[]): readonly string[] {
  if (key.length === 0 || (keepsOrder(xRows) && (join?.roll?.reach !== Infinity || xRows?.length === 1))) return key;
  if (!join) return [];
  const xNames = join.conditions.map((each) => x.names[each.x]);
  const iNames = join.conditions.map((each) => join.i.names[each.i]);
  if (!startsWith(x.key, xNames) || !startsWith(join.i.key, iNames)) return [];
  return keepsOrder(xRows) ? key : key.slice(0, join.conditions.length);
}

/** A `j` without groups. A plain list that it builds becomes a table. */
function computed(computation: Computation, selection: Selection): RValue {
  const { code } = computation;
  const { x } = selection.source;
  const value = evaluateWhole(computation, selection);
  if (!(code instanceof RCall) || isCallTo(code, "get") || isDataTable(value)) return value;
  if (!(value instanceof ListVector) || value.type !== "list" || value.hasClass()) return value;
  const hasNoRows = selection.xRows?.length === 0;
  const items = itemsOf(value).map((item) =>
    hasNoRows && item.value instanceof Vector && !isDataTable(item.value)
      ? { ...item, value: keepKind(item.value.slice(0, 0), item.value) }
      : item,
  );
  const built = Table.of(assembleTable(items));
  const result = Table.of(tableLike(x, built.columns, built.names, { userAttributes: false }));
  built.list.setAll([]);
  inheritKey(result, selection);
  return result.list;
}

function inheritKey(result: Table, { source: { x }, xRows }: Selection): void {
  const { key } = x;
  if (key.length === 0) return;
  const positions = key.map((name) => result.columns.indexOf(x.column(name) as Vector));
  const passedOn = positions.includes(-1) ? positions.slice(0, positions.indexOf(-1)) : positions;
  const prefix = passedOn.map((position) => result.names[position]);
  const isFirstOfItsName = (name: string, k: number): boolean => result.column(name) === x.column(key[k]);
  if (!xRows && prefix.length > 0 && prefix.every(isFirstOfItsName)) result.withKnownKey(prefix);
  else if (key.every((name) => result.names.includes(name))) result.claimKey(key);
}
