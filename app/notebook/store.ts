import { create } from "zustand";
import type { CellError, Effects, FileNote, Output, Progress, RunId } from "../../engine/workspace/protocol.ts";

export type CellId = number;
export type CellKind = "code" | "markdown";

/** What a run of a cell has given so far. */
export interface Result {
  readonly code: string;
  readonly outputs: readonly Output[];
  readonly error: CellError | null;
  /** `null` unless it has run to its end or to an error. */
  readonly milliseconds: number | null;
  /** The engine that made it is gone, and its tables with it. */
  readonly isDetached: boolean;
  /** What it read and wrote, if it has run to its end or to an error and has not been undone. */
  readonly effects?: Effects;
  /** Those of its inputs that are no longer as it found them. */
  readonly changedInputs?: readonly ChangedInput[];
}

export interface ChangedInput {
  readonly name: string;
  /** The run that changed it, or whose undoing did. */
  readonly run: RunId;
}

export interface Cell {
  readonly id: CellId;
  readonly kind: CellKind;
  /** R code, or Markdown. */
  readonly code: string;
  /** Whether a Markdown cell shows its editor. */
  readonly isEditing?: boolean;
  /** What was unusual in the file that the cell was made for. */
  readonly notes: readonly FileNote[];
  /** The sets of files, opened together with this one, that could be stacked. */
  readonly stacks: readonly (readonly string[])[];
  readonly activity: "idle" | "queued" | "running";
  readonly progress: Progress | null;
  readonly result: Result | null;
}

interface Notebook {
  readonly title: string;
  readonly cells: readonly Cell[];
  /** The cell that is to take the focus, until it has. */
  readonly focusRequest: CellId | null;
  /** A cell that shows no editor takes the focus itself in either case. */
  readonly focusTarget: "editor" | "cell";
  /** What the page is doing with files that have no cell yet. */
  readonly opening: string | null;
}

let nextId = 0;

export function newCell(code: string, kind: CellKind = "code"): Cell {
  return { id: nextId++, kind, code, notes: [], stacks: [], activity: "idle", progress: null, result: null };
}

export const useNotebook = create<Notebook>(() => {
  const first = newCell("");
  return { title: "", cells: [first], focusRequest: first.id, focusTarget: "editor", opening: null };
});

export function allCells(): readonly Cell[] {
  return useNotebook.getState().cells;
}

export function findCell(id: CellId): Cell | undefined {
  return allCells().find((cell) => cell.id === id);
}

export function positionOf(id: CellId): number {
  return allCells().findIndex((cell) => cell.id === id);
}

export function isBlank(cell: Cell): boolean {
  return cell.code.trim() === "" && cell.result === null;
}

/** `change` gives `null` for a cell that stays as it is, which then is not drawn again. */
export function updateCells(change: (cell: Cell) => Partial<Cell> | null): void {
  const cells = allCells().map((cell) => {
    const fields = change(cell);
    return fields ? { ...cell, ...fields } : cell;
  });
  useNotebook.setState({ cells });
}

export function updateCell(id: CellId, fields: Partial<Cell>): void {
  updateCells((cell) => (cell.id === id ? fields : null));
}

export function insertCell(position: number, code = "", kind: CellKind = "code"): CellId {
  const cell = newCell(code, kind);
  useNotebook.setState({ cells: allCells().toSpliced(position, 0, cell) });
  return cell.id;
}

/** Adds a cell after the last one in use, and leaves a blank one to go on in. */
export function appendCell(code: string, kind: CellKind = "code"): CellId {
  const position = allCells().findLastIndex((cell) => !isBlank(cell)) + 1;
  if (position === allCells().length) insertCell(position);
  return insertCell(position, code, kind);
}

/** A notebook always has a cell. */
export function removeCell(id: CellId): void {
  const position = positionOf(id);
  const others = allCells().toSpliced(position, 1);
  useNotebook.setState({ cells: others.length > 0 ? others : [newCell("")] });
  focusCellAt(Math.min(position, allCells().length - 1));
}

/** Returns whether there is such a cell. */
export function focusCellAt(position: number): boolean {
  const cell: Cell | undefined = allCells()[position];
  if (cell) useNotebook.setState({ focusRequest: cell.id, focusTarget: "editor" });
  return cell !== undefined;
}
