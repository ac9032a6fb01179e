import { journal, journalEpoch } from "../table/journal.ts";
import { RValue } from "../vector/value.ts";
import type { Environment } from "./environment.ts";
import type { ArgumentNames } from "./syntax.ts";

/** What lives in a binding or an argument list but is never the value of an expression. */
export abstract class Internal extends RValue {
  withAttributes(): this {
    return this;
  }
}

/** An argument that is evaluated when it is first needed: see `force`. */
export class RPromise extends Internal {
  value: RValue | undefined = undefined;
  forcing = false;
  private readonly epoch = journalEpoch;

  constructor(
    readonly expression: RValue,
    readonly environment: Environment,
    /** Whether this is a parameter's default, so that `missing()` holds. */
    readonly isDefault = false,
  ) {
    super();
  }

  get type(): "promise" {
    return "promise";
  }

  /** Gives the promise its value, which it holds from now on. */
  fulfil(value: RValue): this {
    value.holders++;
    this.value = value;
    if (this.epoch !== journalEpoch) this.saveForRollback();
    return this;
  }

  /** One that is older than the transaction waits again if that is taken back, along with what its code did. */
  private saveForRollback(): void {
    journal({
      undo: () => {
        this.value = undefined;
      },
    });
  }
}

/** The arguments that `...` caught: promises, or values that needed none. */
export class Dots extends Internal {
  constructor(
    readonly args: readonly RValue[],
    readonly argumentNames: ArgumentNames,
  ) {
    super();
    for (const argument of args) argument.holders++;
  }

  get type(): "..." {
    return "...";
  }

  override get length(): number {
    return this.args.length;
  }
}

/** Counts one holder less. A promise that nobody holds lets go of its value, which may then be written in place. */
export function release(value: RValue): void {
  if (--value.holders > 0) return;
  if (value instanceof RPromise) {
    if (value.value) value.value.holders--;
  } else if (value instanceof Dots) {
    for (const argument of value.args) release(argument);
  }
}

/** The code that an argument was given as. */
export function expressionOf(argument: RValue): RValue {
  let expression = argument;
  while (expression instanceof RPromise) expression = expression.expression;
  return expression;
}
