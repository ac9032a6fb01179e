import { assign } from "../../language/assign.ts";
import { callFunction } from "../../language/call.ts";
import { deparseLine } from "../../language/deparse.ts";
import { describe } from "../../language/describe.ts";
import { Environment } from "../../language/environment.ts";
import { evaluate, force } from "../../language/evaluate.ts";
import { Closure, isFunction } from "../../language/functions.ts";
import { RPromise } from "../../language/promise.ts";
import { session } from "../../language/session.ts";
import { isCallTo, MISSING, makeCall, RCall, symbol } from "../../language/syntax.ts";
import { invisible, keepVisibility } from "../../language/visibility.ts";
import { setClass } from "../../vector/attributes.ts";
import { RError } from "../../vector/errors.ts";
import { ListVector } from "../../vector/list.ts";
import { pinned, type RValue } from "../../vector/value.ts";
import { type Definitions, define, defineMethod, primitive } from "../define.ts";
import * as arg from "../parameters.ts";

const DOT = symbol(".");
const VALUE = symbol("value");
const STEPS = symbol("_function_list");
const PIPES = ["%>%", "%<>%", "%T>%", "%$%", "%!>%"];

/** The right side as code in terms of `.`, which goes first unless it is an argument already. */
function stepCode(pipe: string, right: RValue, environment: Environment): RValue {
  if (pipe === "%$%") return makeCall("with", [DOT, right]);
  if (pipe === "%T>%") return makeCall("{", [stepCode("%>%", right, environment), DOT]);
  const code = isCallTo(right, "(") ? evaluate(right, environment) : right;
  if (isCallTo(code, "function")) throw new RError("a function after a pipe needs parentheses around it");
  if (!(code instanceof RCall) || isCallTo(code, "::", ":::")) return new RCall(code, [DOT]);
  if (isCallTo(code, "{") || code.args.includes(DOT)) return code;
  const { callee, args, argumentNames, source } = code as RCall;
  const shifted = source && { ...source, parts: [...source.parts.slice(0, 2), ...source.parts] };
  return new RCall(callee, [DOT, ...args], argumentNames && ["", ...argumentNames], shifted);
}

function functionalSequence(steps: readonly RValue[], environment: Environment): RValue {
  const scope = new Environment(environment);
  scope.set(STEPS, new ListVector(steps));
  const body = new RCall(freduce, [VALUE, STEPS]);
  return setClass(new Closure([{ name: VALUE, fallback: MISSING }], body, scope), "fseq", "function");
}

function runPipeline(name: string, operands: readonly RValue[], environment: Environment): RValue {
  if (operands.length !== 2) throw new RError(`\`${name}\` needs a left and a right side`);
  const links = [{ pipe: name, right: operands[1] }];
  let left = operands[0];
  while (isCallTo(left, ...PIPES) && left.args.length === 2) {
    links.unshift({ pipe: left.calleeName as string, right: left.args[1] });
    left = left.args[0];
  }
  const steps = links.map(({ pipe, right }) => stepCode(pipe, right, environment));
  if (left === DOT) {
    const parameters = [{ name: DOT, fallback: MISSING }];
    return functionalSequence(
      steps.map((step) => new Closure(parameters, step, environment)),
      environment,
    );
  }
  // Each step is a promise, so that suppressWarnings() or try() further down covers what comes before it.
  let result = new RPromise(left, pinned(environment));
  for (const step of steps) {
    if (name === "%!>%") force(result);
    const scope = new Environment(environment);
    scope.set(DOT, result);
    result = new RPromise(step, scope);
  }
  const value = evaluate(result.expression, result.environment);
  if (links[0].pipe !== "%<>%") return keepVisibility(value);
  assign(left, value, environment);
  return invisible(value);
}

function definePipe(name: string) {
  return primitive(name, "code", (operands, _names, environment) => runPipeline(name, operands, environment));
}

export const forwardPipe = definePipe("%>%");

const freduce = define("freduce", { value: arg.value, function_list: arg.list }, (given, { environment }) =>
  keepVisibility(
    given.function_list.items
      .filter(isFunction)
      .reduce((value, step) => callFunction(step, [value], null, environment), given.value),
  ),
);

const sequence = arg.parameter("a functional sequence", (given) =>
  given instanceof Closure && given.inherits("fseq") ? (given.environment.own(STEPS) as ListVector) : undefined,
);

export const builtins: Definitions = [
  forwardPipe,
  ...PIPES.slice(1).map(definePipe),
  freduce,
  define("functions", { fseq: sequence }, ({ fseq }) => fseq),
  defineMethod("[[", "fseq", { x: sequence, i: arg.count }, ({ x, i }) => {
    if (i < 1 || i > x.length) throw new RError(`the sequence has ${x.length} steps, and no step ${i}`);
    return x.items[i - 1];
  }),
  defineMethod("print", "fseq", { x: arg.lazy, "...": arg.unusedDots }, ({ x }) => {
    const sequence = x.force();
    const steps = sequence instanceof Closure ? sequence.environment.own(STEPS) : undefined;
    if (!(steps instanceof ListVector)) throw new RError(`${describe(sequence)} is no sequence made with %>%`);
    const lines = steps.items.map((step, k) => ` ${k + 1}. ${deparseLine((step as Closure).body)}\n`);
    session().write(
      `Functional sequence with the following components:\n\n${lines.join("")}\nUse 'functions' to extract the individual functions. \n`,
    );
    return invisible(x.force());
  }),
];
