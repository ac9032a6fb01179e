import { listRuns } from "../../kernel/joining/list-runs.kernel.ts";
import { gatherInt32 } from "../../kernel/moving/gather.ts";
import { borrow } from "../../kernel/scratch.ts";
import { RError } from "../../vector/errors.ts";
import { allocate, MAX_LENGTH } from "../../vector/memory.ts";
import { rowsWhere } from "../rows.ts";

/** For each row `k` of `i`, the rows of `x` that it matches: `counts[k]` of `order` from `starts[k]` on. */
export interface Matches {
  readonly starts: Int32Array;
  readonly counts: Int32Array;
  /** `null` when the positions are the rows themselves. */
  readonly order: Int32Array | null;
  /** Whether `order` is an index's, and so outlasts the join. */
  readonly isOrderKept?: boolean;
}

export type Multiple = "all" | "first" | "last";

/** The rows of a join's result. */
export interface JoinedRows {
  /** -1 for a row of `i` that matches nothing. */
  readonly xRows: Int32Array;
  /** `null` when each row of `i` gives exactly one row. */
  readonly iRows: Int32Array | null;
}

/** Cuts each run down to its first or last row, in place. */
export function keepOnly(matches: Matches, multiple: Multiple): Matches {
  if (multiple === "all") return matches;
  const { starts, counts } = matches;
  for (let k = 0; k < counts.length; k++) {
    if (counts[k] <= 1) continue;
    if (multiple === "last") starts[k] += counts[k] - 1;
    counts[k] = 1;
  }
  return matches;
}

export function joinedRowCount(counts: Int32Array, keepUnmatched: boolean): number {
  const fewest = keepUnmatched ? 1 : 0;
  let total = 0;
  for (let k = 0; k < counts.length; k++) total += Math.max(counts[k], fewest);
  if (total <= MAX_LENGTH) return total;
  throw new RError(`this join would give ${total} rows, and a table holds at most ${MAX_LENGTH}`);
}

/** Refuses a join that multiplies rows on both sides, before anything is allocated for it. */
export function refuseExplosion(counts: Int32Array, keepUnmatched: boolean, xRowCount: number): void {
  const total = joinedRowCount(counts, keepUnmatched);
  if (total <= xRowCount + counts.length) return;
  throw new RError(
    `this join would give ${total} rows from tables of ${xRowCount} and ${counts.length}, as both repeat a join value. ` +
      "Remove the duplicates, summarise with by = .EACHI, or say allow.cartesian = TRUE if you mean it",
  );
}

export function joinedRows(matches: Matches, keepUnmatched: boolean): JoinedRows {
  const { counts } = matches;
  const total = joinedRowCount(counts, keepUnmatched);
  if (total === counts.length && (keepUnmatched || !counts.includes(0)))
    return { xRows: onlyRows(matches), iRows: null };
  const { rows, runOfRow } = listRuns({ ...matches, fewest: keepUnmatched ? 1 : 0 }, total);
  return { xRows: rows, iRows: runOfRow };
}

/** For matches of at most one row each. */
function onlyRows({ starts, counts, order }: Matches): Int32Array {
  const rows = borrow(Int32Array, counts.length);
  for (let k = 0; k < rows.length; k++) rows[k] = starts[k] | (counts[k] - 1);
  return order ? gatherInt32(order, rows, -1, rows) : rows;
}

/** The rows of `x` that some row of `i` matches or, with `matched` false, that none does. */
export function rowsOfX({ starts, counts, order }: Matches, xRowCount: number, matched: boolean): Int32Array {
  // Marking only the ends of each run keeps this linear however much the runs overlap.
  const length = order ? order.length : xRowCount;
  const openings = allocate(Int32Array, length + 1);
  for (let k = 0; k < counts.length; k++) {
    openings[starts[k]]++;
    openings[starts[k] + counts[k]]--;
  }
  const isMatched = allocate(Uint8Array, xRowCount);
  for (let position = 0, open = 0; position < length; position++) {
    open += openings[position];
    if (open > 0) isMatched[order ? order[position] : position] = 1;
  }
  return rowsWhere(xRowCount, (row) => (isMatched[row] === 1) === matched);
}
