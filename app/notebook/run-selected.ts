import { editAt } from "./arrange.ts";
import { runCells } from "./runner.ts";
import { headPosition, isCommandMode, selectAt, selectedCells, selectedRange } from "./selection.ts";
import { allCells, focusCellAt, insertCell } from "./store.ts";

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
