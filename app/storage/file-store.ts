// Files have a database of their own, and go there in pieces, so that a big one never holds up a keystroke's write.
import { whenIdle } from "../notebook/runner.ts";
import { causeOf, database, readRecords } from "./database.ts";
import { readDrafts } from "./drafts.ts";
import { isReadable, newId, type StoredFile } from "./record.ts";

const STORE = "pieces";
const PIECE_BYTES = 32 << 20;
const MAX_GIGABYTES = 2;
/** A private window would store a mere reference to the user's file, so one up to this size is read out first. */
const MAX_DETACHED_BYTES = 128 << 20;
/** A file must leave room for the notebooks' text. */
const RESERVED_BYTES = 1e6;

const connect = database("bracket-files", STORE);
const keys = new WeakMap<Blob, string>();
/** What the store does not have, or not yet, serves for as long as the page lives. */
const unstored = new Map<string, Blob>();

/** For a file whose version on the disk names its bytes. */
export function setKey(content: Blob, key: string): void {
  keys.set(content, key);
}

export function keyOf(content: Blob): string {
  const key = keys.get(content) ?? newId();
  keys.set(content, key);
  return key;
}

function piecesOf(key: string): IDBKeyRange {
  return IDBKeyRange.bound([key, 0], [key, Number.POSITIVE_INFINITY]);
}

/** `null` unless all of it is there. */
export async function readContent({ key, size }: StoredFile): Promise<Blob | null> {
  const held = unstored.get(key);
  if (held) return held;
  try {
    const content = new Blob(await (await connect()).getAll(STORE, piecesOf(key)));
    // This fails if it is a reference to a file that has changed since.
    await content.slice(-1).arrayBuffer();
    keys.set(content, key);
    return content.size === size ? content : null;
  } catch {
    return null;
  }
}

/** Returns why the file could not be kept, or `null` once it is. */
export async function keepContent(content: Blob): Promise<string | null> {
  const key = keyOf(content);
  unstored.set(key, content);
  const cause = await writePieces(key, content);
  if (cause === null) unstored.delete(key);
  return cause;
}

async function writePieces(key: string, content: Blob): Promise<string | null> {
  if (content.size > MAX_GIGABYTES * 1e9) return `files over ${MAX_GIGABYTES} GB are not copied into the browser`;
  try {
    const files = await connect();
    if ((await files.count(STORE, piecesOf(key))) === Math.ceil(content.size / PIECE_BYTES)) return null;
    try {
      await checkRoomFor(content.size);
      for (let start = 0; start < content.size; start += PIECE_BYTES) {
        // Copying a big file would take the disk from the cell that is reading it.
        if (content.size > PIECE_BYTES) await whenIdle();
        const piece = content.slice(start, start + PIECE_BYTES);
        const kept = content.size <= MAX_DETACHED_BYTES ? await new Response(piece.stream()).blob() : piece;
        await files.put(STORE, kept, [key, start]);
      }
    } catch (error) {
      await files.delete(STORE, piecesOf(key));
      throw error;
    }
    return null;
  } catch (error) {
    return causeOf(error);
  }
}

async function checkRoomFor(bytes: number): Promise<void> {
  const { quota = Number.POSITIVE_INFINITY, usage = 0 } = (await navigator.storage?.estimate()) ?? {};
  if (bytes > RESERVED_BYTES && usage + bytes + RESERVED_BYTES > quota)
    throw new DOMException("", "QuotaExceededError");
}

/** A notebook names a file before its pieces are written, and the pieces are listed first, so no new one is taken. */
export async function deleteUnusedContents(): Promise<void> {
  const files = await connect();
  const unused = new Set((await files.getAllKeys(STORE)).map((piece) => (piece as [string, number])[0]));
  for (const notebook of [...readDrafts().map((draft) => draft.notebook), ...(await readRecords())]) {
    if (isReadable(notebook)) for (const { key } of notebook.files) unused.delete(key);
    // There is no telling which files it needs.
    else return;
  }
  for (const key of unused) await files.delete(STORE, piecesOf(key));
}
