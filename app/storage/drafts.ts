// A write to IndexedDB takes a moment, and a reload or a crash can cut it short. So each change is first put in
// localStorage, at once, and stays there until the database has it. Where localStorage fails the database alone must
// do, and it reports its own failures.
import { writeRecord } from "./database.ts";
import { asCopy, type Change, checkRecord, isReadable } from "./record.ts";
import { tolerating } from "./tolerating.ts";

const PREFIX = "bracket.draft.";

function keyOf({ notebook }: Change): string {
  return `${PREFIX}${notebook.id}.${notebook.revision.author}`;
}

export function writeDraft(change: Change): void {
  tolerating(() => localStorage.setItem(keyOf(change), JSON.stringify(change)));
}

export function removeDraft(change: Change): void {
  tolerating(() => localStorage.removeItem(keyOf(change)));
}

export function readDrafts(): Change[] {
  const keys = tolerating(() => Object.keys(localStorage)) ?? [];
  return keys.flatMap((key) => (key.startsWith(PREFIX) && tolerating(() => readDraft(key))) || []);
}

function readDraft(key: string): Change | null {
  const draft: Change = JSON.parse(localStorage.getItem(key) ?? "");
  return isReadable(checkRecord(draft.notebook.id, draft.notebook)) ? draft : null;
}

/** Stores what any tab has left behind. Where one became a copy, the result maps the original's id to the copy's. */
export async function storeDrafts(): Promise<Map<string, string>> {
  const copies = new Map<string, string>();
  for (const draft of readDrafts()) {
    if (!(await writeRecord(draft))) {
      const copy = asCopy(draft);
      if (!(await writeRecord(copy))) continue;
      copies.set(draft.notebook.id, copy.notebook.id);
    }
    // Its tab may be alive, and have typed on.
    if (tolerating(() => localStorage.getItem(keyOf(draft))) === JSON.stringify(draft)) removeDraft(draft);
  }
  return copies;
}
