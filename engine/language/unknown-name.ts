import { RError } from "../vector/errors.ts";
import type { RValue } from "../vector/value.ts";
import type { Environment } from "./environment.ts";
import { isFunction } from "./functions.ts";
import { LibraryNeeded } from "./library-needed.ts";
import { didYouMean } from "./suggest.ts";
import type { RSymbol } from "./syntax.ts";

/** An error about one name or argument. It is located at the nearest call that has that in it. */
export class NameError extends RError {
  constructor(
    message: string,
    readonly subject: RValue,
  ) {
    super(message);
  }
}

/** An environment that can say more about a name that is missing from it, as a query's columns can. */
export interface ExplainsNames {
  explainUnknown(name: string): string | null;
}

/** Until the whole library is there, no name can be called unknown. */
export let explainAbsentFunction: (name: string) => string | null = () => {
  throw new LibraryNeeded();
};

/** Lets the library speak of functions that R has, or that a package would bring. */
export function explainAbsentFunctionsBy(explain: (name: string) => string | null): void {
  explainAbsentFunction = explain;
}

export function unknownVariable(name: RSymbol, environment: Environment): NameError {
  let explanation: string | null = null;
  for (let scope: Environment | null = environment; scope && explanation === null; scope = scope.parent) {
    explanation = (scope as Partial<ExplainsNames>).explainUnknown?.(name.name) ?? null;
  }
  if (explanation === null) {
    // A variable may share its name with a function by chance, so that is only a second guess.
    const absent = explainAbsentFunction(name.name);
    const hint = didYouMean(name.name, visibleNames(environment, false)) || (absent ? ` ${absent}` : "");
    explanation = `there is no variable \`${name.name}\`.${hint}`;
  }
  return new NameError(explanation, name);
}

export function unknownFunction(name: RSymbol, environment: Environment): NameError {
  const bound = environment.lookUp(name) !== undefined;
  const explanation = bound
    ? `\`${name.name}\` is not a function, so it cannot be called`
    : `there is no function \`${name.name}\`.${didYouMean(name.name, visibleNames(environment, true))}`;
  return new NameError(explainAbsentFunction(name.name) ?? explanation, name);
}

function* visibleNames(environment: Environment, functions: boolean): Iterable<string> {
  for (let scope: Environment | null = environment; scope; scope = scope.parent) {
    for (const name of scope.boundSymbols()) {
      // Only the packages hold enough functions to drown the variables, and asking a query would fetch its columns.
      const isPackaged = scope.label === "base";
      if (!isPackaged || isFunction(name.builtin) === functions) yield name.name;
    }
  }
}
