import { callBuiltin } from "../../../language/call.ts";
import { findMethod } from "../../../language/dispatch.ts";
import { withoutStandIn } from "../../../language/empty-name.ts";
import { MISSING } from "../../../language/syntax.ts";
import { keepShape } from "../../../vector/attributes.ts";
import { asDouble, blankVector, isVectorType } from "../../../vector/coerce.ts";
import { ComplexVector } from "../../../vector/complex.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError } from "../../../vector/errors.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { ListVector } from "../../../vector/list.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import { allocate } from "../../../vector/memory.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import type { Vector } from "../../../vector/vector.ts";
import { type Definitions, define, defineGeneric, primitive } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { keepElementClass } from "../subscript/extract.ts";
import { blankNames, padded } from "../subscript/grow.ts";

/** R's `length`, methods included. */
export function lengthOf(x: RValue): number {
  return x.hasClass() && findMethod("length", x.classes()) ? asDouble(callBuiltin("length", [x])).values[0] : x.length;
}

/** R's `vector`: zeros, FALSE, empty strings or NULL. */
export function zeroVector(mode: string, length: number): Vector {
  if (mode === "logical") return new LogicalVector(allocate(Int32Array, length));
  if (mode === "integer") return new IntegerVector(allocate(Int32Array, length));
  if (mode === "numeric" || mode === "double") return new DoubleVector(allocate(Float64Array, length));
  if (mode === "complex") return ComplexVector.build(length, () => ({ re: 0, im: 0 }));
  if (mode === "character") return blankNames(length);
  if (isVectorType(mode)) return blankVector(mode, length);
  throw new RError(`there is no vector of mode "${mode}"`);
}

export function requireNoEmptyArgument(args: readonly RValue[], owner: string): void {
  if (!args.includes(MISSING)) return;
  const position = args.indexOf(MISSING) + 1;
  throw new RError(`argument ${position} of ${owner}() is empty or was left out: is there a comma too many?`);
}

function resizedTo(x: Vector, length: number): Vector {
  const names = x.names();
  if (length <= x.length) return keepElementClass(x.slice(0, length), x).setAttribute("names", names?.slice(0, length));
  const longerNames = names && blankNames(length);
  if (names) longerNames?.putRun(0, names);
  return keepElementClass(padded(x, length), x).setAttribute("names", longerNames);
}

export const builtins: Definitions = [
  primitive("list", "values", (args, names) => {
    requireNoEmptyArgument(args, "list");
    return ListVector.named(args.map(withoutStandIn), names);
  }),
  define("vector", { mode: arg.text.or("logical"), length: arg.count.or(0) }, ({ mode, length }) =>
    zeroVector(mode, length),
  ),
  ...["logical", "integer", "numeric", "double", "character", "raw"].map((mode) =>
    define(mode, { length: arg.count.or(0) }, ({ length }) => zeroVector(mode, length)),
  ),

  primitive(
    "length",
    "values",
    (args) => {
      if (args.length !== 1 || args[0] === MISSING) throw new RError("length() takes exactly one argument");
      return IntegerVector.of(args[0].length);
    },
    { generic: true },
  ),
  defineGeneric("length<-", { x: arg.vector.nullable, value: arg.count }, ({ x, value }) =>
    x || value > 0 ? resizedTo(x ?? new ListVector([]), value) : NULL,
  ),
  defineGeneric("lengths", { x: arg.vector, "use.names": arg.flag.or(true) }, ({ x, "use.names": useNames }) => {
    const lengths = IntegerVector.build(x.length, (i) => (x instanceof ListVector ? lengthOf(x.items[i]) : 1));
    return useNames ? keepShape(lengths, x) : lengths.setAttribute("dim", x.attribute("dim"));
  }),
  // There is one kind of list here, and it serves wherever R wants a pairlist.
  define("pairlist", { "...": arg.dots }, ({ "...": { values, names } }) =>
    values.length > 0 ? callBuiltin("list", values, names) : NULL,
  ),
  define("as.pairlist", { x: arg.vector }, ({ x }) => (x.length > 0 ? callBuiltin("as.list", [x]) : NULL)),
];
