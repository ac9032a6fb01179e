import { partStart, partsFor } from "../parts.ts";
import { defineKernel } from "../pool.ts";
import { borrow } from "../scratch.ts";

const STRETCH_BITS = 8;
/** One more for the negative rows. */
const STRETCH_COUNT = (1 << STRETCH_BITS) + 1;

const SAMPLES = 64;
const NEAR_ROWS = 32;

/** How far some of the rows are from the next. */
function sampleJumps(rows: Int32Array): number[] {
  return Array.from({ length: SAMPLES }, (_, sample) => {
    const at = partStart(rows.length - 1, sample, SAMPLES);
    return Math.abs(rows[at + 1] - rows[at]);
  });
}

/** Whether most neighbours among these rows are far apart. */
export function isScattered(rows: Int32Array): boolean {
  return sampleJumps(rows).filter((jump) => jump > NEAR_ROWS).length > SAMPLES / 2;
}

/** Whether the rows sweep the source many times, as those of a few groups do, and so read each cache line as often. */
export function sweepsOften(rows: Int32Array, sourceLength: number): boolean {
  const meanJump = sampleJumps(rows).reduce((sum, jump) => sum + jump) / SAMPLES;
  return meanJump * rows.length > 4 * sourceLength;
}

/** Both arrays are borrowed. */
interface Route {
  readonly byStretch: Int32Array;
  readonly links: Int32Array;
}

/** "forward": `rows[i]` is `byStretch[links[i]]`. "backward": `byStretch[i]` is `rows[links[i]]`. */
type Linking = "forward" | "backward";

/** Sorts rows below `sourceLength`, stably, by the stretch that they lie in and no further. */
export function planRoute(rows: Int32Array, sourceLength: number, linking: Linking): Route {
  const shift = Math.max(0, 32 - Math.clz32(sourceLength) - STRETCH_BITS);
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
  const route = { byStretch: borrow(Int32Array, rows.length), links: borrow(Int32Array, rows.length) };
  routeKernel({ rows, shift, cursors, linking, ...route }, partCount);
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

const routeKernel = defineKernel<StretchJob & Route & { readonly linking: Linking }>(
  "plan route",
  ({ rows, shift, cursors, linking, byStretch, links }, part, partCount) => {
    const isForward = linking === "forward";
    ownCursors.set(cursors.subarray(part * STRETCH_COUNT, (part + 1) * STRETCH_COUNT));
    const end = partStart(rows.length, part + 1, partCount);
    for (let i = partStart(rows.length, part, partCount); i < end; i++) {
      const row = rows[i];
      const place = ownCursors[stretchOf(row, shift)]++;
      byStretch[place] = row;
      if (isForward) links[i] = place;
      else links[place] = i;
    }
  },
);
