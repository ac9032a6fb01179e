/** A value of a column, exactly. */
export interface Literal {
  /** R code that equals it, and that the column can be compared with: `60`, `"JFK"`, `as.Date("2001-02-01")`. */
  readonly code: string;
  /** For people to read. It may be shortened. */
  readonly label: string;
}

/** A place on the axis of a histogram. */
export interface Bound extends Literal {
  /** As the column stores it: days for a date, seconds for a time. It serves for drawing. */
  readonly at: number;
}

/** The rows that a gesture in a column's summary points at. */
export type SummaryPick =
  | RangePick
  | { readonly kind: "value"; readonly value: Literal }
  /** NA or NaN, as `is.na` has it. */
  | { readonly kind: "missing" };

/** `x >= from & x < to`, or `x <= to` if `includesTo`. An end that is `null` is open. */
interface RangePick {
  readonly kind: "range";
  readonly from: Bound | null;
  readonly to: Bound | null;
  readonly includesTo: boolean;
}
