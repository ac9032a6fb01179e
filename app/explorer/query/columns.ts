type ColumnKind =
  "logical" | "integer" | "double" | "integer64" | "text" | "factor" | "date" | "time" | "list" | "other";

export interface Column {
  /** What queries call it. */
  readonly name: string;
  readonly kind: ColumnKind;
  readonly zone: string | null;
}

export interface TableColumn extends Column {
  /** Its name in the table. If no query can use that, `name` differs, and a step must rename it first. */
  readonly title: string;
  readonly position: number;
}

interface Described {
  readonly name: string;
  /** As data.table abbreviates it. */
  readonly type: string;
  readonly zone?: string | null;
}

const KINDS = new Map<string, ColumnKind>([
  ["lgcl", "logical"],
  ["int", "integer"],
  ["num", "double"],
  ["i64", "integer64"],
  ["char", "text"],
  ["fctr", "factor"],
  ["ord", "factor"],
  ["Date", "date"],
  ["IDat", "date"],
  ["POSc", "time"],
  ["list", "list"],
]);

const SPECIAL_TO_QUERIES = /^(\.(N|I|SD|BY|GRP|NGRP|EACHI)?|\.\..*|)$/s;

/** data.table reads the names in `on` as code, and passes them through `c()`. */
const MISREAD_IN_ON = /[`<>=]|^\s|\s$|^(recursive|use\.names)$/;

export function columnsOf(described: readonly Described[]): TableColumn[] {
  const taken = new Set(described.map(({ name }) => name));
  const kept = new Set<string>();
  return described.map(({ name: title, type, zone = null }, position) => {
    const isUsable = canNameColumn(title) && !kept.has(title);
    const name = isUsable ? title : freeName(wordsOf(title) || `V${position + 1}`, taken);
    kept.add(title);
    taken.add(name);
    return { name, title, position, kind: KINDS.get(type) ?? "other", zone };
  });
}

export function canNameColumn(name: string): boolean {
  return !SPECIAL_TO_QUERIES.test(name);
}

export function isMisreadInOn(name: string): boolean {
  return MISREAD_IN_ON.test(name);
}

/** A name that `on` takes, for one that it would misread. */
export function joinableName(name: string, taken: readonly string[]): string {
  return isMisreadInOn(name) ? plainName(name, taken) : name;
}

/** A free name of the same words, which nothing in data.table misreads. */
export function plainName(name: string, taken: readonly string[]): string {
  return freeName(wordsOf(name) || "key", new Set([...taken, "recursive"]));
}

function wordsOf(name: string): string {
  return name.match(/[\p{L}\p{Nd}]+/gu)?.join("_") ?? "";
}

export function freeName(wanted: string, taken: ReadonlySet<string>): string {
  let name = wanted;
  for (let number = 2; taken.has(name); number++) name = `${wanted}_${number}`;
  return name;
}

/** Only what a step keeps of a column. */
export function asColumn({ name, kind, zone }: Column): Column {
  return { name, kind, zone };
}

export function isNumber({ kind }: Column): boolean {
  return kind === "integer" || kind === "double" || kind === "integer64";
}

export function isText({ kind }: Column): boolean {
  return kind === "text" || kind === "factor";
}

export function isMoment({ kind }: Column): boolean {
  return kind === "date" || kind === "time";
}

export function isAtomic({ kind }: Column): boolean {
  return kind !== "list";
}

/** Whether their values can be compared. */
export function areAlike(a: Column, b: Column): boolean {
  return a.kind === b.kind || [isText, isNumber].some((is) => is(a) && is(b));
}
