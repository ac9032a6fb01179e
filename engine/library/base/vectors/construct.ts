import { callBuiltin } from "../../../language/call.ts";
import { withoutStandIn } from "../../../language/empty-name.ts";
import { MISSING } from "../../../language/syntax.ts";
import { blankVector, isVectorType } from "../../../vector/coerce.ts";
import { ComplexVector } from "../../../vector/complex.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError } from "../../../vector/errors.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { ListVector } from "../../../vector/list.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import { allocate } from "../../../vector/memory.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import type { Vector } from "../../../vector/vector.ts";
import { type Definitions, define, primitive } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { emptyTexts } from "../subscript/grow.ts";

/** R's `vector`: zeros, FALSE, empty strings or NULL. */
export function zeroVector(mode: string, length: number): Vector {
  if (mode === "logical") return new LogicalVector(allocate(Int32Array, length));
  if (mode === "integer") return new IntegerVector(allocate(Int32Array, length));
  if (mode === "numeric" || mode === "double") return new DoubleVector(allocate(Float64Array, length));
  if (mode === "complex") return ComplexVector.build(length, () => ({ re: 0, im: 0 }));
  if (mode === "character") return emptyTexts(length);
  if (isVectorType(mode)) return blankVector(mode, length);
  throw new RError(`there is no vector of mode "${mode}"`);
}

export function requireNoEmptyArgument(args: readonly RValue[], owner: string): void {
  if (!args.includes(MISSING)) return;
  const position = args.indexOf(MISSING) + 1;
  throw new RError(`argument ${position} of ${owner}() is empty or was left out: is there a comma too many?`);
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

  // There is one kind of list here, and it serves wherever R wants a pairlist.
  define("pairlist", { "...": arg.dots }, ({ "...": { values, names } }) =>
    values.length > 0 ? callBuiltin("list", values, names) : NULL,
  ),
  define("as.pairlist", { x: arg.vector }, ({ x }) => (x.length > 0 ? callBuiltin("as.list", [x]) : NULL)),
];
