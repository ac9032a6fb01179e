import { asDouble, asInteger64 } from "../../vector/coerce.ts";
import { recycledLength } from "../../vector/combine.ts";
import { DoubleVector } from "../../vector/double.ts";
import { warn } from "../../vector/errors.ts";
import { Integer64Vector } from "../../vector/integer64.ts";
import { NA_INTEGER64 } from "../../vector/missing.ts";
import type { Vector } from "../../vector/vector.ts";
import type { ArithmeticOperator } from "./operators.ts";

/** `null` stands for a result that does not exist. Division truncates, as in bit64. */
const EXACT: Record<Exclude<ArithmeticOperator, "/">, (a: bigint, b: bigint) => bigint | null> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "^": (a, b) => (b >= 0n && b < 64n ? a ** b : rounded(Number(a) ** Number(b))),
  "%%": (a, b) => (b === 0n ? null : a % b),
  "%/%": (a, b) => (b === 0n ? null : a / b),
};

export function fitsInteger64(value: bigint): boolean {
  return value > NA_INTEGER64 && value < -NA_INTEGER64;
}

export const lesser64 = (a: bigint, b: bigint): bigint => (a - b < 0n ? a : b);
export const greater64 = (a: bigint, b: bigint): bigint => (a - b > 0n ? a : b);

/** Arithmetic in which one side is integer64. So is the result, except of `/`. */
export function arithmetic64(operator: ArithmeticOperator, left: Vector, right: Vector): Vector {
  const length = recycledLength(left, right);
  if (operator === "/") {
    const [a, b] = [asDouble(left), asDouble(right)];
    const quotient = (x: number | null, y: number | null): number | null => (x === null || y === null ? null : x / y);
    return DoubleVector.build(length, (i) => quotient(a.get(i % a.length), b.get(i % b.length)));
  }
  // A factor or an exponent may be a fraction. Any other double is truncated first.
  const keepsFractions = operator === "*" || operator === "^";
  const [a, b] = [left, right].map((side) =>
    keepsFractions && side instanceof DoubleVector ? side : asInteger64(side),
  );
  let failed = false;
  const result = Integer64Vector.build(length, (i) => {
    if (a.isMissing(i % a.length) || b.isMissing(i % b.length)) return null;
    const value = calculate(operator, a.get(i % a.length) as bigint | number, b.get(i % b.length) as bigint | number);
    if (value !== null && fitsInteger64(value)) return value;
    failed = true;
    return null;
  });
  if (failed) warn("a result that integer64 cannot hold became NA");
  return result;
}

function calculate(operator: keyof typeof EXACT, a: bigint | number, b: bigint | number): bigint | null {
  if (isWhole(a) && isWhole(b)) return EXACT[operator](BigInt(a), BigInt(b));
  if (operator === "^") return rounded(Number(a) ** Number(b));
  return typeof a === "bigint" ? scaled(a, b as number) : scaled(b as bigint, a);
}

function isWhole(value: bigint | number): boolean {
  return typeof value === "bigint" || Number.isInteger(value);
}

/** The exact product, rounded half away from zero. */
function scaled(whole: bigint, factor: number): bigint | null {
  if (!Number.isFinite(factor)) return null;
  const product = whole * BigInt(Math.round(factor * 2 ** 128));
  const size = ((product < 0n ? -product : product) + (1n << 127n)) >> 128n;
  return product < 0n ? -size : size;
}

function rounded(value: number): bigint | null {
  return Number.isFinite(value) ? BigInt(Math.sign(value) * Math.round(Math.abs(value))) : null;
}
