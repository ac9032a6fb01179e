import type { CellError } from "../../engine/workspace/protocol.ts";
import { EngineGone } from "../engine/connection.ts";
import { engine } from "../engine/engine.ts";
import { faultOf, runCells } from "./runner.ts";
import { isNotebookName, splitCells } from "./script-format.ts";
import { appendCell, focusCellAt, positionOf, updateCell, useNotebook } from "./store.ts";

/** A file that a server offers to the page. */
export interface RemoteFile {
  readonly name: string;
  readonly url: string;
}

/** Lists the files that were named to the `bracket` command. On a static host it is empty. */
const NAMED_FILES_URL = "opened.json";

/** Gives each data file a cell that loads it and each notebook its cells, and runs them. */
export async function openFiles(files: readonly (File | RemoteFile)[]): Promise<void> {
  // Data comes first, as the notebooks may read it.
  for (const file of files.toSorted((a, b) => Number(isNotebookName(a.name)) - Number(isNotebookName(b.name)))) {
    useNotebook.setState({ opening: file.name });
    try {
      const content = file instanceof File ? file : await download(file);
      await (isNotebookName(file.name) ? openNotebook(content) : openData(content));
    } catch (error) {
      const cause = error instanceof EngineGone ? "the engine has stopped" : faultOf(error).message;
      refuse(file.name, `cannot open ${JSON.stringify(file.name)}: ${cause}`);
    }
  }
  useNotebook.setState({ opening: null });
}

export async function openNamedFiles(): Promise<void> {
  const response = await fetch(NAMED_FILES_URL);
  if (response.ok) await openFiles(await response.json());
}

async function download({ name, url }: RemoteFile): Promise<File> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`the server answered ${response.status} (${response.statusText})`);
  return new File([await response.blob()], name);
}

async function openNotebook(file: File): Promise<void> {
  const ids = splitCells(await file.text()).map(appendCell);
  if (ids.length === 0) throw new Error("it has no code");
  runCells(ids);
  focusCellAt(positionOf(ids[0]));
}

async function openData(file: File): Promise<void> {
  const outcome = await engine.addFile(file);
  if (outcome.kind === "refused") {
    refuse(file.name, outcome.message);
    return;
  }
  const id = appendCell(outcome.code);
  updateCell(id, { notes: outcome.notes });
  runCells([id]);
  focusCellAt(positionOf(id) + 1);
}

function refuse(fileName: string, message: string): void {
  const code = `# ${JSON.stringify(fileName)} was not loaded`;
  const error: CellError = { message, range: null, isFault: false };
  const id = appendCell(code);
  updateCell(id, { result: { code, outputs: [], error, milliseconds: null, isDetached: false } });
  focusCellAt(positionOf(id) + 1);
}
