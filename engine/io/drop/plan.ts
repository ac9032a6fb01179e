export interface DropNote {
  readonly text: string;
  /** What the user can choose between. Each `code` is a line to add to the cell. */
  readonly choices: readonly { readonly label: string; readonly code: string }[];
}

export interface DropPlan {
  /** The variable that holds the table once `code` has run. */
  readonly variable: string;
  readonly code: string;
  readonly notes: readonly DropNote[];
}
