import { asGiven } from "../language/empty-name.ts";
import type { Environment } from "../language/environment.ts";
import { force, isOmitted } from "../language/evaluate.ts";
import { Builtin, type BuiltinOptions, type NativeFunction, type Passing } from "../language/functions.ts";
import { matchArguments } from "../language/match-arguments.ts";
import { Dots } from "../language/promise.ts";
import { MISSING, type RCall } from "../language/syntax.ts";
import { RError } from "../vector/errors.ts";
import type { RValue } from "../vector/value.ts";
import type { Parameter } from "./parameters.ts";

/** Where a function was called from. */
export interface CallSite {
  readonly environment: Environment;
  readonly call: RCall;
  /** The function as messages name it, such as "sum()". */
  readonly owner: () => string;
}

/** The parameters in R's order, by R's names. */
export type Signature = Readonly<Record<string, Parameter<unknown>>>;

export type ArgumentsOf<S extends Signature> = {
  -readonly [Name in keyof S]: S[Name] extends Parameter<infer T> ? T : never;
};

export type Implementation<S extends Signature> = (args: ArgumentsOf<S>, site: CallSite) => RValue;

/** A name in a package that is no function, or another name for one. The value is made on first use. */
export interface Constant {
  readonly name: string;
  readonly create: () => RValue;
}

/** What a file of the library exports as `builtins`. */
export type Definitions = readonly (Builtin | Constant)[];

/** Defines an R function. Its arguments arrive matched, checked and converted as the signature says. */
export function define<S extends Signature>(
  name: string,
  signature: S,
  implementation: Implementation<S>,
  options: Pick<BuiltinOptions, "generic" | "method"> = {},
): Builtin {
  const names = Object.keys(signature);
  const parameters = Object.values(signature);
  const lazy = parameters.some((parameter) => parameter.lazy);
  const owner = (): string => `${name}()`;
  const run: NativeFunction = (args, argumentNames, environment, call) => {
    const matched = matchArguments(names, args, argumentNames, owner);
    const site = { environment, call, owner };
    const converted: Record<string, unknown> = {};
    for (let i = 0; i < names.length; i++) {
      const argument =
        !lazy || parameters[i].lazy ? matched[i] : isOmitted(matched[i]) ? MISSING : asGiven(force(matched[i]), name);
      converted[names[i]] = parameters[i].read(argument, names[i], site);
    }
    const value = implementation(converted as ArgumentsOf<S>, site);
    for (const each of matched) if (each instanceof Dots) for (const argument of each.args) argument.holders--;
    return value;
  };
  const described = parameters.map(({ fallbackCode, isRefused }, i) => ({
    name: names[i],
    fallback: fallbackCode,
    isRefused,
  }));
  return new Builtin(name, lazy ? "promises" : "values", run, { ...options, parameters: described });
}

/** Defines a function that dispatches on its first argument. The implementation is also `name.default`. */
export function defineGeneric<S extends Signature>(
  name: string,
  signature: S,
  implementation: Implementation<S>,
  group?: "Math" | "Summary",
): Builtin {
  return define(name, signature, implementation, { generic: group ?? true });
}

/** Defines an S3 method. For a group such as "Ops", `dispatchedGeneric()` says which function was called. */
export function defineMethod<S extends Signature>(
  generic: string,
  className: string,
  signature: S,
  implementation: Implementation<S>,
): Builtin {
  return define(`${generic}.${className}`, signature, implementation, { method: true });
}

/** Defines a function that reads its own argument list: for syntax, and for the few that loops live on. */
export function primitive(
  name: string,
  passing: Passing,
  run: NativeFunction,
  options: Pick<BuiltinOptions, "generic" | "method"> = {},
): Builtin {
  if (!options.method) return new Builtin(name, passing, run, options);
  // Dispatch always passes the object, and a new value to a setter. A call by the method's own name may not.
  const least = name.includes("<-") ? 2 : 1;
  const checked: NativeFunction = (args, names, environment, call) => {
    if (args.length < least) throw new RError(`${name}() needs ${least === 1 ? "an object" : "an object and a value"}`);
    return run(args, names, environment, call);
  };
  return new Builtin(name, passing, checked, options);
}

export function constant(name: string, create: () => RValue): Constant {
  return { name, create };
}

/** The same function under another name. */
export function alias(name: string, original: Builtin): Builtin {
  return new Builtin(name, original.passing, original.run, original);
}
