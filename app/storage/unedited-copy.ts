import type { NotebookDocument } from "../notebook/document.ts";
import { readContent } from "./file-store.ts";
import type { NewNotebook } from "./notebooks.ts";
import type { StoredNotebook } from "./record.ts";

const BYTES_PER_STEP = 1 << 20;

/** The stored notebook that has just these cells and, byte for byte, these files. */
export async function findUneditedCopy(
  { document, files, origin }: NewNotebook,
  stored: readonly StoredNotebook[],
): Promise<StoredNotebook | null> {
  const text = textOf(document);
  for (const notebook of stored) {
    if (notebook.origin === origin && textOf(notebook) === text && (await hasFiles(notebook, files))) return notebook;
  }
  return null;
}

function textOf({ title, cells }: NotebookDocument): string {
  return JSON.stringify([title, cells.flatMap(({ kind, text }) => (text === "" ? [] : [kind, text]))]);
}

async function hasFiles(notebook: StoredNotebook, files: NewNotebook["files"]): Promise<boolean> {
  const dropped = notebook.files.filter((file) => !file.isWritten);
  if (dropped.length !== files.length) return false;
  for (const file of dropped) {
    const wanted = files.find(({ path, content }) => path === file.path && content.size === file.size);
    const content = wanted && (await readContent(file));
    if (!content || !(await areEqual(content, wanted.content))) return false;
  }
  return true;
}

async function areEqual(a: Blob, b: Blob): Promise<boolean> {
  for (let start = 0; start < a.size; start += BYTES_PER_STEP) {
    const read = async (blob: Blob): Promise<Uint8Array> =>
      new Uint8Array(await blob.slice(start, start + BYTES_PER_STEP).arrayBuffer());
    const [left, right] = await Promise.all([read(a), read(b)]);
    if (!left.every((byte, position) => byte === right[position])) return false;
  }
  return true;
}
