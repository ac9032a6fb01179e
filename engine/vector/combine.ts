import { areWhole, coerce, commonType } from "./coerce.ts";
import { checkInterruptAfter } from "./interrupt.ts";
import { allocate, kindOf } from "./memory.ts";
import { MultiPartVector } from "./multi-part.ts";
import type { Vector, VectorType } from "./vector.ts";

/** The elements of one or more vectors end to end, in the type that holds them all, without attributes. */
export function concatenate(parts: readonly Vector[]): Vector {
  let type: VectorType = parts[0].type;
  let length = 0;
  for (const part of parts) {
    type = commonType(type, part.type);
    length += part.length;
  }
  if (type === "double" && staysInteger64(parts)) type = "integer64";
  const first = coerce(parts[0], type);
  const model = parts.find((part) => part instanceof MultiPartVector && type === "double") ?? first;
  const whole: Vector = roomLike(model, length);
  let start = 0;
  for (let k = 0; k < parts.length; k++) {
    checkInterruptAfter(64 + parts[k].length);
    whole.putRun(start, k === 0 ? first : coerce(parts[k], type));
    start += parts[k].length;
  }
  return whole;
}

/** A vector to be overwritten whole, which therefore need not be filled with NA. */
function roomLike(model: Vector, length: number): Vector {
  const room =
    model.type === "character" ? null : model.withMovedStorage((storage) => allocate(kindOf(storage), length));
  return room ?? model.blank(length);
}

/** Joining a 64-bit id with a plain `0` must not cost it its last digits. */
export function staysInteger64(parts: readonly Vector[]): boolean {
  return parts.some((part) => part.type === "integer64") && parts.every((part) => areWhole(part, 64));
}

/** The elements repeated or cut to `length`, without attributes. An empty vector gives NA. */
export function recycle<V extends Vector>(vector: V, length: number): V {
  const period = vector.length;
  if (period === length) return vector.bare();
  if (period === 0) return vector.blank(length);
  const rows = allocate(Int32Array, length);
  if (period > 1) for (let i = 0, row = 0; i < length; i++, row = row + 1 === period ? 0 : row + 1) rows[i] = row;
  return vector.take(rows);
}

/** The length of an element-wise result: the longest, or 0 if any is empty. */
export function recycledLength(...vectors: readonly { readonly length: number }[]): number {
  let longest = 0;
  for (const { length } of vectors) {
    if (length === 0) return 0;
    longest = Math.max(longest, length);
  }
  return longest;
}
