import { releaseGrouping } from "../kernel/grouping/group.ts";
import { composeRows } from "../kernel/moving/gather.ts";
import { callBuiltin } from "../language/call.ts";
import { session } from "../language/session.ts";
import { RSymbol, symbol } from "../language/syntax.ts";
import { setKey } from "../table/ordering.ts";
import type { Table } from "../table/table.ts";
import { asColumn, convertFor, type Target, updateColumns, valuesForTargets } from "../table/update.ts";
import { keepKind } from "../vector/attributes.ts";
import type { CharacterVector } from "../vector/character.ts";
import { asCharacter } from "../vector/coerce.ts";
import { RError, warn } from "../vector/errors.ts";
import { IntegerVector } from "../vector/integer.ts";
import { isAtomic, ListVector } from "../vector/list.ts";
import { allocate } from "../vector/memory.ts";
import { NULL, type RValue } from "../vector/value.ts";
import type { Vector } from "../vector/vector.ts";
import { withoutPosixlt } from "./assemble.ts";
import { formGroups, type Groups, groupLabel } from "./groups.ts";
import type { Computation, GroupsPlan, Plan } from "./plan.ts";
import { evaluateByGroup, evaluateWhole } from "./run-interpreted.ts";
import { areSimple, attempt, NeedsInterpreter, StepRunner } from "./run-steps.ts";
import type { Selection } from "./selection.ts";
import type { Vectorised } from "./steps.ts";

type Update = Computation & { readonly targets: readonly Target[] };

const LAST_UPDATED = symbol(".Last.updated");

export function noteUpdatedRows(rows: Int32Array | null, x: Table): void {
  let count = rows ? rows.length : x.rowCount;
  if (rows) for (let k = 0; k < rows.length; k++) count -= rows[k] >>> 31;
  session().attached.set(LAST_UPDATED, IntegerVector.of(count));
}

export function runUpdate(plan: Plan, update: Update, selection: Selection): void {
  const { x, sorted } = plan.query;
  const { targets } = update;
  const changesNothing = selection.xRows?.length === 0 && targets.every(({ position }) => position >= 0);
  if (targets.length === 0) warn("the left side of := names no column, so nothing was updated");
  else if (plan.groups) updateByGroup(x, plan.groups, update, selection, sorted);
  else if (!changesNothing) {
    const value = evaluateWhole(update, selection);
    assignColumns(x, selection.xRows, located(x, targets), value);
  }
  noteUpdatedRows(targets.length === 0 ? new Int32Array(0) : selection.xRows, x);
}

/** The right side may itself have added or removed columns. */
function located(x: Table, targets: readonly Target[]): Target[] {
  return targets.map(({ name, position }) => ({
    name,
    position: x.names[position] === name ? position : x.names.indexOf(name),
  }));
}

export function storable(values: readonly RValue[]): readonly RValue[] {
  return values.map(withoutPosixlt);
}

/** Writes what stands right of `:=`. */
export function assignColumns(x: Table, rows: Int32Array | null, targets: readonly Target[], value: RValue): void {
  const values = storable(valuesForTargets(value, targets.length)).map((each, k) => {
    const column = x.columns[targets[k].position];
    const fits = each.length === (rows?.length ?? x.rowCount);
    if (fits && !rows) return each;
    // In list(), a vector that cannot give each row an element goes whole into each cell of a list column.
    const isItem = !fits && column instanceof ListVector && value instanceof ListVector && isAtomic(each);
    return isItem ? new ListVector([each]) : asCellsOf(column, each);
  });
  updateColumns(x, rows, targets, values);
}

/** A date or the like goes into a text column as it reads. */
function asCellsOf<V extends RValue>(column: Vector | undefined, value: V): V | CharacterVector {
  const needsText = column?.type === "character" && isAtomic(value) && value.hasClass();
  return needsText ? asCharacter(callBuiltin("as.character", [value])) : value;
}

