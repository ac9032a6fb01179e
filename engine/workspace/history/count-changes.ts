import { elementOrder } from "../../kernel/sorting/element-order.ts";
import type { ColumnHistory } from "../../table/revision.ts";
import { CharacterVector } from "../../vector/character.ts";
import { DoubleVector } from "../../vector/double.ts";
import { Int32Vector } from "../../vector/int32.ts";
import type { Vector } from "../../vector/vector.ts";

/** How many values differ from what they were, in a column whose rows and type have stayed. */
export function countChanges({ whole, patches }: ColumnHistory, column: Vector): number {
  let count = whole ? countDifferences(whole, column) : 0;
  const isCounted = new Uint8Array(patches.length > 0 ? column.length : 0);
  for (const { rows, values } of patches) {
    // The first patch of a row has the value to compare with.
    const firsts = new Int32Array(rows.length);
    let length = 0;
    rows.forEach((row, k) => {
      if (row < 0 || isCounted[row]) return;
      isCounted[row] = 1;
      firsts[length++] = k;
    });
    const places = firsts.subarray(0, length);
    const patched = places.map((k) => rows[k]);
    const now = column.take(patched);
    count += countDifferences(values.take(places), now) - (whole ? countDifferences(whole.take(patched), now) : 0);
  }
  return count;
}

function countDifferences(old: Vector, now: Vector): number {
  if (old instanceof Int32Vector && now instanceof Int32Vector) return countUnequal(old.values, now.values, 1);
  if (old instanceof DoubleVector && now instanceof DoubleVector) return countUnequal(old.words, now.words, 2);
  if (old instanceof CharacterVector && now instanceof CharacterVector) {
    const { codes, dictionary } = old.coded();
    return countUnequal(codes, now.codesFoundIn(dictionary), 1);
  }
  const order = old.type === "complex" && now.type === "complex" ? elementOrder(old, now) : null;
  let count = 0;
  for (let i = 0; i < old.length; i++) if (order ? order(i, i) !== 0 : old.get(i) !== now.get(i)) count++;
  return count;
}

function countUnequal(old: Int32Array, now: Int32Array, width: 1 | 2): number {
  let count = 0;
  for (let i = 0, last = width - 1; i < old.length; i += width)
    count += +(old[i] !== now[i] || old[i + last] !== now[i + last]);
  return count;
}
