import { allocate, resized } from "./memory.ts";
import { NA_INTEGER64 } from "./missing.ts";
import { type MoveStorage, Vector } from "./vector.ts";

/** bit64's exact integers. To R code they are doubles of class "integer64". */
export class Integer64Vector extends Vector<bigint> {
  constructor(readonly values: BigInt64Array) {
    super();
  }

  static build(length: number, elementAt: (i: number) => bigint | null): Integer64Vector {
    return new Integer64Vector(allocate(BigInt64Array, length)).fillWith(elementAt);
  }

  get type(): "integer64" {
    return "integer64";
  }

  get length(): number {
    return this.values.length;
  }

  get(i: number): bigint | null {
    return this.isMissing(i) ? null : this.values[i];
  }

  set(i: number, element: bigint | null): void {
    this.values[i] = element ?? NA_INTEGER64;
  }

  isMissing(i: number): boolean {
    return this.values[i] === NA_INTEGER64;
  }

  take(rows: ArrayLike<number>): this {
    return Integer64Vector.build(rows.length, (i) => (rows[i] < 0 ? null : this.values[rows[i]])) as this;
  }

  slice(start: number, end: number): this {
    return new Integer64Vector(resized(this.values.subarray(start, end))) as this;
  }

  blank(length: number): this {
    return new Integer64Vector(allocate(BigInt64Array, length).fill(NA_INTEGER64)) as this;
  }

  put(rows: ArrayLike<number>, source: this): void {
    for (let i = 0; i < rows.length; i++) if (rows[i] >= 0) this.values[rows[i]] = source.values[i % source.length];
  }

  putRun(start: number, source: this): void {
    this.values.set(source.values, start);
  }

  override storage(): BigInt64Array {
    return this.values;
  }

  override withMovedStorage(move: MoveStorage): this {
    return new Integer64Vector(move(this.values)) as this;
  }

  protected view(): this {
    return new Integer64Vector(this.values) as this;
  }
}
