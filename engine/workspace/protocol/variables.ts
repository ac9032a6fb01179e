export interface VariableCalls {
  listVariables(): readonly Variable[];
  measureMemory(): MemoryUse;
}

/** In bytes. What several parts share counts for the first. */
export interface MemoryUse {
  readonly variables: number;
  /** The tables that grids show. */
  readonly outputs: number;
  readonly undo: number;
  /** Working arrays that are kept for the next query. */
  readonly scratch: number;
}

export interface Variable {
  /** A table has all the names that stand for it, and any other value one. */
  readonly names: readonly string[];
  /** Its class and size, or its value if that is short. */
  readonly summary: string;
  /** The memory that it holds, whether or not other variables share it. */
  readonly bytes: number;
  readonly table: TableShape | null;
  /** Those of a function. */
  readonly parameters: readonly string[] | null;
  /** The names in a list that is no table. */
  readonly fields: readonly string[] | null;
}

export interface TableShape {
  readonly isDataTable: boolean;
  /** Differs from any other table's, and changes with each update. */
  readonly stamp: string;
  readonly rowCount: number;
  /** Types are as data.table abbreviates them. */
  readonly columns: readonly { readonly name: string; readonly type: string }[];
  readonly key: readonly string[];
  readonly indices: readonly (readonly string[])[];
}
