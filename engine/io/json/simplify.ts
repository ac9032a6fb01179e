import { setDimensions, setNames } from "../../vector/attributes.ts";
import { CharacterVector } from "../../vector/character.ts";
import { concatenate } from "../../vector/combine.ts";
import { DoubleVector } from "../../vector/double.ts";
import { RError } from "../../vector/errors.ts";
import { automaticRowNames, type Frame, isFrame, makeDataFrame } from "../../vector/frame.ts";
import { IntegerVector } from "../../vector/integer.ts";
import { countingNewValues, isAtomic, ListVector } from "../../vector/list.ts";
import { LogicalVector } from "../../vector/logical.ts";
import { MAX_INTEGER } from "../../vector/missing.ts";
import { doubleToText } from "../../vector/number-text.ts";
import { NULL, type RValue } from "../../vector/value.ts";
import type { Vector } from "../../vector/vector.ts";
import { isArray, isScalar, type Json, JsonObject, WholeDouble } from "./parse.ts";
import { VALUES_PER_NAMED_LIST, VALUES_PER_TABLE } from "./records.ts";

/** Which JSON arrays become something simpler than a list, by jsonlite's rules. */
export interface Simplification {
  readonly vectors: boolean;
  readonly frames: boolean;
  readonly matrices: boolean;
  /** Whether a column that is itself a data frame becomes columns named `outer.inner`. */
  readonly flatten: boolean;
  readonly bigIntegersAsText: boolean;
}

/** Each record may bring new keys, so a small document could otherwise ask for billions of cells. */
const MAX_FRAME_CELLS = 100_000_000;

/** How JSON, which has no such numbers, spells them. */
const NON_FINITE = new Map([
  ["NA", null],
  ["NaN", NaN],
  ["Inf", Infinity],
  ["-Inf", -Infinity],
]);

const isScalarArray = (json: Json): boolean => isArray(json) && json.every(isScalar);

function numberOf(json: Json): number | null {
  if (typeof json === "string") return NON_FINITE.get(json) ?? null;
  return json === null ? null : json instanceof WholeDouble ? json.value : Number(json);
}

function vectorOf(scalars: readonly Json[], { bigIntegersAsText }: Simplification, wordsAreText = false): Vector {
  const count = scalars.length;
  const isText = (json: Json): boolean =>
    typeof json === "string" ? wordsAreText || !NON_FINITE.has(json) : bigIntegersAsText && typeof json === "bigint";
  if (scalars.some(isText)) {
    return CharacterVector.build(count, (i) => {
      const json = scalars[i];
      if (json === null || typeof json === "string") return json;
      if (typeof json === "boolean") return json ? "TRUE" : "FALSE";
      const isExact = isInteger(json) || (typeof json === "bigint" && bigIntegersAsText);
      return isExact ? String(json) : doubleToText(numberOf(json) as number);
    });
  }
  const isLogical = (json: Json): boolean => json === null || json === "NA" || typeof json === "boolean";
  if (scalars.every(isLogical))
    return LogicalVector.build(count, (i) => (scalars[i] === "NA" ? null : (scalars[i] as boolean | null)));
  const Numbers = scalars.every((json) => isLogical(json) || isInteger(json)) ? IntegerVector : DoubleVector;
  return Numbers.build(count, (i) => numberOf(scalars[i]));
}

function isInteger(json: Json): boolean {
  return typeof json === "number" && Number.isInteger(json) && Math.abs(json) <= MAX_INTEGER;
}

export function flattened(frame: ListVector, recursive = true): Frame {
  const columns: RValue[] = [];
  const names: string[] = [];
  const entries = frame.items.map((column, k) => ({ column, name: frame.nameList()?.[k] ?? "" }));
  for (const { column, name } of entries.toSorted((a, b) => Number(isFrame(a.column)) - Number(isFrame(b.column)))) {
    const inner = isFrame(column) ? (recursive ? flattened(column) : column) : null;
    columns.push(...(inner?.items ?? [column]));
    names.push(...(inner ? (inner.nameList() ?? []).map((each) => `${name}.${each}`) : [name]));
  }
  return makeDataFrame(columns, names, frame.attribute("row.names"));
}

