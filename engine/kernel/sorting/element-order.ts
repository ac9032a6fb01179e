import { CharacterVector } from "../../vector/character.ts";
import { asDouble } from "../../vector/coerce.ts";
import { ComplexVector } from "../../vector/complex.ts";
import type { Dictionary } from "../../vector/dictionary.ts";
import type { DoubleVector } from "../../vector/double.ts";
import { Int32Vector } from "../../vector/int32.ts";
import { Integer64Vector } from "../../vector/integer64.ts";
import { NA_INTEGER } from "../../vector/missing.ts";
import type { Vector } from "../../vector/vector.ts";
import { numericRounding } from "../keys/numeric-rounding.ts";

/** Negative, zero or positive as the left column's element `i` is before, equal to or after the right one's `j`. */
export type ElementOrder = (i: number, j: number) => number;

/** Compares two atomic columns of one type as a key does: NA, then NaN, then values, with text in byte order. */
export function elementOrder(left: Vector, right: Vector = left): ElementOrder {
  if (left instanceof Int32Vector && right instanceof Int32Vector) {
    const [a, b] = [left.values, right.values];
    return (i, j) => (a[i] < b[j] ? -1 : a[i] > b[j] ? 1 : 0);
  }
  if (left instanceof Integer64Vector && right instanceof Integer64Vector) {
    const [a, b] = [left.values, right.values];
    return (i, j) => (a[i] < b[j] ? -1 : a[i] > b[j] ? 1 : 0);
  }
  if (left instanceof CharacterVector && right instanceof CharacterVector) return textOrder(left, right);
  if (left instanceof ComplexVector && right instanceof ComplexVector) {
    const [byReal, byImaginary] = [doubleOrder(left.real, right.real), doubleOrder(left.imaginary, right.imaginary)];
    return (i, j) => byReal(i, j) || byImaginary(i, j);
  }
  return doubleOrder(asDouble(left), asDouble(right));
}

function doubleOrder(left: DoubleVector, right: DoubleVector): ElementOrder {
  const [a, b] = [left.values, right.values];
  const standing = (element: number | null): number => (element === null ? 0 : Number.isNaN(element) ? 1 : 2);
  const exact: ElementOrder = (i, j) =>
    a[i] < b[j] ? -1 : a[i] > b[j] ? 1 : a[i] === b[j] ? 0 : standing(left.get(i)) - standing(right.get(j));
  const bytes = numericRounding();
  return bytes === 0 ? exact : (i, j) => (rounded(a[i], bytes) === rounded(b[j], bytes) ? 0 : exact(i, j));
}

const oneDouble = new Float64Array(1);
const itsBits = new BigUint64Array(oneDouble.buffer);

function rounded(value: number, bytes: number): number {
  const dropped = BigInt(8 * bytes);
  oneDouble[0] = value;
  itsBits[0] = ((itsBits[0] + (1n << (dropped - 1n))) >> dropped) << dropped;
  return oneDouble[0];
}

function textOrder(left: CharacterVector, right: CharacterVector): ElementOrder {
  const [a, b] = [left.coded(), right.coded()];
  const shareCodes = a.dictionary === b.dictionary;
  return (i, j) => {
    const code = a.codes[i];
    const other = b.codes[j];
    if (code === NA_INTEGER || other === NA_INTEGER) return +(code !== NA_INTEGER) - +(other !== NA_INTEGER);
    return shareCodes && code === other ? 0 : compareEntries(a.dictionary, code, b.dictionary, other);
  };
}

function compareEntries(left: Dictionary, code: number, right: Dictionary, otherCode: number): number {
  const end = left.offsets[code + 1];
  const otherEnd = right.offsets[otherCode + 1];
  let i = left.offsets[code];
  let j = right.offsets[otherCode];
  for (; i < end && j < otherEnd; i++, j++) if (left.bytes[i] !== right.bytes[j]) return left.bytes[i] - right.bytes[j];
  return end - i - (otherEnd - j);
}
