import { orderRows, type SortKey } from "../kernel/sorting/sort.ts";
import { callBuiltin } from "../language/call.ts";
import { describe, shortCode } from "../language/describe.ts";
import type { Environment } from "../language/environment.ts";
import { evaluate, force } from "../language/evaluate.ts";
import { Builtin } from "../language/functions.ts";
import { matchArguments } from "../language/match-arguments.ts";
import { type Dots, RPromise } from "../language/promise.ts";
import { type ArgumentNames, isCallTo, MISSING } from "../language/syntax.ts";
import { orderable } from "../table/ordering.ts";
import { asCharacter, asLogical } from "../vector/coerce.ts";
import { RError, unsupported } from "../vector/errors.ts";
import { IntegerVector } from "../vector/integer.ts";
import { ListVector } from "../vector/list.ts";
import { NULL, type RValue } from "../vector/value.ts";

/** `order()` as `i` understands it: text in byte order, and `-` for descending on any type. Takes promises. */
export function orderInTable(args: readonly RValue[], names: ArgumentNames): Int32Array {
  const [dots, ...options] = matchArguments(["...", "na.last", "decreasing", "method"], args, names, () => "order()");
  const [naLastGiven, decreasingGiven, method] = options.map((option) => (option === MISSING ? null : force(option)));
  if (method && !["auto", "radix"].includes(asCharacter(method).toStrings()[0])) {
    throw unsupported('a `method` other than "radix" for order() in i (base::order has it)');
  }
  const naLast = naLastGiven ? asLogical(naLastGiven).get(0) : true;
  const given = (dots as Dots).args.flatMap(keysOf);
  const decreasing = decreasingGiven ? asLogical(decreasingGiven).toArray() : [false];
  if (decreasing.includes(null) || (decreasing.length !== 1 && decreasing.length !== given.length)) {
    throw new RError(`\`decreasing\` must be TRUE or FALSE, once or for each of the ${given.length} keys`);
  }
  if (given.length === 0) return new Int32Array(0);
  if (given.some(({ column }) => column.length !== given[0].column.length)) {
    throw new RError(`the keys of order() differ in length: ${given.map(({ column }) => column.length).join(", ")}`);
  }
  const keys = given.map(({ column, descending }, k) => ({
    column,
    descending: descending !== decreasing[k % decreasing.length],
    naLast: naLast !== false,
  }));
  const order = orderRows(keys);
  return naLast === null ? order.filter((row) => !keys.some(({ column }) => column.isMissing(row))) : order;
}

function keysOf(argument: RValue): SortKey[] {
  if (!(argument instanceof RPromise)) return columnsOf(argument, describe(argument), false);
  let code = argument.expression;
  let descending = false;
  for (; isCallTo(code, "-", "+") && code.args.length === 1; code = code.args[0]) {
    if (code.calleeName === "-") descending = !descending;
  }
  return columnsOf(evaluate(code, argument.environment as Environment), shortCode(code), descending);
}

function columnsOf(value: RValue, label: string, descending: boolean): SortKey[] {
  if (value === NULL) return [];
  if (value instanceof ListVector && value.hasClass() && !value.inherits("data.frame")) {
    return columnsOf(callBuiltin("xtfrm", [value]), label, descending);
  }
  const columns = value.inherits("data.frame") ? (value as ListVector).items : [value];
  return columns.map((column) => ({ column: orderable(column, label, "order by"), descending }));
}

export const TABLE_ORDER = new Builtin("order", "promises", (args, names) =>
  IntegerVector.fromRows(orderInTable(args, names)),
);
