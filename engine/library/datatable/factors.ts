import { callBuiltin } from "../../language/call.ts";
import { invisible } from "../../language/visibility.ts";
import { columnPositions } from "../../query/select-columns.ts";
import { type Factor, isFactor } from "../../vector/factor.ts";
import type { RValue } from "../../vector/value.ts";
import { NULL } from "../../vector/value.ts";
import { type Definitions, define } from "../define.ts";
import * as arg from "../parameters.ts";
import { callWithRest } from "../pass-on.ts";
import { table } from "./table-parameters.ts";

function withoutLevels(x: Factor, exclude: RValue | undefined): Factor {
  return callBuiltin("droplevels", exclude ? [x, exclude] : [x]) as Factor;
}

export const builtins: Definitions = [
  define(
    "fctr",
    { x: arg.vector, levels: arg.value.optional, "...": arg.dots, sort: arg.flag.or(false), rev: arg.flag.or(false) },
    ({ x, levels, "...": rest, sort, rev }) => {
      let order = levels ?? callBuiltin("unique", [x]);
      if (sort) order = callBuiltin("sort", [order]);
      if (rev) order = callBuiltin("rev", [order]);
      return callWithRest("factor", [x, order], rest);
    },
  ),
  define("fdroplevels", { x: arg.factor, exclude: arg.value.optional }, ({ x, exclude }) => withoutLevels(x, exclude)),
  define(
    "setdroplevels",
    { x: table, except: arg.integers.nullable, exclude: arg.value.optional },
    ({ x, except, exclude }) => {
      const spared = columnPositions(x, except ?? NULL, "`except`");
      for (const [k, column] of x.columns.entries())
        if (isFactor(column) && !spared.includes(k)) x.replaceColumn(k, withoutLevels(column, exclude));
      return invisible(x.list);
    },
  ),
];
