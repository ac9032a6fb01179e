import { flushSync } from "react-dom";
import { toast } from "../ui/toast.ts";
import type { NotebookDocument } from "./document.ts";
import { deleteCell } from "./runner.ts";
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
import { allCells, type Cell, type CellKind, focusCellAt, insertCell, updateCell, useNotebook } from "./store.ts";

type Written = NotebookDocument["cells"];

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
