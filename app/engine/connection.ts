import type { Calls, Method, Notice, Reply, Request } from "../../engine/workspace/protocol.ts";

/** The engine was stopped or has died, so the call will never be answered. */
export class EngineGone extends Error {}

export interface EngineListener {
  onReady(threadCount: number): void;
  onDeath(cause: string): void;
}

interface PendingCall {
  resolve(value: unknown): void;
  reject(error: Error): void;
  onNotice?(notice: Notice): void;
}

/** One life of the engine's worker, with the protocol's calls as promises. */
export class Connection {
  private readonly worker = new Worker(new URL("../../engine/host/browser/engine-worker.ts", import.meta.url), {
    type: "module",
  });
  private readonly pending = new Map<number, PendingCall>();
  private nextId = 0;
  private isClosed = false;

  constructor(private readonly listener: EngineListener) {
    this.worker.onmessage = ({ data }: MessageEvent<Reply>) => this.receive(data);
    // A script that fails to load gives a plain event, without a message.
    this.worker.onerror = (event) => {
      this.close();
      listener.onDeath(event.message ?? "its script could not be loaded");
    };
  }

  call<M extends Method>(
    method: M,
    args: Parameters<Calls[M]>,
    onNotice?: (notice: Notice) => void,
  ): Promise<ReturnType<Calls[M]>> {
    if (this.isClosed) return Promise.reject(new EngineGone());
    const request: Request<M> = { id: this.nextId++, method, args };
    this.worker.postMessage(request);
    return new Promise((resolve, reject) => this.pending.set(request.id, { resolve, reject, onNotice }));
  }

  close(): void {
    this.isClosed = true;
    this.worker.terminate();
    for (const call of this.pending.values()) call.reject(new EngineGone());
    this.pending.clear();
  }

  private receive(reply: Reply): void {
    if (reply.kind === "ready") {
      this.listener.onReady(reply.threadCount);
    } else if (reply.kind === "notice") {
      this.pending.get(reply.id)?.onNotice?.(reply.notice);
    } else {
      const call = this.pending.get(reply.id);
      this.pending.delete(reply.id);
      if (reply.kind === "answer") call?.resolve(reply.value);
      else call?.reject(new Error(reply.message));
    }
  }
}
