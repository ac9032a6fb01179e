import type { CellKind } from "../notebook/store.ts";

export const FORMAT = 1;

/** Whose code a notebook holds. A link, a bundle or a dropped notebook makes it a stranger's, for good. */
export type Origin = "own" | "stranger";

/** Each opening of a notebook is an author, and counts its own edits. */
export interface Revision {
  readonly author: string;
  readonly count: number;
}

export interface Run {
  /** What ran, which the cell's text may have moved on from. */
  readonly code: string;
  readonly outcome: "finished" | "failed" | "stopped" | "unfinished";
}

export interface StoredCell {
  readonly kind: CellKind;
  readonly text: string;
  readonly run: Run | null;
}

export interface StoredFile {
  readonly path: string;
  readonly size: number;
  readonly isWritten: boolean;
  /** Names the bytes, which never change, so that copies of a notebook can share them. */
  readonly key: string;
}

export interface StoredNotebook {
  readonly format: typeof FORMAT;
  readonly id: string;
  readonly revision: Revision;
  /** In milliseconds since 1970. */
  readonly changed: number;
  readonly title: string;
  readonly origin: Origin;
  readonly allowedOrigins?: readonly string[];
  /** Tells which files named to the `bracket` command it was made from, if any. */
  readonly source: string | null;
  readonly cells: readonly StoredCell[];
  readonly files: readonly StoredFile[];
}

/** A record that this version must leave as it is. */
export interface UnreadableNotebook {
  readonly id: string;
  readonly problem: "newer" | "damaged";
  readonly record: unknown;
}

/** A notebook to be stored, and the stored revision that it was made from. */
export interface Change {
  readonly notebook: StoredNotebook;
  readonly base: Revision | null;
}

/** `crypto.randomUUID` is missing on a page that is served without TLS. */
export function newId(): string {
  return [...crypto.getRandomValues(new Uint32Array(3))].map((part) => part.toString(36)).join("");
}

export function isReadable(notebook: StoredNotebook | UnreadableNotebook): notebook is StoredNotebook {
  return !("problem" in notebook);
}

export function checkRecord(id: string, record: unknown): StoredNotebook | UnreadableNotebook {
  const notebook = record as StoredNotebook | null;
  if (Number(notebook?.format) > FORMAT) return { id, problem: "newer", record };
  const isWhole =
    notebook?.format === FORMAT &&
    notebook.id === id &&
    hasTypes(notebook, { title: "string", origin: "string", changed: "number" }) &&
    hasTypes(notebook.revision, { author: "string", count: "number" }) &&
    Array.isArray(notebook.allowedOrigins ?? []) &&
    Array.isArray(notebook.cells) &&
    notebook.cells.every(isCell) &&
    Array.isArray(notebook.files) &&
    notebook.files.every((file) => hasTypes(file, { path: "string", size: "number", key: "string" }));
  return isWhole ? notebook : { id, problem: "damaged", record };
}

function isCell(cell: StoredCell): boolean {
  return (
    hasTypes(cell, { text: "string" }) &&
    (cell.kind === "code" || cell.kind === "markdown") &&
    (cell.run === null || hasTypes(cell.run, { code: "string", outcome: "string" }))
  );
}

function hasTypes(value: unknown, types: Record<string, string>): boolean {
  return Object.entries(types).every(([field, type]) => typeof Object(value)[field] === type);
}

export function isSameRevision(a: Revision, b: Revision | null): boolean {
  return a.author === b?.author && a.count === b.count;
}

/** What to do with a change, given what is stored by now. It may replace only what its author has seen. */
export function judgeChange(
  { notebook, base }: Change,
  stored: StoredNotebook | UnreadableNotebook | null,
): "write" | "skip" | "conflict" {
  const isEdited = !isSameRevision(notebook.revision, base);
  if (stored === null) return isEdited ? "write" : "skip";
  if (isReadable(stored)) {
    const { author, count } = stored.revision;
    if (author === notebook.revision.author) return count <= notebook.revision.count ? "write" : "skip";
    if (isSameRevision(stored.revision, base)) return "write";
  }
  return isEdited ? "conflict" : "skip";
}

export function copyTitle(title: string): string {
  return title === "" ? "Copy" : `${title} (copy)`;
}

/** The id follows from the change, so that two tabs that both store it make one copy. */
export function asCopy({ notebook }: Change): Change {
  const id = `${notebook.id}-${notebook.revision.author}`;
  return { notebook: { ...notebook, id, title: copyTitle(notebook.title), source: null }, base: null };
}
