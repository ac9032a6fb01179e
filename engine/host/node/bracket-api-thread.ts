import { parentPort, workerData } from "node:worker_threads";
import { diskSessions } from "./disk-sessions.ts";
import { download } from "./download.ts";
import type { ThreadOrder } from "./thread-engine.ts";
import { startThreadPool } from "./threads.ts";

startThreadPool();
const sessions = diskSessions(workerData as string, download);

parentPort?.on("message", async (order: ThreadOrder) => {
  if (typeof order === "number") sessions.close(order);
  else parentPort?.postMessage(await sessions.answer(order.request, () => Atomics.load(order.stop, 0) !== 0));
});
