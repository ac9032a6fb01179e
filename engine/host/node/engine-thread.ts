import { workerData } from "node:worker_threads";
import { Quit } from "../../language/conditions.ts";
import { RError } from "../../vector/errors.ts";
import type { EngineTask } from "./bracket.ts";
import { readFile } from "./read.ts";
import { explainError, runFile } from "./run.ts";
import { fail } from "./streams.ts";
import { startThreadPool } from "./threads.ts";

const { command, path } = workerData as EngineTask;

// Not awaited at the top level: a module that is loaded on demand may import this one, and would wait for it.
startThreadPool();
(command === "read" ? readFile(path) : runFile(path)).catch((error: unknown) => {
  if (!(error instanceof RError)) throw error;
  if (error instanceof Quit) process.exitCode = error.status;
  else fail(explainError(error));
});
