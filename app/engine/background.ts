import { Interrupted } from "./connection.ts";

interface Task {
  readonly signal: AbortSignal | undefined;
  start(giveWay: AbortSignal): Promise<void>;
  reject(reason: unknown): void;
}

/** Work that the engine does one task at a time when it has nothing else to do. */
export class BackgroundQueue {
  private readonly waiting: Task[] = [];
  private current: AbortController | null = null;

  constructor(private readonly isEngineIdle: () => boolean) {}

  add<T>(start: (giveWay: AbortSignal) => Promise<T>, signal: AbortSignal | undefined, isUrgent: boolean): Promise<T> {
    return new Promise((resolve, reject) => {
      const task: Task = { signal, reject, start: (giveWay) => start(giveWay).then(resolve) };
      if (isUrgent) this.waiting.unshift(task);
      else this.waiting.push(task);
      this.resume();
    });
  }

  /** Interrupts the running task, which starts again later. */
  giveWay(): void {
    this.current?.abort();
  }

  /** After a turn of the event loop, in which the next cell of a batch gets ahead. */
  resume(): void {
    setTimeout(() => void this.runNext());
  }

  private async runNext(): Promise<void> {
    const task = this.current || !this.isEngineIdle() ? undefined : this.waiting.shift();
    if (!task) return;
    const current = new AbortController();
    const cancel = (): void => current.abort();
    this.current = current;
    task.signal?.addEventListener("abort", cancel);
    try {
      task.signal?.throwIfAborted();
      await task.start(current.signal);
    } catch (error) {
      if (error instanceof Interrupted) this.waiting.unshift(task);
      else task.reject(error);
    }
    task.signal?.removeEventListener("abort", cancel);
    this.current = null;
    this.resume();
  }
}
