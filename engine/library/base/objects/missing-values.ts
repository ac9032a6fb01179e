import { missingMask } from "../../../kernel/elementwise/missing.kernel.ts";
import { callBuiltin } from "../../../language/call.ts";
import { describe } from "../../../language/describe.ts";
import { findMethod } from "../../../language/dispatch.ts";
import type { Builtin } from "../../../language/functions.ts";
import { keepShape } from "../../../vector/attributes.ts";
import { asLogical } from "../../../vector/coerce.ts";
import { ComplexVector } from "../../../vector/complex.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError, warn } from "../../../vector/errors.ts";
import { isAtomic, ListVector } from "../../../vector/list.ts";
import { LogicalVector, NA } from "../../../vector/logical.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { Vector } from "../../../vector/vector.ts";
import { type Definitions, defineGeneric } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { withPart } from "../subscript/dispatched.ts";

function holdsMissing(x: RValue, recursive: boolean): boolean {
  if (x instanceof ListVector && x.inherits("data.frame")) return x.items.some((item) => holdsMissing(item, recursive));
  if (x.hasClass() && findMethod("is.na", x.classes())) return asLogical(callBuiltin("is.na", [x])).values.includes(1);
  if (x instanceof ListVector && recursive) return x.items.some((item) => holdsMissing(item, true));
  return x instanceof Vector && x.hasMissing();
}

/** `ofOthers` answers for any element of a vector that is not of doubles. */
function numberTest(
  name: string,
  ofDouble: (x: DoubleVector, i: number) => boolean,
  ofOthers: (x: Vector, i: number) => boolean,
): Builtin {
  return defineGeneric(name, { x: arg.vector }, ({ x }) => {
    if (!isAtomic(x)) throw new RError(`${name}() takes a vector, not ${describe(x)}: use sapply() to go through it`);
    if (x instanceof ComplexVector) {
      const parts = [x.real, x.imaginary];
      const holds = (i: number): boolean => parts[name === "is.finite" ? "every" : "some"]((part) => ofDouble(part, i));
      return keepShape(LogicalVector.build(x.length, holds), x);
    }
    const test = x instanceof DoubleVector ? (i: number) => ofDouble(x, i) : (i: number) => ofOthers(x, i);
    return keepShape(LogicalVector.build(x.length, test), x);
  });
}

export const builtins: Definitions = [
  defineGeneric("is.na", { x: arg.value }, ({ x }) => {
    if (x instanceof Vector) return keepShape(missingMask(x), x);
    if (x !== NULL) warn(`is.na() is meant for vectors and lists, not for ${describe(x)}`);
    return LogicalVector.build(x.length, () => false);
  }),
  defineGeneric("anyNA", { x: arg.value, recursive: arg.flag.or(false) }, ({ x, recursive }) =>
    LogicalVector.of(holdsMissing(x, recursive)),
  ),
  defineGeneric("is.na<-", { x: arg.value, value: arg.value }, ({ x, value }) => withPart("[<-", x, [value], NA)),
  numberTest(
    "is.finite",
    (x, i) => Number.isFinite(x.values[i]),
    (x, i) => x.type !== "character" && !x.isMissing(i),
  ),
  numberTest(
    "is.infinite",
    (x, i) => Math.abs(x.values[i]) === Infinity,
    () => false,
  ),
  numberTest(
    "is.nan",
    (x, i) => Number.isNaN(x.get(i)),
    () => false,
  ),
];
