import { allocate } from "../../../vector/memory.ts";

/** The least and greatest of the finite values: infinite and crossed if there are none. */
export function finiteRange(values: Float64Array): [number, number] {
  let [low, high] = [Infinity, -Infinity];
  for (let i = 0; i < values.length; i++) {
    if (!Number.isFinite(values[i])) continue;
    low = Math.min(low, values[i]);
    high = Math.max(high, values[i]);
  }
  return [low, high];
}

/** The `steps + 1` points from `from` to exactly `to`. */
export function evenSteps(from: number, to: number, steps: number): Float64Array {
  return allocate(Float64Array, steps + 1).map((_, i) => (i === steps ? to : from + i * ((to - from) / steps)));
}
