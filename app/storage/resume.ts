import { isBundleName, isNotebookName, openFiles } from "../files/open-files.ts";
import { fetchFile, type RemoteFile } from "../files/remote-file.ts";
import { notebookOfTab } from "./autosave.ts";
import { causeOf } from "./database.ts";
import { storeDrafts } from "./drafts.ts";
import { blankNotebook, currentAutosave, type Loaded, listNotebooks, load, show } from "./notebooks.ts";
import { useStorage } from "./state.ts";
import { tolerating } from "./tolerating.ts";

/** Lists the files that were named to the `bracket` command. On a static host it is empty. */
const NAMED_FILES_URL = "opened.json";
const PATIENCE_MILLISECONDS = 2000;
const SOURCE_KEY = "bracket.source";

/** Begins with a blank notebook, which is saved from the first keystroke on. */
export function startSaving(): void {
  if (!currentAutosave()) show(blankNotebook());
}

/** Settles when the page should be drawn: once the notebook is back, or else soon, with a blank one for the time being. */
export async function resumeInTime(): Promise<void> {
  await Promise.race([resumeNotebook(), new Promise((resolve) => setTimeout(resolve, PATIENCE_MILLISECONDS))]);
  startSaving();
}

/**
 * Opens the notebook that this tab had, or else that of the files named to the command, or else the last one changed.
 * If a notebook has been begun meanwhile, that one stays.
 */
async function resumeNotebook(): Promise<void> {
  const remembered = notebookOfTab();
  const naming = namedFiles();
  const copies = await storeDrafts().catch(() => null);
  const stored = await listNotebooks().catch(() => []);
  const named = await naming;
  const source = named.length > 0 ? sourceOf(named) : null;
  const isNewSource = source !== null && source !== tolerating(() => sessionStorage.getItem(SOURCE_KEY));
  tolerating(() => sessionStorage.setItem(SOURCE_KEY, source ?? ""));
  const ofSource = stored.find((notebook) => source !== null && notebook.source === source);
  const id = isNewSource ? ofSource?.id : (copies?.get(remembered ?? "") ?? remembered ?? stored[0]?.id);
  try {
    const loaded = id === undefined ? null : await load(id);
    const refreshed = loaded && loaded.notebook.source === source ? await withFilesFromDisk(loaded, named) : loaded;
    if (useStorage.getState().saving !== "empty") return;
    if (refreshed) {
      show(refreshed);
      if (refreshed !== loaded) currentAutosave()?.edit();
    } else if (source !== null && !ofSource) {
      show(blankNotebook({ source }));
      void openFiles(named, "own");
    }
  } catch (error) {
    startSaving();
    useStorage.setState({ openFailure: causeOf(error) });
  }
}

/** For a tab that has begun with a link or a demo, so that a reload comes back to that and not to the named files. */
export async function passOverNamedFiles(): Promise<void> {
  const named = await namedFiles();
  if (named.length > 0) tolerating(() => sessionStorage.setItem(SOURCE_KEY, sourceOf(named)));
}

async function namedFiles(): Promise<RemoteFile[]> {
  try {
    const listing: unknown = await (await fetch(NAMED_FILES_URL)).json();
    return Array.isArray(listing) ? listing : [];
  } catch {
    return [];
  }
}

/** A script that has changed on the disk makes a new notebook. Data that has changed does not. */
function sourceOf(named: readonly RemoteFile[]): string {
  return JSON.stringify(
    named.map(({ name, version }) => (isNotebookName(name) || isBundleName(name) ? version : name)),
  );
}

/** Fetches the named files that have changed on the disk, or were not kept. */
async function withFilesFromDisk(loaded: Loaded, named: readonly RemoteFile[]): Promise<Loaded> {
  let { files } = loaded;
  for (const { path, key } of loaded.notebook.files) {
    const onDisk = named.find(({ name }) => name === path && key.startsWith(`${name}/`));
    if (!onDisk || (onDisk.version === key && files.some((file) => file.path === path))) continue;
    // If it is gone from the disk, the stored one serves.
    const content = await fetchFile(onDisk).catch(() => null);
    if (content) files = [...files.filter((file) => file.path !== path), { path, content, isWritten: false }];
  }
  return files === loaded.files ? loaded : { ...loaded, files };
}
