import { setClass } from "../vector/attributes.ts";
import { CharacterVector } from "../vector/character.ts";
import { RError } from "../vector/errors.ts";
import { ListVector } from "../vector/list.ts";
import { NULL, type RValue } from "../vector/value.ts";
import { callFunction } from "./call.ts";
import type { RFunction } from "./functions.ts";
import { session } from "./session.ts";
import type { RCall } from "./syntax.ts";

/** The handlers of one `tryCatch` or `withCallingHandlers`, on top of those established before. */
export interface Handler {
  readonly byClass: readonly (readonly [className: string, handle: RFunction | ((condition: RValue) => void)])[];
  /** Whether the stack unwinds before a handler runs. */
  readonly exits: boolean;
  readonly below: Handler | null;
}

export interface Restart {
  readonly name: string;
}

/** Thrown to reach the `tryCatch` that handles a condition, or a restart. */
export class Unwind {
  constructor(
    readonly target: Handler | Restart,
    readonly args: readonly RValue[],
    /** Which of the handler's classes matched. */
    readonly choice = 0,
  ) {}
}

/** An error that every handler has seen and none took. */
class UnhandledError extends RError {}

/** Thrown by `quit()`. No handler sees it. */
export class Quit extends UnhandledError {
  constructor(readonly status: number) {
    super(`the code quit with status ${status}`);
  }
}

const callsOfErrors = new WeakMap<RError, RCall>();

/** Notes the call that an error arose in, unless an inner one is known. */
export function blameCall(error: RError, call: RCall): void {
  if (!callsOfErrors.has(error)) callsOfErrors.set(error, call);
}

export function simpleCondition(kind: "error" | "warning" | "message", message: string, call: RValue = NULL): RValue {
  const condition = ListVector.record({ message: CharacterVector.of(message), call });
  return setClass(condition, `simple${kind[0].toUpperCase()}${kind.slice(1)}`, kind, "condition");
}

export function messageOf(condition: RValue): string {
  const message = condition instanceof ListVector ? condition.field("message") : undefined;
  return message instanceof CharacterVector ? message.toStrings().join("") : "";
}

/** Offers a condition to the handlers, innermost first. Returns if none of them leaves. */
export function signalCondition(condition: RValue): void {
  const current = session();
  const top = current.handlers;
  try {
    for (let handler = top; handler; handler = handler.below) {
      current.handlers = handler.below;
      for (const [choice, [className, handle]] of handler.byClass.entries()) {
        if (!condition.inherits(className)) continue;
        if (handler.exits) throw new Unwind(handler, [condition], choice);
        if (typeof handle === "function") handle(condition);
        else signallingErrors(() => callFunction(handle, [condition]));
      }
    }
  } finally {
    current.handlers = top;
  }
}

export function raiseError(condition: RValue, range: RError["range"] = null): never {
  signalCondition(condition);
  throw new UnhandledError(messageOf(condition), range);
}

export function raiseWarning(condition: RValue): void {
  withRestart("muffleWarning", () => {
    signalCondition(condition);
    const level = session().scalarOption("warn", 0);
    if (level >= 2) throw new RError(`(a warning, made an error by the warn option) ${messageOf(condition)}`);
    if (level >= 0) session().host.warning(messageOf(condition));
  });
}

export function raiseMessage(condition: RValue): void {
  withRestart("muffleMessage", () => {
    signalCondition(condition);
    session().writeMessage(messageOf(condition));
  });
}

/** Runs `action`, which `invokeRestart(name, ...)` may cut short: `onRestart` then gets those arguments. */
export function withRestart<T>(
  name: string,
  action: () => T,
  onRestart?: (args: readonly RValue[]) => T,
): T | undefined {
  const restart: Restart = { name };
  const { restarts } = session();
  const depth = restarts.length;
  restarts.push(restart);
  try {
    return signallingErrors(action);
  } catch (error) {
    if (!(error instanceof Unwind && error.target === restart)) throw error;
    restarts.length = depth;
    return onRestart?.(error.args);
  } finally {
    restarts.length = depth;
  }
}

/** Runs `action` under these handlers. An exiting one that matches decides the result through `onExit`. */
export function withHandlers<T>(
  byClass: Handler["byClass"],
  action: () => T,
  onExit?: (condition: RValue, choice: number) => T,
): T {
  const current = session();
  const handler: Handler = { byClass, exits: onExit !== undefined, below: current.handlers };
  current.handlers = handler;
  try {
    return signallingErrors(action);
  } catch (error) {
    if (!(onExit && error instanceof Unwind && error.target === handler)) throw error;
    current.handlers = handler.below;
    return onExit(error.args[0], error.choice);
  } finally {
    current.handlers = handler.below;
  }
}

/** Our own code throws plain RErrors. They become conditions here, before the set of handlers changes. */
function signallingErrors<T>(action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw signalled(error);
  }
}

/** What to throw on in place of `thrown`, once the handlers have seen it if it is a plain RError. */
export function signalled(thrown: unknown): unknown {
  if (!(thrown instanceof RError) || thrown instanceof UnhandledError || !session().handlers) return thrown;
  try {
    const condition = simpleCondition("error", thrown.message, callsOfErrors.get(thrown));
    if (thrown.conditionClass) setClass(condition, thrown.conditionClass, ...condition.classes());
    raiseError(condition, thrown.range);
  } catch (outcome) {
    return outcome;
  }
}
