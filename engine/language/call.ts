import { CharacterVector } from "../vector/character.ts";
import { RError } from "../vector/errors.ts";
import { checkStackReserve, tooDeep } from "../vector/exhaustion.ts";
import { checkInterrupt } from "../vector/interrupt.ts";
import type { RValue } from "../vector/value.ts";
import type { Arguments } from "./arguments.ts";
import { signalled } from "./conditions.ts";
import { dispatchBuiltin } from "./dispatch.ts";
import { asGiven } from "./empty-name.ts";
import { Environment } from "./environment.ts";
import {
  dotsOf,
  evaluate,
  evaluateCall,
  execute,
  force,
  isMissingArgument,
  isOmitted,
  requireFunction,
} from "./evaluate.ts";
import { Builtin, Closure, isFunction, type RFunction } from "./functions.ts";
import { Jump } from "./jump.ts";
import { matchArguments } from "./match-arguments.ts";
import { expressionOf, RPromise, release } from "./promise.ts";
import { type Dispatch, type Frame, session } from "./session.ts";
import { type ArgumentNames, DOTS, isLanguage, MISSING, RCall, RSymbol, symbol } from "./syntax.ts";
import { preservingVisibility, visibility } from "./visibility.ts";

/** R's own default limit. The JS stack may end sooner, with the same error. */
const MAX_CALL_DEPTH = 5000;
/** Calls that nest less deeply than this leave plenty of any stack. */
const SHALLOW_DEPTH = 48;
const GENERIC = symbol(".Generic");

/** Calls a function from our own code. Each argument is a value or a promise. */
export function callFunction(
  callee: RFunction,
  args: readonly RValue[],
  names: ArgumentNames = null,
  environment: Environment = session().global,
  call: RCall = new RCall(symbol(callee instanceof Builtin ? callee.name : "FUN"), args.map(placeholder), names),
): RValue {
  const value = invoke(callee, args, names, environment, call, null);
  // Our caller may keep the value uncounted while more R code runs, so a variable that holds it must not write to it.
  if (callee instanceof Closure && value.holders > 0) value.holders++;
  return value;
}

/** Calls one of our own R functions, whatever the user has bound to its name. S3 methods still apply. */
export function callBuiltin(name: string, args: readonly RValue[], names: ArgumentNames = null): RValue {
  const callee = symbol(name).builtin;
  return callFunction(
    callee instanceof Builtin ? callee : requireFunction(symbol(name), session().global),
    args,
    names,
  );
}

/** Calls one of our generics on `value`, which a method sees as `x`, and on further arguments. */
export function callGeneric(generic: string, value: RValue, { args, names }: Arguments): RValue {
  const callee = symbol(generic).builtin;
  if (!isFunction(callee)) throw new RError(`there is no function ${generic}()`);
  return callFunction(callee, [fulfilled(symbol("x"), value, session().global), ...args], names && ["", ...names]);
}

const UNNAMED_VALUE = symbol("x");

/** A call holds its arguments for good, so a made-up one must not contain the values themselves. */
function placeholder(argument: RValue): RValue {
  return argument instanceof RPromise || argument === MISSING ? expressionOf(argument) : UNNAMED_VALUE;
}

/** Calls any function. With `dispatch`, it has been chosen as a method, and a generic builtin runs its default. */
export function invoke(
  callee: RFunction,
  args: readonly RValue[],
  names: ArgumentNames,
  environment: Environment,
  call: RCall,
  dispatch: Dispatch | null,
): RValue {
  if (!(callee instanceof Builtin)) return applyClosure(callee, args, names, environment, call, dispatch);
  checkInterrupt();
  if (callee.passing === "code") {
    const code = args.map((each) => (isLanguage(each) && each !== MISSING ? fulfilled(each, each, environment) : each));
    return evaluate(new RCall(callee, code, names), environment);
  }
  for (const argument of args) argument.holders++;
  let value = callee.generic && !dispatch ? dispatchBuiltin(callee, args, names, environment, call) : undefined;
  if (value === undefined) {
    const passed =
      callee.passing === "values"
        ? args.map((each) => (isOmitted(each) ? MISSING : asGiven(force(each), callee.name)))
        : args;
    value = runBuiltin(callee, passed, names, environment, call);
  }
  for (const argument of args) release(argument);
  return value;
}

/** A promise that has its value already, and remembers the code that it came from. */
export function fulfilled(expression: RValue, value: RValue, environment: Environment): RPromise {
  return new RPromise(expression, environment).fulfil(value);
}

function promiseOf(expression: RValue, environment: Environment): RValue {
  return expression !== MISSING && isLanguage(expression) ? new RPromise(expression, environment) : expression;
}

/** The arguments of a call as promises, with `...` spread out. */
export function promiseArguments(call: RCall, environment: Environment): Arguments {
  const args: RValue[] = call.args.slice(0, call.spreadsDots ? 0 : call.args.length);
  if (!call.spreadsDots) {
    for (let i = 0; i < args.length; i++) args[i] = promiseOf(args[i], environment);
    return { args, names: call.argumentNames };
  }
  const names: string[] = [];
  call.args.forEach((expression, position) => {
    if (expression === DOTS) {
      const dots = dotsOf(environment);
      dots.args.forEach((argument, i) => {
        args.push(argument);
        names.push(dots.argumentNames?.[i] ?? "");
      });
    } else {
      args.push(promiseOf(expression, environment));
      names.push(call.argumentNames?.[position] ?? "");
    }
  });
  return { args, names: names.some((name) => name !== "") ? names : null };
}

