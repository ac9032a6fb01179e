import { keepKind } from "../vector/attributes.ts";
import type { Vector } from "../vector/vector.ts";

/** The elements at these rows, NA where a row is negative, with the class, levels and so on of `vector`. */
export function gather<V extends Vector>(vector: V, rows: Int32Array): V {
  return keepKind(vector.take(rows), vector);
}
