import type { DOMAttributes, DragEvent } from "react";
import { create } from "zustand";
import { moveSelected } from "./arrange.ts";
import { elementOf, markSelected, useSelection } from "./selection.ts";
import type { CellId } from "./store.ts";

const CELLS = "application/x-bracket-cells";

/** How many cells are above the place where the dragged ones would land. */
export const useDropGap = create<number | null>(() => null);

export function startDrag({ dataTransfer }: DragEvent, id: CellId): void {
  if (!useSelection.getState().several.has(id)) markSelected(id);
  dataTransfer.setData(CELLS, "");
  dataTransfer.effectAllowed = "move";
  const picture = elementOf(id)?.firstElementChild;
  if (picture) dataTransfer.setDragImage(picture, 0, 16);
}

function gapAt({ currentTarget, clientY }: DragEvent): number {
  const boxes = [...currentTarget.querySelectorAll(".cell")].map((cell) => cell.getBoundingClientRect());
  return boxes.filter(({ top, height }) => top + height / 2 < clientY).length;
}

/** Keeps the event from the editors. */
function forCells(handle: (gap: number) => void): (event: DragEvent) => void {
  return (event) => {
    if (!event.dataTransfer.types.includes(CELLS)) return;
    event.preventDefault();
    event.stopPropagation();
    handle(gapAt(event));
  };
}

const showGap = (gap: number | null): void => useDropGap.setState(gap, true);

/** The handlers of the element that holds the cells. */
export const DROP_TARGET: DOMAttributes<HTMLElement> = {
  onDragEnterCapture: forCells(showGap),
  onDragOverCapture: forCells(showGap),
  onDropCapture: forCells(moveSelected),
  onDragEnd: () => showGap(null),
};
