import { describe } from "../language/describe.ts";
import { isCallTo, RCall, RSymbol, symbol } from "../language/syntax.ts";
import { makeTable } from "../table/table.ts";
import type { Target } from "../table/update.ts";
import { CharacterVector } from "../vector/character.ts";
import { asDouble, isNumberLike } from "../vector/coerce.ts";
import { RError } from "../vector/errors.ts";
import { IntegerVector } from "../vector/integer.ts";
import { LogicalVector } from "../vector/logical.ts";
import { NULL, type RValue } from "../vector/value.ts";
import type { Code, Query } from "./plan.ts";
import { ColumnScope, isOuterName, NO_VARIABLES } from "./scope.ts";
import { columnPositions } from "./select-columns.ts";
import type { NamedColumn } from "./source.ts";

/** The call of `:=` or `let`, which may stand alone in braces. */
export function updateCall(code: RValue): RCall | null {
  if (isCallTo(code, "{") && code.args.length === 1) return updateCall(code.args[0]);
  return isCallTo(code, ":=", "let") ? code : null;
}

/** The columns that an update writes, and the code for their values. */
export function splitUpdate(
  call: RCall,
  j: Code,
  { x }: Query,
  sd: readonly NamedColumn[],
): { targets: Target[]; code: RValue } {
  const byName = (name: string): Target => ({ name, position: x.names.indexOf(name) });
  const names = call.argumentNames;
  if (names) {
    if (names.includes(""))
      throw new RError(`every argument of \`${call.calleeName}\`(...) needs the name of its column`);
    return {
      targets: names.map(byName),
      code: new RCall(symbol("list").builtin as RValue, call.args, null, call.source),
    };
  }
  if (call.args.length !== 2) throw new RError("write an update as `column := value` or as let(a = ..., b = ...)");
  const [left, code] = call.args;
  if (left instanceof RSymbol && !isOuterName(left.name)) return { targets: [byName(left.name)], code };
  const emptySd = (): RValue =>
    makeTable(
      sd.map(() => new IntegerVector(new Int32Array(0))),
      sd.map(({ name }) => name),
    );
  const value = new ColumnScope(j.environment, {
    ...NO_VARIABLES,
    value: ({ name }) => (name === ".SD" ? emptySd() : undefined),
  }).run(left);
  if (value instanceof CharacterVector && !value.hasMissing()) return { targets: value.toStrings().map(byName), code };
  if (value === NULL) return { targets: [], code };
  if (!isNumberLike(value) || value instanceof LogicalVector || asDouble(value).values.some((number) => number < 1)) {
    throw new RError(`the left side of := must be column names or numbers, not ${describe(value)}`);
  }
  return {
    targets: columnPositions(x, value, "the left side of :=").map((position) => ({
      name: x.names[position],
      position,
    })),
    code,
  };
}
