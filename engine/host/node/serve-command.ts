import { once } from "node:events";
import { accessSync, constants, existsSync, statSync } from "node:fs";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { basename, join } from "node:path";
import { CommandError } from "./command-line.ts";
import { createAppServer, LOOPBACK } from "./serve.ts";

const USUAL_PORT = 4747;
const ANY_PORT = 0;
const MAX_PORT = 65_535;

/** Starts the server and gives its address. Without a port it takes the usual one, or any if that is busy. */
export async function serveApp(
  siteFolder: string,
  port: string | undefined,
  files: readonly string[],
): Promise<string> {
  const ports = port === undefined ? [USUAL_PORT, ANY_PORT] : [parsePort(port)];
  checkFiles(files);
  if (!existsSync(join(siteFolder, "index.html"))) throw new CommandError("the app is not built: run `npm run build`");
  const server = createAppServer(siteFolder, files);
  await listen(server, ports);
  return `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= MAX_PORT) return Number(text);
  throw new CommandError(`--port must be a whole number from 0 to ${MAX_PORT}, not "${text}"`);
}

function checkFiles(files: readonly string[]): void {
  const names = new Set<string>();
  for (const path of files) {
    const problem = names.has(basename(path)) ? "another of the files has the same name" : problemWith(path);
    if (problem) throw new CommandError(`cannot open "${path}": ${problem}`);
    names.add(basename(path));
  }
}

function problemWith(path: string): string | null {
  if (!existsSync(path)) return "there is no such file";
  if (!statSync(path).isFile()) return "it is not a file";
  try {
    accessSync(path, constants.R_OK);
    return null;
  } catch {
    return "permission is denied";
  }
}

async function listen(server: Server, [port, ...fallbacks]: readonly number[]): Promise<void> {
  try {
    await once(server.listen(port, LOOPBACK), "listening");
  } catch (error) {
    if (fallbacks.length > 0) return listen(server, fallbacks);
    const { code, message } = error as NodeJS.ErrnoException;
    const problem = code === "EADDRINUSE" ? "is in use by another program" : `cannot be used (${message})`;
    throw new CommandError(`port ${port} ${problem}. Choose another with --port, or --port 0 for any free one`);
  }
}
