import type { Literal, SummaryPick } from "../../engine/workspace/protocol.ts";
import { ask } from "./ask.ts";
import type { Exploration } from "./exploration.ts";
import { cellCode } from "./query/change-code.ts";
import { asColumn, freeName, type TableColumn } from "./query/columns.ts";
import { withUsableNames } from "./query/needs.ts";
import { queryCode } from "./query/query-code.ts";
import { textCode } from "./query/quoting.ts";
import { closingSort, filterOf, filterOn, hasValue, toggledValue, valueTest, withStep } from "./query/revise.ts";
import {
  type Change,
  type Edit,
  type Filter,
  picksRows,
  type Sort,
  type Source,
  type Step,
  type Test,
} from "./query/steps.ts";
import type { View } from "./trail.ts";

/** What can be done to the view that is on show. */
export class Gestures {
  constructor(
    readonly exploration: Exploration,
    readonly source: Source,
    readonly view: View,
  ) {}

  /** The steps as they would be with one more. */
  stepsWith(step: Step): Step[] {
    return withUsableNames(step, this.view.columns).reduce(withStep, [...this.exploration.workingSteps]);
  }

  add(step: Step): void {
    this.exploration.revise(() => this.stepsWith(step));
  }

  /** The cell that makes a change in the table itself. `null` if the view is a query's result, and only a step can. */
  cellFor(change: Change): string | null {
    const isTable = this.source.isVariable && this.exploration.state.steps.length + this.view.steps.length === 0;
    return isTable ? cellCode(this.source.code, change, this.view.columns) : null;
  }

  change(change: Change): void {
    const cell = this.cellFor(change);
    if (cell === null) this.add(change);
    else this.exploration.attempt(() => this.exploration.runCell(cell));
  }

  get sortKeys(): Sort["keys"] {
    return closingSort(this.exploration.workingSteps)?.keys ?? [];
  }

  sortBy(keys: Sort["keys"]): void {
    if (keys.length > 0) this.add({ kind: "sort", keys });
    else this.exploration.revise((steps) => (closingSort(steps) ? steps.slice(0, -1) : steps));
  }

  filterOn(column: TableColumn): Filter | undefined {
    return filterOn(this.exploration.workingSteps, column.name);
  }

  /** Keeps or excludes one value, where `null` is missing. Values that are excluded one after another share a step. */
  filterByValue(column: TableColumn, value: Literal | null, excludes: boolean): void {
    const test = this.filterOn(column)?.test;
    if (test?.kind !== "values") this.add(filterOf(column, valueTest(value, excludes)));
    else if (excludes) this.setFilter(column, toggledValue(test, value) ?? valueTest(value, true));
    else this.setFilter(column, valueTest(value, false));
  }

  /** A brush or a click in a column's summary. A second click on a value lets go of it. */
  pick(column: TableColumn, pick: SummaryPick | null, adds: boolean): void {
    if (pick === null || pick.kind === "range") {
      const from = pick?.from ? { value: pick.from, isIncluded: true } : null;
      const to = pick?.to ? { value: pick.to, isIncluded: pick.includesTo } : null;
      this.setFilter(column, from || to ? { kind: "range", from, to } : null);
      return;
    }
    const value = pick.kind === "value" ? pick.value : null;
    const test = this.filterOn(column)?.test;
    const isKept = test?.kind === "values" && !test.excludes;
    const toggles = isKept && (adds || hasValue(test, value));
    this.setFilter(column, toggles ? toggledValue(test, value) : valueTest(value, false));
  }

  private setFilter(column: TableColumn, test: Test | null): void {
    const old = this.filterOn(column);
    const made = test ? [filterOf(column, test)] : [];
    if (old) this.exploration.revise((steps) => steps.flatMap((step) => (step === old ? made : [step])));
    else if (test) this.add(made[0]);
  }

  /** Where the view only picks rows of a variable, the cell is that table's. `null` sets it to NA. */
  editCell(row: number, column: TableColumn, text: string | null): void {
    const { exploration, source, view } = this;
    exploration.attempt(async () => {
      const value = text === null ? null : await ask("parseValue", [view.table.handle, column.position, text, true]);
      const edit: Edit = { kind: "edit", row, column: asColumn(column), value };
      if (!source.isVariable || !view.steps.every(picksRows)) return this.add(edit);
      const [sourceRow] = await ask("askAbout", [view.table.handle, sourceRowCode(source, view, row)]);
      if (typeof sourceRow !== "number") throw new Error("That row is no longer in the view.");
      await exploration.runCell(cellCode(source.code, { ...edit, row: sourceRow - 1 }, view.columns) as string);
    });
  }
}

/** Numbers the rows of a copy, and runs the view's steps on that. */
function sourceRowCode(source: Source, { steps, columns }: Pick<View, "steps" | "columns">, row: number): string {
  if (steps.length === 0) return `${row + 1}`;
  const name = freeName("row", new Set(columns.map(({ title }) => title)));
  const numbering: Step = { kind: "compute", name, expression: "seq_len(.N)", uses: [], groups: [] };
  return `${queryCode(source, [numbering, ...steps])}[[${textCode(name)}]][${row + 1}]`;
}
