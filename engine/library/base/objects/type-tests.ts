import { Environment } from "../../../language/environment.ts";
import { isFunction } from "../../../language/functions.ts";
import { RCall } from "../../../language/syntax.ts";
import { isMatrix } from "../../../vector/attributes.ts";
import { isFrame } from "../../../vector/frame.ts";
import { isAtomic, ListVector } from "../../../vector/list.ts";
import { FALSE, LogicalVector, TRUE } from "../../../vector/logical.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { Vector } from "../../../vector/vector.ts";
import { type Definitions, define, defineGeneric } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { modeOf, typeName } from "./classes.ts";

const NOT_NUMERIC = ["factor", "Date", "POSIXt", "difftime"];

/** R's `is.numeric`. */
export function isNumeric(x: RValue): boolean {
  return modeOf(x) === "numeric" && !NOT_NUMERIC.some((name) => x.inherits(name));
}

const TESTS: Readonly<Record<string, (x: RValue) => boolean>> = {
  "is.null": (x) => x === NULL,
  "is.logical": (x) => x.type === "logical",
  "is.integer": (x) => x.type === "integer" && !x.inherits("factor"),
  "is.double": (x) => typeName(x) === "double",
  "is.character": (x) => x.type === "character",
  "is.raw": (x) => x.type === "raw",
  "is.complex": (x) => x.type === "complex",
  "is.list": (x) => x.type === "list",
  "is.pairlist": (x) => x === NULL,
  "is.atomic": (x) => x === NULL || isAtomic(x),
  "is.recursive": (x) => x instanceof ListVector || x instanceof RCall || x instanceof Environment || isFunction(x),
  "is.matrix": isMatrix,
  "is.array": (x) => x.attribute("dim") !== undefined,
  "is.data.frame": isFrame,
  "is.object": (x) => x.hasClass() || x.type === "integer64",
  isS4: () => false,
  isTRUE: (x) => x instanceof LogicalVector && x.length === 1 && x.get(0) === true,
  isFALSE: (x) => x instanceof LogicalVector && x.length === 1 && x.get(0) === false,
};

function isPlainVector(x: RValue, mode: string): boolean {
  const hasOnlyNames = x.type !== "integer64" && [...(x.attributes?.keys() ?? [])].every((name) => name === "names");
  return hasOnlyNames && (mode === "any" ? x instanceof Vector : mode === x.type || mode === modeOf(x));
}

export const builtins: Definitions = [
  ...Object.entries(TESTS).map(([name, test]) => define(name, { x: arg.value }, ({ x }) => (test(x) ? TRUE : FALSE))),
  defineGeneric("is.numeric", { x: arg.value }, ({ x }) => LogicalVector.of(isNumeric(x))),
  define("is.vector", { x: arg.value, mode: arg.text.or("any") }, ({ x, mode }) =>
    LogicalVector.of(isPlainVector(x, mode)),
  ),
];
