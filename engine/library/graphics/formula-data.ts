import { callBuiltin } from "../../language/call.ts";
import { evaluate } from "../../language/evaluate.ts";
import type { RCall } from "../../language/syntax.ts";
import { RError } from "../../vector/errors.ts";
import { IntegerVector } from "../../vector/integer.ts";
import { isAtomic } from "../../vector/list.ts";
import { NULL, type RValue } from "../../vector/value.ts";
import type { Vector } from "../../vector/vector.ts";
import { scopeOfItems } from "../base/frames/verbs.ts";
import { pieceOf } from "../base/tables/cells.ts";
import { compact } from "../base/time/kinds.ts";
import type { ArgumentsOf } from "../define.ts";
import * as arg from "../parameters.ts";
import { columnName } from "../stats/models/model-frame.ts";
import { expandDot, termsOf } from "../stats/models/terms.ts";

export const FORMULA_DATA = { data: arg.value.or(NULL), "...": arg.lazyDots, subset: arg.lazy.optional };

export interface Variable {
  readonly value: Vector;
  readonly label: string;
}

/** The variables of a formula. The other arguments see the columns too, and are cut to `subset` with them. */
export function formulaData(formula: RCall, { data, subset, "...": dots }: ArgumentsOf<typeof FORMULA_DATA>) {
  const { variables, environment, hasResponse } = termsOf(expandDot(formula, data));
  const scope = scopeOfItems(data, environment);
  const values = variables.map((code) => compact(evaluate(code, scope)));
  const rowCount = values.at(-1)?.length ?? 0;
  const inData = (lazy: arg.Lazy): RValue =>
    data === NULL ? lazy.force() : evaluate(lazy.expression, scopeOfItems(data, lazy.environment));
  const chosen = subset ? inData(subset) : NULL;
  const positions =
    chosen === NULL ? null : (callBuiltin("[", [IntegerVector.sequence(1, rowCount), chosen]) as IntegerVector);
  const rows = positions?.values.filter((position) => position > 0).map((position) => position - 1);
  const cut = (value: RValue): RValue => {
    if (!rows || !isAtomic(value)) return value;
    if (value.dimensions()?.[0] === rowCount && value.length > rowCount)
      return callBuiltin("subset", [
        value,
        callBuiltin("%in%", [IntegerVector.sequence(1, rowCount), positions ?? NULL]),
      ]);
    return value.length === rowCount ? pieceOf(value, rows) : value;
  };
  const columns = values.map((value, k): Variable => {
    const label = columnName(variables[k]);
    if (!isAtomic(value)) throw new RError(`\`${label}\` in the formula must be a vector`);
    return { value: cut(value) as Vector, label };
  });
  return {
    response: hasResponse ? columns[0] : null,
    terms: columns.slice(Number(hasResponse)),
    rest: { values: dots.values.map((each) => cut(inData(each))), names: dots.names },
  };
}
