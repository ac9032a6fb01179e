import { callBuiltin } from "../../../language/call.ts";
import { classOf, dispatchClasses } from "../../../language/dispatch.ts";
import { Environment } from "../../../language/environment.ts";
import { isFunction } from "../../../language/functions.ts";
import { isCallTo } from "../../../language/syntax.ts";
import { keepAttributes, setClass } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { coerce, isVectorType } from "../../../vector/coerce.ts";
import { RError } from "../../../vector/errors.ts";
import { isFactor } from "../../../vector/factor.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { readAttribute, relabellable, writeAttribute } from "./attribute-rules.ts";

/** R's `typeof`. */
export function typeName(x: RValue): string {
  return x.type === "integer64" ? "double" : x.type;
}

/** R's `mode`. */
export function modeOf(x: RValue): string {
  if (isFunction(x)) return "function";
  if (x.type === "language") return isCallTo(x, "(") ? "(" : "call";
  return x.type === "symbol" ? "name" : typeName(x) === "double" || x.type === "integer" ? "numeric" : x.type;
}

/** R's `data.class`. */
export function dataClass(x: RValue): string {
  return x.hasClass() || x.attribute("dim") ? classOf(x)[0] : modeOf(x);
}

/** `x` in another type or mode, with its attributes. */
function stored(x: RValue, wanted: string): RValue {
  if (wanted === x.type) return x;
  const type = wanted === "numeric" ? "double" : wanted;
  if (!isVectorType(type)) return callBuiltin(`as.${wanted}`, [x]);
  if (isFactor(x)) throw new RError("a factor's storage cannot be changed: convert it with as.character() first");
  return coerce(x, type).withAttributes(x.attributes);
}

/** Naming a basic type, or "matrix", converts or checks rather than sets the attribute. */
function withClass(x: RValue, value: RValue): RValue {
  const name = value instanceof CharacterVector && value.length === 1 ? value.toStrings()[0] : "";
  const isShape = name === "matrix" || name === "array";
  if (!(isShape || isVectorType(name) || name === "numeric" || name === "function")) {
    return writeAttribute(relabellable(x), "class", value);
  }
  const plain = x.withAttribute("class", null);
  if (name === "numeric" && modeOf(x) === name) return plain;
  if (!isShape && name !== "function") return keepAttributes(stored(plain, name), plain);
  if (classOf(plain).includes(name)) return plain;
  throw new RError(`the class "${name}" cannot be given to a value that is no ${name}`);
}

export const builtins: Definitions = [
  define("class", { x: arg.value }, ({ x }) => x.attribute("class") ?? CharacterVector.from(classOf(x))),
  define("class<-", { x: arg.value, value: arg.value }, ({ x, value }) => withClass(x, value)),
  define("oldClass", { x: arg.value }, ({ x }) => readAttribute(x, "class")),
  define("oldClass<-", { x: arg.value, value: arg.value }, ({ x, value }) =>
    writeAttribute(relabellable(x), "class", value),
  ),
  define(".class2", { x: arg.value }, ({ x }) => CharacterVector.from(dispatchClasses(x))),
  define("data.class", { x: arg.value }, ({ x }) => CharacterVector.of(dataClass(x))),
  define("unclass", { x: arg.value }, ({ x }) => {
    if (!x.hasClass()) return x;
    if (x instanceof Environment) throw new RError("an environment cannot be copied without its class");
    return x.withAttribute("class", null);
  }),
  define("inherits", { x: arg.value, what: arg.texts, which: arg.flag.or(false) }, ({ x, what, which }) => {
    const classes = classOf(x);
    const positions = what.toStrings().map((name) => classes.indexOf(name) + 1);
    return which ? IntegerVector.from(positions) : LogicalVector.of(positions.some((position) => position > 0));
  }),
  define("isa", { x: arg.value, what: arg.texts }, ({ x, what }) =>
    LogicalVector.of(classOf(x).every((name) => what.toStrings().includes(name))),
  ),
  define("I", { x: arg.value }, ({ x }) =>
    x.inherits("AsIs") ? x : setClass(x.withAttributes(x.attributes), "AsIs", ...x.classes()),
  ),

  define("typeof", { x: arg.value }, ({ x }) => CharacterVector.of(typeName(x))),
  define("mode", { x: arg.value }, ({ x }) => CharacterVector.of(modeOf(x))),
  define("storage.mode", { x: arg.value }, ({ x }) => CharacterVector.of(isFunction(x) ? "function" : typeName(x))),
  define("mode<-", { x: arg.value, value: arg.text }, ({ x, value }) => (modeOf(x) === value ? x : stored(x, value))),
  define("storage.mode<-", { x: arg.value, value: arg.text }, ({ x, value }) => (x === NULL ? x : stored(x, value))),
];
