import { callBuiltin } from "../../language/call.ts";
import { evaluate } from "../../language/evaluate.ts";
import { parse } from "../../language/parser/parse.ts";
import { session } from "../../language/session.ts";
import { ChangeRefused } from "../../table/journal.ts";
import { asLogical } from "../../vector/coerce.ts";
import { RError } from "../../vector/errors.ts";
import { hasAutomaticRowNames, isDataTable, isFrame } from "../../vector/frame.ts";
import { ListVector } from "../../vector/list.ts";
import type { RValue } from "../../vector/value.ts";
import type { ShownTable } from "../grid/shown-table.ts";
import type { ItemPath, TableTrace } from "../protocol.ts";

/** Runs the code that a table on show came from, as variables may have changed since. It belongs in a rehearsal. */
export function traceTable(table: ShownTable, path: ItemPath): TableTrace {
  const shown = table.follow(path);
  if (!shown) throw new RError("an update has removed this table");
  const value = evaluated(shown.code);
  return {
    variable: path.length === 0 ? table.origin.name : null,
    code: shown.code,
    isDataTable: isDataTable(value),
    hasRowNames: isFrame(value) ? !hasAutomaticRowNames(value) : value.attribute("dimnames") !== undefined,
    isCurrent: value === shown.value || isIdentical(content(value), content(shown.value)),
  };
}

function evaluated(code: string): RValue {
  try {
    return evaluate(parse(code)[0].expression, session().global);
  } catch (thrown) {
    if (!(thrown instanceof ChangeRefused)) throw thrown;
    throw new RError(
      "its code updates a table or downloads, so it cannot run again for each step. Give the result a name, as in `result <- ...`, and explore that",
    );
  }
}

/** Without a table's key and indices. */
function content(value: RValue): RValue {
  return isFrame(value) ? ListVector.named(value.items, value.nameList()) : value;
}

function isIdentical(a: RValue, b: RValue): boolean {
  return asLogical(callBuiltin("identical", [a, b])).get(0) === true;
}
