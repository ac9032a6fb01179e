import { callFunction, fulfilled } from "../../language/call.ts";
import type { RFunction } from "../../language/functions.ts";
import { session } from "../../language/session.ts";
import { symbol } from "../../language/syntax.ts";
import { keepVisibility } from "../../language/visibility.ts";
import { CharacterVector } from "../../vector/character.ts";
import { LogicalVector } from "../../vector/logical.ts";
import type { RValue } from "../../vector/value.ts";
import type * as arg from "../parameters.ts";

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

/** Whether the caller has passed this flag as TRUE. */
export function isSet({ values, names }: Passed, name: string): boolean {
  const value = values[names?.indexOf(name) ?? -1];
  return value instanceof LogicalVector && value.get(0) === true;
}
