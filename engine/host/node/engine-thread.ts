import { workerData } from "node:worker_threads";
import { Quit } from "../../language/conditions.ts";
import { RError } from "../../vector/errors.ts";
import type { EngineTask } from "./bracket.ts";
import { ProgressLine } from "./progress-line.ts";
import { readFile } from "./read.ts";
import { explainError, runCommand } from "./run.ts";
import { fail, STDERR, writeFully } from "./streams.ts";
import { terminalHost } from "./terminal-host.ts";
import { startThreadPool } from "./threads.ts";

async function carryOut({ command, terminalWidth }: EngineTask): Promise<void> {
  const progress = terminalWidth === null ? null : new ProgressLine((text) => writeFully(STDERR, text), terminalWidth);
  const host = terminalHost(progress);
  startThreadPool();
  try {
    await (command.name === "read" ? readFile(command.path, host) : runCommand(command, host));
  } finally {
    progress?.erase();
  }
}

// Not awaited at the top level: a module that is loaded on demand may import this one, and would wait for it.
carryOut(workerData as EngineTask).catch((error: unknown) => {
  if (!(error instanceof RError)) throw error;
  if (error instanceof Quit) process.exitCode = error.status;
  else fail(explainError(error));
});
