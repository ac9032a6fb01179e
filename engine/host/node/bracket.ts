#!/usr/bin/env node
import { Worker } from "node:worker_threads";
import { fail } from "./streams.ts";

/** Room for R's limit of 5,000 nested calls, which the main thread's stack does not have. */
const ENGINE_STACK_MB = 128;

const USAGE = `Usage:
  bracket [--port N] [FILE...]   serve the app, with these files opened in it
  bracket run SCRIPT.R           run a script and print what Rscript would
  bracket read FILE              load a file as a drop does, and write it as CSV`;

/** What the engine's thread is asked to do. */
export interface EngineTask {
  readonly command: "run" | "read";
  readonly path: string;
}

function startEngine(task: EngineTask): void {
  // The build puts this file beside ours. A variable keeps the bundler from looking for it among the sources.
  const builtFile = "./engine-thread.js";
  new Worker(new URL(builtFile, import.meta.url), {
    workerData: task,
    resourceLimits: { stackSizeMb: ENGINE_STACK_MB },
  })
    .on("error", (error) => fail(`the engine failed: ${error.stack ?? error.message}`))
    .on("exit", (status) => {
      process.exitCode ||= status;
    });
}

const [command, ...operands] = process.argv.slice(2);
if ((command === "run" || command === "read") && operands.length === 1) startEngine({ command, path: operands[0] });
else fail(`that is not a command.\n${USAGE}`);
