import type { Builtin } from "../../../language/functions.ts";
import { asInteger, asRaw } from "../../../vector/coerce.ts";
import { recycledLength } from "../../../vector/combine.ts";
import { RError } from "../../../vector/errors.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { RawVector } from "../../../vector/raw.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";

type BitOperation = (a: number, b: number) => number | null;

function combined(a: IntegerVector, b: IntegerVector, operate: BitOperation): IntegerVector {
  return IntegerVector.build(recycledLength(a, b), (i) => {
    const left = a.get(i % a.length);
    const right = b.get(i % b.length);
    return left === null || right === null ? null : operate(left, right);
  });
}

function bitwise(name: string, operate: BitOperation): Builtin {
  return define(name, { a: arg.integers, b: arg.integers }, ({ a, b }) => combined(a, b, operate));
}

function shift(name: string, operate: BitOperation): Builtin {
  return define(name, { a: arg.integers, n: arg.integers }, ({ a, n }) =>
    combined(a, n, (bits, places) => (places < 0 || places > 31 ? null : operate(bits, places))),
  );
}

export const builtins: Definitions = [
  bitwise("bitwAnd", (a, b) => a & b),
  bitwise("bitwOr", (a, b) => a | b),
  bitwise("bitwXor", (a, b) => a ^ b),
  shift("bitwShiftL", (a, n) => a << n),
  shift("bitwShiftR", (a, n) => a >>> n),
  define("bitwNot", { a: arg.integers }, ({ a }) => combined(a, a, (bits) => ~bits)),
  define("intToBits", { x: arg.integers }, ({ x }) =>
    RawVector.build(32 * x.length, (i) => (x.values[i >> 5] >>> (i & 31)) & 1),
  ),
  define("rawToBits", { x: arg.atomic }, ({ x }) => {
    const { values } = asRaw(x);
    return RawVector.build(8 * values.length, (i) => (values[i >> 3] >>> (i & 7)) & 1);
  }),
  define("packBits", { x: arg.atomic, type: arg.choice("raw", "integer") }, ({ x, type }) => {
    const [bits, width] = [asInteger(x), type === "raw" ? 8 : 32];
    if (bits.length % width !== 0 || bits.hasMissing())
      throw new RError(`packBits() needs a multiple of ${width} bits, none of them NA`);
    const packed = (i: number): number =>
      bits.values.subarray(i * width, (i + 1) * width).reduce((word, bit, k) => word | ((bit & 1) << k), 0);
    return (type === "raw" ? RawVector : IntegerVector).build(bits.length / width, packed);
  }),
];
