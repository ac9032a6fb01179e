import { readBytes } from "../../io/files.ts";
import type { NamedColumn } from "../../io/named-columns.ts";
import { columnarFormats } from "../../io/on-demand.ts";
import { callBuiltin } from "../../language/call.ts";
import { describe } from "../../language/describe.ts";
import { isDifftime, unitsOf } from "../../library/base/time/difftime.ts";
import { MILLISECONDS_PER_DAY } from "../../vector/calendar.ts";
import { RError } from "../../vector/errors.ts";
import { factorLabels, isFactor } from "../../vector/factor.ts";
import { isFrame, rowCountOf } from "../../vector/frame.ts";
import { isAtomic, ListVector } from "../../vector/list.ts";
import { MultiPartVector } from "../../vector/multi-part.ts";
import { RawVector } from "../../vector/raw.ts";
import { SECONDS_IN } from "../../vector/time.ts";
import { NULL, type RValue } from "../../vector/value.ts";
import { Vector } from "../../vector/vector.ts";
import { type Form, MAX_DEPTH, type NamedArrays, type Results } from "./messages.ts";
import type { Value } from "./public.d.ts";
import { rowsOf } from "./rows.ts";

const ARROW_BATCH_ROWS = 65_536;

/** Turns the value of some code into JS data of each form. It shares no storage with the value. */
export const RESULTS: { [F in Form]: (value: RValue) => Results[F] } = {
  nothing: () => undefined,
  printed: () => undefined,
  columns: (value) => namedArrays(value, 0),
  arrow: (value) => {
    const columns = columnsOf(value);
    if (columns.length === 0) throw new RError("a table without columns cannot be written as Arrow");
    return readBytes(columnarFormats.get().writeArrow(columns, "stream", ARROW_BATCH_ROWS), 0, Infinity);
  },
  array: (value) => {
    if (isFrame(value)) throw new RError("the code gives a table, not a vector: ask for its rows or columns");
    return elementsOf(value, 0);
  },
  scalar: (value) => {
    const cell = asPlainTime(isFrame(value) && value.length === 1 ? value.get(0) : value);
    if (isAtomic(cell) && cell.length === 1) return elementsOf(cell, 0)[0];
    throw new RError(`the code gives ${describe(value)}, not a single value`);
  },
};

function columnsOf(table: RValue): NamedColumn[] {
  if (!isFrame(table)) throw new RError(`the code gives ${describe(table)}, not a table`);
  return (table.nameList() ?? []).map((name, k) => {
    const values = asPlainTime(table.get(k));
    if (values instanceof Vector && !isFrame(values) && values.length === rowCountOf(table)) return { name, values };
    throw new RError(`column ${JSON.stringify(name)} does not hold one value for each row`);
  });
}

function namedArrays(table: RValue, depth: number): NamedArrays {
  const columns = columnsOf(table);
  return {
    names: distinct(columns.map(({ name }) => name)),
    columns: columns.map(({ values }) => elementsOf(values, depth)),
    rowCount: rowCountOf(table),
  };
}

function distinct(names: readonly string[]): readonly string[] {
  const seen = new Set<string>();
  for (const name of names) {
    if (seen.has(name)) throw new RError(`the name ${JSON.stringify(name)} comes twice, and an object has a key once`);
    seen.add(name);
  }
  return names;
}

function asPlainTime(value: RValue): RValue {
  return value.inherits("POSIXlt") ? callBuiltin("as.POSIXct", [value]) : value;
}

function elementsOf(given: RValue, depth: number): Value[] {
  const value = asPlainTime(given);
  if (value === NULL) return [];
  if (!(value instanceof Vector) || value instanceof MultiPartVector || value.type === "complex") {
    throw new RError(`a value of class ${value.classes()[0] ?? value.type} has no form in JS`);
  }
  if ((value.dimensions()?.length ?? 1) > 1) throw new RError("a matrix has no form in JS: use as.data.table() or c()");
  if (value instanceof ListVector) return value.items.map((item) => itemOf(item, depth + 1));
  if (isFactor(value)) return factorLabels(value).toArray();
  const elements = value.toArray() as Value[];
  const convert = converterOf(value);
  return convert ? elements.map((each) => (each === null ? null : convert(each as number))) : elements;
}

function converterOf(vector: RValue): ((count: number) => Value) | null {
  if (vector.inherits("Date")) return (days) => dateAt(Math.floor(days) * MILLISECONDS_PER_DAY);
  if (vector.inherits("POSIXct")) return (seconds) => dateAt(Math.round(seconds * 1000));
  if (!isDifftime(vector)) return null;
  // R chooses the unit by the size of the values, and a bare number would not tell which it chose.
  const scale = SECONDS_IN[unitsOf(vector)];
  return (count) => count * scale;
}

function dateAt(milliseconds: number): Date | null {
  if (Number.isNaN(milliseconds)) return null;
  const date = new Date(milliseconds);
  if (Number.isNaN(date.getTime())) throw new RError("a date or time is infinite, or outside the range of a JS Date");
  return date;
}

/** A vector stays an array whatever its length, so that the cells of a list column all have one shape. */
function itemOf(item: RValue, depth: number): Value {
  if (depth > MAX_DEPTH) throw new RError(`lists nest more than ${MAX_DEPTH} levels deep`);
  if (item === NULL) return null;
  if (item instanceof RawVector) return item.values.slice();
  if (isFrame(item)) return rowsOf(namedArrays(item, depth));
  const list = asPlainTime(item);
  const names = list instanceof ListVector && list.nameList();
  if (!names) return elementsOf(list, depth);
  return Object.fromEntries(distinct(names).map((key, k) => [key, fieldOf((list as ListVector).get(k), depth + 1)]));
}

function fieldOf(field: RValue, depth: number): Value {
  const value = itemOf(field, depth);
  return isAtomic(field) && Array.isArray(value) && value.length === 1 ? value[0] : value;
}
