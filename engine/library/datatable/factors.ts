import { callBuiltin } from "../../language/call.ts";
import { type Definitions, define } from "../define.ts";
import * as arg from "../parameters.ts";

export const builtins: Definitions = [
  define(
    "fctr",
    { x: arg.vector, levels: arg.value.optional, "...": arg.dots, sort: arg.flag.or(false), rev: arg.flag.or(false) },
    ({ x, levels, "...": { values, names }, sort, rev }) => {
      let order = levels ?? callBuiltin("unique", [x]);
      if (sort) order = callBuiltin("sort", [order]);
      if (rev) order = callBuiltin("rev", [order]);
      return callBuiltin("factor", [x, order, ...values], names && ["", "", ...names]);
    },
  ),
];
