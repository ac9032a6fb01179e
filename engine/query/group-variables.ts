import { composeRows, gather } from "../kernel/moving/gather.ts";
import { gatherColumns } from "../kernel/moving/gather-columns.ts";
import { keepsOrder, keyAmong, tableLike } from "../table/subset.ts";
import type { Table } from "../table/table.ts";
import { CharacterVector } from "../vector/character.ts";
import { IntegerVector } from "../vector/integer.ts";
import { ListVector } from "../vector/list.ts";
import type { RValue } from "../vector/value.ts";
import type { Vector } from "../vector/vector.ts";
import { type Groups, once, rowNumbers } from "./groups.ts";
import type { Computation } from "./plan.ts";
import { lend } from "./scope.ts";
import type { Selection } from "./selection.ts";
import type { ColumnRef } from "./source.ts";

/** The value of a variable for a group. With no groups at all, `j` still runs once for its types, on group -1. */
export type Getter = (group: number) => RValue;

/** Gives the getter of a column, a key or a special symbol, and `null` for any other name. */
export function groupGetters(
  { sd }: Computation,
  selection: Selection,
  groups: Groups,
  live: Table | null,
): (name: string) => Getter | null {
  const sliceOf = (column: Vector, start: number, end: number): Vector => {
    const slice = column.slice(start, end);
    slice.attributes = column.attributes;
    return slice;
  };
  const elementGetter =
    (column: Vector): Getter =>
    (group) =>
      group < 0 ? gather(column, Int32Array.of(-1)) : sliceOf(column, group, group + 1);
  const runGetter = (inGroupOrder: Vector): Getter => {
    const { starts } = groups.layout();
    return (group) =>
      group < 0 ? sliceOf(inGroupOrder, 0, 0) : sliceOf(inGroupOrder, starts[group], starts[group + 1]);
  };
  const xRows = once(() => composeRows(selection.xRows, groups.layout().rows));
  const iRows = once(() => composeRows(selection.iRows, groups.layout().rows));
  const columnGetters = new Map<string, Getter>();
  const makeColumnGetter = (column: ColumnRef): Getter => {
    const perGroup = groups.perGroup(column);
    if (perGroup) return elementGetter(perGroup);
    const rows = column.side === "x" ? xRows() : iRows();
    if (!live || column.side !== "x")
      return runGetter(rows ? gatherColumns([selection.whole(column)], rows)[0] : selection.whole(column));
    const { starts } = groups.layout();
    return (group) =>
      gather(live.columns[column.position], (rows as Int32Array).subarray(starts[group], starts[group + 1]));
  };
  const columnGetter = (column: ColumnRef): Getter => {
    const id = `${column.side} ${column.position}`;
    if (!columnGetters.has(id)) columnGetters.set(id, makeColumnGetter(column));
    return columnGetters.get(id) as Getter;
  };
  return (name) => {
    const key = groups.names.indexOf(name);
    if (key >= 0) return elementGetter(groups.keyInJ(key));
    const column = selection.source.find(name);
    if (column) return columnGetter(column);
    if (name === ".N") return (group) => IntegerVector.of(group < 0 ? 0 : groups.sizes()[group]);
    if (name === ".GRP") return (group) => IntegerVector.of(group + 1);
    if (name === ".NGRP") return () => IntegerVector.of(groups.count);
    if (name === ".I") {
      const order = groups.layout().rows;
      return runGetter(order ? gather(rowNumbers(selection), order) : rowNumbers(selection));
    }
    if (name === ".BY") {
      const keys = groups.keys.map(elementGetter);
      return (group) =>
        ListVector.named(
          keys.map((getter) => getter(group)),
          groups.names,
        );
    }
    if (name !== ".SD") return null;
    const columns = sd.map((each) => (each.side === "x" ? columnGetter(each) : runGetter(selection.column(each))));
    const sorted = sdKey(selection, sd);
    return (group) =>
      subsetOfData(
        selection,
        sd,
        columns.map((getter) => getter(group)),
        sorted,
      );
  };
}

/** `.SD`, made of these columns. */
export function subsetOfData(
  selection: Selection,
  sd: Computation["sd"],
  columns: readonly RValue[],
  key = sdKey(selection, sd),
): RValue {
  const table = tableLike(
    selection.source.x,
    columns,
    sd.map(({ name }) => name),
  );
  return lend(key ? table.setAttribute("sorted", key) : table);
}

function sdKey({ source, xRows }: Selection, sd: Computation["sd"]): RValue | null {
  const key = keyAmong(
    source.x,
    sd.map(({ name }) => name),
  );
  return key.length > 0 && keepsOrder(xRows) ? CharacterVector.from(key) : null;
}