/** One document's way into R. What is made of it shares the JS heap, so it is counted together. */
interface Conversion extends Simplification {
  readonly counted: ReturnType<typeof countingNewValues>;
}

function frameOf(records: readonly (JsonObject | null)[], rules: Conversion): Frame {
  const keys = new Set<string>();
  for (const record of records) for (const key of record?.keys ?? []) keys.add(key);
  if (keys.size * records.length > MAX_FRAME_CELLS) {
    throw new RError(`the JSON's records would make more than ${MAX_FRAME_CELLS} cells. read_json_table() takes more`);
  }
  const fields = new Map([...keys].map((key) => [key, new Array<Json>(records.length).fill(null)]));
  records.forEach((record, row) => {
    record?.keys.forEach((key, k) => {
      (fields.get(key) as Json[])[row] ??= record.values[k];
    });
  });
  const labels = fields.get("_row");
  const rowNames =
    labels?.every((label) => typeof label === "string") && new Set(labels).size === labels.length
      ? CharacterVector.from(labels)
      : null;
  if (rowNames) fields.delete("_row");
  const columns = [...fields.values()].map((cells) => fromArray(cells, { ...rules, vectors: true }, false));
  const frame = makeDataFrame(columns, [...fields.keys()], rowNames ?? automaticRowNames(records.length));
  return rules.flatten ? flattened(frame) : frame;
}

/** Vectors or arrays of one shape, as an array with one more dimension in front. */
function stacked(parts: readonly Vector[]): Vector {
  const size = parts[0].length;
  const rows = IntegerVector.build(
    parts.length * size,
    (i) => (i % parts.length) * size + Math.floor(i / parts.length),
  );
  return setDimensions(concatenate(parts).take(rows.values), [parts.length, ...(parts[0].dimensions() ?? [size])]);
}

/** An empty array takes the kind of its neighbours, if they are all vectors or all data frames. */
function withTypedEmpties(items: readonly RValue[], array: readonly Json[]): readonly RValue[] {
  const isEmpty = array.map((json) => isArray(json) && json.length === 0);
  const others = items.filter((_, i) => !isEmpty[i]);
  if (others.length === 0 || others.length === items.length) return items;
  const areVectors = others.every((item) => isAtomic(item) && !item.dimensions());
  const empty = others.every(isFrame) ? makeDataFrame([], []) : areVectors ? (others[0] as Vector).blank(0) : null;
  return empty ? items.map((item, i) => (isEmpty[i] ? empty : item)) : items;
}

function fromArray(array: readonly Json[], rules: Conversion, mayStack: boolean): RValue {
  if (array.length === 0) return new ListVector([]);
  const isRecord = (json: Json): json is JsonObject | null => json === null || json instanceof JsonObject;
  if (rules.frames && array.every(isRecord) && array.some((json) => json !== null)) return frameOf(array, rules);
  if (rules.vectors && array.every(isScalar)) return vectorOf(array, rules);
  const items = array.map((json) => countedValue(json, rules));
  const shapeOf = (item: RValue): string => (item.dimensions() ?? [item.length]).join();
  const stackable = (item: RValue, i: number): boolean =>
    isAtomic(item) && (item.dimensions() !== null || isScalarArray(array[i])) && shapeOf(item) === shapeOf(items[0]);
  if (mayStack && rules.vectors && items.every(stackable)) return stacked(items as Vector[]);
  return new ListVector(rules.vectors ? withTypedEmpties(items, array) : items);
}

function valueFor(json: Json, rules: Conversion): RValue {
  if (json === null) return NULL;
  if (isArray(json)) return fromArray(json, rules, rules.matrices);
  if (!(json instanceof JsonObject)) return vectorOf([json], rules, true);
  return setNames(new ListVector(json.values.map((value) => countedValue(value, rules))), json.keys);
}

function countedValue(json: Json, rules: Conversion): RValue {
  const value = valueFor(json, rules);
  const weight = isFrame(value) ? VALUES_PER_TABLE + value.length : value.attributes ? VALUES_PER_NAMED_LIST : 1;
  return rules.counted(value, weight);
}

export function fromJson(json: Json, rules: Simplification): RValue {
  return valueFor(json, { ...rules, counted: countingNewValues() });
}
