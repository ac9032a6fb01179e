// All that the page and the engine say to each other. It is plain data, and this file imports nothing.

/** What the page can ask. The engine answers one call at a time, in order. */
export interface Calls {
  /** Makes a file readable by R code, and says how to load it. A file that is no table is not kept. */
  addFile(name: string, content: Blob): FileOutcome;
  /** Says how to load a file that is there already. */
  loadFile(path: string): FileOutcome;
  listFiles(): readonly FileEntry[];
  readFile(path: string): Blob;
  removeFile(path: string): void;
  /** The sets among these loaded files whose tables have the same columns. */
  findStacks(paths: readonly string[]): readonly (readonly string[])[];
  /** The code of a cell that binds the tables of these files. */
  planStack(paths: readonly string[]): string;
  /** Runs a cell as a transaction. Its outputs and progress come ahead of the answer, as notices. */
  run(code: string): RunOutcome;
  /** Reads from a table, or from the item in it that `path` leads to. */
  readWindow(handle: TableHandle, area: Area, path: ItemPath): TableWindow;
  /** `null` if an update has left nothing at that place. */
  openItem(handle: TableHandle, path: ItemPath): ItemView | null;
  /** Lets go of tables that the page no longer shows. */
  release(handles: readonly TableHandle[]): void;
}

export type Method = keyof Calls;

export interface Request<M extends Method = Method> {
  readonly id: number;
  readonly method: M;
  readonly args: Parameters<Calls[M]>;
}

export type Reply =
  | { readonly kind: "ready"; readonly threadCount: number }
  | { readonly kind: "notice"; readonly id: number; readonly notice: Notice }
  | { readonly kind: "answer"; readonly id: number; readonly value: ReturnType<Calls[Method]> }
  /** The call met a fault of ours, as opposed to an error in the user's code or data. */
  | { readonly kind: "fault"; readonly id: number; readonly message: string };

export type Notice =
  | { readonly kind: "outputs"; readonly outputs: readonly Output[] }
  | { readonly kind: "progress"; readonly progress: Progress };

export interface Progress {
  readonly label: string;
  /** From 0 to 1. */
  readonly fraction: number;
}

export interface FileEntry {
  /** From the working folder. */
  readonly path: string;
  readonly size: number;
  /** By R code, so that it exists only in the engine's memory. */
  readonly isWritten: boolean;
}

export type FileOutcome =
  | { readonly kind: "table"; readonly code: string; readonly notes: readonly FileNote[] }
  | { readonly kind: "refused"; readonly message: string };

/** Something unusual in a file. Where it can be read in several ways, each choice is a line to add to the cell. */
export interface FileNote {
  readonly text: string;
  readonly choices: readonly { readonly label: string; readonly code: string }[];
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
}

/** From `start` up to but not including `end`, counting from 0. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export type Output = TextOutput | { readonly kind: "table"; readonly table: TableView };

/** "printed" and "message" are streams, with their own line ends. A "note" is Bracket's own remark. */
export interface TextOutput {
  readonly kind: "printed" | "message" | "warning" | "note";
  readonly text: string;
}

/** Adds an output to a list, as part of the last one if both belong to one stream. */
export function appendOutput(outputs: Output[], output: Output): void {
  const last = outputs.at(-1);
  if ((output.kind === "printed" || output.kind === "message") && last?.kind === output.kind) {
    outputs[outputs.length - 1] = { kind: output.kind, text: last.text + output.text };
  } else {
    outputs.push(output);
  }
}

export type TableHandle = number;

/** A cell of a grid, counting from 0. */
export interface Position {
  readonly row: number;
  readonly column: number;
}

/** The list cells that lead from a table to something nested in it, each in the grid of the one before. */
export type ItemPath = readonly Position[];

/** The content of a list cell. A model has both a text and a table of its parts. */
export interface ItemView {
  readonly path: ItemPath;
  /** A few words for each step of the path. */
  readonly labels: readonly string[];
  /** The R expression that gives it. */
  readonly code: string;
  /** The variable that `code` starts from holds something else by now. */
  readonly isReassigned: boolean;
  readonly summary: string;
  readonly text: string | null;
  readonly table: TableView | null;
}

/** A table that stays in the engine, or an item in it that is laid out as one. */
export interface TableView {
  readonly handle: TableHandle;
  readonly path: ItemPath;
  /** The variable that the cell named it by, if any. For an item, its code. */
  readonly name: string | null;
  /** Rises with each update by reference. */
  readonly version: number;
  readonly rowCount: number;
  readonly columns: readonly ColumnView[];
  /** The top left corner, so that it shows even while the engine is busy with the next cell. */
  readonly corner: TableWindow;
}

export interface ColumnView {
  readonly name: string;
  /** As data.table abbreviates it: "int", "char", "IDat". */
  readonly type: string;
  /** The time zone that the column names, if any. */
  readonly zone: string | null;
  readonly isNumeric: boolean;
  /** Its cells are previews of items that can be opened. */
  readonly isList: boolean;
  /** The length of the longest text in a sample of the rows. */
  readonly sampleWidth: number;
  /** 1 for the key's first column, and so on. */
  readonly keyPosition: number | null;
  /** The column names of each index that it is part of. */
  readonly indices: readonly (readonly string[])[];
}

export interface Area {
  readonly rows: Span;
  readonly columns: Span;
}

/** The part of an area that lies inside the table. */
export interface TableWindow extends Area {
  readonly version: number;
  /** By column and then by row, with `null` for NA. */
  readonly cells: readonly (readonly (string | null)[])[];
  /** A data.table has none. */
  readonly rowNames: readonly string[] | null;
}
