// What links and bundles both carry: a line of JSON with the cells and the files' names and sizes, and then the
// files' bytes, all in one zlib stream. Its checksum shows any damage.

import type { NotebookDocument } from "../../notebook/document.ts";
import { MAX_MANIFEST_BYTES, parseManifest } from "./manifest.ts";
import { Refusal } from "./refusal.ts";

export const FORMAT = 1;

export interface Parcel {
  readonly document: NotebookDocument;
  /** A name may start with folders, as in `data/a.csv`. */
  readonly files: readonly File[];
}

const LINE_END = 10;

/** Refuses whatever `parcelOf` would, so that nothing is handed out that cannot be opened. */
export async function contentOf({ document, files }: Parcel): Promise<Blob> {
  const manifest = JSON.stringify({
    title: document.title,
    cells: document.cells.map(({ kind, text }) => ({ kind, text })),
    files: files.map(({ name, size }) => ({ name, size })),
  });
  const content = new Blob([manifest, "\n", ...files]);
  await parcelOf(content);
  return content;
}

export async function parcelOf(content: Blob): Promise<Parcel> {
  const head = new Uint8Array(await content.slice(0, MAX_MANIFEST_BYTES + 1).arrayBuffer());
  const length = head.indexOf(LINE_END);
  if (length < 0) throw head.length > MAX_MANIFEST_BYTES ? Refusal.tooMuchText(MAX_MANIFEST_BYTES) : Refusal.damaged();
  const { title, cells, files: entries } = parseManifest(head.subarray(0, length));
  let end = length + 1;
  const files = entries.map(({ name, size }) => {
    end += size;
    return new File([content.slice(end - size, end)], name);
  });
  if (end !== content.size) throw Refusal.damaged();
  return { document: { title, cells }, files };
}
