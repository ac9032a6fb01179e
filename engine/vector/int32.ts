import { allocate, allocatePiece } from "./memory.ts";
import { NA_INTEGER } from "./missing.ts";
import { type MoveStorage, Vector } from "./vector.ts";

/** Below this length a loop beats making a view for a block copy. */
export const SHORT_RUN = 64;

export function takeInt32(values: Int32Array, rows: ArrayLike<number>): Int32Array {
  const taken = allocatePiece(Int32Array, rows.length);
  for (let i = 0; i < taken.length; i++) {
    const row = rows[i];
    taken[i] = row < 0 ? NA_INTEGER : values[row];
  }
  return taken;
}

export function sliceInt32(values: Int32Array, start: number, end: number): Int32Array {
  const slice = allocatePiece(Int32Array, end - start);
  if (slice.length > SHORT_RUN) slice.set(values.subarray(start, end));
  else for (let i = 0; i < slice.length; i++) slice[i] = values[start + i];
  return slice;
}

export function putInt32(values: Int32Array, rows: ArrayLike<number>, source: Int32Array): void {
  for (let i = 0, from = 0; i < rows.length; i++) {
    if (rows[i] >= 0) values[rows[i]] = source[from];
    if (++from === source.length) from = 0;
  }
}

/** What integer and logical vectors have in common. */
export abstract class Int32Vector<Element = unknown> extends Vector<Element> {
  constructor(readonly values: Int32Array) {
    super();
  }

  protected abstract over(values: Int32Array): this;

  get length(): number {
    return this.values.length;
  }

  isMissing(i: number): boolean {
    return this.values[i] === NA_INTEGER;
  }

  override hasMissing(): boolean {
    return this.values.includes(NA_INTEGER);
  }

  take(rows: ArrayLike<number>): this {
    return this.over(takeInt32(this.values, rows));
  }

  slice(start: number, end: number): this {
    return this.over(sliceInt32(this.values, start, end));
  }

  blank(length: number): this {
    return this.over(allocate(Int32Array, length).fill(NA_INTEGER));
  }

  put(rows: ArrayLike<number>, source: this): void {
    putInt32(this.values, rows, source.values);
  }

  putRun(start: number, source: this): void {
    this.values.set(source.values, start);
  }

  override storage(): Int32Array {
    return this.values;
  }

  override withMovedStorage(move: MoveStorage): this {
    return this.over(move(this.values));
  }

  protected view(): this {
    return this.over(this.values);
  }
}
