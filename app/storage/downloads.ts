import { currentDocument, type NotebookDocument } from "../notebook/document.ts";
import { download } from "../ui/download.ts";
import { writeScript } from "./formats/script.ts";

const MAX_NAME_LENGTH = 80;

export function fileNameFor(title: string, extension: string): string {
  const name = title.replace(/[\s\p{C}\\/:*?"<>|]+/gu, " ").replace(/^[ .]+|[ .]+$/g, "");
  return `${[...name].slice(0, MAX_NAME_LENGTH).join("") || "notebook"}.${extension}`;
}

export function downloadScript(document: NotebookDocument = currentDocument()): void {
  download(fileNameFor(document.title, "R"), new Blob([writeScript(document)]));
}
