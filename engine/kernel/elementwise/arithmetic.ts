import { recycledLength } from "../../vector/combine.ts";
import { ComplexVector } from "../../vector/complex.ts";
import { DoubleVector } from "../../vector/double.ts";
import { warn } from "../../vector/errors.ts";
import { Int32Vector } from "../../vector/int32.ts";
import { IntegerVector } from "../../vector/integer.ts";
import { Integer64Vector } from "../../vector/integer64.ts";
import { MAX_INTEGER, NA_INTEGER } from "../../vector/missing.ts";
import type { Vector } from "../../vector/vector.ts";
import { partsFor } from "../parts.ts";
import { borrow } from "../scratch.ts";
import { arithmetic64 } from "./arithmetic64.ts";
import { complexArithmetic } from "./complex-arithmetic.ts";
import { floorDivide, modulo, power } from "./numbers.ts";
import { fitted, numbersOf } from "./operands.ts";
import { arithmeticKernel } from "./operators.kernel.ts";
import type { ArithmeticOperator } from "./operators.ts";

export type { ArithmeticOperator };

const overflowed = new Int32Array(1);
const MINUS_ONE = IntegerVector.of(-1);

/**
 * R's arithmetic on logical, integer, integer64, double and complex vectors, recycled. The result has no attributes.
 * `spent` is an operand that nothing will read again, whose storage the result may take over.
 */
export function arithmetic(operator: ArithmeticOperator, left: Vector, right: Vector, spent?: Vector): Vector {
  if (left instanceof ComplexVector || right instanceof ComplexVector) return complexArithmetic(operator, left, right);
  if (left instanceof Integer64Vector || right instanceof Integer64Vector) return arithmetic64(operator, left, right);
  const length = recycledLength(left, right);
  const whole = keepsIntegers(operator) && left instanceof Int32Vector && right instanceof Int32Vector;
  const isReusable = spent?.length === length && spent instanceof (whole ? IntegerVector : DoubleVector);
  const result = isReusable ? numbersOf(spent) : whole ? borrow(Int32Array, length) : borrow(Float64Array, length);
  overflowed[0] = 0;
  arithmeticKernel(
    { operator, left: numbersOf(fitted(left, length)), right: numbersOf(fitted(right, length)), result, overflowed },
    partsFor(length),
  );
  if (overflowed[0]) warn("a result beyond the integer range became NA: convert with as.numeric() first");
  return result instanceof Int32Array ? new IntegerVector(result) : new DoubleVector(result);
}

/** Unary minus. */
export function negate(operand: Vector): Vector {
  return arithmetic("*", operand, MINUS_ONE);
}

/** What `arithmetic` gives for two single numbers, or `null` if NA, NaN or overflow needs its care. */
export function scalarArithmetic(operator: ArithmeticOperator, left: unknown, right: unknown): Vector | null {
  const value = calculate(operator, scalarOf(left), scalarOf(right));
  if (Number.isNaN(value)) return null;
  if (left instanceof DoubleVector || right instanceof DoubleVector || !keepsIntegers(operator)) {
    const values = new Float64Array(1);
    values[0] = value;
    return new DoubleVector(values);
  }
  return Math.abs(value) <= MAX_INTEGER ? IntegerVector.of(value) : null;
}

/** The number in a logical, integer or double vector of length one without attributes. NaN for NA and anything else. */
export function scalarOf(operand: unknown): number {
  if (operand instanceof DoubleVector) {
    return operand.values.length === 1 && operand.attributes === null ? operand.values[0] : Number.NaN;
  }
  if (!(operand instanceof Int32Vector) || operand.values.length !== 1 || operand.attributes !== null)
    return Number.NaN;
  return operand.values[0] === NA_INTEGER ? Number.NaN : operand.values[0];
}

function keepsIntegers(operator: ArithmeticOperator): boolean {
  return operator !== "/" && operator !== "^";
}

export function calculate(operator: ArithmeticOperator, a: number, b: number): number {
  switch (operator) {
    case "+":
      return a + b;
    case "-":
      return a - b;
    case "*":
      return a * b;
    case "/":
      return a / b;
    case "^":
      return Number.isNaN(a + b) ? Number.NaN : power(a, b);
    case "%%":
      return modulo(a, b);
    case "%/%":
      return floorDivide(a, b);
  }
}
