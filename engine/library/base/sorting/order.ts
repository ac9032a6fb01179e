import { compare } from "../../../kernel/elementwise/compare.ts";
import { completeRows, missingMask } from "../../../kernel/elementwise/missing.kernel.ts";
import { ranksOf } from "../../../kernel/sorting/rank.ts";
import { orderRowsAsBase } from "../../../kernel/sorting/sort.ts";
import { callBuiltin } from "../../../language/call.ts";
import { describe } from "../../../language/describe.ts";
import { findMethod } from "../../../language/dispatch.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asInteger, isNumberLike } from "../../../vector/coerce.ts";
import { RError } from "../../../vector/errors.ts";
import { isFrame } from "../../../vector/frame.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { isAtomic } from "../../../vector/list.ts";
import { FALSE, type LogicalVector, NA, TRUE } from "../../../vector/logical.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import type { Vector } from "../../../vector/vector.ts";
import { type Definitions, define, defineGeneric } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { unlist } from "../vectors/combine.ts";

export interface Ordering {
  readonly decreasing: LogicalVector;
  /** `null` leaves out the rows that have an NA. */
  readonly naLast: boolean | null;
  /** Every method is stable here. "radix" puts text in byte order, and the others in dictionary order. */
  readonly method: string;
}

/** An atomic vector that is in the order of `value`. */
export function sortable(value: RValue, owner: string): Vector {
  const hasMethod = value.hasClass() && findMethod("xtfrm", value.classes());
  const key = hasMethod ? callBuiltin("xtfrm", [value]) : isFrame(value) && value.length === 1 ? unlist(value) : value;
  if (isAtomic(key)) return key;
  const hint = isFrame(value) ? "give its columns, as in do.call(order, x)" : "unlist() makes a vector of a list";
  throw new RError(`${owner}() needs atomic vectors, not ${describe(value)}: ${hint}`);
}

/** R's `order`, as rows. */
export function baseOrder(columns: readonly Vector[], { decreasing, naLast, method }: Ordering): Int32Array {
  if (columns.some((column) => column.length !== columns[0].length)) {
    throw new RError(
      `the vectors to order by have different lengths: ${columns.map(({ length }) => length).join(", ")}`,
    );
  }
  if (decreasing.hasMissing() || (decreasing.length !== 1 && decreasing.length !== columns.length)) {
    throw new RError("`decreasing` must be TRUE or FALSE, once or for each vector");
  }
  const keys = columns.map((column, k) => ({
    column,
    descending: decreasing.get(k % decreasing.length) === true,
    naLast: naLast !== false,
  }));
  const order = orderRowsAsBase(keys, { collated: method !== "radix" });
  if (naLast !== null) return order;
  const missing = missingMask(...columns).values;
  return missing.includes(1) ? order.filter((row) => missing[row] === 0) : order;
}

function order(values: readonly RValue[], ordering: Ordering, owner: string): RValue {
  if (values.length === 0) return NULL;
  const rows = baseOrder(
    values.map((value) => sortable(value, owner)),
    ordering,
  );
  for (let i = 0; i < rows.length; i++) rows[i]++;
  return new IntegerVector(rows);
}

function xtfrm(x: RValue): Vector {
  if (isNumberLike(x))
    return x.type === "logical" || x.inherits("factor") ? asInteger(x).bare() : x.withAttribute("class", null);
  if (!(x instanceof CharacterVector)) return sortable(x.withAttributes(null), "xtfrm");
  const ranks = ranksOf(orderRowsAsBase([{ column: x, naLast: true }]), [x], "min");
  for (let i = 0; i < x.length; i++) if (x.isMissing(i)) ranks.set(i, null);
  return ranks;
}

const decreasing = arg.logicals.or(FALSE, "FALSE");

export const builtins: Definitions = [
  define(
    "order",
    { "...": arg.dots, "na.last": arg.flagOrNa.or(true), decreasing, method: arg.choice("auto", "shell", "radix") },
    (given) => order(given["..."].values, { ...given, naLast: given["na.last"] }, "order"),
  ),

  define(
    "sort.list",
    {
      x: arg.value,
      partial: arg.notSupported,
      "na.last": arg.flagOrNa.or(true),
      decreasing,
      method: arg.choice("auto", "shell", "quick", "radix"),
    },
    (given) => order([given.x], { ...given, naLast: given["na.last"] }, "sort.list"),
  ),

  defineGeneric("xtfrm", { x: arg.value }, ({ x }) => xtfrm(x)),

  define("is.unsorted", { x: arg.value, "na.rm": arg.flag.or(false), strictly: arg.flag.or(false) }, (given) => {
    if (given.x.length <= 1) return FALSE;
    let x = sortable(given.x, "is.unsorted");
    if (x.hasMissing()) {
      if (!given["na.rm"]) return NA;
      x = x.take(completeRows(x));
    }
    if (x.length <= 1) return FALSE;
    const descents = compare(given.strictly ? ">=" : ">", x.slice(0, x.length - 1), x.slice(1, x.length));
    return descents.values.includes(1) ? TRUE : FALSE;
  }),
];
