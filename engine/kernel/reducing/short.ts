import { DoubleVector } from "../../vector/double.ts";
import { Int32Vector } from "../../vector/int32.ts";
import { IntegerVector } from "../../vector/integer.ts";
import { MAX_INTEGER, NA_INTEGER } from "../../vector/missing.ts";
import type { RValue } from "../../vector/value.ts";
import type { Vector } from "../../vector/vector.ts";
import { partsFor } from "../parts.ts";
import { additionError, exactQuotient, settled } from "./compensated.ts";

// What loops and by-group functions ask for: one short vector of numbers with no NA. These give what the grouped
// kernels would, without their setting up, or `null` for any other input.

function isShort(input: RValue): boolean {
  return input.length > 0 && partsFor(input.length) === 1;
}

export function shortSum(input: RValue): Vector | null {
  if (!isShort(input)) return null;
  const sum = quotientOfSum(input, 1);
  if (Number.isNaN(sum)) return null;
  return input instanceof DoubleVector || Math.abs(sum) > MAX_INTEGER ? DoubleVector.of(sum) : IntegerVector.of(sum);
}

export function shortMean(input: RValue): Vector | null {
  const mean = isShort(input) ? quotientOfSum(input, input.length) : Number.NaN;
  return Number.isNaN(mean) ? null : DoubleVector.of(mean);
}

/** The greatest if `sign` is 1, and the least if it is -1. */
export function shortExtreme(input: RValue, sign: number): Vector | null {
  if (!isShort(input)) return null;
  let best = -Infinity;
  if (input instanceof DoubleVector) {
    const { values } = input;
    for (let i = 0; i < values.length; i++) {
      if (sign * values[i] > best) best = sign * values[i];
      else if (Number.isNaN(values[i])) return null;
    }
    return DoubleVector.of(sign * best);
  }
  if (!(input instanceof Int32Vector)) return null;
  const { values } = input;
  for (let i = 0; i < values.length; i++) {
    if (values[i] === NA_INTEGER) return null;
    if (sign * values[i] > best) best = sign * values[i];
  }
  return IntegerVector.of(sign * best);
}

function quotientOfSum(input: RValue, divisor: number): number {
  let sum = 0;
  if (input instanceof DoubleVector) {
    const { values } = input;
    let error = 0;
    for (let i = 0; i < values.length; i++) {
      const next = sum + values[i];
      error += additionError(sum, values[i], next);
      sum = next;
    }
    return divisor === 1 ? settled(sum, error) : exactQuotient(sum, error, divisor);
  }
  if (!(input instanceof Int32Vector)) return Number.NaN;
  const { values } = input;
  for (let i = 0; i < values.length; i++) {
    if (values[i] === NA_INTEGER) return Number.NaN;
    sum += values[i];
  }
  return sum / divisor;
}
