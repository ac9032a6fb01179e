import { addAndRun } from "./runner.ts";
import { elementOf } from "./selection.ts";
import { allCells, type CellId } from "./store.ts";

/** Runs code in a new cell, and scrolls to it, for a caller that keeps the focus. */
export async function runInView(code: string, block: ScrollLogicalPosition, after?: CellId): Promise<void> {
  const running = addAndRun(code, after);
  const cells = allCells();
  const cell = after
    ? cells[cells.findIndex(({ id }) => id === after) + 1]
    : cells.findLast((each) => each.code === code);
  const reveal = (): void => void requestAnimationFrame(() => cell && elementOf(cell.id)?.scrollIntoView({ block }));
  reveal();
  await running;
  reveal();
}
