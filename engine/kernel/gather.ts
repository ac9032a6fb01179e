import { keepKind } from "../vector/attributes.ts";
import { CharacterVector } from "../vector/character.ts";
import { DoubleVector } from "../vector/double.ts";
import { Int32Vector } from "../vector/int32.ts";
import { IntegerVector } from "../vector/integer.ts";
import { Integer64Vector } from "../vector/integer64.ts";
import { checkInterruptAfter } from "../vector/interrupt.ts";
import { LogicalVector } from "../vector/logical.ts";
import type { TypedArray } from "../vector/memory.ts";
import { NA_INTEGER } from "../vector/missing.ts";
import { MultiPartVector } from "../vector/multi-part.ts";
import type { Vector } from "../vector/vector.ts";
import { gatherDoubleKernel, gatherInt32Kernel, gatherInt64Kernel } from "./gather.kernel.ts";
import { partsFor } from "./parts.ts";
import { borrow, giveBack } from "./scratch.ts";
import { sendToPlaces } from "./shuffle.kernel.ts";

/** The elements at these rows, NA where a row is negative, with the class, levels and so on of `vector`. */
export function gather<V extends Vector>(vector: V, rows: Int32Array): V {
  checkInterruptAfter(64 + rows.length);
  return keepKind(partsFor(rows.length) > 1 ? (takeInParts(vector, rows) as V) : vector.take(rows), vector);
}

/**
 * Like `gather` for a permutation, but within the storage of a vector that has one holder, through a scratch copy.
 * It is quicker with the `places` of the order.
 */
export function permuted(vector: Vector, order: Int32Array, places: Int32Array | null = null): Vector {
  const moved = (places && sendToPlaces(vector, places, order.length)) ?? gather(vector, order);
  const scratch = partsFor(order.length) > 1 ? storageOf(moved) : null;
  if (!scratch || vector.holders > 1 || vector.sharesStorage) return moved;
  vector.writable().putRun(0, moved);
  giveBack(scratch);
  return vector;
}

/** For a vector that nothing will read again. */
export function giveBackVector(vector: Vector): void {
  const storage = partsFor(vector.length) > 1 ? storageOf(vector) : null;
  if (storage) giveBack(storage);
}

function storageOf(vector: Vector): TypedArray | null {
  if (vector instanceof CharacterVector) return vector.coded().codes;
  if (vector instanceof DoubleVector) return vector instanceof MultiPartVector ? null : vector.values;
  return vector instanceof Int32Vector || vector instanceof Integer64Vector ? vector.values : null;
}

/** `source[rows[i]]` for each `i`, or `absent` where the row is negative. `result` may be `rows` itself. */
export function gatherInt32(
  source: Int32Array,
  rows: Int32Array,
  absent: number = NA_INTEGER,
  result: Int32Array = borrow(Int32Array, rows.length),
): Int32Array {
  gatherInt32Kernel({ source, rows, result, absent }, partsFor(rows.length));
  return result;
}

function takeInParts(vector: Vector, rows: Int32Array): Vector {
  if (vector instanceof IntegerVector) return new IntegerVector(gatherInt32(vector.values, rows));
  if (vector instanceof LogicalVector) return new LogicalVector(gatherInt32(vector.values, rows));
  if (vector instanceof CharacterVector) {
    const { codes, dictionary } = vector.coded();
    return CharacterVector.fromCodes(gatherInt32(codes, rows), dictionary);
  }
  if (vector instanceof DoubleVector && !(vector instanceof MultiPartVector)) {
    const result = borrow(Float64Array, rows.length);
    gatherDoubleKernel({ source: vector.values, rows, result }, partsFor(rows.length));
    return new DoubleVector(result);
  }
  if (vector instanceof Integer64Vector) {
    const result = borrow(BigInt64Array, rows.length);
    gatherInt64Kernel({ source: vector.values, rows, result }, partsFor(rows.length));
    return new Integer64Vector(result);
  }
  return vector.take(rows);
}
