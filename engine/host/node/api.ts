import { existsSync } from "node:fs";
import { workspaceOn } from "../api/client.ts";
import { localEngine } from "../api/local-engine.ts";
import type { Engine } from "../api/messages.ts";
import type * as Public from "../api/public.d.ts";
import { temporaryRoot } from "./temporary-root.ts";
import { ThreadEngine } from "./thread-engine.ts";

// The package's entry for Node.

export { BracketError } from "../api/error.ts";
export { name } from "../api/name.ts";

let engine: Engine | null = null;

export const createWorkspace: typeof Public.createWorkspace = (options) => {
  if (!engine || (engine instanceof ThreadEngine && engine.hasDied)) engine = startEngine();
  return workspaceOn(engine, options);
};

/** A bundler that takes this file into a program leaves the threads' files behind. The engine then does without. */
function startEngine(): Engine {
  const builtFile = "./bracket-api-thread.js";
  const threadFile = URL.canParse(builtFile, import.meta.url) && new URL(builtFile, import.meta.url);
  if (threadFile && existsSync(threadFile)) return new ThreadEngine(threadFile, temporaryRoot());
  return localEngine(async () => (await import("./disk-sessions.ts")).diskSessions(temporaryRoot()));
}
