import type { Environment } from "../../language/environment.ts";
import { matchArguments } from "../../language/match-arguments.ts";
import { Internal } from "../../language/promise.ts";
import { MISSING, RCall, RSymbol } from "../../language/syntax.ts";
import { asDouble, isNumberLike } from "../../vector/coerce.ts";
import type { RValue } from "../../vector/value.ts";
import { evaluateOutside, isConstant } from "../inspect-code.ts";
import type { Output, Step } from "../steps.ts";

/** One column, or a list of them. */
export type Form = Step | readonly Output[];

/** Thrown at code that has to be interpreted group by group. */
export class NoForm {}

/** A form standing where code is expected, as the argument that `lapply` passes does. */
export class Planned extends Internal {
  constructor(readonly form: Form) {
    super();
  }

  get type(): "planned" {
    return "planned";
  }
}

/** What names mean at a place in `j`, or in a function that it calls. */
export interface Context {
  readonly environment: Environment;
  readonly locals: Map<string, Form>;
  /** The meaning of a column or special symbol. Inside a function defined elsewhere there are none. */
  readonly variable: (name: string) => Form | undefined;
  /** How many calls deep this place is. */
  readonly depth: number;
}

export const MAX_INLINED_DEPTH = 8;

export function isStep(form: Form): form is Step {
  return !Array.isArray(form);
}

export function isConstantHere(code: RValue, { environment, locals, variable }: Context): boolean {
  const hasPlanned = (part: RValue): boolean =>
    part instanceof Planned || (part instanceof RCall && part.args.some(hasPlanned));
  return !hasPlanned(code) && isConstant(code, environment, (name) => locals.has(name) || variable(name) !== undefined);
}

export function constantOf(code: RValue, context: Context): RValue {
  const form =
    code instanceof Planned ? code.form : code instanceof RSymbol ? context.locals.get(code.name) : undefined;
  if (form && isStep(form) && form.op === "constant") return form.value;
  if (code === MISSING || !isConstantHere(code, context)) throw new NoForm();
  return evaluateOutside({ code, environment: context.environment });
}

export function wholeNumber(code: RValue, context: Context, fallback: number): number {
  if (code === MISSING) return fallback;
  const value = constantOf(code, context);
  const number = isNumberLike(value) && value.length === 1 ? asDouble(value).values[0] : Number.NaN;
  if (Number.isInteger(number)) return number;
  throw new NoForm();
}

/** The arguments by parameter. One that no listed parameter takes ends the attempt, through the error that it raises. */
export function argumentsOf(call: RCall, ...parameters: string[]): RValue[] {
  return matchArguments(parameters, call.args, call.argumentNames, () => "");
}
