import { create } from "zustand";
import type { MemoryUse, Variable } from "../../engine/workspace/protocol.ts";

/** The engine's variables as of the last cell. They are here in the page, so reading them never waits. */
export const useVariables = create<{ readonly variables: readonly Variable[]; readonly memory: MemoryUse }>(() => ({
  variables: [],
  memory: { variables: 0, outputs: 0, undo: 0, scratch: 0 },
}));

export function findVariable(name: string): Variable | undefined {
  return useVariables.getState().variables.find(({ names }) => names.includes(name));
}
