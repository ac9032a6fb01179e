import type { Arguments } from "../language/arguments.ts";
import { callBuiltin } from "../language/call.ts";
import { CharacterVector } from "../vector/character.ts";
import { DoubleVector } from "../vector/double.ts";
import { LogicalVector } from "../vector/logical.ts";
import type { RValue } from "../vector/value.ts";
import type * as arg from "./parameters.ts";

/** The arguments that were given, by name, for passing on to another method. */
export function passedOn(given: Readonly<Record<string, unknown>>, rest?: arg.Rest<RValue>): Arguments {
  const args = [...(rest?.values ?? [])];
  const names = [...(rest?.names ?? args.map(() => ""))];
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined || value === null) continue;
    names.push(name);
    if (typeof value === "boolean") args.push(LogicalVector.of(value));
    else if (typeof value === "number") args.push(DoubleVector.of(value));
    else args.push(typeof value === "string" ? CharacterVector.of(value) : (value as RValue));
  }
  return { args, names: args.length > 0 ? names : null };
}

/** Calls one of our R functions with some leading values, and then the arguments that came as `...`. */
export function callWithRest(name: string, leading: readonly RValue[], { values, names }: arg.Rest<RValue>): RValue {
  return callBuiltin(name, [...leading, ...values], names && [...leading.map(() => ""), ...names]);
}
