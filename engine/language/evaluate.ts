import { RError } from "../vector/errors.ts";
import { explainExhaustion } from "../vector/exhaustion.ts";
import type { RValue } from "../vector/value.ts";
import { applyBuiltin, applyClosure, promiseArguments } from "./call.ts";
import { blameCall } from "./conditions.ts";
import type { Environment } from "./environment.ts";
import { Builtin, isFunction, type RFunction } from "./functions.ts";
import { Jump } from "./jump.ts";
import { Dots, RPromise } from "./promise.ts";
import { tryScalarCode } from "./scalar-code.ts";
import { session } from "./session.ts";
import { DOTS, MISSING, RCall, RSymbol } from "./syntax.ts";
import { NameError, unknownFunction, unknownVariable } from "./unknown-name.ts";
import { visibility } from "./visibility.ts";

export function evaluate(expression: RValue, environment: Environment): RValue {
  if (expression instanceof RCall) {
    const value = evaluateCall(expression, environment);
    if (value instanceof Jump) throw value;
    return value;
  }
  const value = expression instanceof RSymbol ? variable(expression, environment) : force(expression);
  visibility.visible = true;
  return value;
}

/** Like `evaluate`, for a statement: it may return a Jump. */
export function execute(expression: RValue, environment: Environment): RValue {
  return expression instanceof RCall ? evaluateCall(expression, environment) : evaluate(expression, environment);
}

/** The value of an argument or binding, which may be a promise. */
export function force(argument: RValue): RValue {
  if (!(argument instanceof RPromise)) return argument;
  if (argument.value !== undefined) return argument.value;
  if (argument.forcing)
    throw new RError("an argument's value depends on itself: is a default named like its argument?");
  argument.forcing = true;
  try {
    const value = evaluate(argument.expression, argument.environment);
    argument.fulfil(value);
    return value;
  } finally {
    argument.forcing = false;
  }
}

function variable(name: RSymbol, environment: Environment): RValue {
  const binding = name.dotsPosition > 0 ? dotsElement(name.dotsPosition, environment) : environment.lookUp(name);
  if (binding instanceof RPromise) return force(binding);
  if (name === MISSING) throw new RError("an argument is empty: is there a comma too many?");
  if (binding === undefined) throw unknownVariable(name, environment);
  if (binding === MISSING) throw new NameError(`the argument \`${name.name}\` was left out and has no default`, name);
  if (name === DOTS) throw new NameError("`...` can only be passed on to a function", name);
  return binding;
}

export function dotsOf(environment: Environment): Dots {
  const dots = environment.lookUp(DOTS);
  if (dots instanceof Dots) return dots;
  throw new NameError("`...` is used outside a function that has `...`", DOTS);
}

/** The unevaluated argument that `..1`, `..2` and so on stand for. */
export function dotsElement(position: number, environment: Environment): RValue {
  const { args } = dotsOf(environment);
  if (position >= 1 && position <= args.length) return args[position - 1];
  throw new RError(`\`...\` holds ${args.length} arguments, so there is no argument ${position}`);
}

/** R's `missing`: the argument was left out, here or in the caller that passed it on. */
export function isMissingArgument(name: RSymbol, environment: Environment, defaultsCount = true): boolean {
  const binding = environment.ownArgument(name);
  if (binding instanceof Dots) return binding.length === 0;
  if (!(binding instanceof RPromise)) return binding === MISSING;
  if (binding.isDefault) return defaultsCount;
  return isOmitted(binding);
}

/** Whether an argument is empty, or only names an argument that was itself left out with no default. */
export function isOmitted(argument: RValue): boolean {
  if (!(argument instanceof RPromise)) return argument === MISSING;
  const { expression, environment, value } = argument;
  return value === undefined && expression instanceof RSymbol && isMissingArgument(expression, environment, false);
}

/** The nearest binding of the name that is a function. */
export function findFunction(name: RSymbol, environment: Environment): RFunction | undefined {
  if (!name.everBound) return name.builtin instanceof Builtin ? name.builtin : undefined;
  for (let scope: Environment | null = environment; scope !== null; scope = scope.parent) {
    const binding = scope.functionCandidate(name);
    if (binding === undefined) continue;
    const value = force(binding);
    if (isFunction(value)) return value;
  }
  return undefined;
}

export function requireFunction(name: RSymbol, environment: Environment): RFunction {
  const found = findFunction(name, environment);
  if (found) return found;
  throw unknownFunction(name, environment);
}

/** The function that a call calls. */
export function calleeOf(call: RCall, environment: Environment): RFunction {
  if (call.callee instanceof RSymbol) return requireFunction(call.callee, environment);
  const callee = evaluate(call.callee, environment);
  if (isFunction(callee)) return callee;
  throw new RError(`a value of type ${callee.type} is not a function, so it cannot be called`, call.rangeOf(-1));
}

/** Like `execute`. Called directly, it spares the JS stack a frame or two for each level of R's recursion. */
export function evaluateCall(first: RCall, environment: Environment): RValue {
  let call = first;
  try {
    for (;;) {
      const scalar = call.scalarCode === null ? undefined : tryScalarCode(call, environment);
      if (scalar !== undefined) {
        visibility.visible = true;
        return scalar;
      }
      const callee = calleeOf(call, environment);
      if (!(callee instanceof Builtin)) {
        const { args, names } = promiseArguments(call, environment);
        return applyClosure(callee, args, names, environment, call, null);
      }
      if (callee.passing !== "code") return applyBuiltin(callee, call, environment);
      const next = callee.run(call.args, call.argumentNames, environment, call);
      if (!callee.givesCode || next instanceof Jump) return next;
      if (!(next instanceof RCall)) return evaluate(next, environment);
      call = next;
    }
  } catch (error) {
    throw located(error, call);
  }
}

/** Gives an error the innermost range that lies in the code being run, or failing that the innermost of all. */
function located(thrown: unknown, call: RCall): unknown {
  const error = explainExhaustion(thrown);
  if (!(error instanceof RError)) return error;
  blameCall(error, call);
  const { source } = session();
  if (!call.source || (error.range && (error.range.text === source || call.source.text !== source))) return error;
  if (error instanceof NameError && !error.range) {
    const position = [call.callee, ...call.args].indexOf(error.subject);
    if (position >= 0) error.range = call.rangeOf(position - 1);
  } else {
    error.range = call.source;
  }
  return error;
}
