import { DoubleVector } from "./double.ts";

/**
 * Numbers whose elements have further parts, as the length of a time interval has its start. Whatever moves an
 * element moves its parts, so no subset or join can tear them apart. Code that reads `values` sees only the numbers.
 */
export class MultiPartVector extends DoubleVector {
  constructor(
    values: Float64Array,
    readonly parts: readonly DoubleVector[],
  ) {
    super(values);
  }

  /** A plain number has no parts to give, so they become NA. */
  override set(i: number, element: number | null): void {
    super.set(i, element);
    for (const part of this.parts) part.set(i, null);
  }

  override take(rows: ArrayLike<number>): this {
    return this.eachPart((part) => part.take(rows));
  }

  override slice(start: number, end: number): this {
    return this.eachPart((part) => part.slice(start, end));
  }

  override blank(length: number): this {
    return this.eachPart((part) => part.blank(length));
  }

  override put(rows: ArrayLike<number>, source: DoubleVector): void {
    this.writeParts(source, (part, from) => part.put(rows, from));
  }

  override putRun(start: number, source: DoubleVector): void {
    this.writeParts(source, (part, from) => part.putRun(start, from));
  }

  override storage(): null {
    return null;
  }

  override withMovedStorage(): null {
    return null;
  }

  protected override view(): this {
    return new MultiPartVector(this.values, this.parts) as this;
  }

  private eachPart(move: (part: DoubleVector) => DoubleVector): this {
    return new MultiPartVector(move(new DoubleVector(this.values)).values, this.parts.map(move)) as this;
  }

  private writeParts(source: DoubleVector, write: (part: DoubleVector, from: DoubleVector) => void): void {
    const given = source instanceof MultiPartVector && source.parts.length === this.parts.length ? source.parts : null;
    write(new DoubleVector(this.values), source);
    for (const [k, part] of this.parts.entries()) write(part, given?.[k] ?? part.blank(source.length));
  }
}
