import { describe, shortCode } from "../../../language/describe.ts";
import type { Environment } from "../../../language/environment.ts";
import { evaluate } from "../../../language/evaluate.ts";
import { parse } from "../../../language/parser/parse.ts";
import { DOTS, isCallTo, RCall, RSymbol, symbol } from "../../../language/syntax.ts";
import { unknownColumn } from "../../../query/select-columns.ts";
import type { Table } from "../../../table/table.ts";
import { keepKind } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { recycle } from "../../../vector/combine.ts";
import { RError } from "../../../vector/errors.ts";
import { isAtomic } from "../../../vector/list.ts";
import type { RValue } from "../../../vector/value.ts";
import type { Vector } from "../../../vector/vector.ts";
import * as arg from "../../parameters.ts";

export const castFormula = arg.parameter<RCall>("a formula such as id ~ variable", (given) => {
  const code =
    given instanceof CharacterVector && given.length === 1 ? parse(given.toStrings()[0])[0]?.expression : given;
  return isCallTo(code, "~") && code.args.length === 2 ? code : undefined;
});

/** One side of the formula, computed. A side with no variables has no terms. */
export interface Side {
  readonly names: readonly string[];
  readonly columns: readonly Vector[];
}

function variablesIn(code: RValue): string[] {
  if (code instanceof RCall) return code.args.flatMap(variablesIn);
  return code instanceof RSymbol && code.name !== "" && code.name !== "." ? [code.name] : [];
}

function termsOf(side: RValue): RValue[] {
  return isCallTo(side, "+") ? side.args.flatMap(termsOf) : variablesIn(side).length > 0 ? [side] : [];
}

/** `...` stands for the columns that neither the formula nor `notInDots` names. A term is named after its first variable. */
export function sideOf(
  formula: RCall,
  side: 0 | 1,
  table: Table,
  scope: Environment,
  notInDots: readonly string[],
): Side {
  const used = new Set([...variablesIn(formula), ...notInDots]);
  const terms = termsOf(formula.args[side]).flatMap((term) =>
    term === DOTS ? table.names.filter((name) => !used.has(name)).map(symbol) : [term],
  );
  const columns = terms.map((term) => {
    if (term instanceof RSymbol && !scope.lookUp(term)) throw unknownColumn(term.name, table.names, "the formula");
    const value = evaluate(term, scope);
    if (isAtomic(value) && value.length === table.rowCount) return value;
    if (isAtomic(value) && value.length === 1) return keepKind(recycle(value, table.rowCount), value);
    throw new RError(
      `\`${shortCode(term)}\` in the formula must give a plain value for each row, not ${describe(value)}`,
    );
  });
  return { names: terms.map((term) => variablesIn(term)[0]), columns };
}
