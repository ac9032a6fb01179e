import { toast } from "../ui/toast.ts";
import { deleteCell } from "./runner.ts";
import { isCommandMode, selectAt, selectedCells, selectedRange, selectRange } from "./selection.ts";
import { allCells, type Cell, type CellId, isBlank, newCell, positionOf, useNotebook } from "./store.ts";

interface Deletion {
  readonly cells: readonly Cell[];
  /** The cells that stood before, nearest last. They go back after the nearest that is left. */
  readonly before: readonly CellId[];
  /** The blank cell that took their place, if they were all there was. It goes again unless it has changed. */
  readonly filler: Cell | null;
  dismissToast(): void;
}

const MAX_DELETIONS = 100;

let deletions: readonly Deletion[] = [];

export function deleteSelected(verb: "deleted" | "cut" = "deleted"): void {
  const [start] = selectedRange();
  const cells = selectedCells();
  const wasCommandMode = isCommandMode();
  const before = allCells()
    .slice(0, start)
    .map((cell) => cell.id);
  const isEverything = cells.length === allCells().length;
  for (const { id } of cells) deleteCell(id);
  if (wasCommandMode) selectAt(start);
  const subject = cells.length === 1 ? "Cell" : `${cells.length} cells`;
  const action = { label: "Undo", run: () => restore(deletion) };
  const dismissToast = cells.every(isBlank) ? () => {} : toast(`${subject} ${verb}`, { action });
  const deletion: Deletion = { cells, before, filler: isEverything ? allCells()[0] : null, dismissToast };
  deletions = [...deletions, deletion].slice(-MAX_DELETIONS);
}

export function canRestore(): boolean {
  return deletions.length > 0;
}

/** The cells come back as themselves, so that earlier deletions find their places, but without outputs. */
export function restore(deletion = deletions[deletions.length - 1]): void {
  if (!deletions.includes(deletion)) return;
  deletions = deletions.filter((other) => other !== deletion);
  deletion.dismissToast();
  const neighbour = deletion.before.findLast((id) => positionOf(id) >= 0);
  const position = neighbour === undefined ? 0 : positionOf(neighbour) + 1;
  const cells = deletion.cells.map(({ id, kind, code }) => ({ ...newCell(code, kind), id }));
  useNotebook.setState({
    cells: allCells()
      .filter((cell) => cell !== deletion.filler)
      .toSpliced(position, 0, ...cells),
  });
  selectRange(position, position + cells.length);
}

/** Deleted cells belong to the notebook that they were deleted from. */
export function forgetDeletions(): void {
  for (const { dismissToast } of deletions) dismissToast();
  deletions = [];
}
