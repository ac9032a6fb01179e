import { keepKind } from "../../vector/attributes.ts";
import { checkInterruptAfter } from "../../vector/interrupt.ts";
import { kindOf } from "../../vector/memory.ts";
import { NA_INTEGER } from "../../vector/missing.ts";
import type { Storage, Vector } from "../../vector/vector.ts";
import { BLOCK } from "../blocks.ts";
import { partsFor } from "../parts.ts";
import { borrow, giveBack } from "../scratch.ts";
import { gatherInt32Kernel, gatherWideKernel } from "./gather.kernel.ts";
import { sendToPlaces } from "./shuffle.kernel.ts";

/** A read that may miss the cache repays a thread sooner than the step of a simple loop. */
const partsForGather = (rows: Int32Array): number => partsFor(4 * rows.length);

/** The elements at these rows, NA where a row is negative, with the class, levels and so on of `vector`. */
export function gather<V extends Vector>(vector: V, rows: Int32Array): V {
  checkInterruptAfter(64 + rows.length);
  const inBlocks = rows.length > BLOCK ? vector.withMovedStorage((source) => gatherStorage(source, rows)) : null;
  return keepKind(inBlocks ?? vector.take(rows), vector);
}

/** `source[rows[i]]` for each `i`, or `absent` where the row is negative. `result` may be `rows` itself. */
export function gatherInt32(
  source: Int32Array,
  rows: Int32Array,
  absent: number = NA_INTEGER,
  result: Int32Array = borrow(Int32Array, rows.length),
): Int32Array {
  gatherInt32Kernel({ source, rows, result, absent }, partsForGather(rows));
  return result;
}

/** The rows that `inner` chooses among those that `outer` has chosen. `null` stands for all, in their order. */
export function composeRows(outer: Int32Array | null, inner: Int32Array | null): Int32Array | null {
  return outer && inner ? gatherInt32(outer, inner, -1) : (outer ?? inner);
}

export function gatherStorage<A extends Storage>(source: A, rows: Int32Array): A {
  if (source instanceof Int32Array) return gatherInt32(source, rows) as A;
  const result = borrow(kindOf(source), rows.length);
  gatherWideKernel({ source, rows, result }, partsForGather(rows));
  return result;
}

/**
 * Like `gather` for a permutation, but within the storage of a vector that has one holder, through a scratch copy.
 * It is quicker with the `places` of the order.
 */
export function permuted(vector: Vector, order: Int32Array, places: Int32Array | null = null): Vector {
  const moved = (places && sendToPlaces(vector, places, order.length)) ?? gather(vector, order);
  const scratch = partsFor(order.length) > 1 ? moved.storage() : null;
  if (!scratch || vector.holders > 1 || vector.sharesStorage) return moved;
  vector.writable().putRun(0, moved);
  giveBack(scratch);
  return vector;
}

/** For a vector that nothing will read again. */
export function giveBackVector(vector: Vector): void {
  const storage = vector.storage();
  if (storage) giveBack(storage);
}
