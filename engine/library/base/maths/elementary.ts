import { applyElementary, ELEMENTARY, type Elementary } from "../../../kernel/elementwise/maths.kernel.ts";
import { roundDecimals } from "../../../kernel/elementwise/rounding.ts";
import { Builtin, type NativeFunction } from "../../../language/functions.ts";
import { session } from "../../../language/session.ts";
import { keepAttributes } from "../../../vector/attributes.ts";
import { asInteger } from "../../../vector/coerce.ts";
import { ComplexVector } from "../../../vector/complex.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError } from "../../../vector/errors.ts";
import { Int32Vector } from "../../../vector/int32.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { Integer64Vector } from "../../../vector/integer64.ts";
import { allocate } from "../../../vector/memory.ts";
import type { RValue } from "../../../vector/value.ts";
import { constant, type Definitions, define, defineGeneric } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { complexMaths } from "./complex-functions.ts";
import { mapNumbers, operand, operandOr, warnOfNaN } from "./map-numbers.ts";
import { EXACT_FUNCTIONS, mapWholeNumbers } from "./whole-numbers.ts";

function elementary(name: Elementary, x: DoubleVector, setting = 0): DoubleVector {
  const { result, madeNaN } = applyElementary(name, x, setting);
  if (madeNaN) warnOfNaN(name === "logInBase" ? "log" : name);
  return keepAttributes(result, x);
}

function withSetting(name: Elementary, x: DoubleVector, setting: DoubleVector): DoubleVector {
  if (setting.length === 0) throw new RError(`the ${name === "logInBase" ? "base" : "number of digits"} is empty`);
  if (setting.length === 1 && !setting.isMissing(0)) return elementary(name, x, setting.values[0]);
  return mapNumbers(name, [x, setting], ELEMENTARY[name]);
}

/** NaN for anything but a single number without attributes. */
function plainNumber(value: RValue): number {
  const isNumber = value instanceof DoubleVector || value instanceof IntegerVector;
  return isNumber && value.length === 1 && value.attributes === null ? (value.get(0) ?? NaN) : NaN;
}

/** Adds the cases that skip `operand`: a single plain number, which is what loops pass, complex and 64-bit numbers. */
function withSpecialCases(general: Builtin): Builtin {
  const apply = ELEMENTARY[general.name as Elementary];
  const exact = EXACT_FUNCTIONS[general.name as Elementary];
  const defaultDigits = general.name === "signif" ? 6 : 0;
  const mostArguments = general.name === "round" || general.name === "signif" ? 2 : 1;
  const run: NativeFunction = (args, names, environment, call) => {
    const x = args[0];
    const givesDouble = general.name !== "abs" || x instanceof DoubleVector;
    if (!names && args.length > 0 && args.length <= mostArguments && givesDouble) {
      const value = apply(plainNumber(x), args.length > 1 ? plainNumber(args[1]) : defaultDigits);
      if (!Number.isNaN(value)) return DoubleVector.of(value);
    }
    if (x instanceof ComplexVector && !x.hasClass()) return complexMaths(general.name, x, args.slice(1));
    if (exact && x instanceof Integer64Vector) {
      const digits = args.length > 1 ? (asInteger(args[1]).get(0) ?? defaultDigits) : defaultDigits;
      return mapWholeNumbers(x, (value) => exact(value, digits));
    }
    return general.run(args, names, environment, call);
  };
  return new Builtin(general.name, general.passing, run, general);
}

function absoluteIntegers(x: Int32Vector): IntegerVector {
  const sizes = allocate(Int32Array, x.length);
  // The integer NA is its own absolute value in 32 bits.
  for (let i = 0; i < sizes.length; i++) sizes[i] = Math.abs(x.values[i]);
  return keepAttributes(new IntegerVector(sizes), x);
}

const OF_ONE_ARGUMENT = [
  ...(["sign", "sqrt", "floor", "ceiling", "exp", "expm1", "log2", "log10", "log1p"] as const),
  ...(["cos", "sin", "tan", "acos", "asin", "atan", "cosh", "sinh", "tanh", "acosh", "asinh", "atanh"] as const),
];

const logarithm = ({ x, base }: { x: DoubleVector; base: DoubleVector | undefined }): DoubleVector =>
  base ? withSetting("logInBase", x, base) : elementary("log", x);

const integersOrOperand = new arg.Parameter((given, name, site) =>
  given instanceof Int32Vector && !given.inherits("factor") ? given : operand.read(given, name, site),
);

export const builtins: Definitions = [
  constant("pi", () => DoubleVector.of(Math.PI)),

  ...[
    ...OF_ONE_ARGUMENT.map((name) => defineGeneric(name, { x: operand }, ({ x }) => elementary(name, x), "Math")),
    defineGeneric(
      "abs",
      { x: integersOrOperand },
      ({ x }) => (x instanceof DoubleVector ? elementary("abs", x) : absoluteIntegers(x)),
      "Math",
    ),
    defineGeneric("trunc", { x: operand, "...": arg.unusedDots }, ({ x }) => elementary("trunc", x), "Math"),
    defineGeneric("log", { x: operand, base: operand.defaulting("exp(1)") }, logarithm, "Math"),
    defineGeneric("round", { x: operand, digits: operandOr(0) }, (a) => withSetting("round", a.x, a.digits), "Math"),
    defineGeneric("signif", { x: operand, digits: operandOr(6) }, (a) => withSetting("signif", a.x, a.digits), "Math"),
  ].map(withSpecialCases),

  define("logb", { x: operand, base: operand.defaulting("exp(1)") }, logarithm),
  define("atan2", { y: operand, x: operand }, ({ y, x }) => mapNumbers("atan2", [y, x], Math.atan2)),
  define("zapsmall", { x: operand, digits: arg.number.optional }, ({ x, digits }) => {
    const wanted = digits ?? session().scalarOption("digits", 7);
    const largest = x.values.reduce((most, value) => Math.max(most, Math.abs(value) || 0), 0);
    const places = largest > 0 ? Math.max(0, wanted - Math.log10(largest)) : wanted;
    return mapNumbers("zapsmall", [x], (value) => roundDecimals(value, places));
  }),
];
