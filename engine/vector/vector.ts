import { RError } from "./errors.ts";
import { checkInterruptAt } from "./interrupt.ts";
import { type Attributes, RValue } from "./value.ts";

/** A JS array that is much longer than this ends the whole engine, with no error to catch. */
const MAX_ARRAY_LENGTH = 2 ** 26;

export type VectorType =
  "raw" | "logical" | "integer" | "integer64" | "double" | "complex" | "character" | "list" | "expression";

/** What a kernel can move about without knowing what it means. */
export type Storage = Int32Array | Float64Array | BigInt64Array;

export type MoveStorage = <A extends Storage>(storage: A) => A;

/**
 * A sequence of elements of one type, with `null` for NA. Positions count from 0, and a negative row
 * number stands for "no such row". Methods that make a vector give it no attributes.
 */
export abstract class Vector<Element = unknown> extends RValue {
  abstract override get type(): VectorType;
  abstract override get length(): number;

  /** Whether another vector uses the same storage. Whoever builds one on a vector's array sets this on both. */
  sharesStorage = false;

  /** Counts the writes in place, so that what was derived from the elements can tell that it is stale. */
  revision = 0;

  abstract get(i: number): Element | null;

  /** Writes one element of a vector that the caller has made, or of `writable()`. */
  abstract set(i: number, element: Element | null): void;

  /** R's `is.na`, which holds for NaN too. */
  abstract isMissing(i: number): boolean;

  /** The elements at these rows, NA where a row is negative. */
  abstract take(rows: ArrayLike<number>): this;

  /** A copy of the elements from `start` up to `end`. */
  abstract slice(start: number, end: number): this;

  /** A vector of the same type that holds only NA. */
  abstract blank(length: number): this;

  /** Like `set`, for many: writes `source`, recycled, to these rows. Negative rows are passed over. */
  abstract put(rows: ArrayLike<number>, source: this): void;

  /** Like `set`, for a run: writes all of `source` from `start` on. */
  abstract putRun(start: number, source: this): void;

  /** A vector on the same storage. */
  protected abstract view(): this;

  /** The one array that holds the whole of each element, if there is such an array. */
  storage(): Storage | null {
    return null;
  }

  /** Like `storage`, in the terms of another vector of the type, so that it can be mixed with that one's. */
  storageBeside(_model: this): Storage | null {
    return this.storage();
  }

  /** A vector on what `move` makes of the storage. `null` if only the vector's own methods can move its elements. */
  withMovedStorage(_move: MoveStorage): this | null {
    return null;
  }

  /** Element `i` as a vector of length one. */
  at(i: number): this {
    return this.slice(i, i + 1);
  }

  withAttributes(attributes: Attributes | null): this {
    const view = this.view();
    view.attributes = attributes;
    view.sharesStorage = this.sharesStorage = true;
    return view;
  }

  /** The elements alone. */
  bare(): this {
    return this.attributes === null ? this : this.withAttributes(null);
  }

  /** A copy with storage of its own and the same attributes. */
  copy(): this {
    const copy = this.slice(0, this.length);
    copy.attributes = this.attributes;
    return copy;
  }

  /** For the holder that wants to write: this vector if nobody else could notice, or else a copy. */
  writable(): this {
    if (this.holders > 1 || this.sharesStorage) return this.copy();
    this.revision++;
    return this;
  }

  toArray(): (Element | null)[] {
    if (this.length > MAX_ARRAY_LENGTH) throw new RError(`this works on at most ${MAX_ARRAY_LENGTH} values at a time`);
    const elements = new Array<Element | null>(this.length);
    for (let i = 0; i < elements.length; i++) {
      checkInterruptAt(i);
      elements[i] = this.get(i);
    }
    return elements;
  }

  hasMissing(): boolean {
    for (let i = 0, length = this.length; i < length; i++) if (this.isMissing(i)) return true;
    return false;
  }

  isAllMissing(): boolean {
    for (let i = 0; i < this.length; i++) if (!this.isMissing(i)) return false;
    return true;
  }

  /** Sets every element of a vector that the caller has just made. */
  fillWith(elementAt: (i: number) => Element | null): this {
    for (let i = 0, length = this.length; i < length; i++) {
      checkInterruptAt(i);
      this.set(i, elementAt(i));
    }
    return this;
  }
}
