import { asComplex } from "../../vector/coerce.ts";
import { recycledLength } from "../../vector/combine.ts";
import type { Complex } from "../../vector/complex.ts";
import { ComplexVector } from "../../vector/complex.ts";
import { RError } from "../../vector/errors.ts";
import { LogicalVector } from "../../vector/logical.ts";
import type { Vector } from "../../vector/vector.ts";
import { completeRows } from "./missing.kernel.ts";
import type { ArithmeticOperator, ComparisonOperator } from "./operators.ts";

export const modulus = ({ re, im }: Complex): number => Math.hypot(re, im);
export const angle = ({ re, im }: Complex): number => Math.atan2(im, re);

const plus = (a: Complex, b: Complex): Complex => ({ re: a.re + b.re, im: a.im + b.im });
const times = (a: Complex, b: Complex): Complex => ({
  re: a.re * b.re - a.im * b.im,
  im: a.re * b.im + a.im * b.re,
});

/** By Smith's method, which squares nothing and so does not overflow early. */
export function over(a: Complex, b: Complex): Complex {
  if (b.im === 0) return { re: a.re / b.re, im: a.im / b.re };
  if (Math.abs(b.re) < Math.abs(b.im)) return over({ re: a.im, im: -a.re }, { re: b.im, im: -b.re });
  const ratio = b.im / b.re;
  const scale = b.re + b.im * ratio;
  return { re: (a.re + a.im * ratio) / scale, im: (a.im - a.re * ratio) / scale };
}

export function fromPolar(size: number, turn: number): Complex {
  return { re: size * Math.cos(turn), im: turn === 0 ? 0 : size * Math.sin(turn) };
}

export const exponential = ({ re, im }: Complex): Complex => fromPolar(Math.exp(re), im);
export const naturalLog = (z: Complex): Complex => ({ re: Math.log(modulus(z)), im: angle(z) });

const ONE: Complex = { re: 1, im: 0 };

/** Whole powers are multiplied out, so that `1i^2` is exact. */
function raised(base: Complex, { re, im }: Complex): Complex {
  if (im !== 0 || !Number.isInteger(re) || Math.abs(re) > 65536) {
    if (im === 0) return fromPolar(modulus(base) ** re, angle(base) * re);
    return exponential(times({ re, im }, naturalLog(base)));
  }
  if (re < 0) return over(ONE, raised(base, { re: -re, im }));
  if (re <= 1) return re === 0 ? ONE : base;
  const even = raised(times(base, base), { re: re >> 1, im });
  return re % 2 === 1 ? times(even, base) : even;
}

const OPERATIONS: Partial<Record<ArithmeticOperator, (a: Complex, b: Complex) => Complex>> = {
  "+": plus,
  "-": (a, b) => ({ re: a.re - b.re, im: a.im - b.im }),
  "*": times,
  "/": over,
  "^": raised,
};

/** Applies `operate` to the pairs of elements, recycled, of which neither is NA. */
function pairwise<T>(left: Vector, right: Vector, operate: (a: Complex, b: Complex) => T): (i: number) => T | null {
  const [lefts, rights] = [asComplex(left), asComplex(right)];
  return (i) => {
    const [a, b] = [lefts.get(i % lefts.length), rights.get(i % rights.length)];
    return a && b && operate(a, b);
  };
}

export function complexArithmetic(operator: ArithmeticOperator, left: Vector, right: Vector): ComplexVector {
  const operate = OPERATIONS[operator];
  if (!operate) throw new RError(`\`${operator}\` has no meaning for complex numbers`);
  return ComplexVector.build(recycledLength(left, right), pairwise(left, right, operate));
}

export function complexComparison(operator: ComparisonOperator, left: Vector, right: Vector): LogicalVector {
  if (operator !== "==" && operator !== "!=") throw new RError(`\`${operator}\` has no meaning for complex numbers`);
  const test = (a: Complex, b: Complex): boolean | null =>
    [a.re, a.im, b.re, b.im].some(Number.isNaN) ? null : (a.re === b.re && a.im === b.im) === (operator === "==");
  return LogicalVector.build(recycledLength(left, right), pairwise(left, right, test));
}

/** What `cumsum` or `cumprod` gives, of which `sum` or `prod` is the last. */
export function runningComplex(operator: "+" | "*", x: ComplexVector): ComplexVector {
  let total: Complex | null = null;
  return ComplexVector.build(x.length, (i) => {
    const next = x.get(i);
    total = i === 0 ? next : total && next && (operator === "+" ? plus : times)(total, next);
    return total;
  });
}

export function complexTotal(operator: "+" | "*", x: ComplexVector, naRm: boolean): ComplexVector {
  const terms = naRm ? x.take(completeRows(x)) : x;
  if (terms.length === 0) return ComplexVector.of({ re: operator === "+" ? 0 : 1, im: 0 });
  return runningComplex(operator, terms).at(terms.length - 1);
}
