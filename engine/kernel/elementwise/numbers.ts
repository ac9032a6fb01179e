// R's arithmetic on single doubles, where it differs from JavaScript's.

export function power(base: number, exponent: number): number {
  if (exponent === 2) return base * base;
  if (base === 1 || exponent === 0) return 1;
  if (base === 0) return exponent > 0 ? 0 : exponent < 0 ? Infinity : exponent;
  if (base < 0 && !Number.isInteger(exponent)) return Number.NaN;
  if (exponent === 0.5) return Math.sqrt(base);
  // V8's own power is a digit off for some powers of ten, which are what rounding code multiplies by.
  if (base === 10 && Number.isInteger(exponent) && Math.abs(exponent) < 400) return Number(`1e${exponent}`);
  return base ** exponent;
}

/** The result has the sign of the divisor. */
export function modulo(dividend: number, divisor: number): number {
  if (areSmallWholes(dividend, divisor)) return dividend - Math.floor(dividend / divisor) * divisor;
  const rest = dividend % divisor;
  if (rest === 0) return 0;
  return rest < 0 === divisor < 0 ? rest : rest + divisor;
}

/** Agrees with `modulo`, even where the rounded quotient is a whole number and the true one is not. */
export function floorDivide(dividend: number, divisor: number): number {
  const quotient = dividend / divisor;
  const whole = Math.floor(quotient);
  if (whole !== quotient || areSmallWholes(dividend, divisor) || Math.abs(quotient) > 2 ** 52) return whole;
  const rest = dividend % divisor;
  if (rest === 0) return whole;
  if (whole === 0) return rest < 0 === divisor < 0 ? 0 : -1;
  return Math.round((dividend - modulo(dividend, divisor)) / divisor);
}

function areSmallWholes(a: number, b: number): boolean {
  return (a | 0) === a && (b | 0) === b;
}
