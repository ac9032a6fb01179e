import type { KeyboardEvent } from "react";
import { canEdit, copyRange, moveColumn, openCell } from "./actions.ts";
import { ROW_HEIGHT, within } from "./geometry.ts";
import { cellCount, extended, HEADER_ROW, inside, only, wholeColumns, wholeRows } from "./selection.ts";
import type { GridModel } from "./use-grid.ts";

const RESIZE_STEP = 20;

type Action = (grid: GridModel) => unknown;

const openMenu: Action = (grid) => grid.open("menu");
const widen = (grid: GridModel, by: number): void =>
  grid.columns.resize(grid.cursor.slot, grid.columns.widths[grid.cursor.slot] + by);

function sortOrSummarise(grid: GridModel, adds: boolean): void {
  if (grid.options.onSort) grid.options.onSort(grid.cellAt(grid.cursor).column, adds);
  else grid.open("summary");
}

const ANYWHERE = new Map<string, Action>([
  ["Mod+a", (grid) => grid.select(wholeColumns(grid.cursor, 0, Infinity))],
  ["Mod+c", (grid) => copyRange(grid, grid.range)],
  ["Mod+f", (grid) => grid.setIsSearching(true)],
  ["Mod+g", (grid) => grid.open("row")],
  [
    "Mod+ ",
    ({ select, cursor, selection }) => select(wholeColumns(cursor, selection.anchor.slot, selection.corner.slot)),
  ],
  ["ContextMenu", openMenu],
  ["Shift+F10", openMenu],
  ["Alt+ArrowDown", openMenu],
]);

const IN_HEADER = new Map<string, Action>([
  ["Enter", (grid) => sortOrSummarise(grid, false)],
  ["Shift+Enter", (grid) => sortOrSummarise(grid, true)],
  [" ", (grid) => grid.open("summary")],
  ["Shift+ArrowLeft", (grid) => widen(grid, -RESIZE_STEP)],
  ["Shift+ArrowRight", (grid) => widen(grid, RESIZE_STEP)],
  ["Mod+Shift+ArrowLeft", (grid) => moveColumn(grid, grid.cursor.slot, grid.cursor.slot - 1)],
  ["Mod+Shift+ArrowRight", (grid) => moveColumn(grid, grid.cursor.slot, grid.cursor.slot + 1)],
]);

const IN_BODY = new Map<string, Action>([
  ["Enter", (grid) => openCell(grid, grid.cursor)],
  ["F2", (grid) => canEdit(grid, grid.cursor) && grid.open("edit")],
  ["Shift+ ", ({ select, selection, cursor }) => select(wholeRows(Math.max(0, selection.anchor.row), cursor.row))],
]);

export function onGridKey(grid: GridModel, event: KeyboardEvent): void {
  if (grid.size.slots === 0 || !(act(grid, event) || move(grid, event))) return;
  event.preventDefault();
  event.stopPropagation();
}

function act(grid: GridModel, { key, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): boolean {
  if (key === "Escape" && cellCount(grid.range) > 1) {
    grid.select(only(grid.cursor));
    return true;
  }
  const modifiers = `${ctrlKey || metaKey ? "Mod+" : ""}${altKey ? "Alt+" : ""}${shiftKey ? "Shift+" : ""}`;
  const chord = modifiers + (key.length === 1 ? key.toLowerCase() : key);
  const action = (grid.cursor.row === HEADER_ROW ? IN_HEADER : IN_BODY).get(chord) ?? ANYWHERE.get(chord);
  action?.(grid);
  return action !== undefined;
}

function move(grid: GridModel, event: KeyboardEvent): boolean {
  const { size, cursor, selection, down, across } = grid;
  const pageRows = Math.floor(down.scale.bodyHeight / ROW_HEIGHT);
  const step = event.altKey ? null : stepOf(event.key, event.ctrlKey || event.metaKey, pageRows);
  if (!step) return false;
  const from = event.shiftKey ? inside(selection.corner, size) : cursor;
  // One step up from the first row leads to the header.
  const isToHeader = size.rows === 0 || (!event.shiftKey && Math.abs(step[0]) <= 1 && from.row + step[0] < 0);
  const row = isToHeader ? HEADER_ROW : within(from.row + step[0], size.rows);
  const target = { row, slot: within(from.slot + step[1], size.slots) };
  grid.select(event.shiftKey ? extended(selection, target) : only(target));
  if (!isToHeader) down.reveal(row);
  across.reveal(target.slot);
  return true;
}

function stepOf(key: string, isFar: boolean, pageRows: number): [rows: number, slots: number] | null {
  const reach = isFar ? Infinity : 1;
  switch (key) {
    case "ArrowUp":
      return [-reach, 0];
    case "ArrowDown":
      return [reach, 0];
    case "ArrowLeft":
      return [0, -reach];
    case "ArrowRight":
      return [0, reach];
    case "PageUp":
      return [-pageRows, 0];
    case "PageDown":
      return [pageRows, 0];
    case "Home":
      return [isFar ? -Infinity : 0, -Infinity];
    case "End":
      return [isFar ? Infinity : 0, Infinity];
    default:
      return null;
  }
}
