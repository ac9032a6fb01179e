import type { Vector } from "../../vector/vector.ts";
import { BlockReader, type Body, type IrregularRows } from "./block-reader.ts";
import { ColumnBuilder } from "./column-builder.ts";
import { EMPTY, SKIPPED } from "./field-types.ts";

export interface ReadColumns {
  /** `null` for a skipped column. There are more than were asked for if a row was long. */
  readonly columns: readonly (Vector | null)[];
  readonly types: readonly number[];
  readonly rowCount: number;
  readonly irregularRows: IrregularRows;
  /** The position after the last row that was read. */
  readonly stoppedAt: number;
  /** The number of the line after the body, or `null` if reading stopped before it. */
  readonly lineAfter: number | null;
}

export type Progress = (fraction: number) => void;

/** Reads up to `maxRows` rows. Each column starts with its entry of `types`, and is widened as its fields demand. */
export function readColumns(body: Body, types: readonly number[], maxRows: number, progress?: Progress): ReadColumns {
  const builders = types.map((type) => new ColumnBuilder(type));
  const reader = new BlockReader(body);
  let rowCount = 0;
  while (!reader.isDone && rowCount < maxRows) {
    rowCount += reader.read(builders, rowCount, maxRows - rowCount, true);
    progress?.(Math.min(1, Math.max((reader.position - body.start) / (body.end - body.start), rowCount / maxRows)));
  }
  rereadStaleRows(body, builders);
  return {
    columns: builders.map((builder) => (builder.type === SKIPPED ? null : builder.finish(rowCount))),
    types: builders.map((builder) => builder.type),
    rowCount,
    irregularRows: reader.irregularRows,
    stoppedAt: reader.position,
    lineAfter: reader.isDone ? reader.line : null,
  };
}

/** A column that widened late goes back to the file for its first rows, so that text keeps its spelling. */
function rereadStaleRows(body: Body, builders: readonly ColumnBuilder[]): void {
  const isStale = ({ staleRows, type }: ColumnBuilder): boolean => staleRows > 0 && type !== EMPTY && type !== SKIPPED;
  const staleRows = builders.filter(isStale).reduce((most, builder) => Math.max(most, builder.staleRows), 0);
  const twins = builders.map((builder) => (isStale(builder) ? builder.twin() : new ColumnBuilder(SKIPPED)));
  const reader = new BlockReader(body);
  for (let row = 0; row < staleRows && !reader.isDone; ) {
    const count = reader.read(twins, 0, staleRows - row, false);
    builders.forEach((builder, index) => {
      if (isStale(builder)) builder.patch(row, twins[index], count);
    });
    row += count;
  }
}
