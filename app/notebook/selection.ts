import { create } from "zustand";
import { allCells, type Cell, type CellId, positionOf, useNotebook } from "./store.ts";

/** The cells that commands act on: from the one where the selection began to the one that last had the focus. */
interface Selection {
  readonly anchor: CellId | null;
  readonly head: CellId | null;
  /** Every cell of a selection of several. */
  readonly several: ReadonlySet<CellId>;
}

const NONE: ReadonlySet<CellId> = new Set();

export const useSelection = create<Selection>(() => ({ anchor: null, head: null, several: NONE }));

/** The selected positions, as `slice` takes them. There is always one. */
export function selectedRange(): [start: number, end: number] {
  const { anchor } = useSelection.getState();
  const head = headPosition();
  const other = anchor === null ? -1 : positionOf(anchor);
  return other < 0 ? [head, head + 1] : [Math.min(head, other), Math.max(head, other) + 1];
}

export function selectedCells(): readonly Cell[] {
  return allCells().slice(...selectedRange());
}

export function headPosition(): number {
  const { head } = useSelection.getState();
  return head === null ? 0 : Math.max(0, positionOf(head));
}

/** Selects without moving the focus. */
export function markSelected(head: CellId, anchor = head): void {
  useSelection.setState({ anchor, head, several: NONE });
  if (anchor !== head) useSelection.setState({ several: new Set(selectedCells().map((cell) => cell.id)) });
}

/** Gives the focus to a cell itself rather than to its editor, which is command mode. */
export function selectAt(position: number, anchor?: CellId): void {
  const { id } = allCells()[Math.max(0, Math.min(position, allCells().length - 1))];
  markSelected(id, anchor);
  useNotebook.setState({ focusRequest: id, focusTarget: "cell" });
}

export function extendSelectionTo(position: number): void {
  selectAt(position, useSelection.getState().anchor ?? undefined);
}

export function selectRange(start: number, end: number): void {
  selectAt(end - 1, allCells()[start].id);
}

export function isCommandMode(): boolean {
  return document.activeElement?.matches(".cell") ?? false;
}

export function elementOf(id: CellId): HTMLElement | null {
  return document.querySelector(`.cell[data-id="${id}"]`);
}
