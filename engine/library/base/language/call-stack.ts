import { callFunction, promiseArguments } from "../../../language/call.ts";
import { describe } from "../../../language/describe.ts";
import type { Environment } from "../../../language/environment.ts";
import { dotsElement, dotsOf, evaluate, force, isMissingArgument, isOmitted } from "../../../language/evaluate.ts";
import { Closure, type RFunction } from "../../../language/functions.ts";
import { matchArguments } from "../../../language/match-arguments.ts";
import { Dots, expressionOf } from "../../../language/promise.ts";
import { type Frame, session } from "../../../language/session.ts";
import { DOTS, isLanguage, MISSING, RCall, RSymbol, symbol } from "../../../language/syntax.ts";
import { invisible, keepVisibility, visibility } from "../../../language/visibility.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { RError } from "../../../vector/errors.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { ListVector } from "../../../vector/list.ts";
import { FALSE, TRUE } from "../../../vector/logical.ts";
import { doubleToText } from "../../../vector/number-text.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { type Definitions, define, primitive } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { formalsOf } from "./functions.ts";

// Frames are numbered from 1, and 0 is the top level. Our own functions have none, except for `eval` and its kin.

function frameNumber(environment: Environment, below = Infinity): number {
  return session().frames.findLastIndex((frame, i) => i + 1 < below && frame.environment === environment) + 1;
}

/** R's `parent.frame(generations)`, as seen from code that runs in `environment`. */
export function callerOf(environment: Environment, generations = 1): Environment {
  const { frames, global } = session();
  let caller = environment;
  for (let number = Infinity, n = 0; n < generations; n++) {
    number = frameNumber(caller, number);
    if (number === 0) return global;
    caller = frames[number - 1].caller;
  }
  return caller;
}

/** A positive `which` is a frame's number, and any other counts back from the frame of `environment`. */
function frameAt(which: number, environment: Environment): Frame | undefined {
  const { frames } = session();
  const number = which > 0 ? which : frameNumber(environment) + which;
  if (number < 0 || number > frames.length)
    throw new RError(`there is no frame ${doubleToText(which)}: ${frames.length} are running`);
  return frames[number - 1];
}

export function frameEnvironment(which: number, environment: Environment): Environment {
  return (which === 0 ? undefined : frameAt(which, environment)?.environment) ?? session().global;
}

function parentNumber(number: number): number {
  if (number === 0) return 0;
  const { frames, global } = session();
  const { caller } = frames[number - 1];
  return caller === global ? 0 : frames.findIndex((frame) => frame.environment === caller) + 1;
}

/** The call of the R function whose variables are `environment`, passing over any `eval` in it. */
function closureFrame(environment: Environment, user: string): Frame & { callee: Closure } {
  const frame = session().frames.findLast((each) => each.environment === environment && each.callee instanceof Closure);
  if (frame) return frame as Frame & { callee: Closure };
  throw new RError(`${user}() works only inside a function`);
}

/** The call with each argument under its parameter's full name. What came through `...` stands as `..1` and so on. */
function matchCall(callee: RFunction, call: RCall, expandDots: boolean, caller: Environment): RCall {
  const dots = call.args.includes(DOTS) ? caller.lookUp(DOTS) : undefined;
  const passedOn = dots instanceof Dots ? dots.args : [];
  const given = dots ? promiseArguments(call, caller) : { args: call.args, names: call.argumentNames };
  const code = given.args.map((each) => {
    const position = passedOn.indexOf(each);
    return position >= 0 && isLanguage(expressionOf(each)) ? symbol(`..${position + 1}`) : expressionOf(each);
  });
  const parameters = formalsOf(callee).map(({ name }) => name.name);
  const parts: (readonly [string, RValue])[] = [];
  matchArguments(parameters, code, given.names, () => `${call.calleeName ?? "the function"}()`).forEach((each, i) => {
    if (!(each instanceof Dots)) {
      if (each !== MISSING) parts.push([parameters[i], each]);
    } else if (expandDots) {
      for (const [k, argument] of each.args.entries()) parts.push([each.argumentNames?.[k] ?? "", argument]);
    } else if (each.length > 0) {
      parts.push(["...", ListVector.named(each.args, each.argumentNames)]);
    }
  });
  const names = parts.map(([name]) => name);
  const args = parts.map(([, argument]) => argument);
  return new RCall(call.callee, args, names.some((name) => name !== "") ? names : null);
}

function defaultChoices({ expression, environment }: arg.Lazy): CharacterVector {
  const { parameters } = closureFrame(environment, "without `choices`, match.arg").callee;
  const choices = parameters.find(({ name }) => name === expression)?.fallback ?? MISSING;
  if (choices === MISSING) throw new RError("match.arg() needs `choices`, or an argument whose default lists them");
  return evaluate(choices, environment) as CharacterVector;
}

