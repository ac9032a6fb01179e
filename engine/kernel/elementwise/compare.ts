import { CharacterVector } from "../../vector/character.ts";
import { asCharacter, asDouble } from "../../vector/coerce.ts";
import { recycledLength } from "../../vector/combine.ts";
import { ComplexVector } from "../../vector/complex.ts";
import { mapText } from "../../vector/distinct-text.ts";
import { Integer64Vector } from "../../vector/integer64.ts";
import { LogicalVector } from "../../vector/logical.ts";
import type { Vector } from "../../vector/vector.ts";
import { partsFor } from "../parts.ts";
import { borrow } from "../scratch.ts";
import { collate } from "../sorting/collation.ts";
import { codesAmong } from "../text/entries.ts";
import { complexComparison } from "./complex-arithmetic.ts";
import { fitted, numbersOf } from "./operands.ts";
import { comparisonKernel } from "./operators.kernel.ts";
import type { ComparisonOperator, Numbers } from "./operators.ts";

export type { ComparisonOperator };

/** R's comparison of atomic vectors, recycled, with text in dictionary order. The result has no attributes. */
export function compare(operator: ComparisonOperator, left: Vector, right: Vector): LogicalVector {
  const length = recycledLength(left, right);
  const a = fitted(left, length);
  const b = fitted(right, length);
  if (a instanceof CharacterVector || b instanceof CharacterVector) {
    return compareTexts(operator, asCharacter(a), asCharacter(b), length);
  }
  if (a instanceof ComplexVector || b instanceof ComplexVector) return complexComparison(operator, a, b);
  if (a instanceof Integer64Vector || b instanceof Integer64Vector) return compareExactly(operator, a, b, length);
  return compareNumbers(operator, numbersOf(a), numbersOf(b), length);
}

/** Whether the comparison holds for two numbers, neither of which is NaN. */
export function holds(operator: ComparisonOperator, a: number | bigint, b: number | bigint): boolean {
  switch (operator) {
    case "==":
      return a <= b && a >= b;
    case "!=":
      return a < b || a > b;
    case "<":
      return a < b;
    case ">":
      return a > b;
    case "<=":
      return a <= b;
    case ">=":
      return a >= b;
  }
}

function compareNumbers(operator: ComparisonOperator, left: Numbers, right: Numbers, length: number): LogicalVector {
  const result = borrow(Int32Array, length);
  comparisonKernel({ operator, left, right, result }, partsFor(length));
  return new LogicalVector(result);
}

function compareExactly(operator: ComparisonOperator, left: Vector, right: Vector, length: number): LogicalVector {
  const [a, b] = [left, right].map((side) => (side instanceof Integer64Vector ? side : asDouble(side)));
  return LogicalVector.build(length, (i) => {
    const [j, k] = [i % a.length, i % b.length];
    return a.isMissing(j) || b.isMissing(k) ? null : holds(operator, a.values[j], b.values[k]);
  });
}

function compareTexts(
  operator: ComparisonOperator,
  left: CharacterVector,
  right: CharacterVector,
  length: number,
): LogicalVector {
  const isEquality = operator === "==" || operator === "!=";
  if (isEquality && !(left.isPlain && right.isPlain)) {
    const [coded, other] = hasLargerDictionary(left, right) ? [left.coded(), right] : [right.coded(), left];
    return compareNumbers(operator, coded.codes, codesAmong(other, coded.dictionary), length);
  }
  const test = (a: string | null, b: string | null): boolean | null =>
    a === null || b === null ? null : holds(operator, isEquality ? +(a !== b) : collate(a, b), 0);
  if (length > 1 && right.length === 1) return mapText(left, LogicalVector, (text) => test(text, right.get(0)));
  if (length > 1 && left.length === 1) return mapText(right, LogicalVector, (text) => test(left.get(0), text));
  return LogicalVector.build(length, (i) => test(left.get(i), right.get(i)));
}

function hasLargerDictionary(a: CharacterVector, b: CharacterVector): boolean {
  return !a.isPlain && (b.isPlain || a.coded().dictionary.size >= b.coded().dictionary.size);
}
