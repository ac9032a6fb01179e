import type { Bound, Literal } from "./picks.ts";
import type { ItemPath, Position, Span, TableHandle } from "./tables.ts";

/** What a grid asks beyond its rows. The answer is `null` if the table has changed since the page was told of it. */
export interface GridCalls {
  profileColumn(grid: GridSource, column: number): ColumnProfile | null;
  detailColumn(grid: GridSource, column: number): ColumnDetails | null;
  readCell(grid: GridSource, cell: Position): ExactCell | null;
  copyCells(grid: GridSource, block: Block, withNames: boolean): Copied | null;
  /** The nearest match in that direction, round the end of the table if need be. */
  findMatch(grid: GridSource, search: Search, from: Position, direction: Direction): Found | null;
  /** The matches in a block, for highlighting. */
  listMatches(grid: GridSource, search: Search, block: Block): readonly Position[] | null;
}

export interface GridSource {
  readonly handle: TableHandle;
  readonly path: ItemPath;
  readonly version: number;
}

/** Some rows of some columns, which are in the order in which they show. */
export interface Block {
  readonly rows: Span;
  readonly columns: readonly number[];
}

/** A cell's value as the engine holds it. */
export interface ExactCell extends Position {
  /** Whole and at full precision, as a person would type it. `null` is NA. */
  readonly text: string | null;
  /** `null` for NA and NaN, which `is.na` finds, and for a value that has no literal, such as a list. */
  readonly literal: Literal | null;
  readonly isMissing: boolean;
}

export type Copied = { readonly text: string } | { readonly refusal: string };

export interface Search {
  readonly query: string;
  /** Matches are counted row by row, and within a row in this order. */
  readonly columns: readonly number[];
}

/** "here" is like "next", but takes the cell that it starts from too. */
export type Direction = "here" | "next" | "previous";

export interface Found {
  readonly count: number;
  /** `ordinal` counts from 1. */
  readonly match: (Position & { readonly ordinal: number }) | null;
}

export interface ColumnProfile {
  readonly rowCount: number;
  /** NA and NaN. */
  readonly missingCount: number;
  /** `null` if there are no values, or none of a kind that can be counted. */
  readonly shape: Histogram | TopValues | null;
}

export interface Histogram {
  readonly kind: "histogram";
  readonly bins: readonly Bin[];
  /** Each bin is one whole number or one day, which is both its `from` and its `to`. */
  readonly isDiscrete: boolean;
  /** Short labels for the least and the greatest value. */
  readonly ends: readonly [string, string];
}

/** From `from` up to but not including `to`. Outliers and infinities go to a bin at either side, whose outer end is open. */
export interface Bin {
  readonly from: Bound | null;
  readonly to: Bound | null;
  readonly count: number;
}

interface TopValues {
  readonly kind: "top";
  /** The most frequent first. */
  readonly values: readonly CountedValue[];
  /** Not counting NA. `null` for a list column, whose items are counted by class. */
  readonly distinctCount: number | null;
}

export interface CountedValue {
  readonly label: string;
  /** `null` if the value cannot be written as a literal. */
  readonly code: string | null;
  readonly count: number;
}

export interface ColumnDetails {
  /** In groups: the counts, the quantiles, the moments. */
  readonly figures: readonly (readonly Figure[])[];
  readonly frequent: readonly CountedValue[];
}

export interface Figure {
  readonly name: string;
  readonly text: string;
}
