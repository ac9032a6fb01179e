import { useFiles } from "../engine/engine.ts";
import { openFiles } from "./open-files.ts";
import { cellsAsFile, isSurelyCells } from "./pasted-cells.ts";

let pasteCount = 0;

/** Opens what is pasted outside an editor. A blank editor takes cells too, as one has the focus in a new notebook. */
export function openPasted(event: ClipboardEvent): void {
  const { clipboardData: data, target } = event;
  if (!data || target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement) return;
  const clipped = { text: data.getData("text/plain"), html: data.getData("text/html") };
  const editor = target instanceof Element && target.closest<HTMLElement>(".editor");
  if (editor && !("blank" in editor.dataset && isSurelyCells(clipped))) return;
  // A spreadsheet adds a picture of the cells, and a file manager the names of its files.
  const content = data.files.length > 0 && clipped.html === "" ? null : cellsAsFile(clipped);
  const files = content === null ? [...data.files] : [new File([content], freeFileName())];
  if (files.length === 0) return;
  event.preventDefault();
  event.stopPropagation();
  void openFiles(files);
}

function freeFileName(): string {
  const taken = new Set(useFiles.getState().files.map((file) => file.path));
  for (;;) {
    const name = ++pasteCount === 1 ? "pasted.tsv" : `pasted_${pasteCount}.tsv`;
    if (!taken.has(name)) return name;
  }
}
