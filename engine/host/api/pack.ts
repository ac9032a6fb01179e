import { MAX_INTEGER, NA_INTEGER, NA_INTEGER64, setNaAt, setNanAt, wordsOf } from "../../vector/missing.ts";
import { BracketError } from "./error.ts";
import { MAX_DEPTH, type Packed } from "./messages.ts";
import { Name } from "./name.ts";
import type { NumberArray } from "./public.d.ts";

// Checks and copies JS values for R. `where` names the value at hand, for errors.

type Fields = Readonly<Record<string, unknown>>;
type Elements = ArrayLike<unknown>;

/** Each row may bring new keys, so a few megabytes of rows could otherwise ask for billions of cells. */
const MAX_CELLS_OF_ROWS = 2 ** 28;
const NOT_IN_R_TEXT = /[\0\p{Cs}]/u;

/** Unlike `instanceof`, this holds for a value from another frame or a test runner's sandbox. */
const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice("[object ".length, -1);
const isAbsent = (value: unknown): value is null | undefined => value === null || value === undefined;
const isNumberArray = (value: unknown): value is NumberArray => ArrayBuffer.isView(value) && "length" in value;
const isArray = (value: unknown): value is Elements => Array.isArray(value) || isNumberArray(value);
const isRecord = (value: unknown): value is Fields => tagOf(value) === "Object";

function refusal(where: string, problem: string): BracketError {
  return new BracketError("input", `${where} ${problem}`);
}

function describe(value: unknown): string {
  if (isAbsent(value)) return String(value);
  const kind = typeof value === "object" && !isRecord(value) && !Array.isArray(value) ? tagOf(value) : null;
  const noun = kind ?? tagOf(value).toLowerCase();
  return `${/^[aeio]/i.test(noun) ? "an" : "a"} ${noun}`;
}

/** For a value of a template, where a name may stand too. */
export function packInterpolated(value: unknown, where: string): Packed {
  return value instanceof Name ? { type: "name", text: checkedText(value.text, where) } : packValue(value, where);
}

export function packValue(value: unknown, where: string, depth = 0): Packed {
  if (depth > MAX_DEPTH) throw refusal(where, `holds itself, or nests more than ${MAX_DEPTH} levels deep`);
  if (value === undefined) throw refusal(where, "is undefined. For NA, give null");
  if (Array.isArray(value) && value.length > 0 && value.findIndex((each) => !isRecord(each)) < 0) {
    return packRows(value, where, depth);
  }
  if (!isRecord(value)) return packVector(isArray(value) ? value : [value], where, depth);
  const names = Object.keys(value).map((key) => checkedText(key, where));
  return { type: "list", names, items: names.map((key) => packValue(value[key] ?? null, where, depth + 1)) };
}

export function packTable(table: unknown, where: string): Packed {
  const tag = tagOf(table);
  if (tag === "Uint8Array") return { type: "arrow", bytes: new Uint8Array(table as Uint8Array) };
  if (tag === "ArrayBuffer") return { type: "arrow", bytes: new Uint8Array(table as ArrayBuffer).slice() };
  if (Array.isArray(table)) return packRows(table, where, 0);
  if (isRecord(table)) return packColumns(Object.entries(table), where, 0);
  throw refusal(where, `must be an array of rows, an object of columns or Arrow IPC bytes, not ${describe(table)}`);
}

function packRows(rows: readonly unknown[], where: string, depth: number): Packed {
  const columns = new Map<string, unknown[]>();
  for (const [i, row] of rows.entries()) {
    if (!isRecord(row)) throw refusal(where, `has ${describe(row)} at index ${i}, where a row's object should be`);
    for (const key of Object.keys(row)) {
      let column = columns.get(key);
      if (!column) {
        if ((columns.size + 1) * rows.length > MAX_CELLS_OF_ROWS) {
          throw refusal(where, `has more than ${MAX_CELLS_OF_ROWS} cells. Give it as columns or as Arrow`);
        }
        column = new Array(rows.length);
        columns.set(key, column);
      }
      column[i] = row[key];
    }
  }
  if (rows.length > 0 && columns.size === 0) throw refusal(where, "has rows, but they have no properties of their own");
  return packColumns([...columns], where, depth);
}

