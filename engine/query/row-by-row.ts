import { Builtin } from "../language/functions.ts";
import { RCall, RSymbol } from "../language/syntax.ts";
import { isFactor } from "../vector/factor.ts";
import { isAtomic } from "../vector/list.ts";
import type { RValue } from "../vector/value.ts";
import { builtinCalled } from "./inspect-code.ts";
import type { Plan } from "./plan.ts";

const ROW_BY_ROW = new Set(["(", "+", "-", "*", "/", "fcoalesce"]);

/** Whether this is an update that comes out the same in whatever order its rows are taken. */
export function updatesRowByRow({ query, source, groups, output }: Plan): boolean {
  if (groups || output.kind !== "update") return false;
  const isRowByRow = (code: RValue): boolean => {
    if (code instanceof RSymbol) {
      const column = source.find(code.name);
      return column !== undefined && column.side !== "joined" && isAtomic(source.whole(column));
    }
    if (!(code instanceof RCall)) return isAtomic(code) && code.length === 1;
    return ROW_BY_ROW.has(nameOf(code)) && code.args.every(isRowByRow);
  };
  const nameOf = (call: RCall): string =>
    call.callee instanceof Builtin
      ? call.callee.name
      : call.calleeName === "."
        ? "list"
        : (builtinCalled(call, output.environment) ?? "");
  const { code } = output;
  const values = code instanceof RCall && nameOf(code) === "list" ? code.args : [code];
  // A factor gains levels in the order of the rows, and a list column takes a vector whole.
  const columns = output.targets.flatMap(({ position }) => query.x.columns[position] ?? []);
  return columns.every((column) => isAtomic(column) && !isFactor(column)) && values.every(isRowByRow);
}
