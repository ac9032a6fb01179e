import { completeRows } from "../../../kernel/elementwise/missing.kernel.ts";
import { gather } from "../../../kernel/moving/gather.ts";
import { ranksOf } from "../../../kernel/sorting/rank.ts";
import { orderRows } from "../../../kernel/sorting/sort.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { RError } from "../../../vector/errors.ts";
import type { Vector } from "../../../vector/vector.ts";
import { naPlacement, tieBreakers } from "../../base/sorting/rank.ts";
import { type ArgumentsOf, type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { report, verbose } from "../verbose.ts";
import { directedColumns } from "../written-columns.ts";
import { keyColumns } from "./key-columns.ts";

const OPTIONS = {
  "na.last": naPlacement,
  "ties.method": arg.choice("average", "first", "last", "random", "max", "min", "dense"),
};

/** Unlike in base R, missing values tie with each other. `directions` holds 1 or -1, once or for each column. */
function rank(all: readonly Vector[], directions: readonly number[], options: ArgumentsOf<typeof OPTIONS>): Vector {
  const { "na.last": naLast, "ties.method": ties } = options;
  if (
    directions.some((each) => Math.abs(each) !== 1) ||
    (directions.length !== 1 && directions.length !== all.length)
  ) {
    throw new RError("`order` must be 1 or -1, once or for each column");
  }
  const complete = naLast === null || naLast === "keep" ? completeRows(...all) : null;
  const columns = complete ? all.map((column) => column.take(complete)) : all;
  const keys = columns.map((column, k) => ({
    column,
    descending: directions[k % directions.length] < 0,
    naLast: naLast !== false,
  }));
  if (ties === "random") keys.push({ column: tieBreakers(columns[0].length), descending: false, naLast: true });
  const ranks = ranksOf(orderRows(keys), columns, ties === "random" ? "first" : ties);
  if (!complete || naLast === null) return ranks;
  const withGaps: Vector = ranks.blank(all[0].length);
  withGaps.put(complete, ranks);
  return withGaps;
}

export const builtins: Definitions = [
  define("frank", { x: arg.value, "...": arg.lazyDots, ...OPTIONS }, ({ x, "...": rest, ...options }) => {
    const named = directedColumns(rest.values, "frank");
    if (named.length === 0) return rank(keyColumns(x, undefined, "frank"), [1], options);
    const columns = keyColumns(x, CharacterVector.from(named.map(({ name }) => name)), "frank");
    return rank(
      columns,
      named.map(({ direction }) => direction),
      options,
    );
  }),

  define(
    "frankv",
    { x: arg.value, cols: arg.value.defaulting("seq_along(x)"), order: arg.numbers.defaulting("1"), ...OPTIONS },
    (given) =>
      rank(keyColumns(given.x, given.cols, "frankv"), given.order ? Array.from(given.order.values) : [1], given),
  ),

  define(
    "fsort",
    { x: arg.atomic, decreasing: arg.flag.or(false), "na.last": arg.flagOrNa.or(false), verbose },
    (given) => {
      const { x } = given;
      report(given.verbose, () => [`radix sort of ${x.length} values`]);
      const order = orderRows([{ column: x, descending: given.decreasing, naLast: given["na.last"] !== false }]);
      return gather(x, given["na.last"] === null ? order.filter((row) => !x.isMissing(row)) : order);
    },
  ),
];
