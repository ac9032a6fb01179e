import {
  type Grouping,
  groupingOf,
  groupRows,
  groupSizes,
  layOutGroups,
  singleGroup,
} from "../kernel/grouping/group.ts";
import { whichTrue } from "../kernel/moving/filter.kernel.ts";
import { gather, gatherInt32 } from "../kernel/moving/gather.ts";
import { gatherColumns } from "../kernel/moving/gather-columns.ts";
import { callBuiltin } from "../language/call.ts";
import { shortCode } from "../language/describe.ts";
import { orderable } from "../table/ordering.ts";
import { rowsWhere } from "../table/rows.ts";
import { withoutShape } from "../vector/attributes.ts";
import type { CharacterVector } from "../vector/character.ts";
import { RError } from "../vector/errors.ts";
import { IntegerVector } from "../vector/integer.ts";
import type { LogicalVector } from "../vector/logical.ts";
import { allocate } from "../vector/memory.ts";
import type { RValue } from "../vector/value.ts";
import type { Vector } from "../vector/vector.ts";
import type { GroupsPlan } from "./plan.ts";
import { ColumnScope } from "./scope.ts";
import type { Selection } from "./selection.ts";
import type { ColumnRef } from "./source.ts";

/** The groups of a selection. Rows here are positions in the selection, and what costs a pass is made on demand. */
export interface Groups {
  readonly count: number;
  readonly names: readonly string[];
  /** One element for each group. */
  readonly keys: readonly Vector[];
  /** A key as `j` sees it. In a join that is the value of the first matching row of `x`, not that of `i`. */
  keyInJ(position: number): Vector;
  /** `.N`, which is 0 for the single NA row of a row of `i` without a match. */
  sizes(): Int32Array;
  grouping(): Grouping;
  /** The rows group by group (`null` if they are so already), and where each group starts among them. */
  layout(): { readonly rows: Int32Array | null; readonly starts: Int32Array };
  /** A column of `i` when each of its rows is a group. */
  perGroup(column: ColumnRef): Vector | null;
}

export function once<T>(make: () => T): () => T {
  let made: { value: T } | undefined;
  return () => {
    made ??= { value: make() };
    return made.value;
  };
}

export function formGroups(plan: GroupsPlan, selection: Selection, sorted: boolean): Groups {
  return plan.kind === "each" ? groupsOfJoin(plan.names, selection) : groupsOfKeys(plan, selection, sorted);
}

/** `.I`: each selected row's number in `x`. */
export function rowNumbers(selection: Selection): IntegerVector {
  const { xRows, count } = selection;
  return xRows ? IntegerVector.build(count, (k) => xRows[k] + 1) : IntegerVector.sequence(1, count);
}

function groupsOfKeys(
  { names, keys, environment }: GroupsPlan & { kind: "keys" },
  selection: Selection,
  sorted: boolean,
): Groups {
  const { source, count } = selection;
  const scope = new ColumnScope(environment, {
    value: ({ name }): RValue | undefined => {
      const column = source.find(name);
      if (column) return selection.column(column);
      if (name === ".I") return selection.xRows ? IntegerVector.fromRows(selection.xRows) : rowNumbers(selection);
      return name === ".N" ? IntegerVector.of(count) : undefined;
    },
    columnNames: () => source.names(),
  });
  const columns = keys.map(({ name, code }) => {
    const column = withoutShape(orderable(scope.evaluate(code), name, "group by"));
    if (column.length === count) return column;
    throw new RError(
      `\`${shortCode(code)}\` in \`by\` has ${column.length} values, and needs one for each of the ${count} rows`,
    );
  });
  scope.finish();
  const grouping = columns.length > 0 ? groupRows(columns, { sorted }) : singleGroup(count);
  return groupsOf(grouping, names, gatherColumns(columns, grouping.firstRow));
}

/** The groups whose flag is TRUE, as groups of their `rows` alone. `kept` has their former numbers. */
export function groupsWhere(all: Groups, flags: LogicalVector): { groups: Groups; kept: Int32Array; rows: Int32Array } {
  const kept = whichTrue(flags);
  const rows = whichTrue(gather(flags, all.grouping().groupOfRow));
  const renumbered = allocate(Int32Array, all.count);
  for (let group = 0; group < kept.length; group++) renumbered[kept[group]] = group;
  const groupOfRow = gatherInt32(all.grouping().groupOfRow, rows);
  const grouping = groupingOf(gatherInt32(renumbered, groupOfRow, -1, groupOfRow), kept.length);
  return { groups: groupsOf(grouping, all.names, gatherColumns(all.keys, kept)), kept, rows };
}

function groupsOf(grouping: Grouping, names: readonly string[], keys: readonly Vector[]): Groups {
  return {
    count: grouping.groupCount,
    names,
    keys,
    keyInJ: (position) => keys[position],
    sizes: once(() => groupSizes(grouping)),
    grouping: () => grouping,
    layout: once(() => layOutGroups(grouping)),
    perGroup: () => null,
  };
}

function groupsOfJoin(names: readonly string[], selection: Selection): Groups {
  const { matches, shown, keepUnmatched } = selection.join as NonNullable<Selection["join"]>;
  const { counts } = matches;
  const iRows = keepUnmatched || !counts.includes(0) ? null : rowsWhere(counts.length, (k) => counts[k] > 0);
  const sizes = iRows ? iRows.map((k) => counts[k]) : counts;
  const layout = once(() => {
    const starts = allocate(Int32Array, sizes.length + 1);
    for (let group = 0; group < sizes.length; group++) starts[group + 1] = starts[group] + Math.max(sizes[group], 1);
    return { rows: null, starts };
  });
  const grouping = once(() => {
    const groupOfRow = allocate(Int32Array, selection.count);
    const { starts } = layout();
    for (let group = 0, row = 0; group < sizes.length; group++)
      while (row < starts[group + 1]) groupOfRow[row++] = group;
    return { groupCount: sizes.length, groupOfRow, firstRow: starts.subarray(0, sizes.length) };
  });
  const ofGroups = (column: Vector): Vector => (iRows ? gather(column, iRows) : column);
  return {
    count: sizes.length,
    names,
    keys: shown.map(ofGroups),
    keyInJ: (position) => {
      const { starts, order } = matches;
      const firstMatches = counts.map((count, k) => (count === 0 ? -1 : (order?.[starts[k]] ?? starts[k])));
      return ofGroups(gather(selection.source.x.column(names[position]) as Vector, firstMatches));
    },
    sizes: () => sizes,
    grouping,
    layout,
    perGroup: (column) => (column.side === "x" ? null : ofGroups(selection.whole(column))),
  };
}

export function groupLabel({ names, keys }: Groups, group: number): string {
  if (group < 0 || keys.length === 0) return "the table";
  const spelled = (key: Vector): string =>
    (callBuiltin("format", [gather(key, Int32Array.of(group))]) as CharacterVector).toStrings()[0];
  return `the group ${names.map((name, k) => `${name} = ${spelled(keys[k])}`).join(", ")}`;
}
