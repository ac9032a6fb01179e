import { unsupported } from "../../vector/errors.ts";

/**
 * What Parquet's and Arrow's types have in common. A value is a JS boolean, number, bigint or string; days for a
 * date; seconds for a time, a clock time and a duration; an array for a list; and an object for a struct.
 */
export type ColumnType =
  | { readonly kind: "logical" | "integer" | "integer64" | "double" | "text" | "bytes" | "date" | "clock" | "duration" }
  | { readonly kind: "time"; readonly zone: string }
  | { readonly kind: "factor"; readonly ordered: boolean; readonly levels: readonly string[] }
  | { readonly kind: "list"; readonly item: ColumnType }
  | { readonly kind: "struct"; readonly fields: readonly Field[] };

export interface Field {
  readonly name: string;
  readonly type: ColumnType;
}

/** Gives the positions of the wanted columns, from the names of all. */
export type ColumnChooser = (names: readonly string[]) => readonly number[];

/** Counts of a unit as seconds. Nanoseconds since 1970 are too many for a double, so the whole seconds go apart. */
export function toSeconds(count: number | bigint, perSecond: number): number {
  const rounded = Number(count);
  if (Number.isSafeInteger(rounded)) return rounded / perSecond;
  const [exact, unit] = [BigInt(count), BigInt(perSecond)];
  return Number(exact / unit) + Number(exact % unit) / perSecond;
}

/** The libraries hold a struct as a JS object, which would lose the values under this name. */
export function checkFieldNames(names: readonly string[]): void {
  if (names.includes("__proto__")) throw unsupported("the name `__proto__` inside a nested column");
}

/** R has no name for a bare offset such as +02:00. The instants are the same in UTC. */
export function zoneName(zone: string | null | undefined): string {
  return zone && !/^[+-]/.test(zone) ? zone : "UTC";
}
