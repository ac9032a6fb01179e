import { callBuiltin } from "../../../language/call.ts";
import { findMethod } from "../../../language/dispatch.ts";
import { MISSING } from "../../../language/syntax.ts";
import { keepShape } from "../../../vector/attributes.ts";
import { asDouble } from "../../../vector/coerce.ts";
import { concatenate } from "../../../vector/combine.ts";
import { RError } from "../../../vector/errors.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { ListVector } from "../../../vector/list.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import type { Vector } from "../../../vector/vector.ts";
import { type Definitions, defineGeneric, primitive } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { keepElementClass } from "../subscript/extract.ts";
import { emptyTexts, padded } from "../subscript/grow.ts";

/** R's `length`, methods included. */
export function lengthOf(x: RValue): number {
  return x.hasClass() && findMethod("length", x.classes()) ? asDouble(callBuiltin("length", [x])).values[0] : x.length;
}

function resizedTo(x: Vector, length: number): Vector {
  const names = x.names();
  if (length <= x.length) return keepElementClass(x.slice(0, length), x).setAttribute("names", names?.slice(0, length));
  const longerNames = names && concatenate([names, emptyTexts(length - x.length)]);
  return keepElementClass(padded(x, length), x).setAttribute("names", longerNames);
}

export const builtins: Definitions = [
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
];
