export interface FileCalls {
  /** Makes a file readable by R code, and says how to load it. A file that is no table is not kept. */
  addFile(name: string, content: Blob): FileOutcome;
  /** Makes a file readable by R code, whatever it holds. */
  putFile(file: NotebookFile): void;
  /** The files that R code has written since the last such call, but for temporary and very large ones. */
  takeWrittenFiles(): readonly NotebookFile[];
  /** Says how to load a file that is there already. */
  loadFile(path: string): FileOutcome;
  listFiles(): readonly FileEntry[];
  readFile(path: string): Blob;
  removeFile(path: string): void;
  /** The sets among these loaded files whose tables have the same columns. */
  findStacks(paths: readonly string[]): readonly (readonly string[])[];
  /** The code of a cell that binds the tables of these files. */
  planStack(paths: readonly string[]): string;
}

export interface FileEntry {
  /** From the working folder. */
  readonly path: string;
  readonly size: number;
  /** By R code. */
  readonly isWritten: boolean;
}

export interface NotebookFile {
  readonly path: string;
  readonly content: Blob;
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
