import { completeRows, missingMask } from "../../../kernel/elementwise/missing.kernel.ts";
import { whichTrue } from "../../../kernel/moving/filter.kernel.ts";
import { ranksOf } from "../../../kernel/sorting/rank.ts";
import { orderRowsAsBase } from "../../../kernel/sorting/sort.ts";
import { callBuiltin } from "../../../language/call.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asLogical } from "../../../vector/coerce.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { isAtomic } from "../../../vector/list.ts";
import type { Vector } from "../../../vector/vector.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { compactValue } from "../time/kinds.ts";
import { sortable } from "./order.ts";

/** Where NA ranks: last, first, nowhere (`null`), or kept as NA. */
export const naPlacement = arg
  .parameter<boolean | null | "keep">('TRUE, FALSE, NA or "keep"', (given) => {
    if (!isAtomic(given) || given.length !== 1) return undefined;
    if (given instanceof CharacterVector) return given.get(0) === "keep" ? "keep" : undefined;
    return asLogical(given).get(0);
  })
  .or(true);

/** A column of random numbers to break ties by, drawn as R draws them. */
export function tieBreakers(count: number): Vector {
  return callBuiltin("runif", [IntegerVector.of(count)]) as Vector;
}

export const builtins: Definitions = [
  define(
    "rank",
    {
      x: compactValue,
      "na.last": naPlacement,
      "ties.method": arg.choice("average", "first", "last", "random", "max", "min"),
    },
    ({ x, "na.last": naLast, "ties.method": ties }) => {
      const all = sortable(x.length === 0 ? IntegerVector.from([]) : x, "rank");
      const present = completeRows(all);
      const column = all.take(present);
      const columns = ties === "random" ? [column, tieBreakers(column.length)] : [column];
      const order = orderRowsAsBase(columns.map((each) => ({ column: each })));
      const ranks = ranksOf(order, [column], ties === "random" ? "first" : ties);
      if (naLast === null || present.length === all.length)
        return ranks.setAttribute("names", x.names()?.take(present));

      const absent = whichTrue(missingMask(all));
      const result = ranks.blank(all.length);
      for (let i = 0; i < present.length; i++)
        result.values[present[i]] = ranks.values[i] + (naLast ? 0 : absent.length);
      if (naLast !== "keep")
        for (let i = 0; i < absent.length; i++) result.values[absent[i]] = i + 1 + (naLast ? present.length : 0);
      return result.setAttribute("names", x.names());
    },
  ),
];
