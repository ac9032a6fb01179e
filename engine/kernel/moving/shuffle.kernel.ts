import { keepKind } from "../../vector/attributes.ts";
import { kindOf } from "../../vector/memory.ts";
import { copyWords, doublesOf, wordsOf } from "../../vector/missing.ts";
import type { Storage, Vector } from "../../vector/vector.ts";
import { partStart, partsFor } from "../parts.ts";
import { defineKernel } from "../pool.ts";
import { borrow, giveBack } from "../scratch.ts";

// A processor waits for a random read, and not for a random write. So where no row is taken twice, each
// is sent to its place, which is several times quicker than fetching it from there.

/** For each row of the source its position in `rows`, or -1. `null` if a row is repeated or negative. */
export function placesOf(rows: Int32Array, sourceLength: number): Int32Array | null {
  const places = borrow(Int32Array, sourceLength);
  const counts = new Int32Array(partsFor(sourceLength));
  clearKernel({ places }, counts.length);
  invertKernel({ rows, places }, partsFor(rows.length));
  countKernel({ places, counts }, counts.length);
  if (counts.reduce((sum, count) => sum + count) === rows.length) return places;
  giveBack(places);
  return null;
}

/** `null` for a kind of vector that only its own `take` can move. */
export function sendToPlaces(column: Vector, places: Int32Array, length: number): Vector | null {
  const sent = column.withMovedStorage((source) => send(source, places, length));
  return sent && keepKind(sent, column);
}

function send<A extends Storage>(source: A, places: Int32Array, length: number): A {
  const result = borrow(kindOf(source), length);
  const partCount = partsFor(places.length);
  if (source instanceof Int32Array) sendIntegersKernel({ source, places, result: result as Int32Array }, partCount);
  else sendDoublesKernel({ source: doublesOf(source), places, result: doublesOf(result) }, partCount);
  return result;
}

interface Places {
  readonly places: Int32Array;
}

const clearKernel = defineKernel<Places>("clear places", ({ places }, part, partCount) => {
  places.fill(-1, partStart(places.length, part, partCount), partStart(places.length, part + 1, partCount));
});

/** Two parts may write the place of a repeated row at once. Either value will do, as the count gives it away. */
const invertKernel = defineKernel<Places & { readonly rows: Int32Array }>(
  "invert rows",
  ({ rows, places }, part, partCount) => {
    const end = partStart(rows.length, part + 1, partCount);
    for (let i = partStart(rows.length, part, partCount); i < end; i++) if (rows[i] >= 0) places[rows[i]] = i;
  },
);

const countKernel = defineKernel<Places & { readonly counts: Int32Array }>(
  "count places",
  ({ places, counts }, part, partCount) => {
    const end = partStart(places.length, part + 1, partCount);
    let count = 0;
    for (let row = partStart(places.length, part, partCount); row < end; row++) count += ~places[row] >>> 31;
    counts[part] = count;
  },
);

const sendIntegersKernel = defineKernel<Places & { readonly source: Int32Array; readonly result: Int32Array }>(
  "send integers",
  ({ source, places, result }, part, partCount) => {
    const end = partStart(places.length, part + 1, partCount);
    for (let row = partStart(places.length, part, partCount); row < end; row++) {
      const place = places[row];
      if (place >= 0) result[place] = source[row];
    }
  },
);

const sendDoublesKernel = defineKernel<Places & { readonly source: Float64Array; readonly result: Float64Array }>(
  "send doubles",
  ({ source, places, result }, part, partCount) => {
    const [sourceWords, resultWords] = [wordsOf(source), wordsOf(result)];
    const end = partStart(places.length, part + 1, partCount);
    for (let row = partStart(places.length, part, partCount); row < end; row++) {
      const place = places[row];
      if (place < 0) continue;
      if (!Number.isNaN(source[row])) result[place] = source[row];
      else copyWords(sourceWords, row, resultWords, place);
    }
  },
);
