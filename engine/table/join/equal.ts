import { groupAndFind } from "../../kernel/joining/match.ts";
import { gatherInt32 } from "../../kernel/moving/gather.ts";
import { borrow, giveBack } from "../../kernel/scratch.ts";
import { rowsByCode } from "../../kernel/sorting/counting.kernel.ts";
import { elementOrder } from "../../kernel/sorting/element-order.ts";
import { IntegerVector } from "../../vector/integer.ts";
import { allocate } from "../../vector/memory.ts";
import type { Matches } from "./matches.ts";
import type { ColumnPair } from "./pair-columns.ts";

/** The rows of both sides, numbered so that equal rows have equal numbers. */
export interface Buckets {
  readonly count: number;
  readonly ofX: Int32Array;
  /** -1 where no row of `x` can match. */
  readonly ofI: Int32Array;
  /** Whether each row of `x` is the bucket of its own number. */
  readonly areRows?: boolean;
}

/** Hashes `x`, unless `i` is far shorter. The last bucket takes the rows of `x` that no row of `i` equals. */
export function bucketRows(pairs: readonly ColumnPair[], xRowCount: number, iRowCount: number): Buckets {
  if (pairs.length === 0)
    return { count: 1, ofX: allocate(Int32Array, xRowCount), ofI: allocate(Int32Array, iRowCount) };
  const [x, i] = [pairs.map((pair) => pair.x), pairs.map((pair) => pair.i)];
  if (xRowCount <= 2 * iRowCount) {
    const { grouping, found } = groupAndFind(x, i);
    return {
      count: grouping.groupCount,
      ofX: grouping.groupOfRow,
      ofI: found,
      areRows: grouping.groupCount === xRowCount,
    };
  }
  const { grouping, found } = groupAndFind(i, x);
  gatherInt32(IntegerVector.sequence(0, grouping.groupCount).values, found, grouping.groupCount, found);
  return { count: grouping.groupCount + 1, ofX: found, ofI: grouping.groupOfRow };
}

/** Matches each row of `i` to its whole bucket, given where each bucket starts in `order`. */
export function matchBuckets({ ofI }: Buckets, bucketStarts: Int32Array, order: Int32Array): Matches {
  const sizes = allocate(Int32Array, bucketStarts.length - 1);
  for (let bucket = 0; bucket < sizes.length; bucket++) sizes[bucket] = bucketStarts[bucket + 1] - bucketStarts[bucket];
  return { starts: gatherInt32(bucketStarts, ofI, 0), counts: gatherInt32(sizes, ofI, 0), order };
}

export function matchByHash(pairs: readonly ColumnPair[]): Matches {
  const buckets = bucketRows(pairs, pairs[0].x.length, pairs[0].i.length);
  if (buckets.areRows) return matchOwnRows(buckets);
  const { rows, starts } = rowsByCode(buckets.ofX, buckets.count);
  const matches = matchBuckets(buckets, starts, rows);
  giveBack(buckets.ofX);
  giveBack(buckets.ofI);
  return matches;
}

/** A look-up in a table without repeats, which needs no order. */
function matchOwnRows({ ofX, ofI: starts }: Buckets): Matches {
  giveBack(ofX);
  const counts = borrow(Int32Array, starts.length);
  for (let k = 0; k < starts.length; k++) {
    const row = starts[k];
    counts[k] = ~row >>> 31;
    starts[k] = row & ~(row >> 31);
  }
  return { starts, counts, order: null };
}

/** For an `x` that is sorted by these columns, as it stands or through `order`. */
export function matchBySearch(pairs: readonly ColumnPair[], order: Int32Array | null): Matches {
  const comparers = pairs.map(({ x, i }) => elementOrder(x, i));
  const starts = allocate(Int32Array, pairs[0].i.length);
  const counts = allocate(Int32Array, starts.length);
  /** The first position from `start` on whose row compares to row `k` of `i` as at least `least`. */
  const bound = (k: number, start: number, least: number): number => {
    let low = start;
    for (let high = pairs[0].x.length; low < high; ) {
      const middle = (low + high) >>> 1;
      const row = order ? order[middle] : middle;
      let sign = 0;
      for (let column = 0; sign === 0 && column < comparers.length; column++) sign = comparers[column](row, k);
      if (Math.sign(sign) >= least) high = middle;
      else low = middle + 1;
    }
    return low;
  };
  for (let k = 0; k < starts.length; k++) {
    starts[k] = bound(k, 0, 0);
    counts[k] = bound(k, starts[k], 1) - starts[k];
  }
  return { starts, counts, order, isOrderKept: true };
}
