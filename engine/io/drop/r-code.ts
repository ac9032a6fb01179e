// Code made from the names in a file. Whatever those hold, they end up as text or as one quoted name.

const RESERVED = /^(if|else|for|in|while|repeat|function|break|next|TRUE|FALSE|NULL|Inf|NaN|NA|NA_\w+_)$/;
const PACKING_AND_FORMAT = /(\.(?!\d+(\.|$))[a-z\d]{1,7})?(\.(gz|zip))?$/i;
const MAX_VARIABLE_LENGTH = 60;

/** JSON's escapes are all R's too. R's text cannot hold NUL or half a surrogate pair. */
export function stringCode(text: string): string {
  return JSON.stringify(text.replace(/[\0\p{Cs}]/gu, "\uFFFD"));
}

export function vectorCode(elements: readonly string[]): string {
  return elements.length === 1 ? elements[0] : `c(${elements.join(", ")})`;
}

/** A name for the table, such as `sales_2024` for "data/sales 2024.csv.gz". */
export function variableFor(path: string): string {
  const file = path.slice(path.lastIndexOf("/") + 1).normalize("NFC");
  const words = file.replace(PACKING_AND_FORMAT, "").match(/[\p{L}\p{Nd}][\p{L}\p{M}\p{Nd}]*/gu) ?? ["data"];
  const name = [...words.join("_")].slice(0, MAX_VARIABLE_LENGTH).join("");
  return /^\p{L}/u.test(name) && !RESERVED.test(name) && name !== "T" && name !== "F" ? name : `data_${name}`;
}

/** How a query refers to a column, or `null` if its name is shared, special to queries, or hard to write. */
export function columnCode(names: readonly string[], position: number): string | null {
  const name = names[position];
  if (names.indexOf(name) !== names.lastIndexOf(name) || /^\.|[`\\\p{C}]/u.test(name)) return null;
  return /^\p{L}[\p{L}\p{Nd}._]*$/u.test(name) && !RESERVED.test(name) ? name : `\`${name}\``;
}

/** Gives the code for a column's new values, from the code for its old ones. */
export type Conversion = (column: string) => string;

export function updateCode(variable: string, names: readonly string[], position: number, convert: Conversion): string {
  const column = columnCode(names, position);
  if (column !== null) return `${variable}[, ${column} := ${convert(column)}]`;
  return `set(${variable}, j = ${position + 1}L, value = ${convert(`${variable}[[${position + 1}]]`)})`;
}
