import { type IDBPDatabase, openDB } from "idb";
import { messageOf } from "../ui/toast.ts";
import { type Change, checkRecord, judgeChange, type StoredNotebook, type UnreadableNotebook } from "./record.ts";

const VERSION = 1;
const OPEN_MILLISECONDS = 10_000;
const STORE = "notebooks";

/** A database of one store. It is opened when needed, and again after a failure. */
export function database(name: string, store: string): () => Promise<IDBPDatabase> {
  let connection: Promise<IDBPDatabase> | null = null;
  const forget = (): void => {
    connection = null;
  };
  const open = (): Promise<IDBPDatabase> =>
    new Promise((resolve, reject) => {
      setTimeout(() => reject(new Error("the storage does not answer")), OPEN_MILLISECONDS);
      openDB(name, VERSION, {
        upgrade: (created) => void created.createObjectStore(store),
        // A newer Bracket in another tab is waiting to upgrade it.
        blocking: (_version, _wanted, event) => {
          (event.target as IDBDatabase).close();
          forget();
        },
        terminated: forget,
      }).then(resolve, reject);
    });
  return () => {
    connection ??= open();
    connection.catch(forget);
    return connection;
  };
}

const connect = database("bracket-notebooks", STORE);

/** The store works, but what it holds rules the action out. The message is a clause. */
export class Refusal extends Error {}

/** Why an action on the store failed, as a clause. */
export function causeOf(error: unknown): string {
  if (error instanceof Refusal) return error.message;
  const name = error instanceof Error ? error.name : "";
  if (name === "QuotaExceededError") return "the browser’s storage is full";
  if (name === "VersionError") return "a newer version of Bracket has used the browser’s storage. Reload to update";
  return `the browser’s storage is blocked or unavailable (${messageOf(error)})`;
}

export async function readRecord(id: string): Promise<StoredNotebook | UnreadableNotebook | null> {
  const record: unknown = await (await connect()).get(STORE, id);
  return record === undefined ? null : checkRecord(id, record);
}

export async function readRecords(): Promise<(StoredNotebook | UnreadableNotebook)[]> {
  const { store } = (await connect()).transaction(STORE);
  const [ids, records] = await Promise.all([store.getAllKeys(), store.getAll()]);
  return ids.map((id, position) => checkRecord(String(id), records[position]));
}

/** The check and the write are one transaction. Returns false if the change would overwrite someone else's. */
export async function writeRecord(change: Change): Promise<boolean> {
  const { id } = change.notebook;
  const { store, done } = (await connect()).transaction(STORE, "readwrite");
  const write = async (): Promise<boolean> => {
    const stored: unknown = await store.get(id);
    const verdict = judgeChange(change, stored === undefined ? null : checkRecord(id, stored));
    if (verdict === "write") await store.put(change.notebook, id);
    return verdict !== "conflict";
  };
  const [isAccepted] = await Promise.all([write(), done]);
  return isAccepted;
}

export async function deleteRecord(id: string): Promise<void> {
  await (await connect()).delete(STORE, id);
}
