import { logic } from "../kernel/elementwise/logic.ts";
import { missingMask } from "../kernel/elementwise/missing.kernel.ts";
import { type Grouping, groupingOf, groupSizes } from "../kernel/grouping/group.ts";
import { whichTrue } from "../kernel/moving/filter.kernel.ts";
import { gatherInt32 } from "../kernel/moving/gather.ts";
import type { LogicalVector } from "../vector/logical.ts";
import { allocate } from "../vector/memory.ts";

// Choosing rows within every group at once.

/** Some rows of the selection, and their groups. */
export interface Subset {
  /** -1 where a condition was NA. */
  readonly rows: Int32Array;
  readonly grouping: Grouping;
  readonly sizes: Int32Array;
}

export function subsetWhere(whole: Grouping, flags: LogicalVector, dropsMissing: boolean): Subset {
  if (dropsMissing || !flags.hasMissing()) return subsetOf(whole, whichTrue(flags));
  const subset = subsetOf(whole, whichTrue(logic("|", flags, missingMask(flags))));
  const { rows } = subset;
  for (let k = 0; k < rows.length; k++) if (flags.values[rows[k]] !== 1) rows[k] = -1;
  return subset;
}

export function subsetAtEnd(whole: Grouping, end: "head" | "tail", count: number): Subset {
  const { groupOfRow, groupCount } = whole;
  const room = allocate(Int32Array, groupCount).fill(Math.min(count, groupOfRow.length));
  const rows = allocate(Int32Array, Math.min(groupOfRow.length, count * groupCount));
  let taken = 0;
  for (let k = 0; k < groupOfRow.length && taken < rows.length; k++) {
    const row = end === "head" ? k : groupOfRow.length - 1 - k;
    if (room[groupOfRow[row]]-- > 0) rows[taken++] = row;
  }
  return subsetOf(whole, end === "head" ? rows.subarray(0, taken) : rows.subarray(0, taken).reverse());
}

function subsetOf(whole: Grouping, rows: Int32Array): Subset {
  const grouping = groupingOf(gatherInt32(whole.groupOfRow, rows), whole.groupCount);
  return { rows, grouping, sizes: groupSizes(grouping) };
}

/** Each row's position in its group, counting from 1. */
export function positionsInGroups({ groupOfRow, groupCount }: Grouping): Int32Array {
  const seen = allocate(Int32Array, groupCount);
  const positions = allocate(Int32Array, groupOfRow.length);
  for (let row = 0; row < positions.length; row++) positions[row] = ++seen[groupOfRow[row]];
  return positions;
}

/** The row at a position of each group, or -1 past its end. */
export function rowsAtPositions({ groupOfRow, firstRow }: Grouping, positions: Int32Array): Int32Array {
  if (positions.every((each) => each === 1)) return firstRow;
  const remaining = positions.slice();
  const rows = allocate(Int32Array, remaining.length).fill(-1);
  for (let row = 0; row < groupOfRow.length; row++) if (--remaining[groupOfRow[row]] === 0) rows[groupOfRow[row]] = row;
  return rows;
}

export function lastRows({ groupOfRow, groupCount }: Grouping): Int32Array {
  const rows = allocate(Int32Array, groupCount).fill(-1);
  for (let row = 0; row < groupOfRow.length; row++) rows[groupOfRow[row]] = row;
  return rows;
}
