import { withoutInterrupts } from "../vector/interrupt.ts";

export interface Entry {
  /** The table or environment that is changed, if it is one. */
  readonly target?: object;
  undo(): void;
  /** Lets go of what was kept for `undo`. */
  forget?(): void;
}

/** Thrown in a rehearsal by an update, before it is made. No R handler sees it. */
export class ChangeRefused extends Error {}

let entries: Entry[] | null = null;
const entryOfOwner = new Map<object, Entry>();
let isRehearsing = false;

/** Changes at each start and end of a transaction, so that a holder of state can save it once per transaction. */
export let journalEpoch = 0;

export function isJournaling(): boolean {
  return entries !== null;
}

/** Notes how to take back a change that is about to be made. Outside a transaction nothing is kept. */
export function journal(entry: Entry): void {
  if (entries) entries.push(entry);
  else entry.forget?.();
}

/** The running transaction's one entry for `owner`, which `create` makes the first time. */
export function entryFor<E extends Entry>(owner: object, create: () => E): E {
  let entry = entryOfOwner.get(owner);
  if (!entry) {
    entry = create();
    entryOfOwner.set(owner, entry);
    journal(entry);
  }
  return entry as E;
}

/**
 * Runs `action`, and if it throws, takes back every change to variables, options, files and tables.
 * Otherwise it gives the entries, each of which the caller must undo or forget.
 */
export function transaction(action: () => void): Entry[] {
  if (entries) throw new Error("transactions do not nest");
  const own: Entry[] = [];
  entries = own;
  journalEpoch++;
  try {
    action();
    return own;
  } catch (error) {
    entries = null;
    undoAll(own);
    throw error;
  } finally {
    entries = null;
    entryOfOwner.clear();
    journalEpoch++;
  }
}

export function undoAll(done: readonly Entry[]): void {
  withoutInterrupts(() => {
    for (const entry of done.toReversed()) entry.undo();
  });
}

/** Runs `action`, and takes back all that it did whatever happens. */
export function rehearse<T>(action: () => T): T {
  let result: T | undefined;
  isRehearsing = true;
  try {
    undoAll(
      transaction(() => {
        result = action();
      }),
    );
  } finally {
    isRehearsing = false;
  }
  return result as T;
}

/** Comes before what a rehearsal could not take back, or whose result would be gone with it. */
export function refuseInRehearsal(): void {
  if (isRehearsing) throw new ChangeRefused();
}
