import type { ReactNode } from "react";
import type { TableHandle } from "../../../engine/workspace/protocol.ts";
import type { ask } from "../ask.ts";
import { canNameColumn, type TableColumn } from "../query/columns.ts";
import { nameCode } from "../query/quoting.ts";
import type { Step } from "../query/steps.ts";

export interface FormProps<S extends Step> {
  readonly input: Input;
  /** The step that is being edited. */
  readonly initial?: S;
  /** The column that the form was opened on. */
  readonly column?: TableColumn;
}

/** The table that the step will get. */
export interface Input {
  readonly handle: TableHandle;
  readonly columns: readonly TableColumn[];
  readonly rowCount: number;
  /** The variable that the exploration started from. */
  readonly variable: string | null;
  /** It remembers its answers while the form is open. */
  readonly ask: typeof ask;
  /** What some code gives, where `.view` is the table under the names in `columns`. */
  compute(code: string): Promise<readonly (string | number | null)[]>;
  /** Here or at the source, as a filter that hides them may be removed later. */
  hasMissing(column: TableColumn): Promise<boolean>;
}

export interface Draft {
  readonly step: Step;
  /** What the step will do, for the user to see first. */
  readonly outlook?: ReactNode;
}

/** What is still to be filled in, which is no error until the form is sent. */
export class Unfinished extends Error {}

export function columnNamed({ columns }: Input, name: string | undefined): TableColumn {
  const column = columns.find((each) => each.name === name);
  if (!column) throw new Unfinished("Choose a column.");
  return column;
}

export function valuesCode({ position }: TableColumn): string {
  return `.view[[${position + 1}]]`;
}

export function listCode(names: readonly string[]): string {
  return `.(${names.map(nameCode).join(", ")})`;
}

export function checkNewName(name: string, taken: readonly string[]): void {
  if (name.trim() === "") throw new Unfinished("Give the column a name.");
  if (!canNameColumn(name)) throw new Error(`“${name}” has a meaning of its own in queries. Choose another name.`);
  if (taken.includes(name)) throw new Error(`There is a column “${name}” already.`);
}

export function checkDistinct(names: readonly string[]): void {
  const twice = names.find((name, at) => names.indexOf(name) !== at);
  if (twice !== undefined) throw new Error(`“${twice}” is chosen twice.`);
}
