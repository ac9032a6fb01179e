import { NA_HIGH_WORD, NA_INTEGER, NA_LOW_WORD } from "../vector/missing.ts";

// Hot loops work on short constant arrays, into and out of which the data is copied. The JIT knows the address and
// length of a constant array, where it reloads those of a parameter at every step, and that outweighs the copying.

/** A few blocks fit in the first-level cache together. */
export const BLOCK = 1024;

/** Copies bits, so NA stays NA. */
export function copyIn<A extends Int32Array | Float64Array>(block: A, source: A, start: number, count: number): void {
  block.set(count === source.length ? source : source.subarray(start, start + count));
}

export function copyOut<A extends Int32Array | Float64Array>(block: A, target: A, start: number, count: number): void {
  target.set(count === BLOCK ? block : block.subarray(0, count), start);
}

const integers = new Int32Array(BLOCK);

/** Integers or doubles, read as doubles. */
export class DoubleBlock {
  readonly values = new Float64Array(BLOCK);
  readonly words = new Int32Array(this.values.buffer);

  read(source: Int32Array | Float64Array, start: number, count: number): void {
    if (source instanceof Float64Array) copyIn(this.values, source, start, count);
    else this.widen(source, start, count);
  }

  /** Repeats the first element. */
  spread(count: number): void {
    for (let filled = 1; filled < count; filled *= 2) this.values.copyWithin(filled, 0, filled);
  }

  private widen(source: Int32Array, start: number, count: number): void {
    const { values, words } = this;
    copyIn(integers, source, start, count);
    for (let i = 0; i < count; i++) {
      const value = integers[i];
      if (value !== NA_INTEGER) values[i] = value;
      else {
        words[2 * i] = NA_LOW_WORD;
        words[2 * i + 1] = NA_HIGH_WORD;
      }
    }
  }
}

/** Beyond this many bytes, a random read of an array is likely to miss the cache. */
export const CACHED_BYTES = 1 << 20;
