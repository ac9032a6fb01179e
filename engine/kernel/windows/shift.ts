import { allocate, kindOf } from "../../vector/memory.ts";
import type { Storage, Vector } from "../../vector/vector.ts";
import { type Grouping, groupedRowCount, layOutGroups } from "../grouping/group.ts";
import { borrow, giveBack } from "../scratch.ts";

/** For each row the one `lag` places before it in its group, or after it if `lag` is negative, or -1. */
export function shiftedRows(grouping: Grouping, lag: number): Int32Array {
  const rowCount = groupedRowCount(grouping);
  const shifted = borrow(Int32Array, rowCount);
  if (grouping.groupCount === 1) {
    for (let row = 0; row < rowCount; row++) shifted[row] = row - lag >= 0 && row - lag < rowCount ? row - lag : -1;
  } else if (Math.abs(lag) === 1) {
    const { groupOfRow } = grouping;
    const latest = allocate(Int32Array, grouping.groupCount).fill(-1);
    for (let row = lag > 0 ? 0 : rowCount - 1; row >= 0 && row < rowCount; row += lag) {
      shifted[row] = latest[groupOfRow[row]];
      latest[groupOfRow[row]] = row;
    }
  } else {
    mapPositions(grouping, shifted, (position) => position - lag);
  }
  return shifted;
}

/** For each row the one that is as far from its group's end as it is from the start. */
export function mirroredRows(grouping: Grouping): Int32Array {
  const mirrored = borrow(Int32Array, groupedRowCount(grouping));
  mapPositions(grouping, mirrored, (position, size) => size - 1 - position);
  return mirrored;
}

/** Gives each row the row of its group at another position, or -1 if the group has no such position. */
function mapPositions(grouping: Grouping, mapped: Int32Array, map: (position: number, size: number) => number): void {
  const { rows, starts } = layOutGroups(grouping);
  for (let group = 0; group < grouping.groupCount; group++) {
    const start = starts[group];
    const size = starts[group + 1] - start;
    for (let position = 0; position < size; position++) {
      const other = map(position, size);
      mapped[rows[start + position]] = other >= 0 && other < size ? rows[start + other] : -1;
    }
  }
  giveBack(rows);
}

/** A whole column moved by `lag` places in one copy, without attributes. `null` if it is no plain array. */
export function shiftedWhole(column: Vector, lag: number, filler: unknown): Vector | null {
  const { length } = column;
  const gap = Math.min(Math.abs(lag), length);
  const move = <A extends Storage>(source: A): A => {
    const result = borrow(kindOf(source), length);
    const kept = lag > 0 ? source.subarray(0, length - gap) : source.subarray(gap);
    result.set(kept as never, lag > 0 ? gap : 0);
    return result;
  };
  const shifted = column.storage() && column.withMovedStorage(move);
  for (let k = 0; shifted && k < gap; k++) shifted.set(lag > 0 ? k : length - 1 - k, filler);
  return shifted;
}
