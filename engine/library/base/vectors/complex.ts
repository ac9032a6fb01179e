import { negate } from "../../../kernel/elementwise/arithmetic.ts";
import { angle, fromPolar, modulus } from "../../../kernel/elementwise/complex-arithmetic.ts";
import { describe } from "../../../language/describe.ts";
import { keepAttributes } from "../../../vector/attributes.ts";
import { asComplex, asDouble, isNumberLike } from "../../../vector/coerce.ts";
import type { Complex } from "../../../vector/complex.ts";
import { ComplexVector } from "../../../vector/complex.ts";
import type { DoubleVector } from "../../../vector/double.ts";
import { RError } from "../../../vector/errors.ts";
import { isFactor } from "../../../vector/factor.ts";
import type { Definitions } from "../../define.ts";
import { define, defineGeneric } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { measureComplex } from "../maths/complex-functions.ts";

const anyNumbers = arg.parameter<ComplexVector>("numeric or complex", (given) => {
  if (given instanceof ComplexVector) return given;
  return isNumberLike(given) && !isFactor(given) ? keepAttributes(asComplex(given), given) : undefined;
});

const MEASURES: Readonly<Record<string, (z: Complex) => number>> = {
  Re: ({ re }) => re,
  Im: ({ im }) => im,
  Mod: modulus,
  Arg: angle,
};

const part = arg.numbers.optional;

export const builtins: Definitions = [
  define(
    "complex",
    { "length.out": arg.count.or(0), real: part, imaginary: part, modulus: part, argument: part },
    (given) => {
      const isPolar = Boolean(given.modulus ?? given.argument);
      if (isPolar && (given.real || given.imaginary))
        throw new RError("complex() takes `real` and `imaginary`, or `modulus` and `argument`");
      const [first, second] = isPolar ? [given.modulus, given.argument] : [given.real, given.imaginary];
      const at = (parts: DoubleVector | undefined, i: number, fallback: number): number | null =>
        parts?.length ? parts.get(i % parts.length) : fallback;
      return ComplexVector.build(Math.max(given["length.out"], first?.length ?? 0, second?.length ?? 0), (i) => {
        const [a, b] = [at(first, i, isPolar ? 1 : 0), at(second, i, 0)];
        if (a === null || b === null) return null;
        return isPolar ? fromPolar(a, b) : { re: a, im: b };
      });
    },
  ),

  ...Object.entries(MEASURES).map(([name, measure]) =>
    defineGeneric(name, { z: anyNumbers }, ({ z }) => measureComplex(z, measure)),
  ),

  defineGeneric("Conj", { z: arg.atomic }, ({ z }) => {
    if (isNumberLike(z) && !isFactor(z)) return z;
    if (!(z instanceof ComplexVector)) throw new RError(`Conj() needs numbers, not ${describe(z)}`);
    return keepAttributes(new ComplexVector(z.real.copy(), asDouble(negate(z.imaginary))), z);
  }),
];
