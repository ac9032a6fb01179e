import { allocate, resized } from "./memory.ts";
import { Vector } from "./vector.ts";

/** Bytes. They have no NA: zero stands in for it. */
export class RawVector extends Vector<number> {
  constructor(readonly values: Uint8Array) {
    super();
  }

  static build(length: number, elementAt: (i: number) => number | null): RawVector {
    return new RawVector(allocate(Uint8Array, length)).fillWith(elementAt);
  }

  get type(): "raw" {
    return "raw";
  }

  get length(): number {
    return this.values.length;
  }

  get(i: number): number {
    return this.values[i];
  }

  set(i: number, element: number | null): void {
    this.values[i] = element ?? 0;
  }

  isMissing(): boolean {
    return false;
  }

  take(rows: ArrayLike<number>): this {
    return RawVector.build(rows.length, (i) => (rows[i] < 0 ? 0 : this.values[rows[i]])) as this;
  }

  slice(start: number, end: number): this {
    return new RawVector(resized(this.values.subarray(start, end))) as this;
  }

  blank(length: number): this {
    return new RawVector(allocate(Uint8Array, length)) as this;
  }

  put(rows: ArrayLike<number>, source: this): void {
    for (let i = 0; i < rows.length; i++) if (rows[i] >= 0) this.values[rows[i]] = source.values[i % source.length];
  }

  putRun(start: number, source: this): void {
    this.values.set(source.values, start);
  }

  protected view(): this {
    return new RawVector(this.values) as this;
  }
}
