import { RError } from "../../vector/errors.ts";
import { unpacked } from "../archive.ts";
import { decodeSource, repairedText } from "../encoding.ts";
import { type ByteSource, fileError, readBytes } from "../files.ts";
import type { NamedColumn } from "../named-columns.ts";
import { isArray, isScalar, type Json, JsonObject, JsonSequence } from "./parse.ts";
import { RecordReader } from "./records.ts";

/** The text is held as one JS string, which can be little longer. */
const MAX_JSON_BYTES = 500 << 20;
const MAX_SEARCH_DEPTH = 3;

type Visit = (record: Json) => void;

export function jsonTextOf(file: ByteSource, name: string): string {
  const { text } = decodeSource(unpacked(file, name));
  if (text.size > MAX_JSON_BYTES) throw fileError("read", name, `JSON may have at most ${MAX_JSON_BYTES >> 20} MB`);
  return repairedText(readBytes(text, 0, text.size));
}

/** Reads one document, or JSON Lines. `path` leads to the records, if they are not at the top. */
export function readJsonTable(file: ByteSource, name: string, path: readonly string[]): NamedColumn[] {
  const text = jsonTextOf(file, name);
  const isRowEach = path.length === 0 && holdsSeveralDocuments(text);
  return new RecordReader(name).columnsOf((visit) => {
    for (const json = new JsonSequence(text, true); json.hasMore(); ) {
      if (isRowEach) visit(json.next());
      else visitRecords(json, path, visit);
    }
  });
}

function holdsSeveralDocuments(text: string): boolean {
  const json = new JsonSequence(text, true);
  json.passUnchecked();
  return json.hasMore();
}

/** The rows that the value at `path` stands for: its items, the rows of its columns, or itself. */
function visitRecords(json: JsonSequence, path: readonly string[], visit: Visit): void {
  if (path.length > 0) underKey(json, path[0], () => visitRecords(json, path.slice(1), visit));
  else if (json.startsWith("[")) json.eachItem(() => visit(json.next()));
  else visitRowsOf(json.next(), visit);
}

/** Goes through the object that comes next, and has `take` take the first value of this key. */
function underKey(json: JsonSequence, wanted: string, take: () => void): void {
  let isFound = false;
  if (json.startsWith("{")) {
    json.eachKey((key) => {
      if (key === wanted && !isFound) take();
      else json.pass();
      isFound ||= key === wanted;
    });
  }
  if (!isFound) throw new RError(`the JSON has no key ${JSON.stringify(wanted)} to take the records from`);
}

function visitRowsOf(found: Json, visit: Visit): void {
  if (!(found instanceof JsonObject && holdsColumns(found))) {
    visit(found);
    return;
  }
  const columns = found.values as (readonly Json[])[];
  for (const row of columns[0].keys()) {
    const values = columns.map((column) => column[row]);
    visit(new JsonObject(found.keys, values));
  }
}

function holdsColumns({ values }: JsonObject): boolean {
  const [first] = values;
  return (
    values.length > 0 &&
    values.every((each) => isArray(each) && each.length === (first as Json[]).length && each.every(isScalar))
  );
}

/** Where a file that is one object holds arrays of objects, the longest first. */
export function pathsToRecords(file: ByteSource, name: string): string[][] {
  const json = new JsonSequence(jsonTextOf(file, name), true);
  if (!json.startsWith("{")) return [];
  const found: { path: string[]; count: number }[] = [];
  const countRecords = (path: string[]): void => {
    let [count, areRecords] = [0, false];
    json.eachItem(() => {
      if (count++ === 0) areRecords = json.startsWith("{");
      json.pass();
    });
    if (areRecords) found.push({ path, count });
  };
  const search = (path: string[]): void => {
    if (json.startsWith("[")) countRecords(path);
    else if (json.startsWith("{") && path.length < MAX_SEARCH_DEPTH) json.eachKey((key) => search([...path, key]));
    else json.pass();
  };
  search([]);
  return json.hasMore() ? [] : found.sort((a, b) => b.count - a.count).map(({ path }) => path);
}
