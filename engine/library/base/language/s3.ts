import { describe } from "../../../language/describe.ts";
import { classOf, findMethod, type Method, nextMethod, useMethod } from "../../../language/dispatch.ts";
import type { Environment } from "../../../language/environment.ts";
import { evaluate, force } from "../../../language/evaluate.ts";
import { Closure } from "../../../language/functions.ts";
import { Jump } from "../../../language/jump.ts";
import { matchArguments } from "../../../language/match-arguments.ts";
import { Dots } from "../../../language/promise.ts";
import { type Dispatch, type Frame, session } from "../../../language/session.ts";
import { MISSING, symbol } from "../../../language/syntax.ts";
import { invisible, keepVisibility } from "../../../language/visibility.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { RError, warn } from "../../../vector/errors.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { type Definitions, define, primitive } from "../../define.ts";
import * as arg from "../../parameters.ts";

function runningFrame(environment: Environment, caller: string): Frame {
  const frame = session().frameOf(environment);
  if (frame) return frame;
  throw new RError(`${caller}() works only inside a function`);
}

/** The value of the function's first argument. */
function dispatchObject({ callee, environment }: Frame): RValue {
  const first = callee instanceof Closure ? callee.parameters[0] : undefined;
  if (!first) throw new RError("a generic function needs an argument to dispatch on");
  const binding = environment.own(first.name);
  return binding instanceof Dots ? force(binding.args[0] ?? NULL) : evaluate(first.name, environment);
}

/** For a method that was called by its full name, and so was not dispatched to. */
function dispatchByName(frame: Frame, generic: string | null): Dispatch {
  const classes = classOf(dispatchObject(frame));
  const name = frame.call.calleeName ?? "";
  const position = classes.findIndex((each) => name.endsWith(`.${each}`));
  const found = generic ?? (position < 0 ? name.split(".")[0] : name.slice(0, -classes[position].length - 1));
  return { generic: found, group: null, remainingClasses: classes.slice(position + 1) };
}

/** Dispatch reaches the attached packages from anywhere, so a method is registered by joining them. */
function registerMethod(generic: string, className: string, method: RValue): RValue {
  session().attached.set(symbol(`${generic}.${className}`), method);
  return invisible(NULL);
}

export const builtins: Definitions = [
  primitive("UseMethod", "code", (args, names, environment) => {
    const [genericCode, objectCode] = matchArguments(["generic", "object"], args, names, () => "UseMethod()");
    const generic = evaluate(genericCode, environment);
    if (!(generic instanceof CharacterVector) || generic.length !== 1) {
      throw new RError(`UseMethod() needs the generic's name, not ${describe(generic)}`);
    }
    const frame = runningFrame(environment, "UseMethod");
    const object = objectCode === MISSING ? dispatchObject(frame) : evaluate(objectCode, environment);
    return new Jump("return", environment, useMethod(generic.toStrings()[0], object, frame));
  }),

  // In R too the next method gets the arguments as they were passed, whatever `object` is.
  define(
    "NextMethod",
    { generic: arg.text.nullable, object: arg.lazy.defaulting("NULL"), "...": arg.lazyDots },
    (given, site) => {
      const frame = runningFrame(site.environment, "NextMethod");
      const args = [...frame.args];
      const names = [...(frame.names ?? args.map(() => ""))];
      given["..."].values.forEach(({ promise }, i) => {
        const name = given["..."].names?.[i] ?? "";
        if (name === "" && frame.args.includes(promise)) return;
        const position = name !== "" && names.includes(name) ? names.indexOf(name) : args.length;
        args[position] = promise;
        names[position] = name;
      });
      const passed = { args, names: names.some((name) => name !== "") ? names : null };
      const dispatch = frame.dispatch ?? dispatchByName(frame, given.generic);
      return keepVisibility(nextMethod(dispatch, passed, frame.caller, frame.call));
    },
  ),

  define("getS3method", { f: arg.text, class: arg.text, optional: arg.flag.or(false) }, (given, { environment }) => {
    const method: Method | undefined = findMethod(given.f, [given.class], environment);
    if (method || given.optional) return method?.callee ?? NULL;
    throw new RError(`there is no method ${given.f}.${given.class}`);
  }),

  define("chkDots", { "...": arg.lazyDots }, ({ "...": { values, names } }) => {
    if (values.length > 0)
      warn(`these arguments are not used: ${values.map((_, k) => names?.[k] || `..${k + 1}`).join(", ")}`);
    return invisible(NULL);
  }),
  define(
    "registerS3method",
    { genname: arg.text, class: arg.text, method: arg.func, envir: arg.notSupported },
    (given) => registerMethod(given.genname, given.class, given.method),
  ),
  define(".S3method", { generic: arg.text, class: arg.text, method: arg.func }, (given) =>
    registerMethod(given.generic, given.class, given.method),
  ),
];
