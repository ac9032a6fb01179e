import { CharacterVector } from "../vector/character.ts";
import { isNumberLike } from "../vector/coerce.ts";
import { isAtomic } from "../vector/list.ts";
import type { Vector } from "../vector/vector.ts";
import { gather } from "./gather.ts";
import { partStart, partsFor } from "./parts.ts";
import { defineKernel } from "./pool.ts";
import { borrow, giveBack } from "./scratch.ts";

// Shuffling a long column misses the cache at every row. Two tame gathers are several times quicker: the first
// reads one stretch of the column at a time, and the second merges the stretches, reading each of them in order.

const MIN_SOURCE_ROWS = 1 << 19;
const STRETCH_BITS = 8;
/** One more for the negative rows. */
const STRETCH_COUNT = (1 << STRETCH_BITS) + 1;

/** `gather` for each of some columns that have one length. */
export function gatherColumns(columns: readonly Vector[], rows: Int32Array): Vector[] {
  const sourceLength = columns[0]?.length ?? 0;
  const isWorthARoute =
    columns.length > 1 && sourceLength >= MIN_SOURCE_ROWS && rows.length >= sourceLength / 4 && isScattered(rows);
  if (!isWorthARoute) return columns.map((column) => gather(column, rows));
  const { byStretch, places } = planRoute(rows, sourceLength);
  const results = columns.map((column) => {
    if (!isAtomic(column)) return gather(column as Vector, rows);
    const halfway: Vector = gather(column, byStretch);
    const result = gather(halfway, places);
    if (halfway instanceof CharacterVector) giveBack(halfway.coded().codes);
    else if (isNumberLike(halfway)) giveBack(halfway.values);
    return result;
  });
  giveBack(byStretch);
  giveBack(places);
  return results;
}

const SAMPLES = 64;
const NEAR_ROWS = 32;

function isScattered(rows: Int32Array): boolean {
  let jumps = 0;
  for (let sample = 0; sample < SAMPLES; sample++) {
    const at = partStart(rows.length - 1, sample, SAMPLES);
    if (Math.abs(rows[at + 1] - rows[at]) > NEAR_ROWS) jumps++;
  }
  return jumps > SAMPLES / 2;
}

/** `rows[i]` is `byStretch[places[i]]`. Both are borrowed. */
interface Route {
  readonly byStretch: Int32Array;
  readonly places: Int32Array;
}

function planRoute(rows: Int32Array, sourceLength: number): Route {
  const shift = 32 - Math.clz32(sourceLength) - STRETCH_BITS;
  const partCount = partsFor(rows.length, 16);
  const cursors = new Int32Array(partCount * STRETCH_COUNT);
  countKernel({ rows, shift, cursors }, partCount);
  for (let stretch = 0, total = 0; stretch < STRETCH_COUNT; stretch++) {
    for (let at = stretch; at < cursors.length; at += STRETCH_COUNT) {
      const count = cursors[at];
      cursors[at] = total;
      total += count;
    }
  }
  const route = { byStretch: borrow(Int32Array, rows.length), places: borrow(Int32Array, rows.length) };
  routeKernel({ rows, shift, cursors, ...route }, partCount);
  return route;
}

interface StretchJob {
  readonly rows: Int32Array;
  readonly shift: number;
  /** One counter for each part and stretch. */
  readonly cursors: Int32Array;
}

const ownCursors = new Int32Array(STRETCH_COUNT);
const stretchOf = (row: number, shift: number): number => (row < 0 ? 0 : (row >> shift) + 1);

const countKernel = defineKernel<StretchJob>("count stretches", ({ rows, shift, cursors }, part, partCount) => {
  ownCursors.fill(0);
  const end = partStart(rows.length, part + 1, partCount);
  for (let i = partStart(rows.length, part, partCount); i < end; i++) ownCursors[stretchOf(rows[i], shift)]++;
  cursors.set(ownCursors, part * STRETCH_COUNT);
});

const routeKernel = defineKernel<StretchJob & Route>(
  "plan route",
  ({ rows, shift, cursors, byStretch, places }, part, partCount) => {
    ownCursors.set(cursors.subarray(part * STRETCH_COUNT, (part + 1) * STRETCH_COUNT));
    const end = partStart(rows.length, part + 1, partCount);
    for (let i = partStart(rows.length, part, partCount); i < end; i++) {
      const row = rows[i];
      const place = ownCursors[stretchOf(row, shift)]++;
      byStretch[place] = row;
      places[i] = place;
    }
  },
);
