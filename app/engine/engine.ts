import { create } from "zustand";
import type {
  Area,
  FileEntry,
  FileOutcome,
  ItemPath,
  ItemView,
  Notice,
  RunOutcome,
  TableHandle,
  TableWindow,
} from "../../engine/workspace/protocol.ts";
import { Connection } from "./connection.ts";

export type EngineStatus =
  | { readonly kind: "starting" }
  | { readonly kind: "ready"; readonly threadCount: number }
  | { readonly kind: "dead"; readonly cause: string };

export const useEngineStatus = create<EngineStatus>(() => ({ kind: "starting" }));

/** The files that R code sees, as of the last call that could change them. */
export const useFiles = create<{ readonly files: readonly FileEntry[] }>(() => ({ files: [] }));

/** The files that a restarted engine gets again. */
const files = new Map<string, File>();
let connection = connect();

function connect(): Connection {
  useEngineStatus.setState({ kind: "starting" }, true);
  return new Connection({
    onReady: (threadCount) => useEngineStatus.setState({ kind: "ready", threadCount }, true),
    onDeath: (cause) => useEngineStatus.setState({ kind: "dead", cause }, true),
  });
}

/** For a call whose failure leaves nothing to do, and shows elsewhere if it matters. */
function ignore(): void {}

const byName = new Intl.Collator("en", { numeric: true }).compare;

/** Follows each call that can change the files. */
function refreshFiles(): void {
  connection
    .call("listFiles", [])
    .then((all) => useFiles.setState({ files: all.toSorted((a, b) => byName(a.path, b.path)) }), ignore);
}

/** The page's one engine. A call that a restart or a crash cuts short fails with `EngineGone`. */
export const engine = {
  async addFile(file: File): Promise<FileOutcome> {
    const outcome = await connection.call("addFile", [file.name, file]);
    if (outcome.kind === "table") files.set(file.name, file);
    refreshFiles();
    return outcome;
  },

  loadFile(path: string): Promise<FileOutcome> {
    return connection.call("loadFile", [path]);
  },

  readFile(path: string): Promise<Blob> {
    return connection.call("readFile", [path]);
  },

  async removeFile(path: string): Promise<void> {
    await connection.call("removeFile", [path]);
    files.delete(path);
    refreshFiles();
  },

  findStacks(paths: readonly string[]): Promise<readonly (readonly string[])[]> {
    return connection.call("findStacks", [paths]);
  },

  planStack(paths: readonly string[]): Promise<string> {
    return connection.call("planStack", [paths]);
  },

  run(code: string, onNotice: (notice: Notice) => void): Promise<RunOutcome> {
    return connection.call("run", [code], onNotice).finally(refreshFiles);
  },

  readWindow(handle: TableHandle, area: Area, path: ItemPath): Promise<TableWindow> {
    return connection.call("readWindow", [handle, area, path]);
  },

  openItem(handle: TableHandle, path: ItemPath): Promise<ItemView | null> {
    return connection.call("openItem", [handle, path]);
  },

  release(handles: readonly TableHandle[]): void {
    if (handles.length > 0) connection.call("release", [handles]).catch(ignore);
  },

  /** Variables and handles are lost, and dropped files kept. */
  restart(): void {
    connection.close();
    connection = connect();
    for (const file of files.values()) connection.call("addFile", [file.name, file]).catch(ignore);
    refreshFiles();
  },
};
