import { makeTable } from "../table/table.ts";
import type { Frame } from "../vector/frame.ts";
import type { Vector } from "../vector/vector.ts";

/** What a reader of any format finds, and what a writer is given. */
export interface NamedColumn {
  readonly name: string;
  readonly values: Vector;
}

export function tableOfColumns(columns: readonly NamedColumn[]): Frame {
  return makeTable(
    columns.map(({ values }) => values),
    columns.map(({ name }) => name),
  );
}
