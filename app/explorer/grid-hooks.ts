import { ArrowDown, ArrowUp, Ban, CircleSlash, Equal, KeyRound, Trash2 } from "lucide-react";
import type { Bound, ExactCell, SummaryPick } from "../../engine/workspace/protocol.ts";
import type { GridHooks, GridMenuGroup, GridMenuItem } from "../grid/hooks.ts";
import { FORMS, type FormKind, type OpenForm } from "./forms/forms.ts";
import type { Gestures } from "./gestures.ts";
import { isAtomic, isMoment, isNumber, type TableColumn } from "./query/columns.ts";
import { cycledKeys, filterOf } from "./query/revise.ts";
import type { End, Test } from "./query/steps.ts";

const MAX_LABEL_LENGTH = 24;

/** Turns what happens in the grid into gestures. */
export function gridHooks(gestures: Gestures, openForm: OpenForm): GridHooks {
  const { columns } = gestures.view;
  return {
    fillsParent: true,
    sortMarks: gestures.sortKeys.flatMap(({ column: name, isDescending }) => {
      const column = columns.findIndex(({ title }) => title === name);
      return column < 0 ? [] : { column, isDescending };
    }),
    onSort: (at, adds) =>
      isAtomic(columns[at]) && gestures.sortBy(cycledKeys(gestures.sortKeys, columns[at].name, adds)),
    headerMenu: (at) => headerMenu(gestures, columns[at], openForm),
    cellMenu: (cell) => cellMenu(gestures, columns[cell.column], cell),
    onEdit: ({ row, column }, text) => gestures.editCell(row, columns[column], text),
    onPick: (at, pick, adds) => gestures.pick(columns[at], pick, adds),
    picksOf: (at) => picksOf(columns[at] && gestures.filterOn(columns[at])?.test),
  };
}

function headerMenu(gestures: Gestures, column: TableColumn, openForm: OpenForm): GridMenuGroup[] {
  const { name } = column;
  const form = (kind: FormKind, label: string): GridMenuItem => ({
    label,
    icon: FORMS[kind].icon,
    run: () => openForm({ kind, column: name }),
  });
  const remove = { label: "Delete column", icon: Trash2, run: () => gestures.change({ kind: "delete", column: name }) };
  if (!isAtomic(column)) return [[form("unnest", "Unnest…")], [form("rename", "Rename…"), remove]];
  const others = gestures.sortKeys.filter((key) => key.column !== name);
  const sort = (label: string, isDescending: boolean, before: typeof others): GridMenuItem => ({
    label,
    icon: isDescending ? ArrowDown : ArrowUp,
    run: () => gestures.sortBy([...before, { column: name, isDescending }]),
  });
  const thenBy =
    others.length > 0 ? [sort("Then ascending", false, others), sort("Then descending", true, others)] : [];
  return [
    [sort("Sort ascending", false, []), sort("Sort descending", true, []), ...thenBy],
    [form("filter", "Filter…"), form("group", "Group by…")],
    [
      form("rename", "Rename…"),
      form("convert", "Convert…"),
      {
        label: "Set as key",
        icon: KeyRound,
        run: () => gestures.change({ kind: "key", columns: [name], isIndex: false }),
      },
      remove,
    ],
  ];
}

function cellMenu(gestures: Gestures, column: TableColumn, { row, literal, isMissing }: ExactCell): GridMenuGroup[] {
  if (!isAtomic(column) || (!literal && !isMissing)) return [];
  const label = literal ? shortened(literal.label) : "missing values";
  const beyond = (words: string, side: "from" | "to"): GridMenuItem[] => {
    if (!literal || !(isNumber(column) || isMoment(column))) return [];
    const test: Test = { kind: "range", from: null, to: null, [side]: { value: literal, isIncluded: true } };
    return [{ label: `Keep ${label} ${words}`, run: () => gestures.add(filterOf(column, test)) }];
  };
  return [
    [
      { label: `Keep only ${label}`, icon: Equal, run: () => gestures.filterByValue(column, literal, false) },
      { label: `Exclude ${label}`, icon: Ban, run: () => gestures.filterByValue(column, literal, true) },
      ...beyond(isMoment(column) ? "and later" : "and above", "from"),
      ...beyond(isMoment(column) ? "and earlier" : "and below", "to"),
    ],
    [
      {
        label: "Set to missing",
        icon: CircleSlash,
        isDisabled: isMissing,
        run: () => gestures.editCell(row, column, null),
      },
    ],
  ];
}

function shortened(label: string): string {
  if (label === "") return "empty text";
  return label.length > MAX_LABEL_LENGTH ? `${label.slice(0, MAX_LABEL_LENGTH)}…` : label;
}

function picksOf(test: Test | undefined): SummaryPick[] {
  if (test?.kind === "range") {
    const bound = (end: End | null): Bound | null => (end && "at" in end.value ? (end.value as Bound) : null);
    const [from, to] = [bound(test.from), bound(test.to)];
    return from || to ? [{ kind: "range", from, to, includesTo: test.to?.isIncluded ?? false }] : [];
  }
  if (test?.kind !== "values" || test.excludes) return [];
  const picks = test.values.map((value): SummaryPick => ({ kind: "value", value }));
  return test.hasMissing ? [...picks, { kind: "missing" }] : picks;
}
