#!/usr/bin/env node
import { readFileSync } from "node:fs";
import { isatty } from "node:tty";
import { fileURLToPath } from "node:url";
import { Worker } from "node:worker_threads";
import { type Command, CommandError, type EngineCommand, HELP, parseCommandLine } from "./command-line.ts";
import { ENGINE_LIMITS } from "./engine-limits.ts";
import { fail, STDERR, STDOUT, writeFully } from "./streams.ts";

const USUAL_TERMINAL_WIDTH = 80;

/** What the engine's thread is asked to do. */
export interface EngineTask {
  readonly command: EngineCommand;
  /** Of standard error, or `null` if that is no terminal. Only the main thread can ask. */
  readonly terminalWidth: number | null;
}

/** A path from the folder of the built command. */
function built(path: string): string {
  return fileURLToPath(new URL(path, import.meta.url));
}

function startEngine(command: EngineCommand): void {
  const terminalWidth = isatty(STDERR) ? process.stderr.columns || USUAL_TERMINAL_WIDTH : null;
  const workerData: EngineTask = { command, terminalWidth };
  new Worker(built("engine-thread.js"), { workerData, resourceLimits: ENGINE_LIMITS })
    .on("error", (error: NodeJS.ErrnoException) => {
      const isOutOfMemory = error.code === "ERR_WORKER_OUT_OF_MEMORY";
      fail(isOutOfMemory ? "the script has run out of memory" : `the engine failed: ${error.stack ?? error.message}`);
    })
    .on("exit", (status) => {
      process.exitCode ||= status;
    });
}

async function carryOut(command: Command): Promise<void> {
  const print = (text: string): void => writeFully(STDOUT, `${text}\n`);
  switch (command.name) {
    case "help":
      return print(HELP);
    case "version":
      return print(JSON.parse(readFileSync(built("../../package.json"), "utf8")).version);
    case "serve": {
      // On demand, so that a script does not wait for the HTTP modules.
      const { serveApp } = await import("./serve-command.ts");
      return print(await serveApp(built("../site"), command.port, command.files));
    }
    default:
      return startEngine(command);
  }
}

async function main(): Promise<void> {
  try {
    await carryOut(parseCommandLine(process.argv.slice(2)));
  } catch (error) {
    if (!(error instanceof CommandError)) throw error;
    fail(error.message);
  }
}

void main();
