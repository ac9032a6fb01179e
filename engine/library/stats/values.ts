// A sample as a plain array of numbers.

import { describe } from "../../language/describe.ts";
import { asDouble, isNumberLike } from "../../vector/coerce.ts";
import type { DoubleVector } from "../../vector/double.ts";
import { RError } from "../../vector/errors.ts";
import { isFactor } from "../../vector/factor.ts";
import { allocate } from "../../vector/memory.ts";
import type { RValue } from "../../vector/value.ts";

export const total = (values: Float64Array): number => values.reduce((sum, value) => sum + value, 0);

/** A copy of the numbers without NA and NaN. */
export function presentValues({ values }: DoubleVector): Float64Array {
  const present = allocate(Float64Array, values.length);
  let count = 0;
  for (let i = 0; i < values.length; i++) if (!Number.isNaN(values[i])) present[count++] = values[i];
  return present.subarray(0, count);
}

/** The values of a sample that are not NA. */
export function sampleValues(sample: RValue, owner: string): Float64Array {
  if (!isNumberLike(sample) || isFactor(sample)) throw new RError(`${owner}() needs numbers, not ${describe(sample)}`);
  const values = presentValues(asDouble(sample));
  if (values.length === 0) throw new RError(`a sample in ${owner}() has no values`);
  return values;
}
