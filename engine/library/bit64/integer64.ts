import { setClass } from "../../vector/attributes.ts";
import { CharacterVector } from "../../vector/character.ts";
import { asInteger64 } from "../../vector/coerce.ts";
import { DoubleVector } from "../../vector/double.ts";
import { warn } from "../../vector/errors.ts";
import { Integer64Vector } from "../../vector/integer64.ts";
import { LogicalVector } from "../../vector/logical.ts";
import { allocate } from "../../vector/memory.ts";
import type { RValue } from "../../vector/value.ts";
import { constant, type Definitions, define } from "../define.ts";
import * as arg from "../parameters.ts";

const LARGEST = 2n ** 63n - 1n;

const integer64s = arg.parameter("integer64", (given) => (given instanceof Integer64Vector ? given : undefined));

function converted(x: RValue): Integer64Vector {
  if (x instanceof Integer64Vector) return x.bare();
  const result = asInteger64(x);
  if (x instanceof DoubleVector && x.values.some((value) => Math.abs(value) >= 2 ** 63)) {
    warn("numbers beyond the range of integer64 became NA");
  }
  return result;
}

export const builtins: Definitions = [
  define("as.integer64", { x: arg.vector, "...": arg.unusedDots }, ({ x }) => converted(x)),
  define("is.integer64", { x: arg.value }, ({ x }) => LogicalVector.of(x instanceof Integer64Vector)),
  define(
    "integer64",
    { length: arg.count.or(0) },
    ({ length }) => new Integer64Vector(allocate(BigInt64Array, length)),
  ),
  define("lim.integer64", {}, () => new Integer64Vector(BigInt64Array.of(-LARGEST, LARGEST))),
  constant("NA_integer64_", () => Integer64Vector.build(1, () => null)),

  define("as.bitstring", { x: integer64s }, ({ x }) =>
    setClass(
      CharacterVector.build(x.length, (i) => BigInt.asUintN(64, x.values[i]).toString(2).padStart(64, "0")),
      "bitstring",
    ),
  ),
];