function packColumns(entries: readonly (readonly [string, unknown])[], where: string, depth: number): Packed {
  const columns = entries.map(([key, values]) => {
    const column = depth === 0 ? `column ${JSON.stringify(key)} of ${where}` : where;
    if (!isArray(values)) throw refusal(column, `must be an array or a typed array, not ${describe(values)}`);
    const [firstKey, { length }] = entries[0] as [string, Elements];
    if (values.length !== length) {
      throw refusal(column, `has length ${values.length}, but ${JSON.stringify(firstKey)} has length ${length}`);
    }
    return packVector(values, column, depth);
  });
  return { type: "table", columns, names: entries.map(([key]) => checkedText(key, where)) };
}

function packVector(elements: Elements, where: string, depth: number): Packed {
  if (isNumberArray(elements)) return packNumberArray(elements, where);
  switch (commonKind(elements, where)) {
    case "boolean":
      return { type: "logical", values: Int32Array.from(elements, (each) => Number(each ?? NA_INTEGER)) };
    case "number":
      return { type: "double", values: doubles(elements, (each) => each as number) };
    case "bigint":
      return packLongs(elements, where);
    case "string":
      return {
        type: "character",
        values: Array.from(elements, (each) => (isAbsent(each) ? null : checkedText(each as string, where))),
      };
    case "date":
      return { type: "time", values: doubles(elements, (each) => secondsOf(each as Date, where)) };
    case "nested": {
      const pack = (each: unknown): Packed => (isAbsent(each) ? { type: "null" } : packValue(each, where, depth + 1));
      return { type: "list", names: null, items: Array.from(elements, pack) };
    }
  }
}

type Kind = "boolean" | "number" | "bigint" | "string" | "date" | "nested";

function kindOf(element: unknown, where: string): Kind {
  const type = typeof element;
  if (type === "boolean" || type === "number" || type === "bigint" || type === "string") return type;
  if (tagOf(element) === "Date") return "date";
  if (isArray(element) || isRecord(element)) return "nested";
  throw refusal(where, `holds ${describe(element)}, which cannot go to R as data`);
}

/** R would turn a mixture into text without a word, so one is refused unless it has to be a list anyway. */
function commonKind(elements: Elements, where: string): Kind {
  let kind: Kind | null = null;
  let first = 0;
  let odd = -1;
  for (let i = 0; i < elements.length; i++) {
    if (isAbsent(elements[i])) continue;
    const own = kindOf(elements[i], where);
    if (own === "nested") return own;
    if (kind === null) [kind, first] = [own, i];
    else if (own !== kind && odd < 0) odd = i;
  }
  if (odd < 0) return kind ?? "boolean";
  const [one, other] = [first, odd].map((i) => `${describe(elements[i])} at index ${i}`);
  throw refusal(where, `mixes types: it has ${one} and ${other}`);
}

function packNumberArray(numbers: NumberArray, where: string): Packed {
  const tag = tagOf(numbers);
  if (tag.startsWith("Big")) return packLongs(numbers, where);
  const plain = numbers as Float64Array;
  // The lowest 32-bit integer would read as NA.
  const fitsIntegers = !tag.startsWith("Float") && plain.every((each) => Math.abs(each) <= MAX_INTEGER);
  if (fitsIntegers) return { type: "integer", values: new Int32Array(plain) };
  return { type: "double", values: doubles(plain, (each) => each as number) };
}

function doubles(elements: Elements, numberOf: (element: unknown) => number): Float64Array {
  const values = new Float64Array(elements.length);
  const words = wordsOf(values);
  for (let i = 0; i < values.length; i++) {
    if (isAbsent(elements[i])) setNaAt(words, i);
    else if (Number.isNaN(elements[i])) setNanAt(words, i);
    else values[i] = numberOf(elements[i]);
  }
  return values;
}

function packLongs(elements: Elements, where: string): Packed {
  const values = new BigInt64Array(elements.length);
  for (let i = 0; i < values.length; i++) {
    const long = elements[i] as bigint | null | undefined;
    if (!isAbsent(long) && (long <= NA_INTEGER64 || long >= -NA_INTEGER64)) {
      throw refusal(where, `holds ${long}, which is outside the range of integer64`);
    }
    values[i] = long ?? NA_INTEGER64;
  }
  return { type: "integer64", values };
}

function secondsOf(date: Date, where: string): number {
  if (Number.isNaN(date.getTime())) throw refusal(where, "holds an invalid Date. For NA, give null");
  return date.getTime() / 1000;
}

function checkedText(text: string, where: string): string {
  if (NOT_IN_R_TEXT.test(text)) throw refusal(where, "holds a NUL or half a surrogate pair, which R's text cannot");
  return text;
}
