import { callBuiltin } from "../../language/call.ts";
import { describe } from "../../language/describe.ts";
import { classOf, dispatchClasses } from "../../language/dispatch.ts";
import { symbol } from "../../language/syntax.ts";
import { RError } from "../../vector/errors.ts";
import { LogicalVector } from "../../vector/logical.ts";
import type { RValue } from "../../vector/value.ts";
import { Vector } from "../../vector/vector.ts";
import { type Definitions, define } from "../define.ts";
import * as arg from "../parameters.ts";

// There are no S4 classes: these two work on S3 classes and basic types.

function belongsTo(x: RValue, name: string): boolean {
  if (name === "vector")
    return x instanceof Vector && (!x.hasClass() || x.inherits("factor") || x.inherits("data.frame"));
  return name === "ANY" || classOf(x).includes(name) || (name !== "double" && dispatchClasses(x).includes(name));
}

export const builtins: Definitions = [
  define("is", { object: arg.value, class2: arg.text }, ({ object, class2 }) =>
    LogicalVector.of(belongsTo(object, class2)),
  ),
  define("as", { object: arg.value, Class: arg.text }, ({ object, Class }) => {
    if (belongsTo(object, Class)) return object;
    if (symbol(`as.${Class}`).builtin) return callBuiltin(`as.${Class}`, [object]);
    throw new RError(`there is no way to convert ${describe(object)} to the class "${Class}"`);
  }),
];
