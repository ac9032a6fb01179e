import { ListVector } from "../vector/list.ts";
import type { RValue } from "../vector/value.ts";
import { runFrame } from "./call.ts";
import { Environment } from "./environment.ts";
import type { RFunction } from "./functions.ts";
import { makeCall, type RCall, symbol } from "./syntax.ts";

/** Evaluates code as `eval` does: as a call of its own, which `return` leaves and `on.exit` code follows. */
export function evaluateIn(code: RValue, environment: Environment, caller: Environment, call: RCall): RValue {
  const callee = symbol("eval").builtin as RFunction;
  const frame = { callee, call, args: [], names: null, environment, caller, dispatch: null, onExit: null };
  const statements = code.type === "expression" ? (code as ListVector).items : [code];
  return runFrame(frame, statements.length === 1 ? statements[0] : makeCall("{", statements));
}

/** Runs `action` on an environment of the list's named items. Of two with one name, the first counts. */
export function withItemsOf<T>(list: RValue, parent: Environment, action: (environment: Environment) => T): T {
  const environment = new Environment(parent);
  if (list instanceof ListVector) {
    list.nameList()?.forEach((name, i) => {
      if (name !== "" && !environment.own(symbol(name))) environment.set(symbol(name), list.items[i]);
    });
  }
  parent.holders++;
  const result = action(environment);
  // Letting go spares a table's next update the copy of its columns.
  if (environment.holders === 0 && result !== environment) {
    environment.releaseValues();
    parent.holders--;
  }
  return result;
}
