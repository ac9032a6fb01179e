import type { Reach } from "../../engine/workspace/protocol.ts";
import { useStorage } from "../storage/state.ts";

/** The whole notebook has one reach, as any of its cells can redefine what another one calls. */
export function currentReach(): Reach {
  const { origin, allowedOrigins } = useStorage.getState();
  return origin === "own" ? "anywhere" : allowedOrigins;
}

export function allowOrigin(origin: string): void {
  useStorage.setState(({ allowedOrigins }) => ({ allowedOrigins: [...new Set([...allowedOrigins, origin])] }));
}
