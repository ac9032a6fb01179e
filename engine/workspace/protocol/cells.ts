import type { ConsentRequest, Reach } from "./consent.ts";
import type { Span, TableView } from "./tables.ts";

export interface CellCalls {
  /** Runs a cell as a transaction. Its outputs and progress come ahead of the answer, as notices. */
  run(code: string, reach: Reach): RunOutcome;
  /** Evaluates code for its last value, and leaves no trace: it may not update a table, or download. */
  peek(code: string, milliseconds: number | null): PeekOutcome;
  /** Takes back what a cell did to tables and variables. */
  undo(run: RunId): Aftermath;
}

/** The most memory that is kept for Undo, and for how many cells. */
export const UNDO_BYTES = 256_000_000;
export const UNDO_STEPS = 100;

/** Rises with each run of a cell. */
export type RunId = number;

export interface RunOutcome extends Aftermath {
  /** If there is one, the cell has been rolled back. */
  readonly error: CellError | null;
  /** That rolls it back too. */
  readonly isStopped: boolean;
  readonly milliseconds: number;
  readonly effects: Effects;
}

export interface Aftermath {
  /** The tables on show that are no longer as they were last described. */
  readonly changedTables: readonly TableView[];
  /** The runs that can still be undone. */
  readonly undoStates: readonly UndoState[];
}

export interface UndoState {
  readonly run: RunId;
  /** If not, a later run that touched the same table or variable has to be undone first. */
  readonly isReady: boolean;
}

export interface Effects {
  readonly run: RunId;
  /** Variables by their names, and files by their paths in double quotes. */
  readonly reads: readonly string[];
  /** An update by reference counts for every variable that leads to the table. */
  readonly writes: readonly string[];
  readonly changes: readonly TableChange[];
  /** The changes could not be kept for Undo within `UNDO_BYTES`. */
  readonly isTooBig: boolean;
}

/** What a cell did by reference to a table that was there before. */
export interface TableChange {
  readonly subject: string;
  readonly phrases: readonly string[];
}

export interface CellError {
  readonly message: string;
  /** In UTF-16 offsets of the cell's code. */
  readonly range: Span | null;
  /** A fault of ours, after which a restart may help. */
  readonly isFault: boolean;
  /** The cell was ended at this download. */
  readonly consent?: ConsentRequest;
}

export type PeekOutcome =
  /** The caller releases the table. */
  | { readonly kind: "table"; readonly table: TableView; readonly warnings: readonly string[] }
  /** What R prints for any other value. It is empty for an invisible one. */
  | { readonly kind: "text"; readonly text: string; readonly warnings: readonly string[] }
  | { readonly kind: "error"; readonly error: CellError }
  /** The code would change something, or its time ran out. */
  | { readonly kind: "refused"; readonly cause: "changes" | "time" };
