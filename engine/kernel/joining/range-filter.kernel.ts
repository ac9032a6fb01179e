import { checkInterruptAfter } from "../../vector/interrupt.ts";
import { allocate } from "../../vector/memory.ts";
import { partStart } from "../parts.ts";
import { defineKernel } from "../pool.ts";
import type { Inequality } from "./range-search.kernel.ts";

// The second half of a non-equi join: the conditions on columns other than the one that the runs are sorted by.

export interface RangeCondition {
  /** In the order of the runs. */
  readonly values: Float64Array;
  readonly operator: Inequality;
  readonly targets: Float64Array;
}

export interface RangeFilterJob {
  /** The row at each position of the runs. */
  readonly order: Int32Array;
  readonly starts: Int32Array;
  readonly counts: Int32Array;
  readonly conditions: readonly RangeCondition[];
  /** From `extremeTree`, for the first condition. */
  readonly tree: Float64Array;
  readonly want: "count" | "all" | "first" | "last";
  /** For "all", the rows of target `k` in ascending order from `offsets[k]` on. Otherwise one number for each target. */
  readonly found: Int32Array;
  readonly offsets: Int32Array;
}

const LEAF_SIZE = 16;

/** A binary heap of the most promising value in each stretch, by which whole stretches are ruled out. */
export function extremeTree({ values, operator }: RangeCondition): Float64Array {
  const wantsLarge = operator[0] === ">";
  const better = wantsLarge ? Math.max : Math.min;
  const leafCount = 2 ** Math.ceil(Math.log2(Math.max(1, values.length / LEAF_SIZE)));
  const tree = allocate(Float64Array, 2 * leafCount).fill(wantsLarge ? -Infinity : Infinity);
  for (let i = 0; i < values.length; i++) {
    const leaf = leafCount + Math.floor(i / LEAF_SIZE);
    if (!Number.isNaN(values[i])) tree[leaf] = better(tree[leaf], values[i]);
  }
  for (let node = leafCount - 1; node > 0; node--) tree[node] = better(tree[2 * node], tree[2 * node + 1]);
  return tree;
}

function satisfies(value: number, operator: Inequality, target: number): boolean {
  if (Number.isNaN(target)) return operator.length === 2 && Number.isNaN(value);
  if (operator === "<") return value < target;
  if (operator === "<=") return value <= target;
  return operator === ">" ? value > target : value >= target;
}

export const rangeFilterKernel = defineKernel<RangeFilterJob>("range filter", (job, part, partCount) => {
  const { order, starts, counts, conditions, tree, want, found, offsets } = job;
  let k = partStart(starts.length, part, partCount);
  let matchCount = 0;
  let chosen = -1;

  const scan = (start: number, end: number): void => {
    checkInterruptAfter(end - start);
    positions: for (let at = start; at < end; at++) {
      for (const { values, operator, targets } of conditions) {
        if (!satisfies(values[at], operator, targets[k])) continue positions;
      }
      const row = order[at];
      if (want === "all") found[offsets[k] + matchCount] = row;
      else if (chosen < 0 || (want === "first" ? row < chosen : row > chosen)) chosen = row;
      matchCount++;
    }
  };

  const descend = (node: number, nodeStart: number, nodeEnd: number): void => {
    const start = Math.max(nodeStart, starts[k]);
    const end = Math.min(nodeEnd, starts[k] + counts[k]);
    if (start >= end || !satisfies(tree[node], conditions[0].operator, conditions[0].targets[k])) return;
    if (nodeEnd - nodeStart <= LEAF_SIZE) scan(start, end);
    else {
      descend(2 * node, nodeStart, (nodeStart + nodeEnd) / 2);
      descend(2 * node + 1, (nodeStart + nodeEnd) / 2, nodeEnd);
    }
  };

  for (const last = partStart(starts.length, part + 1, partCount); k < last; k++) {
    matchCount = 0;
    chosen = -1;
    const prunable = conditions.length > 0 && counts[k] > 2 * LEAF_SIZE && !Number.isNaN(conditions[0].targets[k]);
    if (prunable) descend(1, 0, (tree.length / 2) * LEAF_SIZE);
    else scan(starts[k], starts[k] + counts[k]);
    if (want !== "all") found[k] = want === "count" ? matchCount : chosen;
    else if (matchCount > 1) found.subarray(offsets[k], offsets[k] + matchCount).sort();
  }
});
