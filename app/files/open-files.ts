import type { CellError, FileOutcome } from "../../engine/workspace/protocol.ts";
import { EngineGone } from "../engine/connection.ts";
import { engine } from "../engine/engine.ts";
import { runCells, whenIdle } from "../notebook/runner.ts";
import {
  allCells,
  appendCell,
  type CellId,
  findCell,
  focusCellAt,
  isBlank,
  newCell,
  positionOf,
  updateCell,
  useNotebook,
} from "../notebook/store.ts";
import { currentAutosave, supplyMissing } from "../storage/notebooks.ts";
import type { Origin } from "../storage/record.ts";
import { useStorage } from "../storage/state.ts";
import { download } from "../ui/download.ts";
import { messageOf } from "../ui/toast.ts";
import { fetchFile, type RemoteFile } from "./remote-file.ts";

const NOTEBOOK_EXTENSION = /\.(r|rmd|qmd)$/i;

export function isNotebookName(fileName: string): boolean {
  return NOTEBOOK_EXTENSION.test(fileName);
}

export function isBundleName(fileName: string): boolean {
  return /\.bracket$/i.test(fileName);
}

/** Gives each data file a cell that loads it and each notebook its cells, and runs them. */
export async function openFiles(files: readonly (File | RemoteFile)[], origin: Origin = "stranger"): Promise<void> {
  // A bundle opens as a notebook of its own, and the other files go into that.
  for (const file of files.filter(({ name }) => isBundleName(name)))
    await whileOpening(file.name, () => openBundle(file));
  const others = files.filter(({ name }) => !isBundleName(name));
  const opened = currentAutosave();
  const cellOfFile = new Map<string, CellId>();
  // Data comes first, as the notebooks may read it.
  for (const file of others.toSorted((a, b) => Number(isNotebookName(a.name)) - Number(isNotebookName(b.name)))) {
    await whileOpening(file.name, async () => {
      const content = file instanceof File ? file : await fetchFile(file);
      // The user has turned to another notebook.
      if (currentAutosave() !== opened || (await supplyMissing(content))) return;
      if (isNotebookName(file.name)) await addNotebook(file.name, content, origin);
      else cellOfFile.set(file.name, addLoadingCell(file.name, await engine.addFile(content)));
    });
  }
  if (cellOfFile.size > 1) await offerStacks(cellOfFile);
}

/** Like a drop, for a file that the engine has already. */
export function loadFile(path: string): Promise<void> {
  return whileOpening(path, async () => {
    if (isNotebookName(path)) await addNotebook(path, await engine.call("readFile", path), "stranger");
    else addLoadingCell(path, await engine.call("loadFile", path));
  });
}

export function downloadFile(path: string): Promise<void> {
  return attempt("download", path, async () => {
    download(path.slice(path.lastIndexOf("/") + 1), await engine.call("readFile", path));
  });
}

export function removeFile(path: string): Promise<void> {
  return attempt("remove", path, () => engine.removeFile(path));
}

export function stackFiles(paths: readonly string[]): Promise<void> {
  return attempt("stack", paths[0], async () => void startCell(await engine.call("planStack", paths)));
}

/** The offers stand under the last file's cell, where the user is by then. */
async function offerStacks(cellOfFile: ReadonlyMap<string, CellId>): Promise<void> {
  await whenIdle();
  const hasLoaded = (id: CellId): boolean => findCell(id)?.result?.error === null;
  const loaded = [...cellOfFile].flatMap(([name, id]) => (hasLoaded(id) ? [name] : []));
  // If the engine has failed, the banner says so.
  const stacks = await engine.call("findStacks", loaded).catch(() => []);
  updateCell(Math.max(...cellOfFile.values()), { stacks });
}

async function whileOpening(name: string, open: () => Promise<void>): Promise<void> {
  useNotebook.setState({ opening: name });
  await attempt("open", name, open);
  useNotebook.setState({ opening: null });
}

/** A failure becomes a cell that says why. */
async function attempt(verb: string, name: string, action: () => Promise<void>): Promise<void> {
  const opened = currentAutosave();
  try {
    await action();
  } catch (error) {
    if (currentAutosave() !== opened) return;
    const cause = error instanceof EngineGone ? "the engine has stopped" : messageOf(error);
    addFailedCell(`# Could not ${verb} ${JSON.stringify(name)}`, `cannot ${verb} ${JSON.stringify(name)}: ${cause}`);
  }
}

async function openBundle(file: File | RemoteFile): Promise<void> {
  const shared = await import("../share/open-shared.ts");
  await shared.openBundle(file instanceof File ? file : await fetchFile(file));
}

/** The readers of the formats load only now. The notebook gives its title to one that has none. */
async function addNotebook(name: string, content: Blob, origin: Origin): Promise<void> {
  const { readNotebook } = await import("../storage/formats/read-notebook.ts");
  const { title, cells } = await readNotebook(name, content);
  if (cells.length === 0) throw new Error("it has no code");
  if (origin === "stranger") useStorage.setState({ origin, allowedOrigins: [] });
  const blanks = allCells().slice(allCells().findLastIndex((cell) => !isBlank(cell)) + 1);
  const added = cells.map(({ kind, text }) => newCell(text, kind));
  useNotebook.setState((open) => ({
    title: open.title || title || name.replace(NOTEBOOK_EXTENSION, ""),
    cells: [...open.cells.filter((cell) => !blanks.includes(cell)), ...added, newCell("")],
  }));
  runCells(added.map((cell) => cell.id));
  focusCellAt(positionOf(added[0].id));
}

function addLoadingCell(name: string, outcome: FileOutcome): CellId {
  if (outcome.kind === "refused") return addFailedCell(`# ${JSON.stringify(name)} was not loaded`, outcome.message);
  const id = startCell(outcome.code);
  updateCell(id, { notes: outcome.notes });
  return id;
}

function startCell(code: string): CellId {
  const id = appendCell(code);
  runCells([id]);
  focusCellAt(positionOf(id) + 1);
  return id;
}

function addFailedCell(code: string, message: string): CellId {
  const error: CellError = { message, range: null, isFault: false };
  const id = appendCell(code);
  updateCell(id, { result: { code, outputs: [], error, milliseconds: null, isDetached: false } });
  focusCellAt(positionOf(id) + 1);
  return id;
}
