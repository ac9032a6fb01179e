import { callBuiltin } from "../../../language/call.ts";
import type { Builtin } from "../../../language/functions.ts";
import { RError } from "../../../vector/errors.ts";
import { isFrame } from "../../../vector/frame.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { ListVector } from "../../../vector/list.ts";
import { Vector } from "../../../vector/vector.ts";
import { reversed } from "../../base/sorting/sort.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { callWithRest } from "../../pass-on.ts";

/** Without `n`, the element itself for a vector or list, and one row for a table or matrix. */
function defineEnd(name: string, general: "head" | "tail"): Builtin {
  return define(name, { x: arg.value, n: arg.value.defaulting("1"), "...": arg.dots }, ({ x, n, "...": rest }) => {
    if (n || rest.values.length > 0 || isFrame(x) || x.dimensions()) {
      return callWithRest(general, [x, n ?? IntegerVector.of(1)], rest);
    }
    if (x.length === 0) return x;
    const position = general === "head" ? 0 : x.length - 1;
    if (x instanceof Vector && !x.hasClass()) return x instanceof ListVector ? x.items[position] : x.at(position);
    return callBuiltin("[[", [x, general === "head" ? IntegerVector.of(1) : callBuiltin("length", [x])]);
  });
}

export const builtins: Definitions = [
  defineEnd("first", "head"),
  defineEnd("last", "tail"),
  define("frev", { x: arg.value }, ({ x }) => {
    if (isFrame(x)) throw new RError("frev() is for vectors and lists: x[.N:1] reverses the rows of a table");
    return reversed(x);
  }),
];
