import { useNotebook } from "../../notebook/store.ts";
import { deleteRecord, Refusal, readRecord, readRecords, writeRecord } from "../database.ts";
import { readDrafts, removeDraft, storeDrafts } from "../drafts.ts";
import { deleteUnusedContents } from "../file-store.ts";
import { blankNotebook, currentAutosave, show } from "../notebooks.ts";
import { copyTitle, isReadable, newId, type StoredNotebook, type UnreadableNotebook } from "../record.ts";
import { useStorage } from "../state.ts";

export interface Shelf {
  /** The last changed first. */
  readonly notebooks: readonly StoredNotebook[];
  readonly unreadable: readonly UnreadableNotebook[];
}

export async function readShelf(): Promise<Shelf> {
  await storeDrafts().catch(() => {});
  const records = await readRecords();
  // Drafts that a full store could not take are listed too.
  const readable = [...records.filter(isReadable), ...readDrafts().map((draft) => draft.notebook)];
  const latest = new Map(readable.map((notebook) => [notebook.id, notebook]));
  return {
    notebooks: [...latest.values()].sort((a, b) => b.changed - a.changed),
    unreadable: records.flatMap((record) => (isReadable(record) ? [] : [record])),
  };
}

function isOpen(id: string): boolean {
  return useStorage.getState().id === id;
}

async function readLatest(id: string): Promise<StoredNotebook> {
  await currentAutosave()?.flush();
  await storeDrafts();
  const notebook = await readRecord(id);
  if (!notebook || !isReadable(notebook)) throw new Refusal("it has been deleted in another tab");
  return notebook;
}

export async function renameNotebook(id: string, title: string): Promise<void> {
  if (isOpen(id)) return useNotebook.setState({ title });
  const notebook = await readLatest(id);
  const renamed = { ...notebook, title, revision: { author: newId(), count: 1 } };
  const isStored = await writeRecord({ notebook: renamed, base: notebook.revision });
  if (!isStored) throw new Refusal("another tab is changing it");
}

/** The copy shares the bytes of the files, so it takes no room for them. */
export async function duplicateNotebook(id: string): Promise<void> {
  const { title, origin, cells, files } = await readLatest(id);
  const revision = { author: newId(), count: 1 };
  await writeRecord(blankNotebook({ title: copyTitle(title), origin, cells, files, revision }));
}

export async function deleteNotebook(id: string): Promise<void> {
  if (isOpen(id)) {
    const closing = currentAutosave();
    show(blankNotebook());
    await closing?.flush();
  }
  for (const draft of readDrafts()) if (draft.notebook.id === id) removeDraft(draft);
  await deleteRecord(id);
  await deleteUnusedContents();
}
