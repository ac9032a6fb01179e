import { exponential, modulus, naturalLog, over } from "../../../kernel/elementwise/complex-arithmetic.ts";
import { roundDecimals } from "../../../kernel/elementwise/rounding.ts";
import { keepAttributes } from "../../../vector/attributes.ts";
import { asDouble } from "../../../vector/coerce.ts";
import type { Complex } from "../../../vector/complex.ts";
import { ComplexVector, toSignificant } from "../../../vector/complex.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError, unsupported } from "../../../vector/errors.ts";
import type { RValue } from "../../../vector/value.ts";
import type { Vector } from "../../../vector/vector.ts";

/** The root with a real part of 0 or more, exact on the axes. */
function squareRoot(z: Complex): Complex {
  const larger = Math.sqrt((modulus(z) + Math.abs(z.re)) / 2);
  const smaller = larger === 0 ? 0 : Math.abs(z.im) / (2 * larger);
  const [re, size] = z.re >= 0 ? [larger, smaller] : [smaller, larger];
  return { re, im: z.im < 0 ? -size : size };
}

const sin = ({ re, im }: Complex): Complex => ({ re: Math.sin(re) * Math.cosh(im), im: Math.cos(re) * Math.sinh(im) });
const cos = ({ re, im }: Complex): Complex => ({ re: Math.cos(re) * Math.cosh(im), im: -Math.sin(re) * Math.sinh(im) });
const logInBase = (z: Complex, base: number): Complex => over(naturalLog(z), naturalLog({ re: base, im: 0 }));

const FUNCTIONS = new Map<string, (z: Complex, setting?: number) => Complex>([
  ["sqrt", squareRoot],
  ["exp", exponential],
  ["log", (z, base = Math.E) => logInBase(z, base)],
  ["log2", (z) => logInBase(z, 2)],
  ["log10", (z) => logInBase(z, 10)],
  ["sin", sin],
  ["cos", cos],
  ["tan", (z) => over(sin(z), cos(z))],
  ["round", ({ re, im }, digits = 0) => ({ re: roundDecimals(re, digits), im: roundDecimals(im, digits) })],
  ["signif", (z, digits = 6) => toSignificant(z, Math.max(1, digits))],
]);

/** A real number for each element, with the attributes of `z`. */
export function measureComplex(z: ComplexVector, measure: (element: Complex) => number): DoubleVector {
  const measured = DoubleVector.build(z.length, (i) => {
    const element = z.get(i);
    return element && measure(element);
  });
  return keepAttributes(measured, z);
}

/** A function of R's group Math, with the base or the digits that it may take. */
export function complexMaths(name: string, z: ComplexVector, settings: readonly RValue[]): Vector {
  const apply = FUNCTIONS.get(name);
  if (!apply && name !== "abs") throw unsupported(`${name}() of a complex number`);
  const mostSettings = Number(["log", "round", "signif"].includes(name));
  if (settings.length > mostSettings || settings.some(({ length }) => length !== 1))
    throw new RError(
      `${name}() of a complex number takes ${mostSettings ? "at most one more number" : "nothing more"}`,
    );
  if (!apply) return measureComplex(z, modulus);
  const [setting] = settings.map((each) => asDouble(each).values[0]);
  const results = ComplexVector.build(z.length, (i) => {
    const element = z.get(i);
    return element && apply(element, setting);
  });
  return keepAttributes(results, z);
}
