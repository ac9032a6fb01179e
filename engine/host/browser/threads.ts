import { defaultThreadCount, useHelperThreads } from "../../kernel/pool.ts";

const ANSWER_MILLISECONDS = 10_000;

/**
 * Gives the kernels a thread for each core, if the page may share memory. A nested worker cannot start
 * while its parent is busy, so all of them start now, and only those that have answered a ping count.
 */
export async function startThreadPool(): Promise<void> {
  if (!crossOriginIsolated) return;
  const length = defaultThreadCount(navigator.hardwareConcurrency) - 1;
  const helpers = (await Promise.all(Array.from({ length }, startThread))).filter((thread) => thread !== null);
  useHelperThreads(helpers.length, () => helpers);
}

async function startThread(): Promise<Worker | null> {
  const thread = new Worker(new URL("./pool-worker.ts", import.meta.url), { type: "module" });
  const hasAnswered = await new Promise<boolean>((resolve) => {
    thread.onmessage = () => resolve(true);
    thread.onerror = (event) => {
      event.preventDefault();
      resolve(false);
    };
    setTimeout(resolve, ANSWER_MILLISECONDS, false);
    thread.postMessage("ping");
  });
  if (!hasAnswered) thread.terminate();
  return hasAnswered ? thread : null;
}
