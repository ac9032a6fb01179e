import { type Change, undo, useChanges } from "../notebook/history/changes.ts";
import type { Result } from "../notebook/store.ts";

/** How to take back what a cell did to a table. `null` if that cannot be done. */
export function undoOf({ effects }: Result): (() => Promise<void>) | null {
  const current = (): Change | undefined => useChanges.getState().find((change) => change.effects.run === effects?.run);
  if (current()?.state !== "ready") return null;
  return async () => {
    const change = current();
    if (change?.state === "ready") await undo(change);
    else if (change?.state === "waiting") throw new Error("A later cell has used this table. Undo that one first.");
    else if (change?.state !== "undone") throw new Error("This change can no longer be undone.");
  };
}
