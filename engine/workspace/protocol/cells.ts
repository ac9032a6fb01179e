import type { ConsentRequest, Reach } from "./consent.ts";
import type { Span, TableView } from "./tables.ts";

export interface CellCalls {
  /** Runs a cell as a transaction. Its outputs and progress come ahead of the answer, as notices. */
  run(code: string, reach: Reach): RunOutcome;
  /** Evaluates code for its last value, and leaves no trace: it may not update a table, or download. */
  peek(code: string, milliseconds: number | null): PeekOutcome;
}

export interface RunOutcome {
  /** If there is one, the cell has been rolled back. */
  readonly error: CellError | null;
  readonly milliseconds: number;
  /** The tables on show that are no longer as they were last described. */
  readonly changedTables: readonly TableView[];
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
