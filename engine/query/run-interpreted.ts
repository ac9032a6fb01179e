import { gather } from "../kernel/gather.ts";
import { gatherColumns } from "../kernel/gather-columns.ts";
import { callFunction } from "../language/call.ts";
import { Builtin } from "../language/functions.ts";
import { session } from "../language/session.ts";
import { type RSymbol, symbol } from "../language/syntax.ts";
import { keepsOrder, keyAmong, tableLike } from "../table/subset.ts";
import type { Table } from "../table/table.ts";
import { CharacterVector } from "../vector/character.ts";
import { IntegerVector } from "../vector/integer.ts";
import { ListVector } from "../vector/list.ts";
import { NULL, type RValue } from "../vector/value.ts";
import type { Vector } from "../vector/vector.ts";
import { withoutChartFigures } from "./drawing.ts";
import { fusedArithmetic } from "./fuse-arithmetic.ts";
import { type Groups, once, rowNumbers } from "./groups.ts";
import type { Computation } from "./plan.ts";
import { ColumnScope, lend, type Variables, whileLending } from "./scope.ts";
import type { Selection } from "./selection.ts";
import type { ColumnRef } from "./source.ts";

/** The value of a variable for a group. With no groups at all, `j` still runs once for its types, on group -1. */
type Getter = (group: number) => RValue;

const PRINT = symbol("print");
PRINT.everBound = true;

/** In a grouped `j`, `print` gives NULL, so that what it has shown does not become the result too. */
const PRINT_ONLY = new Builtin("print", "promises", (args, names, environment, call) => {
  callFunction(PRINT.builtin as Builtin, args, names, environment, call);
  return NULL;
});

function printOverride(name: RSymbol): Builtin | undefined {
  return name === PRINT ? PRINT_ONLY : undefined;
}

/** Evaluates `j` once, on all the selected rows. */
export function evaluateWhole({ code, environment, sd }: Computation, selection: Selection): RValue {
  const { source } = selection;
  const special = (name: string): RValue | undefined => {
    if (name === ".SD")
      return subsetOfData(
        selection,
        sd,
        sd.map((column) => selection.column(column)),
      );
    if (name === ".N") return IntegerVector.of(selection.count);
    if (name === ".I") return IntegerVector.sequence(1, selection.count);
    if (name === ".GRP" || name === ".NGRP") return IntegerVector.of(1);
    return name === ".BY" ? new ListVector([]) : undefined;
  };
  const scope = new ColumnScope(environment, {
    value: ({ name }) => {
      const column = source.find(name);
      return column ? selection.column(column) : special(name);
    },
    columnNames: () => source.names(),
    replace: (name, column) => {
      if (!selection.xRows && source.x.names.includes(name)) source.x.setColumn(name, column as Vector);
    },
  });
  return whileLending(() => scope.run(fusedArithmetic(code, scope, selection.count) ?? code));
}

function subsetOfData(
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

/**
 * Evaluates `j` for each group in turn, on slices of the columns that it names. With `live`, the columns of `x` are
 * read from that table as each group starts, and so show what was written for the groups before.
 */
export function evaluateByGroup(
  computation: Computation,
  selection: Selection,
  groups: Groups,
  consume: (value: RValue, group: number) => void,
  live: Table | null = null,
): void {
  const getterOf = groupGetters(computation, selection, groups, live);
  const getters = new Map<RSymbol, Getter | null>();
  let group = groups.count === 0 ? -1 : 0;
  const variablesOf = (own: number): Variables => ({
    value: (name) => {
      let getter = getters.get(name);
      if (getter === undefined) {
        getter = getterOf(name.name);
        getters.set(name, getter);
      }
      return getter?.(own);
    },
    columnNames: () => selection.source.names(),
    override: printOverride,
  });
  let previous: ColumnScope | null = null;
  const progressStep = computation.showsProgress ? Math.ceil(groups.count / 100) : 0;
  for (; group < groups.count; group++) {
    if (progressStep > 0 && group % progressStep === 0) session().host.progress("Groups", group / groups.count);
    const scope = new ColumnScope(computation.environment, variablesOf(group));
    if (previous) scope.inherit(previous);
    previous?.finish();
    previous = scope;
    consume(
      withoutChartFigures(
        computation.code,
        whileLending(() => scope.evaluate(computation.code)),
      ),
      group,
    );
  }
  previous?.finish();
}

function groupGetters(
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
  const inGroupOrder = (rows: Int32Array | null): Int32Array | null => {
    const order = groups.layout().rows;
    return rows && order ? gather(new IntegerVector(rows), order).values : (rows ?? order);
  };
  const xRows = once(() => inGroupOrder(selection.xRows));
  const iRows = once(() => inGroupOrder(selection.iRows));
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
