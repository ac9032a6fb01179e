import type { Elementary } from "../../../kernel/elementwise/maths.kernel.ts";
import { keepAttributes } from "../../../vector/attributes.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { Integer64Vector } from "../../../vector/integer64.ts";
import type { RValue } from "../../../vector/value.ts";

function roundWhole(value: bigint, places: number): bigint {
  if (places >= 0) return value;
  const unit = 10n ** BigInt(Math.min(-places, 20));
  const size = value < 0n ? -value : value;
  const [units, twiceRest] = [size / unit, 2n * (size % unit)];
  const rounded = (twiceRest > unit || (twiceRest === unit && units % 2n === 1n) ? units + 1n : units) * unit;
  return value < 0n ? -rounded : rounded;
}

const unchanged = (value: bigint): bigint => value;

/** The functions that give 64-bit integers for 64-bit integers. The others work on their nearest doubles. */
export const EXACT_FUNCTIONS: Partial<Record<Elementary, (value: bigint, setting: number) => bigint>> = {
  abs: (value) => (value < 0n ? -value : value),
  sign: (value) => (value < 0n ? -1n : value > 0n ? 1n : 0n),
  floor: unchanged,
  ceiling: unchanged,
  trunc: unchanged,
  round: roundWhole,
  signif: (value, digits) => roundWhole(value, Math.max(1, digits) - String(value).replace("-", "").length),
};

export function mapWholeNumbers(x: Integer64Vector, compute: (value: bigint) => bigint): Integer64Vector {
  const result = Integer64Vector.build(x.length, (i) => {
    const value = x.isMissing(i) ? null : compute(x.values[i]);
    return value !== null && BigInt.asIntN(64, value) === value ? value : null;
  });
  return keepAttributes(result, x);
}

/** Whether it has a double that is neither a whole number nor missing. */
export function hasFractions(value: RValue): boolean {
  return value instanceof DoubleVector && value.values.some((each) => !Number.isInteger(each) && !Number.isNaN(each));
}
