import { isAtomic } from "../vector/list.ts";
import type { Vector } from "../vector/vector.ts";
import { gather, giveBackVector } from "./gather.ts";
import { giveBack } from "./scratch.ts";
import { isScattered, planRoute } from "./sorting/route.kernel.ts";

// Shuffling a long column misses the cache at every row. Two tame gathers are several times quicker: the first
// reads one stretch of the column at a time, and the second merges the stretches, reading each of them in order.

const MIN_SOURCE_ROWS = 1 << 19;
/** A single column must be longer to repay the planning. */
const MIN_LONE_SOURCE_ROWS = 1 << 22;

/** `gather` for each of some columns that have one length. */
export function gatherColumns(columns: readonly Vector[], rows: Int32Array): Vector[] {
  const sourceLength = columns[0]?.length ?? 0;
  const isWorthARoute =
    sourceLength >= (columns.length > 1 ? MIN_SOURCE_ROWS : MIN_LONE_SOURCE_ROWS) &&
    rows.length >= sourceLength / 4 &&
    isScattered(rows);
  if (!isWorthARoute) return columns.map((column) => gather(column, rows));
  const { byStretch, links: places } = planRoute(rows, sourceLength, "forward");
  const results = columns.map((column) => {
    if (!isAtomic(column)) return gather(column as Vector, rows);
    const halfway: Vector = gather(column, byStretch);
    const result = gather(halfway, places);
    giveBackVector(halfway);
    return result;
  });
  giveBack(byStretch);
  giveBack(places);
  return results;
}
