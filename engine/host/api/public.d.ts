// All that `import ... from "bracket-notebook"` promises. It ships as it stands, and the code is checked against it.

/** One element of an R vector. `null` is NA, and `NaN` is NaN. */
export type Scalar = null | boolean | number | bigint | string | Date;

export type NumberArray =
  | Int8Array
  | Uint8Array
  | Uint8ClampedArray
  | Int16Array
  | Uint16Array
  | Int32Array
  | Uint32Array
  | Float32Array
  | Float64Array
  | BigInt64Array
  | BigUint64Array;

/** What can go to R: an array becomes a vector, an array of objects a data.table, and an object a named list. */
export type Input = Scalar | NumberArray | readonly unknown[] | object;

/** A table as rows, as columns by name, or as the bytes of an Arrow IPC stream or file. */
export type TableInput<Columns = Record<string, unknown>> =
  | readonly object[]
  | (object & { readonly [Key in keyof Columns]: readonly unknown[] | NumberArray })
  | Uint8Array
  | ArrayBuffer;

/** What comes back from R. Only the cells of a list column are more than a `Scalar`. */
export type Value = Scalar | Uint8Array | Value[] | { [name: string]: Value };

export type Row = Record<string, Value>;

/** R code: a string, or a tagged template whose `${values}` reach R as data and never as text of the code. */
export type Code = [code: string] | [template: TemplateStringsArray, ...values: (Input | Name)[]];

/**
 * R variables, and the means to run code on them. Calls run in the order in which they were made. One that fails
 * rejects with a `BracketError`, and leaves variables, tables and options as they were. Files on a disk stay written.
 */
export interface Workspace {
  /** Assigns a copy of a value to a variable. */
  set(variable: string, value: Input): Promise<void>;
  /** Assigns a copy of a table to a variable, as a data.table. */
  setTable<Columns>(variable: string, table: TableInput<Columns>): Promise<void>;

  /** Runs code for its effects. */
  run(...code: Code): Promise<void>;
  /** Runs code that ends in a table, and gives an object for each row. */
  rows<Shape extends object = Row>(...code: Code): Promise<Shape[]>;
  /** Runs code that ends in a table, and gives an array for each column. */
  columns<Shape extends object = Row>(...code: Code): Promise<{ [Key in keyof Shape]: Shape[Key][] }>;
  /** Runs code that ends in a table, and gives the bytes of an Arrow IPC stream. */
  arrow(...code: Code): Promise<Uint8Array>;
  /** Runs code that ends in a vector or a list, and gives its elements. */
  array<Element = Value>(...code: Code): Promise<Element[]>;
  /** Runs code that ends in a single value, or in a table of one cell. */
  scalar<Result extends Scalar = Scalar>(...code: Code): Promise<Result>;
  /** Runs code, and gives what `Rscript` would print. */
  text(...code: Code): Promise<string>;

  /** Frees the variables. Calls that have not finished are stopped and rejected, as are all later ones. */
  close(): void;
}

/** The listeners hear from a call just before it settles, in the order in which R spoke. */
export interface WorkspaceOptions {
  /** Gets each warning that the code does not handle. The default is `console.warn`. */
  readonly onWarning?: (message: string) => void;
  /** Gets what R writes to standard error, such as `message()`. The default is `console.error`. */
  readonly onMessage?: (text: string) => void;
  /** Gets what `print()` and `cat()` write, except under `text`. The default is `console.log`. */
  readonly onOutput?: (text: string) => void;
}

/** Makes an empty workspace that shares no variable, option or random stream with any other. */
export function createWorkspace(options?: WorkspaceOptions): Workspace;

/** What `name()` gives. */
export interface Name {
  readonly [Symbol.toStringTag]: "Name";
  readonly text: string;
}

/** Makes a template read `text` as the name of a column, variable, argument or function, and not as a string. */
export function name(text: string): Name;

/**
 * - `input`: an argument or an interpolated value cannot go to R.
 * - `syntax`: the code cannot be parsed, so none of it ran.
 * - `evaluation`: the code raised an R error.
 * - `result`: the code's value does not have the form that was asked for.
 * - `closed`: the workspace has been closed.
 * - `engine`: a fault of Bracket's, or its thread has died.
 */
export type ErrorKind = "input" | "syntax" | "evaluation" | "result" | "closed" | "engine";

export class BracketError extends Error {
  constructor(kind: ErrorKind, message: string, line?: number | null);
  readonly kind: ErrorKind;
  /** The line of the code that is to blame, counting from 1, if there is one. */
  readonly line: number | null;
}
