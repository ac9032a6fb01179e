import { DoubleVector } from "../../vector/double.ts";
import { IntegerVector } from "../../vector/integer.ts";
import { allocate } from "../../vector/memory.ts";
import type { Vector } from "../../vector/vector.ts";
import { runStarts } from "../grouping/runs.kernel.ts";
import { gatherColumns } from "../moving/gather-columns.ts";

export type Ties = "average" | "first" | "last" | "max" | "min" | "dense";

/** The rank of each row, counted from 1, given the rows in the order of these columns. */
export function ranksOf(order: Int32Array, columns: readonly Vector[], ties: Ties): IntegerVector | DoubleVector {
  const ranks = ties === "average" ? allocate(Float64Array, order.length) : allocate(Int32Array, order.length);
  const rankAt = RANKS[ties];
  const starts = ties === "first" ? null : runStarts(gatherColumns(columns, order));
  for (let start = 0, run = 1; start < order.length; run++) {
    let end = start + 1;
    while (starts && end < order.length && starts[end] === 0) end++;
    for (let i = start; i < end; i++) ranks[order[i]] = rankAt(i, start, end, run);
    start = end;
  }
  return ranks instanceof Float64Array ? new DoubleVector(ranks) : new IntegerVector(ranks);
}

/** For position `i` in the `run`th run of ties, which lies from `start` up to `end`. */
const RANKS: Record<Ties, (i: number, start: number, end: number, run: number) => number> = {
  average: (_i, start, end) => (start + 1 + end) / 2,
  first: (i) => i + 1,
  last: (i, start, end) => start + end - i,
  max: (_i, _start, end) => end,
  min: (_i, start) => start + 1,
  dense: (_i, _start, _end, run) => run,
};
