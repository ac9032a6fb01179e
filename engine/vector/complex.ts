import { DoubleVector } from "./double.ts";
import { allocate } from "./memory.ts";
import { doubleToText, textToDouble, toExponential } from "./number-text.ts";
import { Vector } from "./vector.ts";

export interface Complex {
  readonly re: number;
  readonly im: number;
}

/** Complex numbers, as two vectors of doubles. An element is NA if either of its parts is. */
export class ComplexVector extends Vector<Complex> {
  /** Takes over both parts, which have one length. */
  constructor(
    readonly real: DoubleVector,
    readonly imaginary: DoubleVector,
  ) {
    super();
  }

  static of(element: Complex | null): ComplexVector {
    return ComplexVector.build(1, () => element);
  }

  static build(length: number, elementAt: (i: number) => Complex | null): ComplexVector {
    const part = (): DoubleVector => new DoubleVector(allocate(Float64Array, length));
    return new ComplexVector(part(), part()).fillWith(elementAt);
  }

  get type(): "complex" {
    return "complex";
  }

  get length(): number {
    return this.real.length;
  }

  get(i: number): Complex | null {
    const [re, im] = [this.real.get(i), this.imaginary.get(i)];
    return re === null || im === null ? null : { re, im };
  }

  set(i: number, element: Complex | null): void {
    this.real.set(i, element ? element.re : null);
    this.imaginary.set(i, element ? element.im : null);
  }

  isMissing(i: number): boolean {
    return this.real.isMissing(i) || this.imaginary.isMissing(i);
  }

  take(rows: ArrayLike<number>): this {
    return this.byPart((part) => part.take(rows));
  }

  slice(start: number, end: number): this {
    return this.byPart((part) => part.slice(start, end));
  }

  blank(length: number): this {
    return this.byPart((part) => part.blank(length));
  }

  put(rows: ArrayLike<number>, source: this): void {
    this.real.put(rows, source.real);
    this.imaginary.put(rows, source.imaginary);
  }

  putRun(start: number, source: this): void {
    this.real.putRun(start, source.real);
    this.imaginary.putRun(start, source.imaginary);
  }

  protected view(): this {
    return this.byPart((part) => part);
  }

  private byPart(change: (part: DoubleVector) => DoubleVector): this {
    return new ComplexVector(change(this.real), change(this.imaginary)) as this;
  }
}

/** The columns that stand for this one in a key. */
export function keyParts(column: Vector): Vector[] {
  return column instanceof ComplexVector ? [column.real, column.imaginary] : [column];
}

/** Both parts to the significant digits of the larger one. */
export function toSignificant({ re, im }: Complex, digits: number): Complex {
  const largest = Math.max(0, ...[re, im].filter(Number.isFinite).map(Math.abs));
  const rounded = (part: number): number => {
    if (!Number.isFinite(part) || part === 0) return part;
    const place = (size: number): number => Math.floor(Math.log10(size));
    const kept = digits - (place(largest) - place(Math.abs(part)));
    if (kept > 0) return Number(toExponential(part, kept - 1));
    const unit = 10 ** (place(largest) - digits + 1);
    return Math.round(part / unit) * unit;
  };
  return { re: rounded(re), im: rounded(im) };
}

export function complexToText(element: Complex): string {
  const { re, im } = toSignificant(element, 15);
  return `${doubleToText(re)}${im < 0 ? "-" : "+"}${doubleToText(Math.abs(im))}i`;
}

/** The number that `1`, `2i` or `1-2i` spells: `null` for NA or a blank, `undefined` if it is no number. */
export function textToComplex(text: string): Complex | null | undefined {
  const trimmed = text.trim();
  const hasImaginary = trimmed.endsWith("i");
  const start = hasImaginary ? Math.max(0, trimmed.search(/(?<=[^eE])[+-]/)) : trimmed.length;
  const re = hasImaginary && start === 0 ? 0 : textToDouble(trimmed.slice(0, start));
  const im = hasImaginary ? textToDouble(trimmed.slice(start, -1)) : 0;
  if (typeof re === "number" && typeof im === "number") return { re, im };
  return re === null && !hasImaginary ? null : undefined;
}
