import { callFunction } from "../../../language/call.ts";
import type { Environment } from "../../../language/environment.ts";
import { Closure } from "../../../language/functions.ts";
import { type Frame, session } from "../../../language/session.ts";
import { invisible, keepVisibility } from "../../../language/visibility.ts";
import { RError } from "../../../vector/errors.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { ListVector } from "../../../vector/list.ts";
import { doubleToText } from "../../../vector/number-text.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { type Definitions, define, primitive } from "../../define.ts";
import * as arg from "../../parameters.ts";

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
export function closureFrame(environment: Environment, user: string): Frame & { callee: Closure } {
  const frame = session().frames.findLast((each) => each.environment === environment && each.callee instanceof Closure);
  if (frame) return frame as Frame & { callee: Closure };
  throw new RError(`${user}() works only inside a function`);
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
