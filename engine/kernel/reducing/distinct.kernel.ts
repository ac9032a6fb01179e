import { IntegerVector } from "../../vector/integer.ts";
import { allocate } from "../../vector/memory.ts";
import { NA_INTEGER } from "../../vector/missing.ts";
import type { Vector } from "../../vector/vector.ts";
import { type Grouping, groupRows } from "../grouping/group.ts";
import { hashKey } from "../keys/pack.ts";
import { type Range, wholeRange } from "../keys/range.kernel.ts";
import { partStart, partsFor } from "../parts.ts";
import { defineKernel } from "../pool.ts";
import { giveBack } from "../scratch.ts";
import { wordsByCode } from "../sorting/counting.kernel.ts";

/** Counts within one group at a time, so that the set of what has been seen stays in the cache. */
export function groupDistinctCounts(input: Vector, grouping: Grouping, naRm: boolean): IntegerVector {
  const { groupCount } = grouping;
  if (groupCount === 1) {
    const { firstRow, groupOfRow } = groupRows([input]);
    giveBack(groupOfRow);
    return IntegerVector.of(naRm ? firstRow.filter((row) => !input.isMissing(row)).length : firstRow.length);
  }
  const codes = codesOf(input, naRm);
  const { lowest, highest } = wholeRange(codes) as Range;
  const span = Math.max(highest - lowest + 1, 0);
  const { placed, starts } = wordsByCode(grouping.groupOfRow, groupCount, codes);
  const counts = allocate(Int32Array, groupCount);
  distinctKernel({ placed, starts, span, naRm, counts }, partsFor(placed.length, Math.min(groupCount, 256)));
  giveBack(placed);
  return new IntegerVector(counts);
}

/** Integers that are equal where the elements are. With `naRm`, all that is missing is NA. */
function codesOf(input: Vector, naRm: boolean): Int32Array {
  const storage = input.storage();
  if (storage instanceof Int32Array) return storage;
  const codes = groupRows([input]).groupOfRow;
  if (naRm) for (let row = 0; row < codes.length; row++) if (input.isMissing(row)) codes[row] = NA_INTEGER;
  return codes;
}

interface DistinctJob {
  readonly placed: Int32Array;
  readonly starts: Int32Array;
  /** No group has more distinct codes than this. */
  readonly span: number;
  readonly naRm: boolean;
  readonly counts: Int32Array;
}

const usualSlots = new Int32Array(1 << 18);

const distinctKernel = defineKernel<DistinctJob>("distinct", (job, part, partCount) => {
  const { starts, counts } = job;
  const lastGroup = partStart(counts.length, part + 1, partCount);
  for (let group = partStart(counts.length, part, partCount); group < lastGroup; group++) {
    counts[group] = countDistinct(job, starts[group], starts[group + 1]);
  }
});

/** NA marks a free slot, and so is counted apart. */
function countDistinct({ placed, span, naRm }: DistinctJob, start: number, end: number): number {
  const bits = 33 - Math.clz32(Math.min(end - start, span));
  const mask = 2 ** bits - 1;
  const slots = mask < usualSlots.length ? usualSlots : new Int32Array(mask + 1);
  for (let slot = 0; slot <= mask; slot++) slots[slot] = NA_INTEGER;
  let count = 0;
  let hasNa = false;
  for (let i = start; i < end; i++) {
    const code = placed[i];
    let slot = hashKey(code, 0) >>> (32 - bits);
    while (slots[slot] !== code && slots[slot] !== NA_INTEGER) slot = (slot + 1) & mask;
    hasNa ||= code === NA_INTEGER;
    count += +(slots[slot] !== code);
    slots[slot] = code;
  }
  return count + +(hasNa && !naRm);
}
