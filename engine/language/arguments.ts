import type { RValue } from "../vector/value.ts";
import type { ArgumentNames } from "./syntax.ts";

/** What a call passes: values or promises. */
export interface Arguments {
  readonly args: readonly RValue[];
  readonly names: ArgumentNames;
}

export const NO_ARGUMENTS: Arguments = { args: [], names: null };

/** The arguments, and these too unless they are among them already. */
export function withDefaults(passed: Arguments, defaults: Readonly<Record<string, RValue>>): Arguments {
  const added = Object.entries(defaults).filter(([name]) => !passed.names?.includes(name));
  return {
    args: [...passed.args, ...added.map(([, value]) => value)],
    names: [...(passed.names ?? passed.args.map(() => "")), ...added.map(([name]) => name)],
  };
}
