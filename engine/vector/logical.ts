import { Int32Vector } from "./int32.ts";
import { checkInterruptAt } from "./interrupt.ts";
import { allocate } from "./memory.ts";
import { NA_INTEGER } from "./missing.ts";
import { pinned } from "./value.ts";

/** `values` holds 1, 0 and the integer NA. */
export class LogicalVector extends Int32Vector<boolean> {
  static of(element: boolean | null): LogicalVector {
    const values = new Int32Array(1);
    values[0] = encode(element);
    return new LogicalVector(values);
  }

  static from(elements: ArrayLike<boolean | null>): LogicalVector {
    return LogicalVector.build(elements.length, (i) => elements[i]);
  }

  static build(length: number, elementAt: (i: number) => boolean | null): LogicalVector {
    const values = allocate(Int32Array, length);
    for (let i = 0; i < length; i++) {
      checkInterruptAt(i);
      values[i] = encode(elementAt(i));
    }
    return new LogicalVector(values);
  }

  get type(): "logical" {
    return "logical";
  }

  get(i: number): boolean | null {
    const value = this.values[i];
    return value === NA_INTEGER ? null : value !== 0;
  }

  set(i: number, element: boolean | null): void {
    this.values[i] = encode(element);
  }

  protected over(values: Int32Array): this {
    return new LogicalVector(values) as this;
  }
}

function encode(element: boolean | null): number {
  return element === null ? NA_INTEGER : element ? 1 : 0;
}

// Shared by everyone, so never given to `set` or `setAttribute`.
export const TRUE = pinned(LogicalVector.of(true));
export const FALSE = pinned(LogicalVector.of(false));
export const NA = pinned(LogicalVector.of(null));
