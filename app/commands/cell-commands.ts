import { EditorView } from "@codemirror/view";
import {
  ArrowDown,
  ArrowDownToLine,
  ArrowUp,
  ArrowUpToLine,
  BetweenHorizontalEnd,
  BetweenHorizontalStart,
  Brackets,
  ClipboardPaste,
  Copy,
  CopyPlus,
  Play,
  Scissors,
  Trash2,
  Type,
  Undo2,
} from "lucide-react";
import {
  addCell,
  canPaste,
  changeKind,
  copySelected,
  duplicateSelected,
  editAt,
  makeHeading,
  mergeSelected,
  moveSelected,
  pasteAt,
  splitAt,
} from "../notebook/arrange.ts";
import { canRestore, deleteSelected, restore } from "../notebook/deletions.ts";
import { runAndAdvance, runAndInsert, runSelected } from "../notebook/run-selected.ts";
import { runCells } from "../notebook/runner.ts";
import {
  elementOf,
  extendSelectionTo,
  headPosition,
  selectAt,
  selectedCells,
  selectedRange,
  selectRange,
} from "../notebook/selection.ts";
import { allCells, type Cell } from "../notebook/store.ts";
import type { Command } from "./command.ts";

const above = (): number => selectedRange()[0];
const below = (): number => selectedRange()[1];
const run = (cells: readonly Cell[]): void => void runCells(cells.map((cell) => cell.id));

/** Where the cursor is in the selected cell's editor, if it has one. */
function cursorOffset(): number | undefined {
  const input = elementOf(allCells()[headPosition()].id)?.querySelector<HTMLElement>(".cell-input");
  if (!input) return undefined;
  return EditorView.findFromDOM(input)?.state.selection.main.head ?? input.querySelector("textarea")?.selectionStart;
}

const RUN_ONE: readonly Command[] = [
  { title: "Run cell and move on", icon: Play, keys: ["Shift+Enter"], run: runAndAdvance },
  { title: "Run cell", icon: Play, keys: ["Mod+Enter"], run: runSelected },
  { title: "Run cell and add one below", icon: Play, keys: ["Alt+Enter"], run: runAndInsert },
];

const RUN_MANY: readonly Command[] = [
  {
    title: "Run all above",
    icon: ArrowUpToLine,
    isEnabled: () => above() > 0,
    run: () => run(allCells().slice(0, above())),
  },
  { title: "Run all below", icon: ArrowDownToLine, synonyms: "from here", run: () => run(allCells().slice(above())) },
];

const ADD: readonly Command[] = [
  {
    title: "Add cell above",
    icon: BetweenHorizontalStart,
    keys: ["A"],
    synonyms: "insert new",
    run: () => addCell(above()),
  },
  {
    title: "Add cell below",
    icon: BetweenHorizontalEnd,
    keys: ["B"],
    synonyms: "insert new",
    run: () => addCell(below()),
  },
  {
    title: "Add Markdown below",
    icon: Type,
    synonyms: "insert new text cell",
    run: () => addCell(below(), "markdown"),
  },
];

const CHANGE: readonly Command[] = [
  {
    title: "Change to Markdown",
    icon: Type,
    keys: ["M"],
    synonyms: "convert text cell",
    isEnabled: () => selectedCells().some((cell) => cell.kind === "code"),
    run: () => changeKind("markdown"),
  },
  {
    title: "Change to R",
    icon: Brackets,
    keys: ["Y"],
    synonyms: "convert code cell",
    isEnabled: () => selectedCells().some((cell) => cell.kind === "markdown"),
    run: () => changeKind("code"),
  },
];

function cut(): void {
  copySelected();
  deleteSelected("cut");
}

const CLIPBOARD: readonly Command[] = [
  { title: "Cut cell", icon: Scissors, keys: ["X"], run: cut },
  { title: "Copy cell", icon: Copy, keys: ["C"], run: copySelected },
  { title: "Paste cell below", icon: ClipboardPaste, keys: ["V"], isEnabled: canPaste, run: () => pasteAt(below()) },
  { title: "Duplicate cell", icon: CopyPlus, run: duplicateSelected },
];

const DELETE: readonly Command[] = [
  { title: "Delete cell", icon: Trash2, keys: ["D D"], synonyms: "remove", run: () => deleteSelected() },
  {
    title: "Restore deleted cell",
    icon: Undo2,
    keys: ["Z"],
    synonyms: "undo",
    isEnabled: canRestore,
    run: () => restore(),
  },
];

const REARRANGE: readonly Command[] = [
  {
    title: "Move cell up",
    icon: ArrowUp,
    keys: ["Alt+ArrowUp", "Mod+Shift+ArrowUp"],
    isEnabled: () => above() > 0,
    run: () => moveSelected(above() - 1),
  },
  {
    title: "Move cell down",
    icon: ArrowDown,
    keys: ["Alt+ArrowDown", "Mod+Shift+ArrowDown"],
    isEnabled: () => below() < allCells().length,
    run: () => moveSelected(below() + 1),
  },
  { title: "Paste cell above", keys: ["Shift+V"], isEnabled: canPaste, run: () => pasteAt(above()) },
  { title: "Merge cells", keys: ["Shift+M"], synonyms: "join", run: mergeSelected },
  {
    title: "Split cell at the cursor",
    keys: ["Mod+Shift+-"],
    isEnabled: () => cursorOffset() !== undefined,
    run: () => splitAt(cursorOffset() ?? 0),
  },
  ...[1, 2, 3].map((level) => ({
    title: `Change to heading ${level}`,
    keys: [`${level}`],
    run: () => makeHeading(level),
  })),
];

export const SELECTION_COMMANDS: readonly Command[] = [
  { title: "Edit cell", keys: ["Enter"], synonyms: "mode", run: () => editAt(headPosition()) },
  { title: "Leave the editor", keys: ["Escape"], synonyms: "command mode", run: () => selectAt(headPosition()) },
  { title: "Select cell above", keys: ["K", "ArrowUp"], run: () => selectAt(headPosition() - 1) },
  { title: "Select cell below", keys: ["J", "ArrowDown"], run: () => selectAt(headPosition() + 1) },
  {
    title: "Extend selection above",
    keys: ["Shift+K", "Shift+ArrowUp"],
    run: () => extendSelectionTo(headPosition() - 1),
  },
  {
    title: "Extend selection below",
    keys: ["Shift+J", "Shift+ArrowDown"],
    run: () => extendSelectionTo(headPosition() + 1),
  },
  { title: "Select first cell", keys: ["Home"], run: () => selectAt(0) },
  { title: "Select last cell", keys: ["End"], run: () => selectAt(allCells().length - 1) },
  { title: "Select all cells", keys: ["Mod+A"], run: () => selectRange(0, allCells().length) },
];

export const CELL_RUN_COMMANDS = [...RUN_ONE, ...RUN_MANY];
export const CELL_COMMANDS = [...ADD, ...CHANGE, ...CLIPBOARD, ...DELETE, ...REARRANGE];

/** A cell's menu, in sections. */
export const CELL_MENU = [RUN_MANY, ADD, CHANGE, CLIPBOARD, DELETE.slice(1)];
