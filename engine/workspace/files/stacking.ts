import { stringCode } from "../../io/drop/r-code.ts";
import { isSyntacticName } from "../../language/parser/tokens.ts";

/** A file, the variable that it was loaded into, and the table's columns. */
export interface LoadedFile {
  readonly path: string;
  readonly variable: string;
  readonly columnNames: readonly string[];
}

/** The paths of each set of files that have the same columns, in whatever order. */
export function findStacks(files: readonly LoadedFile[]): string[][] {
  const stacks = new Map<string, string[]>();
  for (const { path, columnNames } of files) {
    const columns = JSON.stringify(columnNames.toSorted());
    stacks.set(columns, [...(stacks.get(columns) ?? []), path]);
  }
  return [...stacks.values()].filter((paths) => paths.length > 1);
}

/** A cell that binds the files' tables into a new variable, with a column that says where each row came from. */
export function stackCode(files: readonly LoadedFile[], takenVariables: ReadonlySet<string>): string {
  const variable = freeName(sharedStem(files.map((file) => file.variable)), takenVariables);
  const source = freeName("file", new Set(files.flatMap((file) => file.columnNames)));
  return [
    `${variable} <- rbindlist(list(`,
    files.map((file) => `  ${stringCode(file.path)} = ${file.variable}`).join(",\n"),
    `), use.names = TRUE, idcol = ${stringCode(source)})`,
    variable,
  ].join("\n");
}

/** The stem, with the lowest number after it that makes it new. */
export function freeName(stem: string, taken: ReadonlySet<string>): string {
  let name = stem;
  for (let suffix = 2; taken.has(name); suffix++) name = `${stem}_${suffix}`;
  return name;
}

/** `sales` for `sales_2023` and `sales_2024`. */
function sharedStem(variables: readonly string[]): string {
  const [first, ...others] = variables.map((variable) => variable.split("_"));
  const end = first.findIndex((word, position) => others.some((words) => words[position] !== word));
  const stem = first.slice(0, Math.max(0, end)).join("_");
  return stem.length > 1 && isSyntacticName(stem) ? stem : "stacked";
}
