import { setClass } from "../../vector/attributes.ts";
import { CharacterVector } from "../../vector/character.ts";
import { asCharacter, asDouble, asInteger } from "../../vector/coerce.ts";
import { Dictionary } from "../../vector/dictionary.ts";
import { DoubleVector } from "../../vector/double.ts";
import { makeFactor } from "../../vector/factor.ts";
import { IntegerVector } from "../../vector/integer.ts";
import { Integer64Vector } from "../../vector/integer64.ts";
import { ListVector } from "../../vector/list.ts";
import { LogicalVector } from "../../vector/logical.ts";
import { allocate } from "../../vector/memory.ts";
import { MAX_INTEGER, NA_INTEGER, NA_INTEGER64 } from "../../vector/missing.ts";
import { RawVector } from "../../vector/raw.ts";
import { makeDates, makeDifftime, makeTimes } from "../../vector/time.ts";
import type { RValue } from "../../vector/value.ts";
import type { Vector } from "../../vector/vector.ts";
import { type NamedColumn, tableOfColumns } from "../named-columns.ts";
import { type ColumnType, checkFieldNames, type Field } from "./column-type.ts";

/** Makes R's columns from the values that a library decodes. Every row starts as NA. */
export interface ColumnFiller {
  /** `value` is neither null nor undefined. */
  set(row: number, value: unknown): void;
  /** A struct gives a column for each of its fields, named `name.field`. */
  finish(name: string): NamedColumn[];
  /** If there is one, `set` also takes a text as its code in it. */
  readonly dictionary?: Dictionary;
}

export function fillRows(filler: ColumnFiller, start: number, values: ArrayLike<unknown>): void {
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (value !== null && value !== undefined) filler.set(start + i, value);
  }
}

/** `narrows` makes 64-bit integers plain ones where they all fit, as R's arrow does. */
export function fillerFor(type: ColumnType, length: number, narrows: boolean): ColumnFiller {
  switch (type.kind) {
    case "logical":
      return plainFiller(LogicalVector.from([]).blank(length), (value) => value as boolean);
    case "integer":
      return integerFiller(length);
    case "integer64":
      return longFiller(length, narrows);
    case "text":
    case "factor":
      return textFiller(type, length);
    case "bytes":
      return listFiller(length, (bytes) => new RawVector((bytes as Uint8Array).slice()));
    case "list":
      return listFiller(length, (items) => listCell(type.item, items as ArrayLike<unknown>, narrows));
    case "struct":
      return structFiller(type.fields, length, narrows);
    default:
      return plainFiller(DoubleVector.from([]).blank(length), Number, (numbers) => withUnit(numbers, type));
  }
}

function plainFiller<Element, V extends Vector<Element>>(
  values: V,
  convert: (value: unknown) => Element,
  finish: (filled: V) => Vector = (filled) => filled,
): ColumnFiller {
  return { set: (row, value) => values.set(row, convert(value)), finish: (name) => [{ name, values: finish(values) }] };
}

function listFiller(length: number, convert: (value: unknown) => RValue): ColumnFiller {
  return plainFiller(new ListVector([]).blank(length), convert);
}

function withUnit(numbers: DoubleVector, type: ColumnType): Vector {
  if (type.kind === "double") return numbers;
  if (type.kind === "date") return makeDates(numbers);
  if (type.kind === "time") return makeTimes(numbers, type.zone);
  if (type.kind === "clock" && !numbers.values.some((seconds) => seconds % 1 > 0)) {
    return setClass(asInteger(numbers), "ITime");
  }
  return makeDifftime(numbers, "secs");
}

/** Turns to doubles for an unsigned value past R's range, or for the one that R keeps for NA. */
function integerFiller(length: number): ColumnFiller {
  let values: IntegerVector | DoubleVector = IntegerVector.from([]).blank(length);
  return {
    set: (row, value) => {
      if (Math.abs(value as number) > MAX_INTEGER && values instanceof IntegerVector) values = asDouble(values);
      values.set(row, value as number);
    },
    finish: (name) => [{ name, values }],
  };
}

/** Turns to text for a value past the range of integer64, which a double would round. */
function longFiller(length: number, narrows: boolean): ColumnFiller {
  const longs = new Integer64Vector(allocate(BigInt64Array, length).fill(NA_INTEGER64));
  let texts: CharacterVector | null = null;
  let isNarrow = narrows;
  return {
    set: (row, value) => {
      const long = value as bigint;
      if (long > MAX_INTEGER || long < -MAX_INTEGER) {
        isNarrow = false;
        if (long >= -NA_INTEGER64 || long <= NA_INTEGER64) texts ??= asCharacter(longs);
      }
      if (texts) texts.set(row, String(long));
      else longs.values[row] = long;
    },
    finish: (name) => [{ name, values: texts ?? (isNarrow ? asInteger(longs) : longs) }],
  };
}

function textFiller(type: ColumnType, length: number): ColumnFiller {
  const dictionary = new Dictionary();
  const codes = allocate(Int32Array, length).fill(NA_INTEGER);
  if (type.kind === "factor") for (const level of type.levels) dictionary.add(level);
  const finished = (): Vector => {
    if (type.kind !== "factor") return CharacterVector.fromCodes(codes, dictionary);
    for (let i = 0; i < length; i++) if (codes[i] !== NA_INTEGER) codes[i]++;
    const levels = CharacterVector.build(dictionary.size, (code) => dictionary.text(code));
    return makeFactor(codes, levels, type.ordered);
  };
  return {
    dictionary,
    set: (row, value) => {
      codes[row] = typeof value === "number" ? value : dictionary.add(value as string);
    },
    finish: (name) => [{ name, values: finished() }],
  };
}

function structFiller(fields: readonly Field[], length: number, narrows: boolean): ColumnFiller {
  checkFieldNames(fields.map(({ name }) => name));
  const fillers = fields.map(({ type }) => fillerFor(type, length, narrows));
  return {
    set: (row, struct) =>
      fields.forEach(({ name }, k) => {
        // An entry of a map is a pair.
        const value = Array.isArray(struct) ? struct[k] : (struct as Record<string, unknown>)[name];
        if (value !== null && value !== undefined) fillers[k].set(row, value);
      }),
    finish: (outer) => fields.flatMap(({ name }, k) => fillers[k].finish(outer ? `${outer}.${name}` : name)),
  };
}

/** A vector, or a table if the items are structs. */
function listCell(item: ColumnType, items: ArrayLike<unknown>, narrows: boolean): RValue {
  const filler = fillerFor(item, items.length, narrows);
  fillRows(filler, 0, items);
  const columns = filler.finish("");
  if (item.kind !== "struct") return columns[0].values;
  return tableOfColumns(columns);
}
