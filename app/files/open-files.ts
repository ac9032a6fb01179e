import type { CellError, FileOutcome } from "../../engine/workspace/protocol.ts";
import { EngineGone } from "../engine/connection.ts";
import { engine } from "../engine/engine.ts";
import { faultOf, runCells, whenIdle } from "../notebook/runner.ts";
import { isNotebookName, splitCells } from "../notebook/script-format.ts";
import {
  appendCell,
  type CellId,
  findCell,
  focusCellAt,
  positionOf,
  updateCell,
  useNotebook,
} from "../notebook/store.ts";
import { download } from "../ui/download.ts";

/** A file that a server offers to the page. */
export interface RemoteFile {
  readonly name: string;
  readonly url: string;
}

/** Lists the files that were named to the `bracket` command. On a static host it is empty. */
const NAMED_FILES_URL = "opened.json";

/** Gives each data file a cell that loads it and each notebook its cells, and runs them. */
export async function openFiles(files: readonly (File | RemoteFile)[]): Promise<void> {
  const cellOfFile = new Map<string, CellId>();
  // Data comes first, as the notebooks may read it.
  for (const file of files.toSorted((a, b) => Number(isNotebookName(a.name)) - Number(isNotebookName(b.name)))) {
    await whileOpening(file.name, async () => {
      const content = file instanceof File ? file : await fetchFile(file);
      if (isNotebookName(file.name)) await openNotebook(content);
      else cellOfFile.set(file.name, addLoadingCell(file.name, await engine.addFile(content)));
    });
  }
  if (cellOfFile.size > 1) await offerStacks(cellOfFile);
}

export async function openNamedFiles(): Promise<void> {
  const response = await fetch(NAMED_FILES_URL);
  if (response.ok) await openFiles(await response.json());
}

/** Like a drop, for a file that the engine has already. */
export function loadFile(path: string): Promise<void> {
  return whileOpening(path, async () => {
    if (isNotebookName(path)) await openNotebook(await engine.call("readFile", path));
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
  try {
    await action();
  } catch (error) {
    const cause = error instanceof EngineGone ? "the engine has stopped" : faultOf(error).message;
    addFailedCell(`# Could not ${verb} ${JSON.stringify(name)}`, `cannot ${verb} ${JSON.stringify(name)}: ${cause}`);
  }
}

async function fetchFile({ name, url }: RemoteFile): Promise<File> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`the server answered ${response.status} (${response.statusText})`);
  return new File([await response.blob()], name);
}

async function openNotebook(file: Blob): Promise<void> {
  const ids = splitCells(await file.text()).map((code) => appendCell(code));
  if (ids.length === 0) throw new Error("it has no code");
  runCells(ids);
  focusCellAt(positionOf(ids[0]));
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
