import { flushSync } from "react-dom";
import { toast } from "../ui/toast.ts";
import type { NotebookDocument } from "./document.ts";
import { deleteCell, runCells } from "./runner.ts";
import {
  elementOf,
  headPosition,
  isCommandMode,
  markSelected,
  selectAt,
  selectedCells,
  selectedRange,
  selectRange,
} from "./selection.ts";
import {
  allCells,
  type Cell,
  type CellId,
  type CellKind,
  focusCellAt,
  insertCell,
  isBlank,
  newCell,
  positionOf,
  updateCell,
  useNotebook,
} from "./store.ts";

type Written = NotebookDocument["cells"];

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
let clipboard: Written = [];

function writtenOf(cells: readonly Cell[]): Written {
  return cells.map(({ kind, code }) => ({ kind, text: code }));
}

function insertAll(position: number, cells: Written): void {
  for (const [offset, { kind, text }] of cells.entries()) insertCell(position + offset, text, kind);
  selectRange(position, position + cells.length);
}

export function editAt(position: number): void {
  const { id, kind } = allCells()[position];
  if (kind === "markdown") updateCell(id, { isEditing: true });
  markSelected(id);
  focusCellAt(position);
}

/** Command mode lasts, as in Jupyter. */
export function addCell(position: number, kind: CellKind = "code"): void {
  insertCell(position, "", kind);
  if (isCommandMode() && kind === "code") selectAt(position);
  else editAt(position);
}

export function runSelected(): void {
  const cells = selectedCells();
  runCells(cells.map((cell) => cell.id));
  if (cells.some((cell) => cell.isEditing)) selectAt(headPosition());
}

export function runAndAdvance(): void {
  const [, next] = selectedRange();
  if (next === allCells().length) {
    runAndInsert();
    return;
  }
  runSelected();
  if (isCommandMode()) selectAt(next);
  else focusCellAt(next);
}

export function runAndInsert(): void {
  const [, next] = selectedRange();
  runSelected();
  insertCell(next);
  editAt(next);
}

/** `gap` counts the cells that are above it before the move. */
export function moveSelected(gap: number): void {
  const [start, end] = selectedRange();
  if (gap < 0 || gap > allCells().length || (gap >= start && gap <= end)) return;
  const moved = selectedCells();
  const others = allCells().toSpliced(start, moved.length);
  const cells = others.toSpliced(gap < start ? gap : gap - moved.length, 0, ...moved);
  const restoreScrolling = noteScrolling(allCells().slice(Math.min(start, gap), Math.max(end, gap)));
  flushSync(() => useNotebook.setState({ cells }));
  restoreScrolling();
  elementOf(moved[0].id)?.firstElementChild?.scrollIntoView({ block: "nearest" });
}

/** An element that moves in the document forgets how far it was scrolled. */
function noteScrolling(cells: readonly Cell[]): () => void {
  const scrolled = cells
    .flatMap(({ id }) => [...(elementOf(id)?.querySelectorAll(".outputs *") ?? [])])
    .map((element) => ({ element, left: element.scrollLeft, top: element.scrollTop }))
    .filter(({ left, top }) => left !== 0 || top !== 0);
  return () => {
    for (const { element, left, top } of scrolled) element.scrollTo(left, top);
  };
}

/** The cells are made anew, so that their outputs are released. */
function replaceCells(start: number, end: number, cells: Written): void {
  const old = allCells().slice(start, end);
  const wasCommandMode = isCommandMode();
  insertAll(end, cells);
  for (const { id } of old) deleteCell(id);
  if (wasCommandMode) selectRange(start, start + cells.length);
  else editAt(start + cells.length - 1);
}

export function changeKind(kind: CellKind): void {
  const [start, end] = selectedRange();
  const wasCommandMode = isCommandMode();
  for (const [offset, cell] of selectedCells().entries()) {
    if (cell.kind !== kind) replaceCells(start + offset, start + offset + 1, [{ kind, text: cell.code }]);
  }
  if (wasCommandMode) selectRange(start, end);
}

export function makeHeading(level: number): void {
  const position = headPosition();
  const text = allCells()[position].code.replace(/^\s*#*\s*/, `${"#".repeat(level)} `);
  replaceCells(position, position + 1, [{ kind: "markdown", text }]);
}

/** Joins the selected cells, or a single one with the next. */
export function mergeSelected(): void {
  const [start, selectedEnd] = selectedRange();
  const end = Math.max(selectedEnd, start + 2);
  const cells = allCells().slice(start, end);
  if (cells.length < 2) return;
  const { kind } = cells[0];
  if (cells.some((cell) => cell.kind !== kind)) toast("Only cells of one kind can be merged");
  else replaceCells(start, end, [{ kind, text: cells.flatMap((cell) => cell.code || []).join("\n\n") }]);
}

export function splitAt(offset: number): void {
  const position = headPosition();
  const { kind, code } = allCells()[position];
  const halves = [code.slice(0, offset).trimEnd(), code.slice(offset).replace(/^\s*\n/, "")];
  replaceCells(
    position,
    position + 1,
    halves.map((text) => ({ kind, text })),
  );
}

export function copySelected(): void {
  clipboard = writtenOf(selectedCells());
}

export function canPaste(): boolean {
  return clipboard.length > 0;
}

export function pasteAt(position: number): void {
  insertAll(position, clipboard);
}

export function duplicateSelected(): void {
  insertAll(selectedRange()[1], writtenOf(selectedCells()));
}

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
