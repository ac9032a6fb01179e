import type { Calls, Method, Notice, Reply, Request } from "../../engine/workspace/protocol.ts";

/** The engine was restarted or has died, so the call will never be answered. */
export class EngineGone extends Error {}

/** The call gave way, or was stopped. */
export class Interrupted extends Error {}

export type Answer<M extends Method> = ReturnType<Calls[M]>;

export interface EngineListener {
  onReady(threadCount: number): void;
  onDeath(cause: string): void;
  onIdle(): void;
}

export interface CallOptions {
  /** Interrupts the call, and any earlier one that has a signal, if the page may share memory. */
  readonly signal?: AbortSignal;
  onNotice?(notice: Notice): void;
}

interface PendingCall extends CallOptions {
  resolve(value: unknown): void;
  reject(error: Error): void;
}

/** One life of the engine's worker, with the protocol's calls as promises. */
export class Connection {
  private readonly worker = new Worker(new URL("../../engine/host/browser/engine-worker.ts", import.meta.url), {
    type: "module",
  });
  /** A busy worker hears no message, but it can read shared memory. */
  private readonly interruptUpTo = crossOriginIsolated ? new Int32Array(new SharedArrayBuffer(4)) : null;
  private readonly pending = new Map<number, PendingCall>();
  private nextId = 1;
  private isClosed = false;

  constructor(private readonly listener: EngineListener) {
    this.worker.onmessage = ({ data }: MessageEvent<Reply>) => this.receive(data);
    // A script that fails to load gives a plain event, without a message.
    this.worker.onerror = (event) => this.die(event.message ?? "its script could not be loaded");
  }

  get isIdle(): boolean {
    return this.pending.size === 0;
  }

  call<M extends Method>(method: M, args: Parameters<Calls[M]>, options: CallOptions = {}): Promise<Answer<M>> {
    if (this.isClosed) return Promise.reject(new EngineGone());
    const { signal } = options;
    const id = this.nextId++;
    const interruptUpTo = signal ? this.interruptUpTo : null;
    if (interruptUpTo) signal?.addEventListener("abort", () => (interruptUpTo[0] = Math.max(interruptUpTo[0], id)));
    this.worker.postMessage({ id, method, args, interruptUpTo } satisfies Request<M>);
    return new Promise((resolve, reject) => this.pending.set(id, { ...options, resolve, reject }));
  }

  close(): void {
    this.isClosed = true;
    this.worker.terminate();
    for (const call of this.pending.values()) call.reject(new EngineGone());
    this.pending.clear();
  }

  private die(cause: string): void {
    if (this.isClosed) return;
    this.close();
    this.listener.onDeath(cause);
  }

  private receive(reply: Reply): void {
    if (reply.kind === "ready") {
      if (reply.lifeline) void navigator.locks.request(reply.lifeline, () => this.die("the browser has ended it"));
      this.listener.onReady(reply.threadCount);
    } else if (reply.kind === "notice") {
      this.pending.get(reply.id)?.onNotice?.(reply.notice);
    } else {
      const call = this.pending.get(reply.id);
      this.pending.delete(reply.id);
      if (reply.kind === "answer") call?.resolve(reply.value);
      else call?.reject(reply.kind === "fault" ? new Error(reply.message) : new Interrupted());
      if (this.isIdle) this.listener.onIdle();
    }
  }
}
