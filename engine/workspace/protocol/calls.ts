import type { CellCalls } from "./cells.ts";
import type { ExploreCalls } from "./explore.ts";
import type { FileCalls } from "./files.ts";
import type { GridCalls } from "./grid.ts";
import type { Notice } from "./outputs.ts";
import type { TableCalls } from "./tables.ts";
import type { VariableCalls } from "./variables.ts";

/** What the page can ask. The engine answers one call at a time, in order. */
export interface Calls extends CellCalls, ExploreCalls, FileCalls, GridCalls, TableCalls, VariableCalls {}

export type Method = keyof Calls;

export interface Request<M extends Method = Method> {
  readonly id: number;
  readonly method: M;
  readonly args: Parameters<Calls[M]>;
  /** A word of shared memory. The call is interrupted once the page has raised it to `id`. */
  readonly interruptUpTo: Int32Array | null;
}

export type Reply =
  /** The worker holds the Web Lock `lifeline` for as long as it lives. */
  | { readonly kind: "ready"; readonly threadCount: number; readonly lifeline: string | null }
  | { readonly kind: "notice"; readonly id: number; readonly notice: Notice }
  | { readonly kind: "answer"; readonly id: number; readonly value: ReturnType<Calls[Method]> }
  | { readonly kind: "interrupted"; readonly id: number }
  /** The call met a fault of ours, as opposed to an error in the user's code or data. */
  | { readonly kind: "fault"; readonly id: number; readonly message: string };
