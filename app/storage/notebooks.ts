import { engine } from "../engine/engine.ts";
import { type NotebookFile, useFileCopies } from "../engine/file-copies.ts";
import { type NotebookDocument, showDocument } from "../notebook/document.ts";
import { restart, whenIdle } from "../notebook/runner.ts";
import { Autosave } from "./autosave.ts";
import { Refusal, readRecord, readRecords } from "./database.ts";
import { readDrafts, storeDrafts } from "./drafts.ts";
import { readContent } from "./file-store.ts";
import {
  type Change,
  FORMAT,
  isReadable,
  isSameRevision,
  newId,
  type Origin,
  type StoredCell,
  type StoredNotebook,
} from "./record.ts";
import { Runs } from "./runs.ts";
import { FRESH, useStorage } from "./state.ts";

export interface NewNotebook {
  readonly document: NotebookDocument;
  readonly files: readonly { readonly path: string; readonly content: Blob }[];
  readonly origin: Origin;
}

/** A notebook with the contents of those of its files that are to be had. */
export interface Loaded extends Change {
  readonly files: readonly NotebookFile[];
}

let autosave: Autosave | null = null;
let runs = new Runs([]);

/** A new object each time that a notebook is opened. */
export function currentAutosave(): Autosave | null {
  return autosave;
}

/** The open notebook's files, dropped and written. */
export function currentFiles(): readonly NotebookFile[] {
  return useFileCopies.getState().files;
}

export function blankNotebook(fields: Partial<StoredNotebook> = {}): Loaded {
  const revision = { author: newId(), count: 0 };
  const content = { title: "", origin: "own", source: null, cells: [], files: [] } as const;
  const notebook = { format: FORMAT, id: newId(), revision, changed: Date.now(), ...content, ...fields } as const;
  return { notebook, base: null, files: [] };
}

export async function newNotebook(): Promise<void> {
  if (await mayLeave()) show(blankNotebook());
}

export async function openNotebook(id: string): Promise<void> {
  const loaded = await load(id);
  if (!loaded) throw new Refusal("it has been deleted in another tab");
  if (await mayLeave()) show(loaded);
}

/**
 * Opens a stored copy in a fresh engine, and runs it. An unedited copy from before is used again, so one that hung
 * does not run. Settles once the cells are on the page.
 */
export async function openAsNewNotebook(incoming: NewNotebook): Promise<void> {
  if (!(await mayLeave())) return;
  const { findUneditedCopy } = await import("./unedited-copy.ts");
  // If the store is out of order, the first write says so.
  const copy = await listNotebooks()
    .then((all) => findUneditedCopy(incoming, all))
    .catch(() => null);
  const loaded = copy && (await load(copy.id));
  if (loaded) return show({ ...loaded, notebook: { ...loaded.notebook, cells: loaded.notebook.cells.map(asDue) } });
  const { document, files, origin } = incoming;
  const cells = document.cells.map(({ kind, text }) => asDue({ kind, text, run: null }));
  const added = files.map(({ path, content }) => ({ path, content, isWritten: false }));
  show({ ...blankNotebook({ title: document.title, origin, cells }), files: added });
  autosave?.edit();
}

/** Marks a cell to be run on opening. One that had to be stopped counts as hung. */
function asDue({ kind, text, run }: StoredCell): StoredCell {
  if (kind !== "code" || text.trim() === "") return { kind, text, run: null };
  const hasHung = run?.outcome === "stopped" || run?.outcome === "unfinished";
  return { kind, text, run: { code: text, outcome: hasHung ? "unfinished" : "finished" } };
}

/** The last changed first. */
export async function listNotebooks(): Promise<StoredNotebook[]> {
  await storeDrafts().catch(() => {});
  return (await readRecords()).filter(isReadable).sort((a, b) => b.changed - a.changed);
}

/** A draft that the store could not take is newer than the store's record. */
export async function load(id: string): Promise<Loaded | null> {
  const draft = readDrafts().find(({ notebook }) => notebook.id === id);
  const notebook = draft?.notebook ?? (await readRecord(id));
  if (notebook === null) return null;
  if (!isReadable(notebook)) {
    const cause = notebook.problem === "newer" ? "a newer version of Bracket saved it" : "its record is damaged";
    throw new Refusal(`${cause}. It is left as it is, and can be downloaded from the Notebooks panel`);
  }
  const contents = await Promise.all(notebook.files.map(readContent));
  const files = notebook.files.flatMap(({ path, isWritten }, position) => {
    const content = contents[position];
    return content ? [{ path, content, isWritten }] : [];
  });
  return { notebook, base: draft ? draft.base : notebook.revision, files };
}

async function mayLeave(): Promise<boolean> {
  await autosave?.flush();
  return (
    useStorage.getState().failure === null ||
    confirm("This notebook could not be saved, and its last changes may be lost. Leave it anyway?")
  );
}

/** Puts a notebook in the place of the open one, and runs what had run unless there is a reason not to. */
export function show({ notebook, base, files }: Loaded): void {
  autosave?.close();
  useFileCopies.setState({ files });
  if (autosave) restart();
  else engine.restoreFiles();
  showDocument(notebook);
  const present = new Set(files.map((file) => file.path));
  // The code that wrote a file writes it again.
  const missing = notebook.files.filter(({ path, isWritten }) => !isWritten && !present.has(path));
  const saving = notebook.revision.count > 0 ? "saved" : "empty";
  runs = new Runs(notebook.cells);
  const { origin, allowedOrigins = [] } = notebook;
  useStorage.setState({ ...FRESH, origin, allowedOrigins, missing, saving, unfinished: runs.unfinished });
  autosave = new Autosave({ notebook, base }, runs);
  if (notebook.revision.count > 0 && !isSameRevision(notebook.revision, base)) autosave.save();
  if (runs.unfinished === null && missing.length === 0) void replay();
}

/** Runs again what had run, but for a cell that never finished. */
export async function replay(): Promise<void> {
  const replaying = autosave;
  if (!replaying) return;
  replaying.isReplaying = true;
  runs.replay();
  await whenIdle();
  // It is answered after the calls that bring the written files. If it fails, there are none to come.
  await engine.call("listFiles").catch(() => {});
  replaying.isReplaying = false;
}

/** Takes a file that the notebook was missing, and tells whether it was one. */
export async function supplyMissing(file: File): Promise<boolean> {
  const { missing, unfinished } = useStorage.getState();
  const wanted = missing.find(({ path }) => path.slice(path.lastIndexOf("/") + 1) === file.name);
  if (!wanted) return false;
  await engine.putFile({ path: wanted.path, content: file, isWritten: false });
  useStorage.setState({ missing: missing.filter((other) => other !== wanted) });
  if (missing.length === 1 && unfinished === null) void replay();
  return true;
}
