import { borrow } from "../kernel/scratch.ts";
import { SHORT_RUN } from "../vector/int32.ts";
import { allocate } from "../vector/memory.ts";

export function rowsWhere(rowCount: number, holds: (row: number) => boolean): Int32Array {
  let count = 0;
  for (let row = 0; row < rowCount; row++) if (holds(row)) count++;
  const rows = allocate(Int32Array, count);
  for (let row = 0, at = 0; at < count; row++) if (holds(row)) rows[at++] = row;
  return rows;
}

/** Row 0 as often as the first count says, then row 1 as often as the second, and so on. */
export function repeatedRows(counts: ArrayLike<number>): Int32Array {
  let total = 0;
  for (let row = 0; row < counts.length; row++) total += counts[row];
  const rows = borrow(Int32Array, total);
  for (let row = 0, at = 0; row < counts.length; at += counts[row++]) {
    if (counts[row] > SHORT_RUN) rows.fill(row, at, at + counts[row]);
    else for (let k = 0; k < counts[row]; k++) rows[at + k] = row;
  }
  return rows;
}

/** `rows` and then `extra` more, or with a number that many missing rows. */
export function appendRows(rows: Int32Array, extra: Int32Array | number): Int32Array {
  const added = typeof extra === "number" ? new Int32Array(extra).fill(-1) : extra;
  if (added.length === 0) return rows;
  const all = allocate(Int32Array, rows.length + added.length);
  all.set(rows);
  all.set(added, rows.length);
  return all;
}

export function otherRows(rows: Int32Array, rowCount: number): Int32Array {
  const isLeftOut = allocate(Uint8Array, rowCount);
  for (const row of rows) if (row >= 0) isLeftOut[row] = 1;
  return rowsWhere(rowCount, (row) => isLeftOut[row] === 0);
}
