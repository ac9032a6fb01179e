import { productError } from "../../kernel/reducing/compensated.ts";
/** The powers of ten that a double holds exactly. */
export const POWERS_OF_TEN = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/** Within this range no step below overflows or loses bits to underflow. */
const MAX_POWER = 250;
/** The steps below are good to about 103 bits. */
const RELATIVE_ERROR = 2 ** -96;

/** Each power of ten as the sum of two doubles, worked out on first use. */
const heads = new Float64Array(2 * MAX_POWER + 1);
const tails = new Float64Array(2 * MAX_POWER + 1);

function preparePower(power: number): void {
  const shift = 120 - Math.floor(power * Math.log2(10));
  const ten = 10n ** BigInt(Math.abs(power));
  const scaled = power >= 0 ? ten << BigInt(shift) : (1n << BigInt(shift)) / ten;
  const head = Number(scaled);
  const unit = shift >= 0 ? 1 / Number(1n << BigInt(shift)) : Number(1n << BigInt(-shift));
  heads[power + MAX_POWER] = head * unit;
  tails[power + MAX_POWER] = Number(scaled - BigInt(head)) * unit;
}

/**
 * The double nearest to the digits of `high` and then the `lowDigits` digits of `low`, times ten to
 * `power`. NaN if that lies too near the middle of two doubles to tell, or out of range.
 */
export function nearestDouble(high: number, low: number, lowDigits: number, power: number): number {
  if (Math.abs(power) > MAX_POWER) return Number.NaN;
  if (heads[power + MAX_POWER] === 0) preparePower(power);
  const shifted = high * POWERS_OF_TEN[lowDigits];
  const digits = shifted + low;
  const digitsTail = shifted - digits + low + productError(high, POWERS_OF_TEN[lowDigits], shifted);
  const scale = heads[power + MAX_POWER];
  const head = digits * scale;
  const tail = productError(digits, scale, head) + digits * tails[power + MAX_POWER] + digitsTail * scale;
  const error = head * RELATIVE_ERROR;
  return head + (tail - error) === head + (tail + error) ? head + tail : Number.NaN;
}