export function applyBuiltin(builtin: Builtin, call: RCall, environment: Environment): RValue {
  const code = call.args;
  const names = call.argumentNames;

  if (builtin.passing === "promises" || call.spreadsDots || (builtin.generic && names && names[0] !== "")) {
    const promised = promiseArguments(call, environment);
    return invoke(builtin, promised.args, promised.names, environment, call, null);
  }
  // The common case needs no promises. Holding the values stops a later argument from changing an earlier one.
  const args: RValue[] = [];
  for (let i = 0; i < code.length; i++) {
    let value =
      code[i] instanceof RCall ? evaluateCall(code[i] as RCall, environment) : evaluateArgument(code[i], environment);
    if (value instanceof Jump) throw value;
    if (value === MISSING && !isOmitted(promiseOf(code[i], environment))) value = asGiven(value, builtin.name);
    if (i === 0 && builtin.generic && value.hasClass()) {
      const promised = code.map((each, at) =>
        at === 0 ? fulfilled(each, value, environment) : promiseOf(each, environment),
      );
      return invoke(builtin, promised, names, environment, call, null);
    }
    value.holders++;
    args.push(value);
  }
  const value = runBuiltin(builtin, args, names, environment, call);
  for (let i = 0; i < args.length; i++) args[i].holders--;
  return value;
}

/** An argument's value, or MISSING if it is empty or names an argument that was left out. */
export function evaluateArgument(expression: RValue, environment: Environment): RValue {
  if (expression instanceof RSymbol && (expression === MISSING || isMissingArgument(expression, environment, false))) {
    return MISSING;
  }
  return evaluate(expression, environment);
}

function runBuiltin(
  builtin: Builtin,
  args: readonly RValue[],
  names: ArgumentNames,
  environment: Environment,
  call: RCall,
): RValue {
  visibility.decided = false;
  const value = builtin.run(args, names, environment, call);
  if (visibility.decided) visibility.decided = false;
  else visibility.visible = true;
  return value;
}

function matchParameters(closure: Closure, args: readonly RValue[], names: ArgumentNames, call: RCall): RValue[] {
  return matchArguments(closure.parameterNames, args, names, () => `${call.calleeName ?? "the function"}()`);
}

export function applyClosure(
  closure: Closure,
  args: readonly RValue[],
  names: ArgumentNames,
  caller: Environment,
  call: RCall,
  dispatch: Dispatch | null,
): RValue {
  const { parameters } = closure;
  const isInOrder = names === null && args.length === parameters.length && !closure.takesDots;
  const values = isInOrder ? args.slice() : matchParameters(closure, args, names, call);
  const symbols = closure.parameterSymbols.slice();
  const environment = new Environment(closure.environment, symbols, values);
  for (let i = 0; i < values.length; i++) {
    if (values[i] !== MISSING || parameters[i].fallback === MISSING) continue;
    environment.set(symbols[i], new RPromise(parameters[i].fallback, environment, true));
  }
  if (dispatch) environment.set(GENERIC, CharacterVector.of(dispatch.generic));
  for (let i = 0; i < args.length; i++) args[i].holders++;
  const frame: Frame = { callee: closure, call, args, names, environment, caller, dispatch, onExit: null };
  const value = runFrame(frame, closure.body);
  // Variables that nothing can reach any more let go of their values, so the caller's next write need not copy.
  if (environment.holders === 0 && value !== environment) environment.releaseValues();
  else caller.holders++;
  for (let i = 0; i < args.length; i++) release(args[i]);
  return value;
}

/** Evaluates `body` as a call of its own, which `return` leaves and `on.exit` code follows. */
export function runFrame(frame: Frame, body: RValue): RValue {
  const { frames } = session();
  const depth = frames.length;
  if (depth >= MAX_CALL_DEPTH) throw tooDeep();
  if (depth >= SHALLOW_DEPTH && depth % 4 === 0) checkStackReserve();
  checkInterrupt();
  frames.push(frame);
  try {
    let value: RValue;
    try {
      value = body instanceof RCall ? evaluateCall(body, frame.environment) : evaluate(body, frame.environment);
      if (value instanceof Jump) value = landed(value, frame);
    } catch (thrown) {
      if (!(thrown instanceof Jump && thrown.environment === frame.environment && thrown.kind === "return")) {
        frame.caller.holders++;
        if (!frame.onExit) throw thrown;
        const outcome = signalled(thrown);
        const replacement = runExitCode(frame);
        if (replacement) return replacement;
        throw outcome;
      }
      value = thrown.value;
    }
    if (frame.onExit) {
      value.holders++;
      const replacement = runExitCode(frame);
      value.holders--;
      if (replacement) return replacement;
    }
    return value;
  } finally {
    frames.length = depth;
  }
}

function landed(jump: Jump, frame: Frame): RValue {
  if (jump.kind === "return") return jump.value;
  if (frame.callee instanceof Builtin) throw jump;
  throw new RError(`\`${jump.kind}\` is outside a loop`);
}

/** Gives the value of a `return` in the code, if there is one. */
function runExitCode(frame: Frame): RValue | undefined {
  const statements = frame.onExit ?? [];
  frame.onExit = null;
  let returned: RValue | undefined;
  preservingVisibility(() => {
    for (const statement of statements) {
      const outcome = execute(statement, frame.environment);
      if (outcome instanceof Jump) returned = landed(outcome, frame);
    }
  });
  if (returned) visibility.visible = true;
  return returned;
}
