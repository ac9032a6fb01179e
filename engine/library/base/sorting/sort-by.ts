import { callBuiltin, callFunction } from "../../../language/call.ts";
import { Environment } from "../../../language/environment.ts";
import type { Builtin } from "../../../language/functions.ts";
import { isCallTo, makeCall, symbol } from "../../../language/syntax.ts";
import { isListCall } from "../../../query/inspect-code.ts";
import { TABLE_ORDER } from "../../../query/order.ts";
import { rowScope } from "../../../query/plan-rows.ts";
import { Table } from "../../../table/table.ts";
import { RError } from "../../../vector/errors.ts";
import { isFrame, rowsIn } from "../../../vector/frame.ts";
import { ListVector } from "../../../vector/list.ts";
import type { RValue } from "../../../vector/value.ts";
import type { ArgumentsOf, CallSite, Definitions } from "../../define.ts";
import { defineGeneric, defineMethod } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { rowsAt } from "../subscript/dispatched.ts";

/** The keys in `y`: a vector, a list of them, or a formula whose terms are computed among the columns of `x`. */
function keysIn(x: RValue, y: RValue, { environment }: CallSite): readonly RValue[] {
  if (!isCallTo(y, "~")) return y instanceof ListVector ? y.items : [y];
  if (!isFrame(x)) throw new RError("a formula in sort_by() needs a table or data frame to find its variables in");
  const home = y.attribute(".Environment");
  const terms = (code: RValue): RValue[] =>
    isCallTo(code, "+") && code.args.length === 2 ? code.args.flatMap(terms) : [code];
  if (y.args.flatMap(terms).some((term) => isCallTo(term, "-")))
    throw new RError("in a formula `-` does not reverse the order: write I(-a), or use `decreasing`");
  const scope = rowScope(Table.of(x), { code: y, environment: home instanceof Environment ? home : environment });
  const written = y.args.flatMap(terms).flatMap((term) => (isListCall(term) ? term.args : [term]));
  return (scope.run(makeCall("list", written)) as ListVector).items;
}

const SIGNATURE = { x: arg.value, y: arg.value, "...": arg.dots };

function orderOf(sorter: Builtin, { x, y, "...": options }: ArgumentsOf<typeof SIGNATURE>, site: CallSite): RValue {
  const keys = keysIn(x, y, site);
  const misfit = keys.find((key) => rowsIn(key) !== rowsIn(x));
  if (misfit) throw new RError(`sort_by() got a key of ${rowsIn(misfit)} values for ${rowsIn(x)} rows`);
  return callFunction(sorter, [...keys, ...options.values], options.names && [...keys.map(() => ""), ...options.names]);
}

export const builtins: Definitions = [
  defineGeneric("sort_by", SIGNATURE, (given, site) => {
    const order = orderOf(symbol("order").builtin as Builtin, given, site);
    return isFrame(given.x) ? rowsAt(given.x, order) : callBuiltin("[", [given.x, order]);
  }),
  defineMethod("sort_by", "data.table", SIGNATURE, (given, site) =>
    callBuiltin("[", [given.x, orderOf(TABLE_ORDER, given, site)]),
  ),
];
