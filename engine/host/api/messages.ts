import type { ErrorKind, Value } from "./public.d.ts";

// What passes between a program and the engine. It is all plain data, as the engine may be on another thread.

/** Deeper values are refused in both directions, and so is an object that holds itself. */
export const MAX_DEPTH = 100;

/** A checked copy of a JS value, with NA written as the engine stores it. */
export type Packed =
  | { readonly type: "null" }
  | { readonly type: "logical" | "integer"; readonly values: Int32Array }
  | { readonly type: "double" | "time"; readonly values: Float64Array }
  | { readonly type: "integer64"; readonly values: BigInt64Array }
  | { readonly type: "character"; readonly values: readonly (string | null)[] }
  | { readonly type: "list"; readonly items: readonly Packed[]; readonly names: readonly string[] | null }
  | { readonly type: "table"; readonly columns: readonly Packed[]; readonly names: readonly string[] }
  | { readonly type: "arrow"; readonly bytes: Uint8Array }
  | { readonly type: "name"; readonly text: string };

export interface NamedArrays {
  readonly names: readonly string[];
  readonly columns: Value[][];
  readonly rowCount: number;
}

/** What a call gives, by the form that it asks for. */
export interface Results {
  nothing: undefined;
  /** The values are printed, so they come back among the remarks. */
  printed: undefined;
  columns: NamedArrays;
  arrow: Uint8Array;
  array: Value[];
  scalar: Value;
}

export type Form = keyof Results;

export interface Request {
  readonly workspace: number;
  /** The code around the values, so one more than those. */
  readonly pieces: readonly string[];
  readonly values: readonly Packed[];
  readonly form: Form;
}

/** Something that R said along the way. */
export interface Remark {
  readonly channel: "output" | "message" | "warning";
  text: string;
}

export interface Failure {
  readonly kind: ErrorKind;
  readonly message: string;
  readonly line: number | null;
}

export interface Reply {
  readonly remarks: readonly Remark[];
  readonly result?: Results[Form];
  readonly failure?: Failure;
}

/** It answers requests in order, and makes a workspace when it first hears of it. */
export interface Engine {
  answer(request: Request): Promise<Reply>;
  /** Stops the workspace's requests, and forgets it. */
  close(workspace: number): void;
}
