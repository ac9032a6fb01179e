export interface TableCalls {
  /** Reads from a table, or from the item in it that `path` leads to. */
  readWindow(handle: TableHandle, area: Area, path: ItemPath): TableWindow;
  /** `null` if an update has left nothing at that place. */
  openItem(handle: TableHandle, path: ItemPath): ItemView | null;
  /** Lets go of tables that the page no longer shows. */
  release(handles: readonly TableHandle[]): void;
}

/** From `start` up to but not including `end`, counting from 0. */
export interface Span {
  readonly start: number;
  readonly end: number;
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
