import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { defaultThreadCount, useHelperThreads } from "../../kernel/pool.ts";
import { RError } from "../../vector/errors.ts";

const MAX_THREADS = 256;

/** Gives the kernels a thread for each core, or `BRACKET_THREADS` in all. None starts before the first large job. */
export function startThreadPool(): void {
  const helperCount = wantedThreads(process.env.BRACKET_THREADS) - 1;
  useHelperThreads(helperCount, () => Array.from({ length: helperCount }, startThread));
}

function wantedThreads(setting: string | undefined): number {
  if (!setting) return defaultThreadCount(availableParallelism());
  const count = Number(setting);
  if (Number.isInteger(count) && count >= 1 && count <= MAX_THREADS) return count;
  throw new RError(`BRACKET_THREADS must be a whole number from 1 to ${MAX_THREADS}, not "${setting}"`);
}

function startThread(): Worker {
  // The build puts this file beside ours. A variable keeps the bundler from looking for it among the sources.
  const builtFile = "./pool-thread.js";
  const thread = new Worker(new URL(builtFile, import.meta.url));
  thread.unref();
  return thread;
}
