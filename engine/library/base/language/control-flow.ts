import { assign } from "../../../language/assign.ts";
import { promiseArguments } from "../../../language/call.ts";
import { describe } from "../../../language/describe.ts";
import type { Environment } from "../../../language/environment.ts";
import { evaluate, execute, force } from "../../../language/evaluate.ts";
import { Builtin, type BuiltinOptions, Closure, type NativeFunction } from "../../../language/functions.ts";
import { Jump } from "../../../language/jump.ts";
import { DOTS, MISSING, RCall, RSymbol, symbol } from "../../../language/syntax.ts";
import { visibility } from "../../../language/visibility.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asInteger, asLogical, isNumberLike } from "../../../vector/coerce.ts";
import { RError, warn } from "../../../vector/errors.ts";
import { factorLabels, isFactor } from "../../../vector/factor.ts";
import { checkInterrupt } from "../../../vector/interrupt.ts";
import { isAtomic, ListVector } from "../../../vector/list.ts";
import { FALSE, LogicalVector, NA, TRUE } from "../../../vector/logical.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { Vector } from "../../../vector/vector.ts";
import type { Definitions } from "../../define.ts";

/** Syntax is also callable as a function, so the number of its parts has to be checked. */
function syntax(
  name: string,
  fewest: number,
  most: number,
  run: NativeFunction,
  options: BuiltinOptions = {},
): Builtin {
  return new Builtin(
    name,
    "code",
    (args, names, environment, call) => {
      if (args.length < fewest || args.length > most) throw new RError(`\`${name}\` cannot have ${args.length} parts`);
      return run(args, names, environment, call);
    },
    options,
  );
}

function silently(value: RValue): RValue {
  visibility.visible = false;
  return value;
}

/** The code of an `else` that was left out. */
const NOTHING = new RCall(new Builtin("else", "code", () => silently(NULL)), []);

/** Runs all but the last statement, and gives that. */
function block(statements: readonly RValue[], _names: unknown, environment: Environment): RValue {
  for (let i = 0; i < statements.length - 1; i++) {
    const outcome = execute(statements[i], environment);
    if (outcome instanceof Jump) return outcome;
  }
  return statements[statements.length - 1] ?? NULL;
}

function holds(call: RCall, environment: Environment): boolean {
  const value = evaluate(call.args[0], environment);
  if (value === TRUE || value === FALSE) return value === TRUE;
  const truth = isAtomic(value) && value.length === 1 ? asLogical(value).get(0) : null;
  if (truth !== null) return truth;
  const hint = value.length > 1 ? ": use any() or all() for one answer, or fifelse() for one answer per element" : "";
  throw new RError(`the condition must be a single TRUE or FALSE, not ${describe(value)}${hint}`, call.rangeOf(0));
}

/** Runs one round of a loop. Returns what ends the loop, if anything: NULL for `break`, or a `return`. */
function runRound(body: RValue, environment: Environment): RValue | undefined {
  checkInterrupt();
  let outcome: RValue;
  try {
    outcome = execute(body, environment);
  } catch (thrown) {
    if (!(thrown instanceof Jump && thrown.environment === environment)) throw thrown;
    outcome = thrown;
  }
  if (!(outcome instanceof Jump) || outcome.kind === "next") return undefined;
  return outcome.kind === "break" ? silently(NULL) : outcome;
}

function forLoop(
  [name, code, body]: readonly RValue[],
  _names: unknown,
  environment: Environment,
  call: RCall,
): RValue {
  const given = evaluate(code, environment);
  const sequence = isFactor(given) ? factorLabels(given) : given;
  if (!(name instanceof RSymbol) || !(sequence instanceof Vector || sequence === NULL)) {
    throw new RError(`\`for\` runs over a vector or list, not over ${describe(sequence)}`, call.rangeOf(1));
  }
  // A table may gain or lose columns by reference while the loop runs.
  const elements = sequence instanceof ListVector ? sequence.slice(0, sequence.length) : (sequence as Vector);
  elements.holders++;
  let outcome: RValue | undefined;
  for (let i = 0; i < elements.length && !outcome; i++) {
    environment.set(name, elements instanceof ListVector ? elements.items[i] : elements.at(i));
    outcome = runRound(body, environment);
  }
  elements.holders--;
  return outcome ?? silently(NULL);
}

