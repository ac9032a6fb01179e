import type { CellError } from "./cells.ts";
import type { Chart } from "./charts.ts";
import type { Literal } from "./picks.ts";
import type { ItemPath, TableHandle } from "./tables.ts";

/** What the explorer asks beyond `peek`. None of it changes anything. */
export interface ExploreCalls {
  traceTable(handle: TableHandle, path: ItemPath): Tried<TableTrace>;
  /** The elements of the vector that `code` gives, where `.view` is the table. */
  askAbout(handle: TableHandle, code: string): Tried<readonly (string | number | null)[]>;
  /** Reads typed text as a value of a column, or `null` for NA. To be stored there, it must also fit its type. */
  parseValue(handle: TableHandle, column: number, text: string, isToStore: boolean): Tried<Literal | null>;
  parseExpression(text: string): Tried<Expression>;
  surveyItems(handle: TableHandle, column: number): Tried<ItemSurvey>;
  /** The chart that one call draws. */
  drawChart(code: string): Tried<Chart>;
  exportTable(handle: TableHandle, columns: readonly number[], format: ExportFormat): Tried<Blob>;
}

export type Tried<T> = { readonly value: T } | { readonly error: CellError };

export interface TableTrace {
  /** The variable that the table was shown by, if any. */
  readonly variable: string | null;
  /** A bracket can follow it. */
  readonly code: string;
  readonly isDataTable: boolean;
  readonly hasRowNames: boolean;
  /** The code still gives the rows that are on show. */
  readonly isCurrent: boolean;
}

export interface Expression {
  /** Without a comment after it. */
  readonly code: string;
  readonly names: readonly string[];
}

/** What a list column holds. */
export interface ItemSurvey {
  /** "values" are bare vectors, and "objects" lists or vectors of a class. */
  readonly items: "values" | "objects" | "tables";
  /** All have one type, and tables the same columns. */
  readonly areAlike: boolean;
  readonly emptyCount: number;
  /** Of all items together. */
  readonly rowCount: number;
}

export type ExportFormat = "csv" | "parquet" | "json";
