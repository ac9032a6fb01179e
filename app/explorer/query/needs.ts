import { areAlike, type Column, isMisreadInOn, plainName, type TableColumn } from "./columns.ts";
import { picksRows, type Rename, type Step } from "./steps.ts";

/** The columns that a step reads. Where its code suits only one kind of column, it says which. */
function needsOf(step: Step): readonly (string | Column)[] {
  switch (step.kind) {
    case "filter":
    case "edit":
    case "convert":
      return [step.column];
    case "sort":
      return step.keys.map(({ column }) => column);
    case "group":
      return [...step.keys, ...step.measures].flatMap((each) => ("column" in each ? each.column.name : []));
    case "compute":
      return [...step.uses, ...step.groups];
    case "rename":
      return step.renames.map(({ from }) => from);
    case "delete":
    case "unnest":
      return [step.column, ...(("by" in step && step.by) || [])];
    case "key":
    case "longer":
      return step.columns;
    case "wider":
      return [...step.rows, step.across, ...("column" in step.cells ? [step.cells.column.name] : [])];
    case "join":
      return step.pairs.map(({ left }) => left);
  }
}

/** Why a step cannot follow a table. R would take a variable for a column that is gone, or compare numbers as text. */
export function unmetNeed(step: Step, columns: readonly TableColumn[]): string | null {
  const byTitle = new Map(columns.toReversed().map((column) => [column.title, column]));
  for (const need of needsOf(step)) {
    const name = typeof need === "string" ? need : need.name;
    const found = byTitle.get(name);
    if (!found) return `there is no column “${name}”`;
    const suits =
      typeof need === "string" || (step.kind === "convert" ? need.kind === found.kind : areAlike(need, found));
    if (!suits) return `the column “${name}” has another type now`;
  }
  const renames = step.kind === "rename" ? step.renames : [];
  const moved = renames.find(({ from, position }) => position !== undefined && columns[position]?.title !== from);
  return moved ? `the column “${moved.from}” has moved` : null;
}

/** A step, after one that gives usable names to the columns that it would trip over. */
export function withUsableNames(step: Step, columns: readonly TableColumn[]): Step[] {
  if (step.kind === "rename") return [step];
  const used = new Set(needsOf(step).map((need) => (typeof need === "string" ? need : need.name)));
  const names = columns.map(({ name }) => name);
  for (const name of misreadNames(step)) names[names.indexOf(name)] = plainName(name, names);
  const renames: Rename["renames"] = columns.flatMap(({ name, title, position }) =>
    names[position] === title || (picksRows(step) && !used.has(name))
      ? []
      : { from: title, to: names[position], position },
  );
  if (renames.length === 0) return [step];
  const renamed = (name: string): string => names[columns.findIndex((column) => column.name === name)];
  return [{ kind: "rename", renames }, withRenamed(step, renamed)];
}

/** Names that a query takes, but not the function of data.table that this step calls. */
function misreadNames(step: Step): string[] {
  if (step.kind === "join") return step.pairs.map(({ left }) => left).filter(isMisreadInOn);
  if (step.kind === "wider") return [...step.rows, step.across].filter((name) => /[`,]/.test(name));
  // Beside `.SD`, data.table's own `order` hides a column of that name.
  if (step.kind === "unnest") return step.column === "order" && !step.by ? [step.column] : [];
  return step.kind === "key" ? step.columns.filter((name) => name.includes("`")) : [];
}

function withRenamed(step: Step, renamed: (name: string) => string): Step {
  if (step.kind === "join")
    return { ...step, pairs: step.pairs.map((pair) => ({ ...pair, left: renamed(pair.left) })) };
  if (step.kind === "wider") return { ...step, rows: step.rows.map(renamed), across: renamed(step.across) };
  if (step.kind === "unnest") return { ...step, column: renamed(step.column) };
  return step.kind === "key" ? { ...step, columns: step.columns.map(renamed) } : step;
}
