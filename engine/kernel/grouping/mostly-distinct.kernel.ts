import type { PackedKey } from "../keys/pack.ts";
import { writeWords } from "../keys/words.kernel.ts";
import { defineKernel } from "../pool.ts";
import { borrow, giveBack } from "../scratch.ts";
import { type Buckets, distribute, RECORD } from "../sorting/buckets.kernel.ts";
import type { Grouping } from "./group.ts";

/** Groups keys so many that one hash table of them would miss the cache at every row. It overwrites `groupOfRow`. */
export function groupMostlyDistinct(key: PackedKey, groupOfRow: Int32Array): Grouping {
  const rowCount = groupOfRow.length;
  const words = writeWords(key, rowCount, "hashed");
  const { records, starts } = distribute(words[0], words[1] ?? null);
  words.forEach(giveBack);
  const repeatCounts = new Int32Array(starts.length - 1);
  markRepeatsKernel({ records, starts, marks: groupOfRow.fill(0), repeatCounts }, repeatCounts.length);
  giveBack(records);
  return numberMarked(
    groupOfRow,
    repeatCounts.reduce((left, repeats) => left - repeats, rowCount),
  );
}

/** Turns marks into groups, in place. A mark is negative for a repeat, and then the complement of its key's first row. */
export function numberMarked(marks: Int32Array, groupCount: number): Grouping {
  const firstRow = borrow(Int32Array, groupCount);
  for (let row = 0, group = 0; row < marks.length; row++) {
    if (marks[row] < 0) marks[row] = marks[~marks[row]];
    else {
      firstRow[group] = row;
      marks[row] = group++;
    }
  }
  return { groupCount, groupOfRow: marks, firstRow };
}

const usualSlots = new Int32Array(1 << 18);

/** Marks each row whose key came before with the complement of the key's first row. */
const markRepeatsKernel = defineKernel<Buckets & { readonly marks: Int32Array; readonly repeatCounts: Int32Array }>(
  "mark repeats",
  ({ records, starts, marks, repeatCounts }, bucket) => {
    const size = 2 ** (33 - Math.clz32(starts[bucket + 1] - starts[bucket]));
    // A slot holds the position just past a record.
    const slots = size <= usualSlots.length ? usualSlots.fill(0, 0, size) : new Int32Array(size);
    const mask = size - 1;
    let repeats = 0;
    for (let at = RECORD * starts[bucket], end = RECORD * starts[bucket + 1]; at < end; at += RECORD) {
      const hash = records[at];
      let slot = hash & mask;
      let past = slots[slot];
      while (past !== 0 && (records[past - 3] !== hash || records[past - 2] !== records[at + 1])) {
        slot = (slot + 1) & mask;
        past = slots[slot];
      }
      if (past === 0) slots[slot] = at + RECORD;
      else {
        marks[records[at + 2]] = ~records[past - 1];
        repeats++;
      }
    }
    repeatCounts[bucket] = repeats;
  },
);
