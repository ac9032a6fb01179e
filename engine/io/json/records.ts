import { setNames } from "../../vector/attributes.ts";
import { CharacterVector } from "../../vector/character.ts";
import { DoubleVector } from "../../vector/double.ts";
import { RError } from "../../vector/errors.ts";
import { IntegerVector } from "../../vector/integer.ts";
import { Integer64Vector } from "../../vector/integer64.ts";
import { ListVector } from "../../vector/list.ts";
import { LogicalVector } from "../../vector/logical.ts";
import { MAX_INTEGER, NA_INTEGER64 } from "../../vector/missing.ts";
import { uniqueNames } from "../../vector/unique-names.ts";
import { NULL, type RValue } from "../../vector/value.ts";
import type { Vector } from "../../vector/vector.ts";
import { checkTableSize } from "../limits.ts";
import { type NamedColumn, tableOfColumns } from "../named-columns.ts";
import { isArray, isScalar, type Json, JsonObject, WholeDouble } from "./parse.ts";

/** One key of the records, with the keys under it. Values are kept with their rows, as a key may be rare. */
class Key {
  readonly rows: number[] = [];
  readonly values: Json[] = [];
  readonly inner = new Map<string, Key>();
}

/** A column for each key, in order of first appearance. Nested objects give columns named `outer.inner`. */
export function columnsOfRecords(records: Iterable<Json>, fileName: string): NamedColumn[] {
  const root = new Key();
  let [rowCount, keyCount] = [0, 0];
  const add = (key: Key, object: JsonObject): void =>
    object.keys.forEach((name, k) => {
      const value = object.values[k];
      let inner = key.inner.get(name);
      if (!inner) {
        checkTableSize(fileName, rowCount, ++keyCount);
        inner = new Key();
        key.inner.set(name, inner);
      }
      if (value instanceof JsonObject) add(inner, value);
      else if (value !== null) {
        inner.rows.push(rowCount);
        inner.values.push(value);
      }
    });
  for (const record of records) {
    if (record !== null) add(root, asObject(record));
    rowCount++;
  }
  checkTableSize(fileName, rowCount, keyCount);
  const columns = columnsUnder(root, "", rowCount);
  const names = uniqueNames(columns.map(({ name }) => name));
  return columns.map(({ values }, k) => ({ name: names[k], values }));
}

/** A row that is an array, or a single value, has no names of its own. */
function asObject(record: Json): JsonObject {
  if (record instanceof JsonObject) return record;
  const values = isArray(record) ? record : [record];
  return new JsonObject(
    values.map((_, k) => `V${k + 1}`),
    values,
  );
}

function columnsUnder(outer: Key, prefix: string, rowCount: number): NamedColumn[] {
  return [...outer.inner].flatMap(([name, key]) => {
    const nested = columnsUnder(key, `${prefix}${name}.`, rowCount);
    if (nested.length > 0 && key.values.length === 0) return nested;
    const present = vectorOf(key.values);
    const values = present.blank(rowCount);
    values.put(key.rows, present);
    return [{ name: prefix + name, values }, ...nested];
  });
}

/** The narrowest vector that loses nothing. Unlike jsonlite, it takes no text for a number, and rounds no id. */
function vectorOf(items: readonly Json[]): Vector {
  const { length } = items;
  const all = (test: (json: Json) => boolean): boolean => items.every((json) => json === null || test(json));
  const build =
    <T>(convert: (json: Json) => T) =>
    (i: number): T | null =>
      items[i] === null ? null : convert(items[i]);
  if (all((json) => typeof json === "boolean")) return LogicalVector.build(length, build(Boolean));
  if (all((json) => Number.isInteger(json) && Math.abs(json as number) <= MAX_INTEGER)) {
    return IntegerVector.build(length, build(Number));
  }
  if (
    all((json) => Number.isInteger(json) || (typeof json === "bigint" && json > NA_INTEGER64 && -json > NA_INTEGER64))
  ) {
    return Integer64Vector.build(
      length,
      build((json) => BigInt(json as number)),
    );
  }
  const plain = (json: Json): Json => (json instanceof WholeDouble ? json.value : json);
  if (all((json) => typeof plain(json) === "number"))
    return DoubleVector.build(
      length,
      build((json) => plain(json) as number),
    );
  if (all(isScalar))
    return CharacterVector.build(
      length,
      build((json) => String(plain(json))),
    );
  return ListVector.build(length, (i) => cellOf(items[i]));
}

function cellOf(json: Json): RValue {
  if (json === null) return NULL;
  if (json instanceof JsonObject) return setNames(new ListVector(json.values.map(cellOf)), json.keys);
  if (!isArray(json)) return vectorOf([json]);
  if (json.length === 0 || !json.every((item) => item instanceof JsonObject)) return vectorOf(json);
  const columns = columnsOfRecords(json, "a nested array");
  return tableOfColumns(columns);
}

/** The rows that a whole document stands for: its items, the rows of its columns, or itself. */
export function recordsIn(document: Json, path: readonly string[]): readonly Json[] {
  const found = path.reduce((outer: Json, key) => {
    const position = outer instanceof JsonObject ? outer.keys.indexOf(key) : -1;
    if (position < 0) throw new RError(`the JSON has no key ${JSON.stringify(key)} to take the records from`);
    return (outer as JsonObject).values[position];
  }, document);
  if (isArray(found)) return found;
  if (!(found instanceof JsonObject) || !holdsColumns(found)) return [found];
  const columns = found.values as (readonly Json[])[];
  return columns[0].map(
    (_, row) =>
      new JsonObject(
        found.keys,
        columns.map((column) => column[row]),
      ),
  );
}

function holdsColumns({ values }: JsonObject): boolean {
  const [first] = values;
  return (
    values.length > 0 &&
    values.every((each) => isArray(each) && each.length === (first as Json[]).length && each.every(isScalar))
  );
}
