import { asDouble, isNumberLike } from "../../../vector/coerce.ts";
import { recycledLength } from "../../../vector/combine.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { warn } from "../../../vector/errors.ts";
import { isFactor } from "../../../vector/factor.ts";
import { Integer64Vector } from "../../../vector/integer64.ts";
import { parameter } from "../../parameters.ts";

/** Numbers or logicals as doubles, with all their attributes. */
export const operand = parameter<DoubleVector>("numeric", (given) => {
  if (given instanceof DoubleVector) return given;
  if (given instanceof Integer64Vector) return asDouble(given).setAttribute("names", given.attribute("names"));
  if (!isNumberLike(given) || isFactor(given)) return undefined;
  const doubles = asDouble(given);
  doubles.attributes = given.attributes;
  return doubles;
});

export function operandOr(fallback: number): ReturnType<typeof operand.or<DoubleVector>> {
  return operand.or(DoubleVector.of(fallback), String(fallback).replace("Infinity", "Inf"));
}

export function warnOfNaN(name: string): void {
  warn(`${name}() is not defined for some of these values, and gave NaN for them`);
}

/**
 * Applies a function of up to four numbers along recycled vectors. It is not asked about NA or NaN, which
 * carry over. The result has the attributes of the first of the longest operands.
 */
export function mapNumbers(
  name: string,
  operands: readonly DoubleVector[],
  compute: (a: number, b: number, c: number, d: number) => number,
): DoubleVector {
  const length = recycledLength(...operands);
  const current = new Float64Array(4);
  let madeNaN = false;
  const result = DoubleVector.build(length, (i) => {
    let missing = false;
    for (let k = 0; k < operands.length; k++) {
      const { values } = operands[k];
      current[k] = values[i < values.length ? i : i % values.length];
      missing ||= Number.isNaN(current[k]);
    }
    if (missing) return operands.some((each) => each.get(i % each.length) === null) ? null : NaN;
    const value = compute(current[0], current[1], current[2], current[3]);
    madeNaN ||= Number.isNaN(value);
    return value;
  });
  if (madeNaN) warnOfNaN(name);
  result.attributes = operands.find((each) => each.length === length)?.attributes ?? null;
  return result;
}
