import { withoutInterrupts } from "../vector/interrupt.ts";

interface Entry {
  readonly undo: () => void;
  /** Lets go of what was kept for `undo`. */
  readonly forget?: () => void;
}

let entries: Entry[] | null = null;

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

/** Runs `action`, and if it throws, takes back every change to variables, options and tables. */
export function transaction<T>(action: () => T): T {
  if (entries) throw new Error("transactions do not nest");
  const own: Entry[] = [];
  entries = own;
  journalEpoch++;
  try {
    const result = action();
    for (const entry of own) entry.forget?.();
    return result;
  } catch (error) {
    entries = null;
    withoutInterrupts(() => {
      for (const entry of own.reverse()) entry.undo();
    });
    throw error;
  } finally {
    entries = null;
    journalEpoch++;
  }
}

/** Thrown in a rehearsal by an update, before it is made. No R handler sees it. */
export class ChangeRefused extends Error {}

let isRehearsing = false;
const CURTAIN = Symbol("the end of a rehearsal");

/** Runs `action`, and takes back all that it did whatever happens. */
export function rehearse<T>(action: () => T): T {
  let result: T | undefined;
  isRehearsing = true;
  try {
    transaction(() => {
      result = action();
      throw CURTAIN;
    });
  } catch (thrown) {
    if (thrown !== CURTAIN) throw thrown;
  } finally {
    isRehearsing = false;
  }
  return result as T;
}

/** Comes before what a rehearsal could not take back, or whose result would be gone with it. */
export function refuseInRehearsal(): void {
  if (isRehearsing) throw new ChangeRefused();
}
