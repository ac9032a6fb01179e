import type { LucideIcon } from "lucide-react";
import type { ExactCell, SummaryPick, TableView } from "../../engine/workspace/protocol.ts";
import type { ColumnLayout } from "./layout.ts";

export interface GridMenuItem {
  readonly label: string;
  readonly icon?: LucideIcon;
  readonly isDisabled?: boolean;
  run(): void;
}

/** Items that belong together. A line sets each group off from the next. */
export type GridMenuGroup = readonly GridMenuItem[];

interface SortMark {
  readonly column: number;
  readonly isDescending: boolean;
}

/** What turns a grid into a tool. A column is always its position in the table, however the grid has arranged it. */
export interface GridHooks {
  /** Takes the whole of its parent, which is a flex column or has a height, and always shows the summaries. */
  readonly fillsParent?: boolean;

  /** The most significant first. */
  readonly sortMarks?: readonly SortMark[];
  /** A click or Enter on a column's name. `adds` says that Shift was down. */
  readonly onSort?: (column: number, adds: boolean) => void;

  /** These come before the grid's own items. */
  readonly headerMenu?: (column: number) => readonly GridMenuGroup[];
  readonly cellMenu?: (cell: ExactCell) => readonly GridMenuGroup[];

  /** A double click or F2 opens a field at the cell. `text` is what was typed there, if it differs from `cell.text`. */
  readonly onEdit?: (cell: ExactCell, text: string) => void;

  /** A brush or a click in a summary. `null` clears the column's brush. `adds` says that Shift was down. */
  readonly onPick?: (column: number, pick: SummaryPick | null, adds: boolean) => void;
  /** What to draw as chosen in a column's summary. */
  readonly picksOf?: (column: number) => readonly SummaryPick[];
  /** Where a column's summary comes from, if not from this table: a brushed column keeps the rows outside its brush. */
  readonly summarySource?: (column: number) => { readonly table: TableView; readonly column: number } | undefined;

  /** Without `layout` the grid keeps its own, and only reports it. */
  readonly layout?: ColumnLayout;
  readonly onLayout?: (layout: ColumnLayout) => void;
}
