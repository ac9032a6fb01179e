import { allocate } from "../vector/memory.ts";

/** Row 0 as often as the first count says, then row 1 as often as the second, and so on. */
export function repeatedRows(counts: readonly number[]): Int32Array {
  const rows = allocate(
    Int32Array,
    counts.reduce((sum, count) => sum + count, 0),
  );
  for (let row = 0, start = 0; row < counts.length; start += counts[row++]) rows.fill(row, start, start + counts[row]);
  return rows;
}
