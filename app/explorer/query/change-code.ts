import { isText, type TableColumn } from "./columns.ts";
import { byCode, dayCode } from "./group-code.ts";
import { callCode, nameCode, textCode, textsCode, vectorCode } from "./quoting.ts";
import type { Change, Convert, Key, Rename } from "./steps.ts";

/** Code that changes `table` by reference, and gives it. */
export function changeCode(table: string, change: Change): string {
  switch (change.kind) {
    case "compute": {
      const by = change.groups.length > 0 ? `, by = ${byCode(change.groups.map(nameCode))}` : "";
      return `${table}[, ${nameCode(change.name)} := ${change.expression}${by}]`;
    }
    case "convert":
      return `${table}[, ${nameCode(change.column.name)} := ${conversionCode(change)}]`;
    case "delete":
      return `${table}[, ${nameCode(change.column)} := NULL]`;
    case "edit":
      return `${table}[${change.row + 1}, ${nameCode(change.column.name)} := ${change.value?.code ?? "NA"}]`;
    case "rename":
      return renameCode(table, change);
    case "key":
      return keyCode(table, change);
  }
}

/** A cell that changes a variable, or `null` if the change needs a column that no code can name. */
export function cellCode(variable: string, change: Change, columns: readonly TableColumn[]): string | null {
  const unnamed = new Map(columns.filter(({ name, title }) => name !== title).map((column) => [column.name, column]));
  if (change.kind === "key" || change.kind === "compute") {
    const used = change.kind === "key" ? change.columns : [change.name, ...change.uses, ...change.groups];
    return used.some((name) => unnamed.has(name)) ? null : changeCode(variable, change);
  }
  if (change.kind === "rename") return changeCode(variable, change);
  const name = change.kind === "delete" ? change.column : change.column.name;
  const { position, title } = columns.find((column) => column.name === name) as TableColumn;
  if (columns.every((column) => column.title !== title || column.name === title)) return changeCode(variable, change);
  const j = `j = ${position + 1}L`;
  if (change.kind === "edit") {
    return callCode("set", variable, `i = ${change.row + 1}L`, j, `value = ${change.value?.code ?? "NA"}`);
  }
  const value = change.kind === "delete" ? "NULL" : conversionCode(change, `${variable}[[${position + 1}]]`);
  return callCode("set", variable, j, `value = ${value}`);
}

function keyCode(table: string, { columns, isIndex }: Key): string {
  const setter = isIndex ? "setindex" : "setkey";
  // data.table misreads an escape between backticks here.
  if (columns.some((name) => /[\\`\p{Cc}]/u.test(name))) return callCode(`${setter}v`, table, textsCode(columns));
  return callCode(setter, table, columns.map(nameCode).join(", ") || "NULL");
}

function renameCode(table: string, { renames }: Rename): string {
  const old = renames.map(({ from, position }) => (position === undefined ? textCode(from) : `${position + 1}`));
  return callCode("setnames", table, vectorCode(old), textsCode(renames.map(({ to }) => to)));
}

export function conversionCode({ column, to, format }: Convert, values = nameCode(column.name)): string {
  // A factor's own numbers are the positions of its levels.
  const plain = column.kind === "factor" ? `as.character(${values})` : values;
  const formatArgument = isText(column) && format !== "" && `format = ${textCode(format)}`;
  switch (to) {
    case "text":
      return `as.character(${values})`;
    case "factor":
      return `factor(${values})`;
    case "double":
      return `as.numeric(${plain})`;
    case "integer":
    case "logical":
      return `as.${to}(${plain})`;
    case "date":
      return column.kind === "time" ? dayCode(column, values) : callCode("as.IDate", plain, formatArgument);
    case "time":
      return callCode("as.POSIXct", column.kind === "date" ? `format(${values})` : plain, formatArgument, 'tz = "UTC"');
  }
}