function updateByGroup(x: Table, plan: GroupsPlan, update: Update, selection: Selection, sorted: boolean): void {
  const keyNames = sorted ? keyAfterUpdate(x, plan, selection) : null;
  const groups = formGroups(plan, selection, sorted);
  const { vectorised, targets } = update;
  const overlaps = plan.kind === "each" && hasRepeats(selection.xRows as Int32Array, x.rowCount);
  const values =
    vectorised && !overlaps ? attempt(() => vectorisedValues(vectorised, targets.length, selection, groups)) : null;
  if (values) {
    if (plan.kind === "keys") releaseGrouping(groups.grouping());
    // A grouped update never changes a column's type, even when it writes every row.
    const converted = values.map((given, k) => {
      const column = x.columns[targets[k].position];
      const value = asCellsOf(column, given);
      if (!column || selection.xRows) return value;
      const { elements, attributes } = convertFor(column, value, targets[k].name);
      return elements.withAttributes(attributes);
    });
    updateColumns(x, selection.xRows, targets, converted);
  } else {
    const draft = interpretedDraft(x, update, selection, groups, overlaps);
    const written = [...new Set(targets.map(({ name }) => name))].filter(
      (name) => draft.column(name) !== x.column(name),
    );
    updateColumns(
      x,
      null,
      written.map((name) => ({ name, position: x.names.indexOf(name) })),
      written.map((name) => draft.column(name) as Vector),
    );
    draft.list.setAll([]);
  }
  if (keyNames)
    setKey(
      x,
      keyNames.map((name) => x.names.indexOf(name)),
    );
}

function keyAfterUpdate(x: Table, plan: GroupsPlan, selection: Selection): readonly string[] | null {
  if (selection.xRows || plan.kind === "each")
    throw new RError("`keyby` with := would sort the whole table, so it cannot go with `i`: use `by`");
  const names = plan.keys.map(({ code }) => (code instanceof RSymbol ? code.name : ""));
  if (names.every((name) => x.names.includes(name))) return names;
  warn("the table was not sorted, as `keyby` has an expression and a key needs columns");
  return null;
}

function hasRepeats(rows: Int32Array, rowCount: number): boolean {
  const seen = allocate(Uint8Array, rowCount);
  return rows.some((row) => seen[row]++ > 0);
}

function vectorisedValues(
  { outputs }: Vectorised,
  targetCount: number,
  selection: Selection,
  groups: Groups,
): Vector[] {
  if (outputs.some(({ step }) => step.level === "subset") || (outputs.length !== targetCount && outputs.length !== 1))
    throw new NeedsInterpreter();
  const runner = new StepRunner(selection, groups, areSimple(outputs));
  const values = outputs.map(({ step }) => runner.perRow(step));
  // A bare list column would count as a list of columns.
  if (values.some((value) => value.type === "list")) throw new NeedsInterpreter();
  return Array.from({ length: targetCount }, (_, k) => values[k % values.length]);
}

/** Writes group by group to a copy, so that an error in a late group leaves the table as it was. */
function interpretedDraft(x: Table, update: Update, selection: Selection, groups: Groups, overlaps: boolean): Table {
  const draft = x.copy();
  const { rows: order, starts } = groups.layout();
  const { xRows } = selection;
  const rows = composeRows(xRows, order) as Int32Array;
  const write = (value: RValue, group: number): void => {
    if (value === NULL) return;
    const values = storable(valuesForTargets(value, update.targets.length));
    if (values.includes(NULL)) throw new RError("NULL deletes a whole column, so it cannot go with `by`");
    const groupRows = group < 0 ? rows : rows.subarray(starts[group], starts[group + 1]);
    values.forEach((each, k) => {
      const { name } = update.targets[k];
      const target = { name, position: located(draft, [update.targets[k]])[0].position };
      const cells = asCellsOf(draft.columns[target.position], asColumn(each, name));

      if (cells.length > 1 && cells.length !== groupRows.length && group >= 0) {
        throw new RError(
          `\`${name}\` needs 1 value or ${groupRows.length} for ${groupLabel(groups, group)}, but got ${cells.length}`,
        );
      }
      updateColumns(draft, groupRows, [target], [cells.length === 0 ? keepKind(cells.blank(1), cells) : cells]);
    });
  };
  if (xRows?.length !== 0 || update.targets.some(({ position }) => position < 0)) {
    evaluateByGroup(update, selection, groups, write, overlaps ? draft : null);
  }
  return draft;
}
