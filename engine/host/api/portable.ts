import { workspaceOn } from "./client.ts";
import { localEngine } from "./local-engine.ts";
import type * as Public from "./public.d.ts";

// The package's entry for browsers and bundlers. It needs no worker, no header and no Node module.

export { BracketError } from "./error.ts";
export { name } from "./name.ts";

const engine = localEngine(async () => (await import("./memory-sessions.ts")).memorySessions);

export const createWorkspace: typeof Public.createWorkspace = (options) => workspaceOn(engine, options);
