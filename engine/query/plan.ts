import type { Condition } from "../kernel/elementwise/formula.kernel.ts";
import type { Roll } from "../kernel/joining/range-search.kernel.ts";
import type { Environment } from "../language/environment.ts";
import type { RCall } from "../language/syntax.ts";
import type { Join } from "../table/join/join.ts";
import type { Multiple } from "../table/join/matches.ts";
import type { Table } from "../table/table.ts";
import type { Target } from "../table/update.ts";
import type { RValue } from "../vector/value.ts";
import type { NamedColumn, Source } from "./source.ts";
import type { Vectorised } from "./steps.ts";

/** An argument as it was written, and where. */
export interface Code {
  readonly code: RValue;
  readonly environment: Environment;
}

/** A call of `x[i, j, by, ...]`. */
export interface Query {
  readonly x: Table;
  readonly i: Code | null;
  readonly j: Code | null;
  readonly by: Code | null;
  /** Whether `by` was given as `keyby`. */
  readonly sorted: boolean;
  readonly sdColumns: Code | null;
  readonly on: Code | null;
  /** Whether `j` is a value that lists columns, as `with = FALSE` says. */
  readonly listsColumns: boolean;
  readonly keepUnmatched: boolean;
  readonly multiple: Multiple;
  readonly roll: Roll | null;
  /** `null` asks for the rows of `i` that match nothing. */
  readonly which: boolean | null;
  readonly allowCartesian: boolean;
  readonly showsProgress: boolean;
}

/** What a query will do, with every name resolved. */
export interface Plan {
  readonly query: Query;
  readonly source: Source;
  readonly rows: RowsPlan;
  readonly groups: GroupsPlan | null;
  readonly output: OutputPlan;
}

export type RowsPlan =
  | { readonly kind: "all" }
  | { readonly kind: "none" }
  /** Row numbers or flags. */
  | { readonly kind: "given"; readonly value: RValue; readonly negated: boolean }
  /** Code over the columns. `index` names the automatic index that it starts. */
  | ({ readonly kind: "scan"; readonly negated: boolean; readonly index: readonly string[] | null } & Code)
  /** A scan that a kernel can do in one pass. */
  | { readonly kind: "condition"; readonly code: RValue; readonly condition: Condition; readonly negated: boolean }
  | { readonly kind: "order"; readonly code: RCall; readonly environment: Environment }
  /** A test for equality that a key or an index can answer. */
  | { readonly kind: "lookup"; readonly join: Join; readonly negated: boolean }
  | { readonly kind: "join"; readonly join: Join; readonly negated: boolean };

export interface GroupKey {
  readonly name: string;
  readonly code: RValue;
}

export type GroupsPlan =
  /** One group for each row of `i`. */
  | { readonly kind: "each"; readonly names: readonly string[] }
  | {
      readonly kind: "keys";
      readonly names: readonly string[];
      readonly keys: readonly GroupKey[];
      readonly environment: Environment;
      /** The columns that the keys are made from, which `.SD` leaves out. */
      readonly used: readonly string[];
    };

/** Code that runs among the columns. */
export interface Computation extends Code {
  readonly sd: readonly NamedColumn[];
  /** The same computation for all groups at once, if it has such a form. */
  readonly vectorised: Vectorised | null;
  /** Whether the host hears how many of the groups are done. */
  readonly showsProgress: boolean;
}

export type OutputPlan =
  | { readonly kind: "rowNumbers" }
  | { readonly kind: "columns"; readonly columns: readonly NamedColumn[] | null }
  | ({ readonly kind: "compute" } & Computation)
  | ({ readonly kind: "update"; readonly targets: readonly Target[] } & Computation);

/** `x[]`, for the functions that run a query of their own. */
export function simpleQuery(x: Table): Query {
  const unset = { i: null, j: null, by: null, sdColumns: null, on: null, roll: null };
  return {
    x,
    ...unset,
    sorted: false,
    listsColumns: false,
    keepUnmatched: true,
    multiple: "all",
    which: false,
    allowCartesian: false,
    showsProgress: false,
  };
}
