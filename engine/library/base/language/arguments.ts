import { promiseArguments } from "../../../language/call.ts";
import { describe } from "../../../language/describe.ts";
import type { Environment } from "../../../language/environment.ts";
import { dotsElement, dotsOf, evaluate, force, isMissingArgument, isOmitted } from "../../../language/evaluate.ts";
import type { RFunction } from "../../../language/functions.ts";
import { matchArguments } from "../../../language/match-arguments.ts";
import { Dots, expressionOf } from "../../../language/promise.ts";
import { type Frame, session } from "../../../language/session.ts";
import { DOTS, isLanguage, MISSING, RCall, RSymbol, symbol } from "../../../language/syntax.ts";
import { visibility } from "../../../language/visibility.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { RError } from "../../../vector/errors.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { ListVector } from "../../../vector/list.ts";
import { FALSE, TRUE } from "../../../vector/logical.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { type Definitions, define, primitive } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { callerOf, closureFrame } from "./call-stack.ts";
import { formalsOf } from "./functions.ts";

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

export const builtins: Definitions = [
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
  define("nargs", {}, (_, { environment }) => IntegerVector.of(session().frameOf(environment)?.args.length ?? 0)),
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
];
