import type { NotebookDocument } from "../../notebook/document.ts";
import { Refusal } from "./refusal.ts";

export const MAX_MANIFEST_BYTES = 4e6;
const MAX_CELLS = 1000;
const MAX_FILES = 1000;
const MAX_NAME_LENGTH = 1000;

/** Control characters, and those that make text run backwards so that a name reads as another. */
const HIDDEN_OR_BACKSLASH = /[\p{Cc}\p{Bidi_Control}\\]/u;

export interface Manifest extends NotebookDocument {
  readonly files: readonly { readonly name: string; readonly size: number }[];
}

/** The bytes are a stranger's, so they must have exactly the shape that we write. */
export function parseManifest(bytes: Uint8Array): Manifest {
  const { title, cells, files } = fieldsOf(parseJson(bytes), ["title", "cells", "files"]);
  if (typeof title !== "string") throw Refusal.damaged();
  if (title.length > MAX_NAME_LENGTH) throw Refusal.tooMany("characters in its title", MAX_NAME_LENGTH);
  const entries = listOf(files, "files", MAX_FILES).map(parseEntry);
  checkNames(entries.map(({ name }) => name));
  return { title, cells: listOf(cells, "cells", MAX_CELLS).map(parseCell), files: entries };
}

function parseJson(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(bytes));
  } catch {
    throw Refusal.damaged();
  }
}

function parseCell(value: unknown): Manifest["cells"][number] {
  const { kind, text } = fieldsOf(value, ["kind", "text"]);
  if ((kind !== "code" && kind !== "markdown") || typeof text !== "string") throw Refusal.damaged();
  return { kind, text };
}

function parseEntry(value: unknown): Manifest["files"][number] {
  const { name, size } = fieldsOf(value, ["name", "size"]);
  if (typeof name !== "string" || typeof size !== "number" || !Number.isSafeInteger(size) || size < 0)
    throw Refusal.damaged();
  return { name, size };
}

/** Each name is a path of its own that stays inside the working folder. */
function checkNames(names: readonly string[]): void {
  for (const [position, name] of names.entries()) {
    const isPlain =
      name.length <= MAX_NAME_LENGTH &&
      !HIDDEN_OR_BACKSLASH.test(name) &&
      name.split("/").every((step) => step !== "" && step !== "." && step !== "..");
    const clashes = names.indexOf(name) !== position || names.some((other) => other.startsWith(`${name}/`));
    if (!isPlain || clashes) throw Refusal.badName(name);
  }
}

function fieldsOf<Key extends string>(value: unknown, keys: readonly Key[]): Record<Key, unknown> {
  const found = typeof value === "object" && value !== null ? Object.keys(value) : [];
  if (found.length !== keys.length || !keys.every((key) => found.includes(key))) throw Refusal.damaged();
  return value as Record<Key, unknown>;
}

function listOf(value: unknown, what: string, limit: number): unknown[] {
  if (!Array.isArray(value)) throw Refusal.damaged();
  if (value.length > limit) throw Refusal.tooMany(what, limit);
  return value;
}
