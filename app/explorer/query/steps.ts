import type { Literal } from "../../../engine/workspace/protocol.ts";
import type { Column } from "./columns.ts";

// What gestures make. A step is plain data, and holds all that its code depends on.

/** Where a view starts. */
export interface Source {
  /** Gives a data.table, and a bracket can follow it. */
  readonly code: string;
  /** `code` is a variable, which a cell can change by reference. */
  readonly isVariable: boolean;
  /** It makes a new table each time, which steps may change. */
  readonly isCopy: boolean;
}

export type Step = Filter | Sort | Group | Change | Wider | Longer | Unnest | Join;

/** What data.table does by reference. */
export type Change = Compute | Rename | Convert | Delete | Edit | Key;

export interface Filter {
  readonly kind: "filter";
  readonly column: Column;
  readonly test: Test;
}

export type Test = ValuesTest | RangeTest | TextTest;

/** Missing counts as one more value, so to exclude "a" keeps the missing ones. */
export interface ValuesTest {
  readonly kind: "values";
  readonly values: readonly Literal[];
  readonly hasMissing: boolean;
  readonly excludes: boolean;
}

export interface RangeTest {
  readonly kind: "range";
  readonly from: End | null;
  readonly to: End | null;
}

export interface End {
  readonly value: Literal;
  readonly isIncluded: boolean;
}

interface TextTest {
  readonly kind: "contains";
  readonly text: string;
  readonly excludes: boolean;
}

export interface Sort {
  readonly kind: "sort";
  readonly keys: readonly { readonly column: string; readonly isDescending: boolean }[];
}

export interface Group {
  readonly kind: "group";
  readonly keys: readonly GroupKey[];
  readonly measures: readonly Measure[];
}

export type DatePart = "year" | "quarter" | "month" | "calendarMonth" | "day" | "weekday" | "hour";

export interface GroupKey {
  readonly column: Column;
  readonly part: DatePart | null;
}

export type Statistic = "count" | "sum" | "mean" | "median" | "min" | "max" | "sd" | "distinct";

export type Measure =
  | { readonly statistic: "count" }
  | { readonly statistic: Exclude<Statistic, "count">; readonly column: Column; readonly skipsMissing: boolean };

export interface Compute {
  readonly kind: "compute";
  readonly name: string;
  /** One whole R expression. */
  readonly expression: string;
  /** The columns that it names. */
  readonly uses: readonly string[];
  readonly groups: readonly string[];
}

export interface Rename {
  readonly kind: "rename";
  /** A position is given where `from` does not tell the column. */
  readonly renames: readonly { readonly from: string; readonly to: string; readonly position?: number }[];
}

export type Conversion = "double" | "integer" | "text" | "factor" | "logical" | "date" | "time";

export interface Convert {
  readonly kind: "convert";
  readonly column: Column;
  readonly to: Conversion;
  /** How text spells a date or time, as `strptime` has it. Empty for the ISO way. */
  readonly format: string;
}

export interface Delete {
  readonly kind: "delete";
  readonly column: string;
}

export interface Edit {
  readonly kind: "edit";
  /** From 0. */
  readonly row: number;
  readonly column: Column;
  /** `null` is NA. */
  readonly value: Literal | null;
}

export interface Key {
  readonly kind: "key";
  /** None removes the key, or all indices. */
  readonly columns: readonly string[];
  readonly isIndex: boolean;
}

export interface Wider {
  readonly kind: "wider";
  readonly rows: readonly string[];
  /** Each of its values becomes a column. */
  readonly across: string;
  /** What fills the cells: a summary, or a column that has one value for each. */
  readonly cells: Measure | { readonly statistic: null; readonly column: Column };
}

export interface Longer {
  readonly kind: "longer";
  readonly columns: readonly string[];
  readonly namesTo: string;
  readonly valuesTo: string;
}

export interface Unnest {
  readonly kind: "unnest";
  readonly column: string;
  /** "values" are bare vectors, and "objects" lists or vectors of a class. */
  readonly items: "values" | "objects" | "tables";
  /** The other columns, where grouping by them does the job, which reads best. */
  readonly by: readonly string[] | null;
}

export type JoinKind = "left" | "inner" | "full" | "anti";

export interface Join {
  readonly kind: "join";
  /** A variable. */
  readonly table: string;
  readonly pairs: readonly JoinPair[];
  readonly keeps: JoinKind;
  /** So many rows match several that data.table wants to be told. */
  readonly multiplies: boolean;
}

export interface JoinPair {
  readonly left: string;
  readonly right: string;
  /** Given if the other table's column must first get the name `right`. */
  readonly rightPosition?: number;
}

export function isChange(step: Step): step is Change {
  return ["compute", "rename", "convert", "delete", "edit", "key"].includes(step.kind);
}

/** Whether a step only picks and orders rows, so that each is still a row of its input. */
export function picksRows(step: Step): step is Filter | Sort {
  return step.kind === "filter" || step.kind === "sort";
}
