import { keyParts } from "../../vector/complex.ts";
import { IntegerVector } from "../../vector/integer.ts";
import { allocate, resized } from "../../vector/memory.ts";
import type { Vector } from "../../vector/vector.ts";
import { fieldOf } from "../keys/fields.ts";
import { numericRounding } from "../keys/numeric-rounding.ts";
import { gather, gatherInt32 } from "../moving/gather.ts";
import { giveBack } from "../scratch.ts";
import { countCodes, rowsByCode } from "../sorting/counting.kernel.ts";
import { orderRows } from "../sorting/sort.ts";
import { numberKeys } from "./number-keys.ts";

export interface Grouping {
  readonly groupCount: number;
  readonly groupOfRow: Int32Array;
  readonly firstRow: Int32Array;
}

export interface GroupLayout {
  /** The rows of the first group in order, then those of the second, and so on. */
  readonly rows: Int32Array;
  /** Where each group starts in `rows`, and where the last one ends. */
  readonly starts: Int32Array;
}

export interface GroupOptions {
  /** Number the groups in the order of their keys, not of their first rows. */
  readonly sorted?: boolean;
  /** Ignore `setNumericRounding`, as base R does. */
  readonly exact?: boolean;
}

/** Groups rows by one or more atomic columns. NA and NaN are different keys; 0 and -0 are the same. */
export function groupRows(keys: readonly Vector[], { sorted, exact }: GroupOptions = {}): Grouping {
  const fields = keys.flatMap(keyParts).map((key) => fieldOf(key, exact ? 0 : numericRounding()));
  const { grouping } = numberKeys({ fields, rowCount: keys[0].length }, null);
  if (!sorted) return grouping;
  return reorderGroups(grouping, orderRows(keys.map((key) => ({ column: gather(key, grouping.firstRow) }))));
}

/** Makes group `order[i]` group `i`. It uses up `grouping`. */
function reorderGroups({ groupCount, groupOfRow, firstRow }: Grouping, order: Int32Array): Grouping {
  const renumbered = allocate(Int32Array, groupCount);
  for (let group = 0; group < groupCount; group++) renumbered[order[group]] = group;
  return {
    groupCount,
    groupOfRow: gatherInt32(renumbered, groupOfRow, -1, groupOfRow),
    firstRow: gatherInt32(firstRow, order),
  };
}

/** For rows whose groups are known. A group may be empty, and its first row is then -1. */
export function groupingOf(groupOfRow: Int32Array, groupCount: number): Grouping {
  const firstRow = allocate(Int32Array, groupCount).fill(-1);
  for (let row = groupOfRow.length - 1; row >= 0; row--) firstRow[groupOfRow[row]] = row;
  return { groupCount, groupOfRow, firstRow };
}

/** All rows in one group, even if there are none. The kernels never ask such a grouping for `groupOfRow`. */
class SingleGroup implements Grouping {
  readonly groupCount = 1;
  private zeros: Int32Array | undefined;

  constructor(readonly rowCount: number) {}

  get groupOfRow(): Int32Array {
    this.zeros ??= allocate(Int32Array, this.rowCount);
    return this.zeros;
  }

  get firstRow(): Int32Array {
    return Int32Array.of(this.rowCount > 0 ? 0 : -1);
  }
}

export function singleGroup(rowCount: number): Grouping {
  return new SingleGroup(rowCount);
}

export function groupedRowCount(grouping: Grouping): number {
  return grouping instanceof SingleGroup ? grouping.rowCount : grouping.groupOfRow.length;
}

/** Several reductions of one query ask for these. */
const knownSizes = new WeakMap<Grouping, Int32Array>();

/** A new array, which the caller may keep. */
export function groupSizes(grouping: Grouping): Int32Array {
  if (grouping.groupCount === 1) return Int32Array.of(groupedRowCount(grouping));
  const sizes = knownSizes.get(grouping) ?? countCodes(grouping.groupOfRow, grouping.groupCount);
  knownSizes.set(grouping, sizes);
  return resized(sizes);
}

/** For a grouping that nothing will read again: the next one can use its memory. */
export function releaseGrouping(grouping: Grouping): void {
  if (!(grouping instanceof SingleGroup)) giveBack(grouping.groupOfRow);
}

export function layOutGroups(grouping: Grouping): GroupLayout {
  if (grouping.groupCount !== 1) return rowsByCode(grouping.groupOfRow, grouping.groupCount);
  const rowCount = groupedRowCount(grouping);
  return { rows: IntegerVector.sequence(0, rowCount).values, starts: Int32Array.of(0, rowCount) };
}
