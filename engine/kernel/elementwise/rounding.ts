/** The decimal digits that a double is sure to hold. */
const SURE_DIGITS = 15;
const MAX_EXPONENT = 308;

/** Parsed, because `10 ** n` is not always the nearest double. */
const POWERS_OF_TEN = Float64Array.from({ length: MAX_EXPONENT + 1 }, (_, n) => Number(`1e${n}`));

export function powerOfTen(exponent: number): number {
  if (Math.abs(exponent) > MAX_EXPONENT) return Number(`1e${exponent}`);
  return exponent < 0 ? 1 / POWERS_OF_TEN[-exponent] : POWERS_OF_TEN[exponent];
}

export function roundHalfEven(x: number): number {
  const nearest = Math.round(x);
  return nearest - x === 0.5 && nearest % 2 !== 0 ? nearest - 1 : nearest;
}

/** R's `round`: of the two doubles that stand for the neighbouring decimals the nearer, and at a tie the even one. */
export function roundDecimals(x: number, digits: number): number {
  const places = Math.floor(digits + 0.5);
  if (places === 0) return roundHalfEven(x);
  if (Number.isNaN(places)) return NaN;
  if (!Number.isFinite(x) || x === 0 || places > MAX_EXPONENT + SURE_DIGITS) return x;
  if (places < -MAX_EXPONENT) return 0;
  const size = Math.abs(x);
  const scale = powerOfTen(Math.min(places, MAX_EXPONENT));
  const furtherScale = places > MAX_EXPONENT ? powerOfTen(places - MAX_EXPONENT) : 1;
  const scaled = size * scale * furtherScale;
  if (scaled > 1e14 && places + (Math.floor(Math.log2(size)) + 0.5) * Math.log10(2) > SURE_DIGITS) return x;
  const whole = Math.floor(scaled);
  const below = whole / scale / furtherScale;
  const above = Math.ceil(scaled) / scale / furtherScale;
  const down = size - below;
  const up = above - size;
  const rounded = down < up || (down === up && whole % 2 === 0) ? below : above;
  return x < 0 ? -rounded : rounded;
}

/** R's `signif`. */
export function roundSignificant(x: number, digits: number): number {
  if (Number.isNaN(digits)) return NaN;
  if (!Number.isFinite(x) || x === 0 || digits > 22) return x;
  const places = Math.max(1, Math.round(digits)) - 1 - Math.floor(Math.log10(Math.abs(x)));
  if (places > MAX_EXPONENT) return Number(x.toPrecision(Math.max(1, Math.round(digits))));
  const scale = POWERS_OF_TEN[Math.abs(places)];
  return places > 0 ? roundHalfEven(x * scale) / scale : roundHalfEven(x / scale) * scale;
}