function matchChoices(given: arg.Lazy, choices: RValue, several: boolean): RValue {
  if (!(choices instanceof CharacterVector)) throw new RError(`the choices must be text, not ${describe(choices)}`);
  const value = given.force();
  if (value === NULL) return choices.at(0);
  const options = choices.toStrings();
  const wanted = value instanceof CharacterVector ? value.toStrings() : [];
  if (!several && wanted.length === options.length && wanted.every((each, i) => each === options[i]))
    return choices.at(0);
  const rows = wanted.flatMap((each) => {
    const fitting = options.filter((option) => each !== "" && option.startsWith(each));
    return options.includes(each) ? options.indexOf(each) : fitting.length === 1 ? options.indexOf(fitting[0]) : [];
  });
  if (rows.length > 0 && (several || wanted.length === 1))
    return choices.take(rows).setAttribute("names", choices.names()?.take(rows));
  const name = given.expression instanceof RSymbol ? given.expression.name : "arg";
  const listed = options.map((each) => JSON.stringify(each)).join(", ");
  throw new RError(`\`${name}\` must be one of ${listed}, not ${describe(value)}`);
}

const which = arg.integer.or(0);
const listOrNull = (items: readonly RValue[]): RValue => (items.length > 0 ? new ListVector(items) : NULL);

export const builtins: Definitions = [
  define("parent.frame", { n: arg.count.or(1) }, ({ n }, { environment }) => {
    if (n < 1) throw new RError("`n` in parent.frame() must be 1 or more");
    return callerOf(environment, n);
  }),
  define("sys.call", { which }, (given, { environment }) => frameAt(given.which, environment)?.call ?? NULL),
  define("sys.function", { which }, (given, { environment }) => frameAt(given.which, environment)?.callee ?? NULL),
  define("sys.frame", { which }, (given, { environment }) => frameEnvironment(given.which, environment)),
  define("sys.nframe", {}, (_, { environment }) => IntegerVector.of(frameNumber(environment))),
  define("sys.calls", {}, () => listOrNull(session().frames.map(({ call }) => call))),
  define("sys.frames", {}, () => listOrNull(session().frames.map(({ environment }) => environment))),
  define("sys.parents", {}, () => IntegerVector.build(session().frames.length, (i) => parentNumber(i + 1))),
  define("sys.parent", { n: arg.count.or(1) }, ({ n }, { environment }) => {
    let number = frameNumber(environment);
    for (let i = 0; i < n && number > 0; i++) number = parentNumber(number);
    return IntegerVector.of(number);
  }),
  define("nargs", {}, (_, { environment }) => IntegerVector.of(session().frameOf(environment)?.args.length ?? 0)),

  primitive("missing", "code", (args, _names, environment) => {
    const [code] = args;
    const name = code instanceof CharacterVector ? symbol(code.toStrings()[0]) : code;
    if (args.length !== 1 || !(name instanceof RSymbol)) throw new RError("missing() needs the name of an argument");
    visibility.visible = true;
    if (name.dotsPosition > 0)
      return isOmitted(dotsOf(environment).args[name.dotsPosition - 1] ?? MISSING) ? TRUE : FALSE;
    if (!environment.own(name)) throw new RError(`missing() is for arguments, and \`${name.name}\` is none`);
    return isMissingArgument(name, environment) ? TRUE : FALSE;
  }),
  define("hasArg", { name: arg.lazy }, ({ name: { expression } }, { environment }) => {
    const name = expression instanceof CharacterVector ? symbol(expression.toStrings()[0]) : (expression as RSymbol);
    if (environment.own(name)) return isMissingArgument(name, environment) ? FALSE : TRUE;
    const dots = environment.own(DOTS);
    return dots instanceof Dots && dots.argumentNames?.includes(name.name) ? TRUE : FALSE;
  }),

  define("...length", {}, (_, { environment }) => IntegerVector.of(dotsOf(environment).length)),
  define("...elt", { n: arg.integer }, ({ n }, { environment }) => force(dotsElement(n, environment))),
  define("...names", {}, (_, { environment }) => {
    const names = dotsOf(environment).argumentNames;
    return names ? CharacterVector.from(names) : NULL;
  }),

  define(
    "match.call",
    {
      definition: arg.func.nullable,
      call: arg.value.defaulting("sys.call(sys.parent())"),
      "expand.dots": arg.flag.or(true),
      envir: arg.environment.defaulting("parent.frame(2)"),
    },
    (given, { environment }) => {
      const running = (): Frame => closureFrame(environment, "match.call");
      const code = given.call ?? running().call;
      const call = code.type === "expression" ? (code as ListVector).items[0] : code;
      if (!(call instanceof RCall)) throw new RError(`match.call() needs a call, not ${describe(call)}`);
      const caller = given.envir ?? callerOf(environment);
      return matchCall(given.definition ?? running().callee, call, given["expand.dots"], caller);
    },
  ),
  define("match.arg", { arg: arg.lazy, choices: arg.value.optional, "several.ok": arg.flag.or(false) }, (given) =>
    matchChoices(given.arg, given.choices ?? defaultChoices(given.arg), given["several.ok"]),
  ),

  primitive("Recall", "promises", (args, names, environment, call) =>
    keepVisibility(callFunction(closureFrame(environment, "Recall").callee, args, names, environment, call)),
  ),

  define(
    "on.exit",
    { expr: arg.lazy.defaulting("NULL"), add: arg.flag.or(false), after: arg.flag.or(true) },
    ({ expr, add, after }, { environment }) => {
      const frame = session().frameOf(environment);
      const added = expr ? [expr.expression] : [];
      const kept = (add && frame?.onExit) || [];
      if (frame) frame.onExit = after ? [...kept, ...added] : [...added, ...kept];
      return invisible(NULL);
    },
  ),
];