function shortCircuit(name: string, decisive: boolean): Builtin {
  return syntax(name, 2, 2, (args, _names, environment, call) => {
    let unknown = false;
    for (let side = 0; side < 2; side++) {
      const value = evaluate(args[side], environment);
      if (!isNumberLike(value))
        throw new RError(`\`${name}\` needs TRUE or FALSE, not ${describe(value)}`, call.rangeOf(side));
      if (value.length > 1)
        warn(`\`${name}\` looked only at the first of ${value.length} values: \`${name[0]}\` takes all`);
      const truth =
        value.length === 0 ? null : (value instanceof LogicalVector ? value : asLogical(value.at(0))).get(0);
      visibility.visible = true;
      if (truth === decisive) return decisive ? TRUE : FALSE;
      if (truth === null) unknown = true;
    }
    return unknown ? NA : decisive ? FALSE : TRUE;
  });
}

function assignment(name: string, outward: boolean): Builtin {
  return syntax(name, 2, 2, ([target, code], _names, environment) => {
    const value = evaluate(code, environment);
    assign(target, value, environment, outward);
    return silently(value);
  });
}

/** The position of the alternative that `switch` takes, or -1. */
function chosenAlternative(selector: RValue, alternatives: readonly RValue[], labels: readonly string[]): number {
  if (!isAtomic(selector) || selector.length !== 1)
    throw new RError(`switch() needs a single value, not ${describe(selector)}`);
  if (isFactor(selector)) warn("switch() takes a factor by its number, not its label: use as.character()");
  if (!(selector instanceof CharacterVector)) return (asInteger(selector).get(0) ?? 0) - 1;
  if (labels.indexOf("") !== labels.lastIndexOf("")) throw new RError("switch() has more than one default");
  let position = labels.indexOf(selector.toStrings()[0]);
  if (position < 0) return labels.indexOf("");
  while (alternatives[position] === MISSING) position++;
  return position;
}

export const builtins: Definitions = [
  new Builtin("{", "code", block, { givesCode: true }),
  syntax("(", 1, 1, ([inner], _names, environment) => {
    const value = evaluate(inner, environment);
    visibility.visible = true;
    return value;
  }),
  syntax("if", 2, 3, (args, _names, environment, call) => (holds(call, environment) ? args[1] : (args[2] ?? NOTHING)), {
    givesCode: true,
  }),
  syntax("for", 3, 3, forLoop),
  syntax("while", 2, 2, (args, _names, environment, call) => {
    let outcome: RValue | undefined;
    while (!outcome && holds(call, environment)) outcome = runRound(args[1], environment);
    return outcome ?? silently(NULL);
  }),
  syntax("repeat", 1, 1, ([body], _names, environment) => {
    let outcome: RValue | undefined;
    while (!outcome) outcome = runRound(body, environment);
    return outcome;
  }),
  syntax("break", 0, 0, (_args, _names, environment) => new Jump("break", environment, NULL)),
  syntax("next", 0, 0, (_args, _names, environment) => new Jump("next", environment, NULL)),
  syntax(
    "return",
    0,
    1,
    ([code = NULL], _names, environment) => new Jump("return", environment, evaluate(code, environment)),
  ),
  syntax("function", 2, 3, ([formals, body], _names, environment) => {
    const names = formals.nameList() ?? [];
    const parameters = names.map((name, i) => ({ name: symbol(name), fallback: (formals as ListVector).items[i] }));
    visibility.visible = true;
    return new Closure(parameters, body, environment);
  }),
  syntax("switch", 1, Infinity, (code, codeNames, environment, call) => {
    const spread = code.includes(DOTS);
    const { args, names } = spread ? promiseArguments(call, environment) : { args: code, names: codeNames };
    const alternatives = args.slice(1);
    const labels = names?.slice(1) ?? alternatives.map(() => "");
    const chosen = alternatives[chosenAlternative(evaluate(args[0], environment), alternatives, labels)];
    if (chosen === undefined) return silently(NULL);
    return spread ? force(chosen) : execute(chosen, environment);
  }),
  shortCircuit("&&", false),
  shortCircuit("||", true),
  assignment("<-", false),
  assignment("=", false),
  assignment("<<-", true),
];
