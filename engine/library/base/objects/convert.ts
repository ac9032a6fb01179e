import { callBuiltin } from "../../../language/call.ts";
import { describe } from "../../../language/describe.ts";
import { findMethod } from "../../../language/dispatch.ts";
import { Closure } from "../../../language/functions.ts";
import { RCall, RSymbol } from "../../../language/syntax.ts";
import { attributesWithout, keepAttributes } from "../../../vector/attributes.ts";
import { asComplex, asDouble, asLogical, coerce, isVectorType } from "../../../vector/coerce.ts";
import { RError } from "../../../vector/errors.ts";
import { factorLabels, isFactor } from "../../../vector/factor.ts";
import { isAtomic, ListVector } from "../../../vector/list.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { Vector } from "../../../vector/vector.ts";
import { type Definitions, define, defineGeneric } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { callWithRest } from "../../pass-on.ts";
import { plainTextOf } from "../../text-of.ts";
import { partsOfCall } from "../subscript/code-parts.ts";
import { elementAt } from "../subscript/element.ts";
import { modeOf } from "./classes.ts";

/** R's `as.list`, methods included, except that a frame comes back as it is. */
export function listOf(x: RValue): ListVector {
  if (x instanceof ListVector && (!x.hasClass() || x.inherits("data.frame"))) return x;
  const hasMethod = x.hasClass() || x.type === "environment";
  return coerce(hasMethod ? callBuiltin("as.list", [x]) : plainListOf(x), "list") as ListVector;
}

function plainListOf(x: RValue): ListVector {
  if (x instanceof RCall) return partsOfCall(x);
  if (x instanceof Closure) {
    return ListVector.named([...x.parameters.map(({ fallback }) => fallback), x.body], [...x.parameterNames, ""]);
  }
  if (x instanceof ListVector) return x.type === "list" ? x : keepAttributes(new ListVector(x.items), x);
  if (x instanceof Vector) return ListVector.build(x.length, (i) => elementAt(x, i)).setAttribute("names", x.names());
  return new ListVector(x === NULL ? [] : [x]);
}

/** Code converts through its text, and an empty item of a list counts as NA. */
function convertible(x: RValue): RValue {
  if (x instanceof RSymbol) return plainTextOf(x);
  if (!(x instanceof ListVector)) return x;
  return ListVector.build(x.length, (i) => {
    const item = x.items[i];
    return isAtomic(item) && item.length === 0 ? item.blank(1) : item;
  });
}

function asVector(x: RValue, mode: string): RValue {
  if (mode === "any" || (mode === "numeric" && modeOf(x) === mode && !isFactor(x))) {
    if (x instanceof ListVector && x.inherits("data.frame")) return callBuiltin("as.list", [x]);
    if (mode === "numeric") return asDouble(x).bare();
    return isFactor(x) ? factorLabels(x) : isAtomic(x) ? x.bare() : x;
  }
  if (mode === "list") return plainListOf(x);
  if (mode === "character") return plainTextOf(x).bare();
  if (mode === "symbol" || mode === "name") return callBuiltin("as.name", [x]);
  const type = mode === "numeric" ? "double" : mode;
  if (type === "expression") return coerce(x, type).withAttribute("names", x.names());
  if (isVectorType(type)) return coerce(convertible(x), type).bare();
  throw new RError(`${describe(x)} cannot become a vector of mode "${mode}"`);
}

const ANY = { x: arg.value.or(NULL), "...": arg.unusedDots };

export const builtins: Definitions = [
  defineGeneric("as.logical", ANY, ({ x }) => asLogical(isFactor(x) ? factorLabels(x) : convertible(x)).bare()),
  defineGeneric("as.integer", ANY, ({ x }) => coerce(convertible(x), "integer").bare()),
  defineGeneric("as.double", ANY, ({ x }) => coerce(convertible(x), "double").bare()),
  defineGeneric("as.numeric", { ...ANY, "...": arg.dots }, ({ x, "...": rest }) =>
    x.hasClass() && findMethod("as.double", x.classes())
      ? callWithRest("as.double", [x], rest)
      : coerce(convertible(x), "double").bare(),
  ),
  defineGeneric("as.character", ANY, ({ x }) => plainTextOf(x).bare()),
  defineGeneric("as.raw", { x: arg.value }, ({ x }) => coerce(x, "raw").bare()),
  defineGeneric("as.complex", ANY, ({ x }) => asComplex(convertible(x)).bare()),
  define("as.null", ANY, () => NULL),
  defineGeneric("as.vector", { x: arg.value, mode: arg.text.or("any") }, ({ x, mode }) => asVector(x, mode)),
  defineGeneric("as.list", { x: arg.value, "...": arg.dots }, ({ x, "...": rest }) => {
    if (x.type === "environment") return callWithRest("as.list.environment", [x], rest);
    if (!x.inherits("data.frame")) return plainListOf(x);
    return x.withAttributes(attributesWithout(x, ["class", "row.names", "sorted"]));
  }),
];
