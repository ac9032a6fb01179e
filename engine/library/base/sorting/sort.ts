import { gather } from "../../../kernel/moving/gather.ts";
import { callBuiltin } from "../../../language/call.ts";
import { RError } from "../../../vector/errors.ts";
import { isFrame } from "../../../vector/frame.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { ListVector } from "../../../vector/list.ts";
import { FALSE } from "../../../vector/logical.ts";
import { allocate } from "../../../vector/memory.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { Vector } from "../../../vector/vector.ts";
import { type ArgumentsOf, type Definitions, define, defineGeneric } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { partAt } from "../subscript/dispatched.ts";
import { baseOrder, sortable } from "./order.ts";

/** `x[rows + 1]`, by the method of its class if it has one. */
function rearranged(x: RValue, rows: Int32Array): RValue {
  if (x instanceof Vector && x.attributes === null) return gather(x, rows);
  return partAt(x, rows);
}

export function reversed(x: RValue): RValue {
  const length = x.hasClass() ? (callBuiltin("length", [x]) as IntegerVector).values[0] : x.length;
  if (length === 0) return x;
  const rows = allocate(Int32Array, length);
  for (let i = 0; i < length; i++) rows[i] = length - 1 - i;
  return rearranged(x, rows);
}

const OPTIONS = {
  // A full sort puts every position where a partial one would.
  partial: arg.numbers.nullable,
  "na.last": arg.flagOrNa.or(null, "NA"),
  decreasing: arg.logicals.or(FALSE, "FALSE"),
  method: arg.choice("auto", "shell", "quick", "radix"),
  "index.return": arg.flag.or(false),
};

function sort(given: ArgumentsOf<typeof OPTIONS> & { x: RValue }): RValue {
  const { x, partial } = given;
  if (x === NULL) return x;
  if (isFrame(x)) throw new RError("sort() is for vectors: sort a table with x[order(column)] or setorder()");
  const rows = baseOrder([sortable(x, "sort")], { ...given, naLast: given["na.last"] });
  const sorted = rearranged(partial ? x.withAttribute("names", null) : x, rows);
  return given["index.return"] ? ListVector.record({ x: sorted, ix: IntegerVector.fromRows(rows) }) : sorted;
}

const { decreasing, "na.last": naLast, ...OTHER_OPTIONS } = OPTIONS;

export const builtins: Definitions = [
  defineGeneric("sort", { x: arg.value, decreasing, "na.last": naLast, ...OTHER_OPTIONS }, sort),
  define("sort.int", { x: arg.value, ...OPTIONS }, sort),
  defineGeneric("rev", { x: arg.value }, ({ x }) => reversed(x)),
];
