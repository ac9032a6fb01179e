// R sums in 80-bit floats. A double and the rounding errors of its additions, kept beside it, are at least as exact.

/** What rounding took from `sum`, which is `a + b`. */
export function additionError(a: number, b: number, sum: number): number {
  const bPart = sum - a;
  return a - (sum - bPart) + (b - bPart);
}

/** A sum with its error put back. The error of an infinite sum is meaningless. */
export function settled(sum: number, error: number): number {
  return Number.isFinite(sum) ? sum + error : sum;
}

/** `(sum + error) / divisor`, rounded once, so that the mean of equal numbers is that number. */
export function exactQuotient(sum: number, error: number, divisor: number): number {
  const quotient = sum / divisor;
  const product = quotient * divisor;
  const correction = (sum - product - productError(quotient, divisor, product) + error) / divisor;
  return Number.isFinite(correction) ? quotient + correction : quotient;
}

const SPLITTER = 2 ** 27 + 1;

/** What rounding took from `product`, which is `a * b` (Dekker's method). NaN near the ends of the range. */
export function productError(a: number, b: number, product: number): number {
  const aHigh = a * SPLITTER - (a * SPLITTER - a);
  const bHigh = b * SPLITTER - (b * SPLITTER - b);
  return aHigh * bHigh - product + aHigh * (b - bHigh) + (a - aHigh) * bHigh + (a - aHigh) * (b - bHigh);
}
