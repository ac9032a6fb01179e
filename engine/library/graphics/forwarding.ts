import { callBuiltin, callFunction, fulfilled } from "../../language/call.ts";
import { evaluate } from "../../language/evaluate.ts";
import type { RFunction } from "../../language/functions.ts";
import { session } from "../../language/session.ts";
import { type RCall, symbol } from "../../language/syntax.ts";
import { keepVisibility } from "../../language/visibility.ts";
import { CharacterVector } from "../../vector/character.ts";
import { RError } from "../../vector/errors.ts";
import { IntegerVector } from "../../vector/integer.ts";
import { isAtomic } from "../../vector/list.ts";
import { LogicalVector } from "../../vector/logical.ts";
import { NULL, type RValue } from "../../vector/value.ts";
import type { Vector } from "../../vector/vector.ts";
import { pieceOf } from "../base/tables/cells.ts";
import { compact } from "../base/time/kinds.ts";
import type { ArgumentsOf } from "../define.ts";
import * as arg from "../parameters.ts";
import { columnName, dataScope } from "../stats/models/model-frame.ts";
import { expandDot, termsOf } from "../stats/models/terms.ts";

// A method such as plot.factor prepares the data and hands its other arguments on, to be read or refused there.

export interface Passed {
  readonly values: readonly RValue[];
  readonly names: readonly string[] | null;
}

export const passed = ({ values, names }: arg.Rest<arg.Lazy>): Passed => ({
  values: values.map(({ promise }) => promise),
  names,
});

/** Calls one of our functions with `data`, the caller's own arguments, and those of `defaults` that they leave open. */
export function forward(
  name: string,
  data: readonly RValue[],
  rest: Passed,
  defaults: Readonly<Record<string, RValue | string>> = {},
): RValue {
  const open = Object.entries(defaults).filter(([key]) => !rest.names?.includes(key));
  const args = [
    ...data,
    ...rest.values,
    ...open.map(([, each]) => (typeof each === "string" ? CharacterVector.of(each) : each)),
  ];
  const names = [...data.map(() => ""), ...(rest.names ?? rest.values.map(() => "")), ...open.map(([key]) => key)];
  return keepVisibility(callFunction(symbol(name).builtin as RFunction, args, names));
}

/** A value that passes for the variable `label`, so that this becomes its default label. */
export const labelled = (value: RValue, label: string): RValue =>
  fulfilled(symbol(label || "x"), value, session().global);

export const FORMULA_DATA = { data: arg.value.or(NULL), "...": arg.lazyDots, subset: arg.lazy.optional };

export interface Variable {
  readonly value: Vector;
  readonly label: string;
}

/** The variables of a formula. The other arguments see the columns too, and are cut to `subset` with them. */
export function formulaData(formula: RCall, { data, subset, "...": dots }: ArgumentsOf<typeof FORMULA_DATA>) {
  const { variables, environment, hasResponse } = termsOf(expandDot(formula, data));
  const scope = dataScope(data, environment);
  const values = variables.map((code) => compact(evaluate(code, scope)));
  const rowCount = values.at(-1)?.length ?? 0;
  const inData = (lazy: arg.Lazy): RValue =>
    data === NULL ? lazy.force() : evaluate(lazy.expression, dataScope(data, lazy.environment));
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

/** Whether the caller has passed this flag as TRUE. */
export function isSet({ values, names }: Passed, name: string): boolean {
  const value = values[names?.indexOf(name) ?? -1];
  return value instanceof LogicalVector && value.get(0) === true;
}
