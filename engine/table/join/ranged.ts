import { groupRows } from "../../kernel/grouping/group.ts";
import { extremeTree, type RangeFilterJob, rangeFilterKernel } from "../../kernel/joining/range-filter.kernel.ts";
import { type Inequality, narrowKernel, type Roll, rollKernel } from "../../kernel/joining/range-search.kernel.ts";
import { gather } from "../../kernel/moving/gather.ts";
import { partsFor } from "../../kernel/parts.ts";
import { orderRows } from "../../kernel/sorting/sort.ts";
import { asDouble, isNumberLike } from "../../vector/coerce.ts";
import { concatenate } from "../../vector/combine.ts";
import { DoubleVector } from "../../vector/double.ts";
import { RError } from "../../vector/errors.ts";
import { IntegerVector } from "../../vector/integer.ts";
import { allocate } from "../../vector/memory.ts";
import type { Vector } from "../../vector/vector.ts";
import { bucketRows, matchBuckets } from "./equal.ts";
import { joinedRowCount, type Matches, type Multiple } from "./matches.ts";
import type { ColumnPair } from "./pair-columns.ts";

export interface UnequalPair extends ColumnPair {
  readonly operator: Inequality;
}

/** Both columns as doubles in the same order. Values that doubles cannot hold give way to their ranks. */
interface Ordinals {
  readonly x: DoubleVector;
  readonly i: DoubleVector;
  readonly areRanks: boolean;
}

function ordinalsOf({ x, i }: ColumnPair): Ordinals {
  if (fitsDoubles(x) && fitsDoubles(i)) return { x: asDouble(x), i: asDouble(i), areRanks: false };
  const both = concatenate([x, i]);
  const { groupOfRow } = groupRows([both], { sorted: true });
  const ranks = DoubleVector.build(both.length, (row) => (both.isMissing(row) ? null : groupOfRow[row]));
  return { x: ranks.slice(0, x.length), i: ranks.slice(x.length, both.length), areRanks: true };
}

function fitsDoubles(column: Vector): boolean {
  return (
    isNumberLike(column) ||
    (column.type === "integer64" && !asDouble(column).values.some((value) => Math.abs(value) >= 2 ** 53))
  );
}

/** Matches on the equal columns, with each run sorted by `within`. */
function sortedRuns(
  equal: readonly ColumnPair[],
  within: Ordinals,
): Matches & { order: Int32Array; sorted: Float64Array } {
  const buckets = bucketRows(equal, within.x.length, within.i.length);
  const leading = equal.length > 0 ? [{ column: new IntegerVector(buckets.ofX) }] : [];
  const order = orderRows([...leading, { column: within.x }]);
  const bucketStarts = allocate(Int32Array, buckets.count + 1);
  for (let row = 0; row < order.length; row++) bucketStarts[buckets.ofX[row] + 1]++;
  for (let bucket = 0; bucket < buckets.count; bucket++) bucketStarts[bucket + 1] += bucketStarts[bucket];
  return { ...matchBuckets(buckets, bucketStarts, order), order, sorted: gather(within.x, order).values };
}

/** Equal on all columns but the last, whose nearest value stands in where none is equal. */
export function matchRolling(pairs: readonly ColumnPair[], roll: Roll): Matches {
  const last = ordinalsOf(pairs[pairs.length - 1]);
  if (last.areRanks && roll.reach !== Infinity && roll.reach !== -Infinity) {
    throw new RError("text and very large integers have no distance to roll by: use roll = TRUE or roll = -Inf");
  }
  const { starts, counts, order, sorted } = sortedRuns(pairs.slice(0, -1), last);
  rollKernel({ sorted, targets: last.i.values, starts, counts, roll }, partsFor(starts.length));
  return { starts, counts, order };
}

/** One column's conditions narrow sorted runs by binary search, and the others filter what is left. */
export function matchUnequal(
  equal: readonly ColumnPair[],
  unequal: readonly UnequalPair[],
  multiple: Multiple,
  inValueOrder: boolean,
): Matches {
  const ordinals = unequal.map(ordinalsOf);
  const { starts, counts, order, sorted } = sortedRuns(equal, ordinals[0]);
  const conditions = unequal.flatMap(({ x, operator }, k) => {
    const targets = ordinals[k].i.values;
    const isSortColumn = k === 0 || (x === unequal[0].x && !ordinals[k].areRanks && !ordinals[0].areRanks);
    if (!isSortColumn) return [{ values: gather(ordinals[k].x, order).values, operator, targets }];
    narrowKernel({ sorted, targets, starts, counts, operator }, partsFor(starts.length));
    return [];
  });
  if (inValueOrder && conditions.length === 0 && multiple === "all") return { starts, counts, order };
  const tree = conditions.length > 0 ? extremeTree(conditions[0]) : new Float64Array(0);
  const offsets = allocate(Int32Array, starts.length);
  const partCount = Math.min(starts.length, partsFor(Math.max(starts.length, order.length)));
  const filter = (want: RangeFilterJob["want"], length: number): Int32Array => {
    const found = allocate(Int32Array, length);
    rangeFilterKernel({ order, starts, counts, conditions, tree, want, found, offsets }, partCount);
    return found;
  };
  if (multiple !== "all") {
    const chosen = filter(multiple, starts.length);
    return {
      starts: chosen.map((row) => Math.max(row, 0)),
      counts: chosen.map((row) => (row < 0 ? 0 : 1)),
      order: null,
    };
  }
  const matchCounts = conditions.length > 0 ? filter("count", starts.length) : counts;
  const total = joinedRowCount(matchCounts, false);
  for (let k = 1; k < offsets.length; k++) offsets[k] = offsets[k - 1] + matchCounts[k - 1];
  let rows: Int32Array | undefined;
  return {
    starts: offsets,
    counts: matchCounts,
    // Listing the rows is most of the work, and counting needs none of it.
    get order(): Int32Array {
      rows ??= filter("all", total);
      return rows;
    },
  };
}
