import { isAtomic } from "../../vector/list.ts";
import type { Vector } from "../../vector/vector.ts";
import { giveBack } from "../scratch.ts";
import { gather, giveBackVector } from "./gather.ts";
import { isScattered, planRoute, sweepsOften } from "./route.kernel.ts";
import { placesOf, sendToPlaces } from "./shuffle.kernel.ts";

const MIN_SOURCE_ROWS = 1 << 19;
/** A single column must be longer to repay the planning. */
const MIN_LONE_SOURCE_ROWS = 1 << 22;

/** `gather` for each of some columns that have one length. */
export function gatherColumns(columns: readonly Vector[], rows: Int32Array): Vector[] {
  const sourceLength = columns[0]?.length ?? 0;
  const isWorthPlanning =
    sourceLength >= (columns.length > 1 ? MIN_SOURCE_ROWS : MIN_LONE_SOURCE_ROWS) &&
    rows.length >= sourceLength / 4 &&
    (isScattered(rows) || (columns.length > 2 && sweepsOften(rows, sourceLength)));
  if (!isWorthPlanning) return columns.map((column) => gather(column, rows));
  const places = rows.length <= sourceLength ? placesOf(rows, sourceLength) : null;
  if (!places) return gatherByRoute(columns, rows, sourceLength);
  const results = columns.map((column) => sendToPlaces(column, places, rows.length) ?? gather(column, rows));
  giveBack(places);
  return results;
}

/**
 * Two tame gathers are quicker than one that misses the cache at every row. The first reads one stretch of
 * the column at a time, and the second merges the stretches, reading each of them in order.
 */
function gatherByRoute(columns: readonly Vector[], rows: Int32Array, sourceLength: number): Vector[] {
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
