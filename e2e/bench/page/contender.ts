import type { Query } from "./workload.ts";

/** An engine in this tab. `load` and `run` both leave their table as the answer. */
export interface Contender {
  load(table: string, file: File): Promise<void>;
  /** False if it has no way to ask this. */
  run(query: Query): Promise<boolean>;
  fingerprint(table: string, sortedBy: readonly string[]): Promise<Fingerprint>;
  drop(table: string): Promise<void>;
}

export const ANSWER = "answer";

/**
 * Each value counts as a number: NA as 0, and the text "id42" as 42. The sine makes one wrong row show
 * among millions, whatever the size of its numbers.
 */
export interface Fingerprint {
  readonly rows: number;
  /** The sum over rows of the sine of the row's total. */
  readonly values: number;
  /** The same for the sorted columns, with the row's position, from 0, added to the total. */
  readonly order: number;
}

/** Sums differ in their last digits with the order of their terms. */
const TOLERANCE = 1e-3;

export function agree(a: Fingerprint, b: Fingerprint): boolean {
  return a.rows === b.rows && Math.abs(a.values - b.values) < TOLERANCE && Math.abs(a.order - b.order) < TOLERANCE;
}
