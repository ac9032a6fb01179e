import type { Vector } from "../vector/vector.ts";

/** Whether the rows are in ascending order of these columns, NA first. */
export function isSorted(columns: readonly Vector[]): boolean {
  for (let row = 1; row < (columns[0]?.length ?? 0); row++) {
    const differing = columns.find((column) => column.get(row - 1) !== column.get(row));
    if (!differing || differing.isMissing(row - 1)) continue;
    if (differing.isMissing(row) || (differing.get(row - 1) as number) > (differing.get(row) as number)) return false;
  }
  return true;
}
