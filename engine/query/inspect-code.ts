import type { Environment } from "../language/environment.ts";
import { evaluate, findFunction } from "../language/evaluate.ts";
import { Builtin, type RFunction } from "../language/functions.ts";
import { RPromise } from "../language/promise.ts";
import { DOTS, isCallTo, MISSING, RCall, RSymbol, symbol } from "../language/syntax.ts";
import { NameError } from "../language/unknown-name.ts";
import { RError } from "../vector/errors.ts";
import { ExpressionVector } from "../vector/list.ts";
import type { RValue } from "../vector/value.ts";
import type { Code } from "./plan.ts";
import { ColumnScope, NO_VARIABLES } from "./scope.ts";

export const SPECIAL_SYMBOLS = [".SD", ".N", ".I", ".GRP", ".NGRP", ".BY"];

/** Functions through which code can reach a column that it does not name. */
export const COLUMN_FETCHERS = ["get", "mget", "eval"];

/** The names in code, in order of first appearance. */
export function namesIn(code: RValue, withFunctions = false, found = new Set<string>()): Set<string> {
  if (code instanceof RSymbol && code !== MISSING) found.add(code.name);
  if (!(code instanceof RCall)) return found;
  if (withFunctions || !(code.callee instanceof RSymbol)) namesIn(code.callee, withFunctions, found);
  // What follows `$` names no variable.
  for (const argument of isCallTo(code, "$", "@") ? code.args.slice(0, 1) : code.args)
    namesIn(argument, withFunctions, found);
  return found;
}

export function withoutParentheses(code: RValue): RValue {
  return isCallTo(code, "(") ? withoutParentheses(code.args[0]) : code;
}

export function isListCall(code: RValue): code is RCall & { readonly brand: "call" } {
  return isCallTo(code, ".", "list") || (code instanceof RCall && code.callee === symbol("list").builtin);
}

/** The function that a call would call, if that can be known without running anything. */
export function knownFunction(callee: RValue, environment: Environment): RFunction | undefined {
  if (callee instanceof Builtin) return callee;
  if (callee instanceof RSymbol) return findFunction(callee, environment);
  return isCallTo(callee, "::", ":::") ? (evaluate(callee, environment) as RFunction) : undefined;
}

/** The name of the built-in that a call would call: `null` if the user has given that name another meaning. */
export function builtinCalled(call: RCall, environment: Environment): string | null {
  const callee = knownFunction(call.callee, environment);
  return callee instanceof Builtin && symbol(callee.name).builtin === callee ? callee.name : null;
}

/** Functions without side effects that commonly pick a name or a bound. */
const PURE_FUNCTIONS = new Set(
  `( c list : - + * / ! [ [[ $ paste paste0 sprintf as.name as.symbol as.character as.numeric as.integer as.Date as.IDate factor names nrow ncol length key setdiff intersect quote call parse str2lang seq_len`.split(
    /\s+/,
  ),
);

/** Whether code has one value for the whole query, and may be evaluated early and often. */
export function isConstant(code: RValue, environment: Environment, isVariable: (name: string) => boolean): boolean {
  if (code instanceof RSymbol) {
    if (code === MISSING) return true;
    if (code === DOTS || isVariable(code.name) || SPECIAL_SYMBOLS.includes(code.name)) return false;
    const binding = new ColumnScope(environment, NO_VARIABLES).lookUp(code);
    return binding !== undefined && binding !== MISSING && !(binding instanceof RPromise && binding.forcing);
  }
  if (!(code instanceof RCall)) return true;
  const name = builtinCalled(code, environment);
  if (name === null || !PURE_FUNCTIONS.has(name)) return false;
  const args = name === "quote" ? [] : name === "$" ? code.args.slice(0, 1) : code.args;
  return args.every((argument) => isConstant(argument, environment, isVariable));
}

/** Evaluates code that names no column. */
export function evaluateOutside({ code, environment }: Code): RValue {
  return new ColumnScope(environment, NO_VARIABLES).run(code);
}

/** For `eval(e)` as a whole argument, the code that `e` holds, as if it had been written there. */
export function withoutEval(given: Code, isColumn: (name: string) => boolean): Code {
  const { code, environment } = given;
  if (!isCallTo(code, "eval") || code.args.length !== 1 || builtinCalled(code, environment) !== "eval") return given;
  const [inner] = code.args;
  const isQuoting = isCallTo(inner, "quote", "substitute", "bquote", "expression");
  const needsRows = (name: string): boolean =>
    SPECIAL_SYMBOLS.includes(name) || (isColumn(name) && !(inner instanceof RSymbol && environment.lookUp(inner)));
  if (!isQuoting && [...namesIn(inner)].some(needsRows)) return given;
  const value = evaluate(inner, environment);
  if (!(value instanceof ExpressionVector)) return withoutEval({ code: value, environment }, isColumn);
  return { code: value.length === 1 ? value.items[0] : new RCall(symbol("{"), value.items), environment };
}

/** Runs a step of planning. An error in it that has no place yet points at the argument. */
export function blaming<T>(argument: Code | null, step: () => T): T {
  try {
    return step();
  } catch (error) {
    const isUnplaced = error instanceof RError && error.constructor === RError && !error.range;
    throw isUnplaced && argument ? new NameError(error.message, argument.code).withClass(error.conditionClass) : error;
  }
}
