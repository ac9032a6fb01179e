import { numericRounding } from "../kernel/keys/numeric-rounding.ts";
import type { Vector } from "../vector/vector.ts";

/** Remembers the exact columns that an order was established on, so that any change to one of them voids it. */
export class OrderProof {
  private readonly revisions: readonly number[];
  /** Doubles that were equal under one rounding may be out of order under another. */
  private readonly rounding = numericRounding();

  constructor(private readonly columns: readonly Vector[]) {
    this.revisions = columns.map((column) => column.revision);
  }

  /** Whether these are the same columns, or the first few of them, untouched since. */
  covers(columns: readonly (Vector | undefined)[]): boolean {
    if (this.rounding !== numericRounding() && columns.some((column) => column?.type === "double")) return false;
    return columns.every(
      (column, k) => column !== undefined && column === this.columns[k] && column.revision === this.revisions[k],
    );
  }
}
