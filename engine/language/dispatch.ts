import { RError, warn } from "../vector/errors.ts";
import type { RValue } from "../vector/value.ts";
import type { Arguments } from "./arguments.ts";
import { invoke } from "./call.ts";
import type { Environment } from "./environment.ts";
import { findFunction, force, isOmitted } from "./evaluate.ts";
import { Builtin, isFunction, type RFunction } from "./functions.ts";
import { type Dispatch, type Frame, session } from "./session.ts";
import { type ArgumentNames, RCall, type RSymbol, symbol } from "./syntax.ts";

export interface Method {
  readonly callee: RFunction;
  readonly dispatch: Dispatch;
}

const CALLS_WITH_OWN_CLASS = new Set(["if", "while", "for", "=", "<-", "(", "{"]);

/** R's `class`. */
export function classOf(value: RValue): readonly string[] {
  if (value.hasClass()) return value.classes();
  const shape = shapeClasses(value);
  if (shape.length > 0) return shape;
  return [value.type === "double" ? "numeric" : typeClass(value)];
}

/** The classes that `UseMethod` tries, in order. */
export function dispatchClasses(value: RValue): readonly string[] {
  if (value.hasClass()) return value.classes();
  const isNumeric = value.type === "integer" || value.type === "double";
  return [...shapeClasses(value), typeClass(value), ...(isNumeric ? ["numeric"] : [])];
}

function shapeClasses(value: RValue): string[] {
  const rank = value.attribute("dim")?.length ?? 0;
  return rank === 2 ? ["matrix", "array"] : rank > 0 ? ["array"] : [];
}

function typeClass(value: RValue): string {
  if (isFunction(value)) return "function";
  if (!(value instanceof RCall)) return value.type === "symbol" ? "name" : value.type;
  const name = value.calleeName ?? "";
  return CALLS_WITH_OWN_CLASS.has(name) ? name : "call";
}

const methodSymbols = new Map<string, Map<string, RSymbol>>();

function methodSymbol(generic: string, className: string): RSymbol {
  let byClass = methodSymbols.get(generic);
  if (!byClass) {
    byClass = new Map();
    methodSymbols.set(generic, byClass);
  }
  let name = byClass.get(className);
  if (!name) {
    name = symbol(`${generic}.${className}`);
    byClass.set(className, name);
  }
  return name;
}

function methodFor(generic: string, className: string, environment: Environment): RFunction | undefined {
  const name = methodSymbol(generic, className);
  return findFunction(name, environment) ?? (name.everBound ? findFunction(name, session().global) : undefined);
}

/** The method for the first class that has one, for the generic itself or for its group. */
export function findMethod(
  generic: string,
  classes: readonly string[],
  environment: Environment = session().global,
  group: string | null = null,
): Method | undefined {
  for (let i = 0; i < classes.length; i++) {
    const callee = methodFor(generic, classes[i], environment) ?? (group && methodFor(group, classes[i], environment));
    if (callee) return { callee, dispatch: { generic, group, remainingClasses: classes.slice(i + 1) } };
  }
  return undefined;
}

let runningDispatch: Dispatch | null = null;

/** In a builtin group method such as `Ops.factor`, R's `.Generic`. Read it before evaluating anything. */
export function dispatchedGeneric(): string {
  if (!runningDispatch) throw new RError("a group method is not meant to be called by name");
  return runningDispatch.generic;
}

export function callMethod(method: Method, { args, names }: Arguments, environment: Environment, call: RCall): RValue {
  const { callee, dispatch } = method;
  // Forcing an argument may dispatch too, so that must be over before the generic is announced.
  if (callee instanceof Builtin && callee.passing === "values") {
    for (const argument of args) if (!isOmitted(argument)) force(argument);
  }
  runningDispatch = dispatch;
  return invoke(callee, args, names, environment, call, dispatch);
}

/** The argument that a generic dispatches on: the one for its first parameter. */
function dispatchArgument({ args, names }: Arguments, parameter: string | undefined): RValue | undefined {
  const position = names ? (parameter && names.includes(parameter) ? names.indexOf(parameter) : names.indexOf("")) : 0;
  const argument = args[Math.max(position, 0)];
  return argument === undefined || isOmitted(argument) ? undefined : force(argument);
}

/** Calls the method of a generic builtin, if its object has a class with one. */
export function dispatchBuiltin(
  generic: Pick<Builtin, "name" | "generic" | "parameters">,
  args: readonly RValue[],
  names: ArgumentNames,
  environment: Environment,
  call: RCall,
): RValue | undefined {
  // A primitive such as `c` goes by position alone, as its arguments' names are data.
  const isPositional = generic.generic === true && !generic.parameters;
  const object = dispatchArgument({ args, names: isPositional ? null : names }, generic.parameters?.[0]?.name);
  if (!object?.hasClass()) return undefined;
  const group = typeof generic.generic === "string" ? generic.generic : null;
  const method = findMethod(generic.name, object.classes(), environment, group);
  return method && callMethod(method, { args, names }, environment, call);
}

/** The operator to whose default a method has just handed on, and which must not dispatch again. */
let operatorDefault: string | null = null;

/** Calls the method of an operator, or of the Ops group, if either operand has one. */
export function dispatchOperator(
  operator: string,
  operands: readonly RValue[],
  environment: Environment,
  call: RCall,
): RValue | undefined {
  if (operatorDefault === operator) {
    operatorDefault = null;
    return undefined;
  }
  const [left, right] = operands.map((operand) => findMethod(operator, operand.classes(), environment, "Ops"));
  let method = left ?? right;
  if (left && right && left.callee !== right.callee) {
    // A duration meeting a date is the date's business.
    if (operands[0].inherits("difftime") && right.callee instanceof Builtin) method = right;
    else if (!(left.callee instanceof Builtin && right.callee instanceof Builtin)) {
      warn(`the two sides of \`${operator}\` have different methods, so neither is used`);
      return undefined;
    }
  }
  return method && callMethod(method, { args: operands, names: null }, environment, call);
}

/** R's `UseMethod`, from the frame of the generic. */
export function useMethod(generic: string, object: RValue, frame: Frame): RValue {
  const method =
    findMethod(generic, [...dispatchClasses(object), "default"], frame.environment) ??
    findMethod(generic, [...dispatchClasses(object), "default"], frame.caller);
  if (method) return callMethod(method, frame, frame.caller, frame.call);
  throw new RError(`${generic}() has no method for an object of class ${classOf(object).join(", ")}`);
}

/** R's `NextMethod`: the method for a later class, or else the default. */
export function nextMethod(dispatch: Dispatch, passed: Arguments, environment: Environment, call: RCall): RValue {
  const { generic, group, remainingClasses } = dispatch;
  const method = findMethod(generic, [...remainingClasses, "default"], environment, group);
  if (method) return callMethod(method, passed, environment, call);
  const builtin = symbol(generic).builtin;
  if (!(builtin instanceof Builtin)) throw new RError(`${generic}() has no further method to go on to`);
  const args = group === "Ops" ? passed.args.map(force) : passed.args;
  if (group === "Ops" && args.some((operand) => operand.hasClass())) operatorDefault = generic;
  try {
    return invoke(builtin, args, passed.names, environment, call, { generic, group, remainingClasses: [] });
  } finally {
    operatorDefault = null;
  }
}
