import { SHORT_RUN } from "./int32.ts";
import { checkInterruptAt } from "./interrupt.ts";
import { allocate, allocatePiece } from "./memory.ts";
import { isNaAt, setNaAt, setNanAt, wordsOf } from "./missing.ts";
import { type MoveStorage, Vector } from "./vector.ts";

/** `get` gives `null` for NA and NaN for NaN. In `values` both read as NaN. */
export class DoubleVector extends Vector<number> {
  private wordView: Int32Array | null = null;

  constructor(readonly values: Float64Array) {
    super();
  }

  static of(element: number | null): DoubleVector {
    const vector = new DoubleVector(new Float64Array(1));
    vector.set(0, element);
    return vector;
  }

  static from(elements: ArrayLike<number | null>): DoubleVector {
    return DoubleVector.build(elements.length, (i) => elements[i]);
  }

  static build(length: number, elementAt: (i: number) => number | null): DoubleVector {
    const vector = new DoubleVector(allocate(Float64Array, length));
    for (let i = 0; i < length; i++) {
      checkInterruptAt(i);
      vector.set(i, elementAt(i));
    }
    return vector;
  }

  get type(): "double" {
    return "double";
  }

  get length(): number {
    return this.values.length;
  }

  /** The bits of `values`, made on first use: most vectors never meet a NaN. */
  get words(): Int32Array {
    this.wordView ??= wordsOf(this.values);
    return this.wordView;
  }

  get(i: number): number | null {
    const value = this.values[i];
    return Number.isNaN(value) && isNaAt(this.words, i) ? null : value;
  }

  set(i: number, element: number | null): void {
    if (element === null) setNaAt(this.words, i);
    else if (Number.isNaN(element)) setNanAt(this.words, i);
    else this.values[i] = element;
  }

  isMissing(i: number): boolean {
    return Number.isNaN(this.values[i]);
  }

  override hasMissing(): boolean {
    return this.values.includes(Number.NaN);
  }

  take(rows: ArrayLike<number>): this {
    const taken = new DoubleVector(allocatePiece(Float64Array, rows.length));
    for (let i = 0; i < rows.length; i++) {
      if (rows[i] < 0) setNaAt(taken.words, i);
      else taken.copyElement(i, this, rows[i]);
    }
    return taken as this;
  }

  slice(start: number, end: number): this {
    const slice = new DoubleVector(allocatePiece(Float64Array, end - start));
    if (end - start > SHORT_RUN) slice.values.set(this.values.subarray(start, end));
    else for (let i = start; i < end; i++) slice.copyElement(i - start, this, i);
    return slice as this;
  }

  blank(length: number): this {
    const blank = new DoubleVector(allocate(Float64Array, length));
    for (let i = 0; i < length; i++) setNaAt(blank.words, i);
    return blank as this;
  }

  put(rows: ArrayLike<number>, source: this): void {
    for (let i = 0, from = 0; i < rows.length; i++) {
      if (rows[i] >= 0) this.copyElement(rows[i], source, from);
      if (++from === source.values.length) from = 0;
    }
  }

  putRun(start: number, source: this): void {
    this.values.set(source.values, start);
  }

  override storage(): Float64Array | null {
    return this.values;
  }

  override withMovedStorage(move: MoveStorage): this | null {
    return new DoubleVector(move(this.values)) as this;
  }

  protected view(): this {
    return new DoubleVector(this.values) as this;
  }

  private copyElement(to: number, source: DoubleVector, from: number): void {
    const value = source.values[from];
    if (Number.isNaN(value)) this.set(to, source.get(from));
    else this.values[to] = value;
  }
}
