#!/usr/bin/env node
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { Worker } from "node:worker_threads";
import { fail, STDOUT, writeFully } from "./streams.ts";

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

async function startServer(port: string | undefined, files: readonly string[]): Promise<void> {
  // On demand, so that a script does not wait for the HTTP modules.
  const { CommandError, serveApp } = await import("./serve-command.ts");
  const builtFolder = "../site";
  try {
    writeFully(STDOUT, `${await serveApp(fileURLToPath(new URL(builtFolder, import.meta.url)), port, files)}\n`);
  } catch (error) {
    if (!(error instanceof CommandError)) throw error;
    fail(error.message);
  }
}

function main(): void {
  const options = { port: { type: "string" }, help: { type: "boolean", short: "h" } } as const;
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const [command, ...operands] = positionals;
  if (values.help) writeFully(STDOUT, `${USAGE}\n`);
  else if (command !== "run" && command !== "read") void startServer(values.port, positionals);
  else if (operands.length === 1 && values.port === undefined) startEngine({ command, path: operands[0] });
  else fail(`\`bracket ${command}\` takes one file and nothing else.\n${USAGE}`);
}

try {
  main();
} catch (error) {
  const { code, message } = error as NodeJS.ErrnoException;
  if (!code?.startsWith("ERR_PARSE_ARGS")) throw error;
  fail(`${message.split(/\.\s/)[0]}.\n${USAGE}`);
}
