import { currentDocument, type NotebookDocument } from "../notebook/document.ts";
import { download } from "../ui/download.ts";
import { writeScript } from "./formats/script.ts";

const MAX_NAME_LENGTH = 80;

export function fileNameFor(title: string, extension: string): string {
  const name = title.replace(/[\s\p{C}\\/:*?"<>|]+/gu, " ").replace(/^[ .]+|[ .]+$/g, "");
  return `${[...name].slice(0, MAX_NAME_LENGTH).join("") || "notebook"}.${extension}`;
}

/** Without the blank cell that a notebook ends in, which opening it adds again. */
export function downloadScript({ title, cells }: NotebookDocument = currentDocument()): void {
  const used = cells.at(-1)?.text === "" ? cells.slice(0, -1) : cells;
  download(fileNameFor(title, "R"), new Blob([writeScript({ title, cells: used })]));
}
