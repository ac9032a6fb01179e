import type { NotebookDocument } from "../../notebook/document.ts";
import { parseChunks } from "./chunks.ts";
import { parseScript } from "./script.ts";

const MAX_MEGABYTES = 10;

/** Reads an `.R`, `.Rmd` or `.qmd` file. What it throws completes the sentence "cannot open it: ...". */
export async function readNotebook(name: string, content: Blob): Promise<NotebookDocument> {
  if (content.size > MAX_MEGABYTES * 1e6) throw new Error(`a notebook can have at most ${MAX_MEGABYTES} MB`);
  const text = decode(new Uint8Array(await content.arrayBuffer()));
  if (text.includes("\0")) throw new Error("it is not a text file");
  return /\.r$/i.test(name) ? parseScript(text) : parseChunks(text);
}

function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  // Without a byte order mark, UTF-16 shows in the zero half of its first character.
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return decodeAs("utf-16le", bytes);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return decodeAs("utf-16be", bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return decodeAs("windows-1252", bytes);
  }
}

/** As a stream, or Node 20 takes Windows-1252 for Latin-1. */
function decodeAs(encoding: string, bytes: Uint8Array): string {
  const decoder = new TextDecoder(encoding);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}
