import { isShared } from "../../vector/memory.ts";
import { wordsOf } from "../../vector/missing.ts";
import type { Vector } from "../../vector/vector.ts";
import { BLOCK, copyIn } from "../blocks.ts";
import { partStart, partsFor } from "../parts.ts";
import { defineKernel, threadCount } from "../pool.ts";

/** Every part reads all the rows, so more parts than this gain nothing. */
const MAX_PARTS = 4;

/** `target.put(rows, source)` on all threads. Where a row is repeated, the last value stays. */
export function scatter(target: Vector, rows: Int32Array, source: Vector): void {
  const storage = partsFor(rows.length) > 1 && source.length === rows.length ? target.storage() : null;
  const values = storage && source.storageBeside(target);
  if (!storage || !values) target.put(rows, source);
  else {
    const partCount = isShared(storage) ? Math.min(threadCount(), MAX_PARTS) : 1;
    scatterKernel({ target: wordsOf(storage), source: wordsOf(values), rows }, partCount);
  }
}

const rowBlock = new Int32Array(BLOCK);
const wordBlock = new Int32Array(2 * BLOCK);
const ownPositions = new Int32Array(BLOCK + 1);

/** A part writes only to its own stretch of the target, so the order of writes to one row is kept. */
const scatterKernel = defineKernel<Readonly<Record<"target" | "source" | "rows", Int32Array>>>(
  "scatter",
  ({ target, source, rows }, part, partCount) => {
    const width = source.length / rows.length;
    const low = partStart(target.length / width, part, partCount);
    const high = partStart(target.length / width, part + 1, partCount);
    for (let start = 0; start < rows.length; start += BLOCK) {
      const count = Math.min(BLOCK, rows.length - start);
      copyIn(rowBlock, rows, start, count);
      copyIn(wordBlock, source, width * start, width * count);
      (width === 1 ? writeWords : writePairs)(target, listOwn(count, low, high));
    }
  },
);

function listOwn(count: number, low: number, high: number): number {
  let own = 0;
  for (let i = 0; i < count; i++) {
    ownPositions[own] = i;
    own += +(rowBlock[i] >= low) & +(rowBlock[i] < high);
  }
  return own;
}

function writeWords(target: Int32Array, count: number): void {
  for (let k = 0; k < count; k++) target[rowBlock[ownPositions[k]]] = wordBlock[ownPositions[k]];
}

function writePairs(target: Int32Array, count: number): void {
  for (let k = 0; k < count; k++) {
    const i = ownPositions[k];
    target[2 * rowBlock[i]] = wordBlock[2 * i];
    target[2 * rowBlock[i] + 1] = wordBlock[2 * i + 1];
  }
}
