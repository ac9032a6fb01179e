import { create } from "zustand";
import type {
  Aftermath,
  Calls,
  FileEntry,
  FileOutcome,
  Method,
  RunId,
  RunOutcome,
  TableHandle,
} from "../../engine/workspace/protocol.ts";
import { currentReach } from "../share/consent.ts";
import { BackgroundQueue } from "./background.ts";
import { type Answer, type CallOptions, Connection, EngineGone } from "./connection.ts";
import { addCopies, type NotebookFile, pruneCopies, useFileCopies } from "./file-copies.ts";
import { useVariables } from "./variables.ts";

export type EngineStatus =
  | { readonly kind: "starting" }
  | { readonly kind: "ready"; readonly threadCount: number }
  | { readonly kind: "dead"; readonly cause: string };

export const useEngineStatus = create<EngineStatus>(() => ({ kind: "starting" }));

/** The files that R code sees, as of the last call that could change them. */
export const useFiles = create<{ readonly files: readonly FileEntry[] }>(() => ({ files: [] }));

/** Someone is waiting for what these give, so they go ahead of the other work in the background. */
const AWAITED = new Set<Method>([
  "peek",
  "traceTable",
  "askAbout",
  "parseValue",
  "parseExpression",
  "drawChart",
  "exportTable",
]);

const background = new BackgroundQueue(() => connection.isIdle);
let connection = connect();

function connect(): Connection {
  useEngineStatus.setState({ kind: "starting" }, true);
  return new Connection({
    onReady: (threadCount) => useEngineStatus.setState({ kind: "ready", threadCount }, true),
    onDeath: (cause) => useEngineStatus.setState({ kind: "dead", cause }, true),
    onIdle: () => background.resume(),
  });
}

/** For a call whose failure leaves nothing to do, and shows elsewhere if it matters. */
function ignore(): void {}

const byName = new Intl.Collator("en", { numeric: true }).compare;

/** Follows each call that can change the files. */
function refreshFiles(): void {
  connection.call("takeWrittenFiles", []).then(addCopies, ignore);
  connection.call("listFiles", []).then((all) => {
    pruneCopies(all);
    useFiles.setState({ files: all.toSorted((a, b) => byName(a.path, b.path)) });
  }, ignore);
}

/** Fails only if the engine is gone. */
async function refreshVariables(): Promise<void> {
  const listing = connection.call("listVariables", []);
  refreshMemory();
  try {
    useVariables.setState({ variables: await listing });
  } catch (error) {
    if (error instanceof EngineGone) throw error;
  }
}

function refreshMemory(): void {
  connection.call("measureMemory", []).then((memory) => useVariables.setState({ memory }), ignore);
}

/** The page's one engine. A call that a restart or a crash cuts short fails with `EngineGone`. */
export const engine = {
  call<M extends Method>(method: M, ...args: Parameters<Calls[M]>): Promise<Answer<M>> {
    background.giveWay();
    return connection.call(method, args);
  },

  /**
   * A call that waits until the engine is idle, gives way to any other, and then starts again. `signal` withdraws
   * it, but an answer that was ready by then still comes, so that the caller can release what it holds.
   */
  inBackground<M extends Method>(method: M, args: Parameters<Calls[M]>, signal?: AbortSignal): Promise<Answer<M>> {
    return background.add((giveWay) => connection.call(method, args, { signal: giveWay }), signal, AWAITED.has(method));
  },

  async addFile(file: File): Promise<FileOutcome> {
    const outcome = await engine.call("addFile", file.name, file);
    if (outcome.kind === "table") addCopies([{ path: file.name, content: file, isWritten: false }]);
    refreshFiles();
    return outcome;
  },

  async putFile(file: NotebookFile): Promise<void> {
    await engine.call("putFile", file);
    addCopies([file]);
    refreshFiles();
  },

  async removeFile(path: string): Promise<void> {
    await engine.call("removeFile", path);
    refreshFiles();
  },

  /** Settles once the page knows the new variables too, so that what is typed next gets completion and a preview. */
  run(code: string, options: CallOptions): Promise<RunOutcome> {
    background.giveWay();
    return connection.call("run", [code, currentReach()], options).finally(() => {
      refreshFiles();
      return refreshVariables();
    });
  },

  undo(run: RunId): Promise<Aftermath> {
    return engine.call("undo", run).finally(() => void refreshVariables().catch(ignore));
  },

  release(handles: readonly TableHandle[]): void {
    if (handles.length > 0) connection.call("release", [handles]).then(refreshMemory, ignore);
  },

  /** Variables and handles are lost, and files kept. */
  restart(): void {
    connection.close();
    connection = connect();
    useVariables.setState(useVariables.getInitialState());
    engine.restoreFiles();
  },

  /** Gives a fresh engine the files that the page holds. */
  restoreFiles(): void {
    for (const file of useFileCopies.getState().files) connection.call("putFile", [file]).catch(ignore);
    refreshFiles();
  },
};
