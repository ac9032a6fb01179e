import { callFunction } from "../../../language/call.ts";
import {
  type Handler,
  messageOf,
  type Restart,
  Unwind,
  withHandlers,
  withRestart,
} from "../../../language/conditions.ts";
import { describe } from "../../../language/describe.ts";
import { isFunction, type RFunction } from "../../../language/functions.ts";
import { session } from "../../../language/session.ts";
import { invisible, keepVisibility, preservingVisibility, visibility } from "../../../language/visibility.ts";
import { entryFor, isJournaling } from "../../../table/journal.ts";
import { setClass } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { RError } from "../../../vector/errors.ts";
import { ListVector } from "../../../vector/list.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { placeOf } from "./signalling.ts";

type NamedFunction = readonly [name: string, handle: RFunction];

function namedFunctions({ values, names }: arg.Rest<RValue>, owner: string): NamedFunction[] {
  return values.map((value, i) => {
    if (names?.[i] && isFunction(value)) return [names[i], value];
    const example = `${names?.[i] || "error"} = function(e) ...`;
    throw new RError(`${owner}() needs each handler as a named function, like \`${example}\`, not ${describe(value)}`);
  });
}

/** Evaluates a guarded expression. A constant needs no evaluating, so its visibility is set beforehand. */
function run(expression: arg.Lazy | undefined): RValue {
  visibility.visible = true;
  return expression?.force() ?? NULL;
}

const restartOf = (name: string): Restart | undefined => session().restarts.findLast((each) => each.name === name);

function tryRestart(name: string, args: readonly RValue[] = []): void {
  const restart = restartOf(name);
  if (restart) throw new Unwind(restart, args);
}

const restartName = arg.parameter<string>("a restart or its name", (given) => {
  const name = given instanceof ListVector ? given.field("name") : given;
  return name instanceof CharacterVector ? name.toStrings()[0] : undefined;
});

const restartObject = ({ name }: Restart): RValue =>
  setClass(ListVector.record({ name: CharacterVector.of(name), exit: NULL }), "restart");

function suppressor(name: string, className: string, restart: string) {
  return define(name, { expr: arg.lazy, classes: arg.texts.optional }, ({ expr, classes }) => {
    const muffled: Handler["byClass"] = (classes?.toStrings() ?? [className]).map((each) => [
      each,
      () => tryRestart(restart),
    ]);
    return keepVisibility(withHandlers(muffled, () => run(expr)));
  });
}

const lastError = (): { text: string } => ({ text: "" });

function setLastError(text: string): void {
  const state = session().state(lastError);
  const before = state.text;
  if (isJournaling()) entryFor(state, () => ({ undo: () => Object.assign(state, { text: before }) }));
  state.text = text;
}

function tryError(condition: RValue, silent: boolean): RValue {
  const lead = `Error${placeOf(condition)} : `;
  const message = messageOf(condition);
  const isLong = lead !== "Error : " && lead.length + message.split("\n")[0].length > 73;
  const text = `${lead}${isLong ? "\n  " : ""}${message}\n`;
  setLastError(text);
  if (!silent) session().writeMessage(text);
  visibility.visible = false;
  return setClass(CharacterVector.of(text), "try-error").setAttribute("condition", condition);
}

export const builtins: Definitions = [
  define("tryCatch", { expr: arg.lazy.optional, "...": arg.dots, finally: arg.lazy.optional }, (given, site) => {
    const handlers = namedFunctions(given["..."], "tryCatch");
    const handle = (condition: RValue, choice: number): RValue =>
      callFunction(handlers[choice][1], [condition], null, site.environment);
    const guarded = (): RValue => keepVisibility(withHandlers(handlers, () => run(given.expr), handle));
    const cleanUp = given.finally;
    if (!cleanUp) return guarded();
    let value = NULL;
    try {
      value = guarded();
      return value;
    } finally {
      value.holders++;
      preservingVisibility(cleanUp.force);
      value.holders--;
    }
  }),
  define("try", { expr: arg.lazy, silent: arg.flag.or(false), outFile: arg.notSupported }, ({ expr, silent }) =>
    keepVisibility(
      withHandlers(
        [["error", () => {}]],
        () => run(expr),
        (condition) => tryError(condition, silent),
      ),
    ),
  ),
  define("geterrmessage", {}, () => CharacterVector.of(session().state(lastError).text)),
  define("withCallingHandlers", { expr: arg.lazy, "...": arg.dots }, (given) =>
    keepVisibility(withHandlers(namedFunctions(given["..."], "withCallingHandlers"), () => run(given.expr))),
  ),
  suppressor("suppressWarnings", "warning", "muffleWarning"),
  suppressor("suppressMessages", "message", "muffleMessage"),
  suppressor("suppressPackageStartupMessages", "packageStartupMessage", "muffleMessage"),

  define("withRestarts", { expr: arg.lazy, "...": arg.dots }, (given, { environment }) => {
    const nested = namedFunctions(given["..."], "withRestarts").reduce(
      (inner, [name, handle]) =>
        () =>
          withRestart(name, inner, (args) => callFunction(handle, args, null, environment)) as RValue,
      () => run(given.expr),
    );
    return keepVisibility(nested());
  }),
  define("invokeRestart", { r: restartName, "...": arg.dots }, (given) => {
    tryRestart(given.r, given["..."].values);
    throw new RError(`there is no restart \`${given.r}\` to invoke here`);
  }),
  define("tryInvokeRestart", { r: restartName, "...": arg.dots }, (given) => {
    tryRestart(given.r, given["..."].values);
    return invisible(NULL);
  }),
  define("findRestart", { name: arg.text, cond: arg.value.defaulting("NULL") }, ({ name }) => {
    const restart = restartOf(name);
    return restart ? restartObject(restart) : NULL;
  }),
  define(
    "computeRestarts",
    { cond: arg.value.defaulting("NULL") },
    () => new ListVector(session().restarts.map(restartObject).reverse()),
  ),
];
