import { Int32Vector } from "./int32.ts";
import { checkInterruptAt } from "./interrupt.ts";
import { allocate } from "./memory.ts";
import { NA_INTEGER } from "./missing.ts";

export class IntegerVector extends Int32Vector<number> {
  static of(element: number | null): IntegerVector {
    const values = new Int32Array(1);
    values[0] = element ?? NA_INTEGER;
    return new IntegerVector(values);
  }

  static from(elements: ArrayLike<number | null>): IntegerVector {
    return IntegerVector.build(elements.length, (i) => elements[i]);
  }

  static build(length: number, elementAt: (i: number) => number | null): IntegerVector {
    const values = allocate(Int32Array, length);
    for (let i = 0; i < length; i++) {
      checkInterruptAt(i);
      values[i] = elementAt(i) ?? NA_INTEGER;
    }
    return new IntegerVector(values);
  }

  /** `first`, `first + 1`, and so on. */
  static sequence(first: number, length: number): IntegerVector {
    const values = allocate(Int32Array, length);
    for (let i = 0; i < length; i++) values[i] = first + i;
    return new IntegerVector(values);
  }

  /** Rows as R counts them: from 1, with NA for "no such row". */
  static fromRows(rows: ArrayLike<number>): IntegerVector {
    const values = allocate(Int32Array, rows.length);
    for (let i = 0; i < values.length; i++) values[i] = rows[i] < 0 ? NA_INTEGER : rows[i] + 1;
    return new IntegerVector(values);
  }

  get type(): "integer" {
    return "integer";
  }

  get(i: number): number | null {
    const value = this.values[i];
    return value === NA_INTEGER ? null : value;
  }

  set(i: number, element: number | null): void {
    this.values[i] = element ?? NA_INTEGER;
  }

  protected over(values: Int32Array): this {
    return new IntegerVector(values) as this;
  }
}
