import { callBuiltin } from "../../../language/call.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { stretchOf, withPart } from "../subscript/dispatched.ts";
import { lengthOf } from "./length.ts";

export const builtins: Definitions = [
  define(
    "append",
    { x: arg.value, values: arg.value, after: arg.count.defaulting("length(x)") },
    ({ x, values, after }) => {
      const length = lengthOf(x);
      if (after === 0) return callBuiltin("c", [values, x]);
      if (after === undefined || after >= length) return callBuiltin("c", [x, values]);
      return callBuiltin("c", [stretchOf(x, 0, after), values, stretchOf(x, after, length)]);
    },
  ),
  define("replace", { x: arg.value, list: arg.value, values: arg.value }, ({ x, list, values }) =>
    withPart("[<-", x, [list], values),
  ),
];
