import { Worker } from "node:worker_threads";
import type { Engine, Reply, Request } from "../api/messages.ts";
import { ENGINE_LIMITS } from "./engine-limits.ts";

/** A request with a word of shared memory that stops it when set, or the number of a workspace to close. */
export type ThreadOrder = { readonly request: Request; readonly stop: Int32Array } | number;

interface Pending {
  readonly workspace: number;
  readonly stop: Int32Array;
  settle(reply: Reply): void;
}

/** An engine on a thread of its own, which keeps the process alive only while it owes an answer. */
export class ThreadEngine implements Engine {
  private readonly thread: Worker;
  /** Oldest first, as the replies come. */
  private readonly pending = new Set<Pending>();
  private lastWords: Reply | null = null;

  constructor(file: URL, temporaryRoot: string) {
    // The program's flags, such as --input-type or a loader, are not for our files.
    this.thread = new Worker(file, { workerData: temporaryRoot, execArgv: [], resourceLimits: ENGINE_LIMITS })
      .on("message", (reply: Reply) => this.settleOldest(reply))
      .on("error", (error) => this.die(error.message))
      .on("exit", () => this.die("its thread has ended"));
    this.thread.unref();
  }

  get hasDied(): boolean {
    return this.lastWords !== null;
  }

  answer(request: Request): Promise<Reply> {
    if (this.lastWords) return Promise.resolve(this.lastWords);
    const stop = new Int32Array(new SharedArrayBuffer(4));
    this.thread.postMessage({ request, stop } satisfies ThreadOrder);
    this.thread.ref();
    return new Promise((settle) => this.pending.add({ workspace: request.workspace, stop, settle }));
  }

  close(workspace: number): void {
    for (const each of this.pending) if (each.workspace === workspace) Atomics.store(each.stop, 0, 1);
    this.thread.postMessage(workspace satisfies ThreadOrder);
  }

  private settleOldest(reply: Reply): void {
    const [oldest] = this.pending;
    this.pending.delete(oldest);
    if (this.pending.size === 0) this.thread.unref();
    oldest?.settle(reply);
  }

  private die(cause: string): void {
    const message = `the engine has stopped, and this workspace is lost: ${cause}`;
    this.lastWords ??= { remarks: [], failure: { kind: "engine", message, line: null } };
    while (this.pending.size > 0) this.settleOldest(this.lastWords);
  }
}
