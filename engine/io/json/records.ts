import { setNames } from "../../vector/attributes.ts";
import { CharacterVector } from "../../vector/character.ts";
import { DoubleVector } from "../../vector/double.ts";
import { IntegerVector } from "../../vector/integer.ts";
import { Integer64Vector } from "../../vector/integer64.ts";
import { countingNewValues, ListVector } from "../../vector/list.ts";
import { LogicalVector } from "../../vector/logical.ts";
import { MAX_INTEGER, NA_INTEGER64 } from "../../vector/missing.ts";
import { uniqueNames } from "../../vector/unique-names.ts";
import { NULL, type RValue } from "../../vector/value.ts";
import type { Vector } from "../../vector/vector.ts";
import { checkTableSize } from "../limits.ts";
import { type NamedColumn, tableOfColumns } from "../named-columns.ts";
import { isArray, type Json, JsonObject, WholeDouble } from "./parse.ts";

/** Hands over each record in turn. It is called twice, so that a file's records need not be held. */
export type Records = (visit: (record: Json) => void) => void;

// The kinds of value in a column, as bits. A `LARGE` whole number needs more than 32 bits, and a `LONG` one more than 53.
const [BOOLEAN, INTEGER, LARGE, LONG, FRACTION, TEXT, NESTED] = [1, 2, 4, 8, 16, 32, 64];

/** With its attributes, a list takes the room of so many short vectors. */
export const VALUES_PER_NAMED_LIST = 3;
export const VALUES_PER_TABLE = 6;

function kindOf(json: Json): number {
  switch (typeof json) {
    case "number":
      return !Number.isInteger(json) ? FRACTION : Math.abs(json) > MAX_INTEGER ? LARGE : INTEGER;
    case "bigint":
      return json > NA_INTEGER64 && -json > NA_INTEGER64 ? LONG : TEXT;
    case "string":
      return TEXT;
    case "boolean":
      return BOOLEAN;
    default:
      return json === null ? 0 : json instanceof WholeDouble ? FRACTION : NESTED;
  }
}

const unwrapped = (json: Json): Json => (json instanceof WholeDouble ? json.value : json);

/** A vector whose rows are NA until they are set. */
interface Filler {
  readonly values: Vector;
  set(row: number, json: Json): void;
}

function fillerOf<Element>(like: Vector<Element>, length: number, convert: (json: Json) => Element): Filler {
  const values = like.blank(length);
  return { values, set: (row, json) => values.set(row, convert(json)) };
}

/** One key of the records, with the keys under it. */
class Key {
  kinds = 0;
  filler: Filler | null = null;
  readonly inner = new Map<string, Key>();
}

/** Makes R's columns of a file's records. Unlike jsonlite, it takes no text for a number, and rounds no id. */
export class RecordReader {
  /** The cells of all list columns share the JS heap, so they are counted together. */
  private readonly counted = countingNewValues();

  constructor(private readonly fileName: string) {}

  /** A column for each key, in order of first appearance. Nested objects give columns named `outer.inner`. */
  columnsOf(records: Records): NamedColumn[] {
    const root = new Key();
    const rowCount = this.survey(records, root);
    const columns = this.blankColumns(root, "", rowCount);
    let row = 0;
    const fill = (outer: Key, { keys, values }: JsonObject): void =>
      values.forEach((value, k) => {
        const key = outer.inner.get(keys[k]) as Key;
        if (value instanceof JsonObject) fill(key, value);
        else if (value !== null) key.filler?.set(row, value);
      });
    records((record) => {
      fill(root, asObject(record));
      row++;
    });
    const names = uniqueNames(columns.map(({ name }) => name));
    return columns.map(({ values }, k) => ({ name: names[k], values }));
  }

  /** Puts the keys under `root`, each with the kinds of its values, and counts the rows. */
  private survey(records: Records, root: Key): number {
    let [rowCount, keyCount] = [0, 0];
    const note = (outer: Key, { keys, values }: JsonObject): void =>
      values.forEach((value, k) => {
        let key = outer.inner.get(keys[k]);
        if (!key) {
          checkTableSize(this.fileName, rowCount, ++keyCount);
          key = new Key();
          outer.inner.set(keys[k], key);
        }
        if (value instanceof JsonObject) note(key, value);
        else key.kinds |= kindOf(value);
      });
    records((record) => {
      note(root, asObject(record));
      rowCount++;
    });
    checkTableSize(this.fileName, rowCount, keyCount);
    return rowCount;
  }

  private blankColumns(outer: Key, prefix: string, rowCount: number): NamedColumn[] {
    return [...outer.inner].flatMap(([name, key]) => {
      const nested = this.blankColumns(key, `${prefix}${name}.`, rowCount);
      if (nested.length > 0 && key.kinds === 0) return nested;
      key.filler = this.fillerFor(key.kinds, rowCount);
      return [{ name: prefix + name, values: key.filler.values }, ...nested];
    });
  }

  /** For the narrowest vector that loses nothing. */
  private fillerFor(kinds: number, length: number): Filler {
    const areOnly = (allowed: number): boolean => (kinds & ~allowed) === 0;
    if (kinds & NESTED) return fillerOf(new ListVector([]), length, (json) => this.cellOf(json));
    if (areOnly(BOOLEAN)) return fillerOf(LogicalVector.from([]), length, Boolean);
    if (areOnly(INTEGER)) return fillerOf(IntegerVector.from([]), length, Number);
    if (areOnly(INTEGER | LARGE | LONG)) {
      return fillerOf(new Integer64Vector(new BigInt64Array(0)), length, (json) => BigInt(json as number | bigint));
    }
    if (areOnly(INTEGER | LARGE | FRACTION)) {
      return fillerOf(DoubleVector.from([]), length, (json) => unwrapped(json) as number);
    }
    return fillerOf(CharacterVector.from([]), length, (json) => String(unwrapped(json)));
  }

  private cellOf(json: Json): RValue {
    if (json === null) return NULL;
    if (json instanceof JsonObject) {
      const fields = json.values.map((value) => this.cellOf(value));
      return this.counted(setNames(new ListVector(fields), json.keys), VALUES_PER_NAMED_LIST);
    }
    const items = isArray(json) ? json : [json];
    if (items.length === 0 || !items.every((item) => item instanceof JsonObject)) return this.vectorOf(items);
    const columns = this.columnsOf((visit) => items.forEach(visit));
    return this.counted(tableOfColumns(columns), VALUES_PER_TABLE + columns.length);
  }

  private vectorOf(items: readonly Json[]): RValue {
    const kinds = items.reduce((found: number, json) => found | kindOf(json), 0);
    const { values, set } = this.fillerFor(kinds, items.length);
    items.forEach((json, i) => {
      if (json !== null) set(i, json);
    });
    return this.counted(values);
  }
}

const NO_FIELDS = new JsonObject([], []);

/** A row that is an array, or a single value, has no names of its own. */
function asObject(record: Json): JsonObject {
  if (record === null) return NO_FIELDS;
  if (record instanceof JsonObject) return record;
  const values = isArray(record) ? record : [record];
  const keys = values.map((_, k) => `V${k + 1}`);
  return new JsonObject(keys, values);
}
