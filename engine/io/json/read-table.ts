import { unpacked } from "../archive.ts";
import { decodeSource, repairedText } from "../encoding.ts";
import { type ByteSource, fileError, readBytes } from "../files.ts";
import type { NamedColumn } from "../named-columns.ts";
import { isArray, type Json, JsonObject, JsonSequence } from "./parse.ts";
import { columnsOfRecords, recordsIn } from "./records.ts";

/** The text is held as one JS string, which can be little longer. */
const MAX_JSON_BYTES = 500 << 20;
const MAX_SEARCH_DEPTH = 3;

function openJson(file: ByteSource, name: string): JsonSequence {
  const { text } = decodeSource(unpacked(file, name));
  if (text.size > MAX_JSON_BYTES) throw fileError("read", name, `JSON may have at most ${MAX_JSON_BYTES >> 20} MB`);
  return new JsonSequence(repairedText(readBytes(text, 0, text.size)), true);
}

/** Reads one document, or JSON Lines. `path` leads to the records, if they are not at the top. */
export function readJsonTable(file: ByteSource, name: string, path: readonly string[]): NamedColumn[] {
  const documents = openJson(file, name);
  function* records(): Generator<Json> {
    for (let count = 0; documents.hasMore(); count++) {
      const document = documents.next();
      const isAlone = count === 0 && !documents.hasMore();
      if (isAlone || path.length > 0) yield* recordsIn(document, path);
      else yield document;
    }
  }
  return columnsOfRecords(records(), name);
}

/** Where a file that is one object holds arrays of objects, the longest first. */
export function pathsToRecords(file: ByteSource, name: string): string[][] {
  const documents = openJson(file, name);
  if (!documents.startsObject()) return [];
  const search = (json: Json, path: string[]): { path: string[]; count: number }[] => {
    if (isArray(json)) return json[0] instanceof JsonObject ? [{ path, count: json.length }] : [];
    if (!(json instanceof JsonObject) || path.length === MAX_SEARCH_DEPTH) return [];
    return json.keys.flatMap((key, k) => search(json.values[k], [...path, key]));
  };
  const found = search(documents.next(), []);
  return documents.hasMore() ? [] : found.sort((a, b) => b.count - a.count).map(({ path }) => path);
}
