import { create } from "zustand";
import type { Effects, RunId, UndoState } from "../../../engine/workspace/protocol.ts";
import { engine } from "../../engine/engine.ts";
import { showChangedTables } from "../results.ts";
import { type CellId, updateCells } from "../store.ts";
import { markAfterUndo } from "./stale.ts";

/** A run that changed tables by reference. */
export interface Change {
  readonly cell: CellId;
  readonly effects: Effects;
  /** "waiting" is for a later change to be undone first, and "lasting" can no longer be. */
  readonly state: "ready" | "waiting" | "lasting" | "undone";
}

/** The oldest first. Of a cell's earlier runs only those stay that can still be undone. */
export const useChanges = create<readonly Change[]>(() => []);

export function noteChanges(cell: CellId, effects: Effects, states: readonly UndoState[]): void {
  const added: Change[] = effects.changes.length > 0 ? [{ cell, effects, state: "ready" }] : [];
  const others = withStates(useChanges.getState(), states).filter(
    (change) => change.cell !== cell || change.state === "ready" || change.state === "waiting",
  );
  useChanges.setState([...others, ...withStates(added, states)], true);
}

export function forgetChanges(): void {
  useChanges.setState([], true);
}

export function lastUndoable(): Change | undefined {
  return useChanges.getState().findLast((change) => change.state === "ready");
}

export async function undo({ effects }: Change): Promise<void> {
  const { changedTables, undoStates } = await engine.undo(effects.run);
  const changes = useChanges
    .getState()
    .map((each) => (each.effects === effects ? { ...each, state: "undone" as const } : each));
  useChanges.setState(withStates(changes, undoStates), true);
  showChangedTables(changedTables);
  markAfterUndo(effects);
  // It now counts as not run, so that neither a reload nor a rerun of stale cells makes the change again.
  updateCells(({ result }) =>
    result?.effects?.run === effects.run ? { result: { ...result, effects: undefined, milliseconds: null } } : null,
  );
}

function withStates(changes: readonly Change[], states: readonly UndoState[]): Change[] {
  const stateOf = new Map<RunId, Change["state"]>(
    states.map(({ run, isReady }) => [run, isReady ? "ready" : "waiting"]),
  );
  return changes.map((change) => {
    const state = change.state === "undone" ? "undone" : (stateOf.get(change.effects.run) ?? "lasting");
    return state === change.state ? change : { ...change, state };
  });
}
