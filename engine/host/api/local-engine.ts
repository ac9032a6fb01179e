import { BracketError } from "./error.ts";
import type { Engine } from "./messages.ts";

/** An engine on the caller's own thread. It is large, so `load` waits for the first request. */
export function localEngine(load: () => Promise<Engine>): Engine {
  let loading: Promise<Engine> | null = null;
  const failToLoad = (cause: unknown): never => {
    loading = null;
    throw new BracketError("engine", `the engine could not be loaded: ${cause}`);
  };
  return {
    answer: async (request) => {
      loading ??= load().catch(failToLoad);
      return (await loading).answer(request);
    },
    close: (workspace) => {
      // A request has reported any failure to load.
      loading?.then((engine) => engine.close(workspace)).catch(() => {});
    },
  };
}
