import { callBuiltin } from "../../../language/call.ts";
import {
  messageOf,
  raiseError,
  raiseMessage,
  raiseWarning,
  signalCondition,
  simpleCondition,
} from "../../../language/conditions.ts";
import { deparse } from "../../../language/deparse.ts";
import { describe, shortCode } from "../../../language/describe.ts";
import { evaluate } from "../../../language/evaluate.ts";
import { Closure } from "../../../language/functions.ts";
import { session } from "../../../language/session.ts";
import { isCallTo } from "../../../language/syntax.ts";
import { invisible } from "../../../language/visibility.ts";
import { printLines } from "../../../print/style.ts";
import { setClass } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { ListVector } from "../../../vector/list.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { type CallSite, type Definitions, define, defineGeneric, defineMethod } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { textOf } from "../../text-of.ts";

/** The call of the function that raises a condition. In a query's `j`, that is the function that runs the query. */
function raisingCall({ environment }: CallSite): RValue {
  const { frames } = session();
  return (session().frameOf(environment) ?? frames.findLast(({ callee }) => callee instanceof Closure))?.call ?? NULL;
}

function pasted(parts: readonly RValue[]): string {
  return parts.map((part) => textOf(part).toStrings().join("")).join("");
}

/** The condition that was given, or else a simple one of all the arguments pasted together. */
function conditionFrom(kind: "error" | "warning" | "message", { values }: arg.Rest<RValue>, call: RValue, end = "") {
  return values.length === 1 && values[0].inherits("condition")
    ? values[0]
    : simpleCondition(kind, pasted(values) + end, call);
}

function makeCondition(classes: readonly string[], message: RValue, call: RValue, fields?: arg.Rest<RValue>): RValue {
  const values = fields?.values ?? [];
  const names = ["message", "call", ...(fields?.names ?? values.map(() => ""))];
  return setClass(ListVector.named([textOf(message), call, ...values], names), ...classes, "condition");
}

const fieldOf = (condition: RValue, name: string): RValue =>
  (condition instanceof ListVector ? condition.field(name) : undefined) ?? NULL;

/** " in f(x)", or nothing for a condition without a call. */
export function placeOf(condition: RValue): string {
  const call = callBuiltin("conditionCall", [condition]);
  return call === NULL ? "" : ` in ${deparse(call)[0]}`;
}

function summaryOf(condition: RValue, label = condition.classes()[0] ?? condition.type): string {
  return `${label}${placeOf(condition)}: ${pasted([callBuiltin("conditionMessage", [condition])])}`;
}

function check(value: RValue, code: RValue, label: string | undefined, site: CallSite): void {
  if (value instanceof LogicalVector && value.values.every((each) => each === 1)) return;
  const outcome =
    value instanceof LogicalVector && value.length > 1
      ? "does not hold for every element"
      : `gives ${describe(value)}, not TRUE`;
  raiseError(simpleCondition("error", label || `the check \`${shortCode(code)}\` ${outcome}`, raisingCall(site)));
}

// There is one language, so `domain` has no translations to choose from; and warnings are never held back.
const domain = arg.value.optional;
const immediately = arg.flag.or(false);
const call = arg.value.or(NULL);

export const builtins: Definitions = [
  define("stop", { "...": arg.dots, "call.": arg.flag.or(true), domain }, (given, site) =>
    raiseError(conditionFrom("error", given["..."], given["call."] ? raisingCall(site) : NULL)),
  ),
  define(
    "warning",
    { "...": arg.dots, "call.": arg.flag.or(true), "immediate.": immediately, "noBreaks.": immediately, domain },
    (given, site) => {
      const condition = conditionFrom("warning", given["..."], given["call."] ? raisingCall(site) : NULL);
      raiseWarning(condition);
      return invisible(CharacterVector.of(messageOf(condition)));
    },
  ),
  define("message", { "...": arg.dots, domain, appendLF: arg.flag.or(true) }, (given, site) => {
    raiseMessage(conditionFrom("message", given["..."], site.call, given.appendLF ? "\n" : ""));
    return invisible(NULL);
  }),
  define("packageStartupMessage", { "...": arg.dots, domain, appendLF: arg.flag.or(true) }, (given, site) => {
    const text = CharacterVector.of(pasted(given["..."].values) + (given.appendLF ? "\n" : ""));
    raiseMessage(makeCondition(["packageStartupMessage", "simpleMessage", "message"], text, site.call));
    return invisible(NULL);
  }),
  define("signalCondition", { cond: arg.value, call }, ({ cond }) => {
    signalCondition(cond);
    return NULL;
  }),

  define("stopifnot", { "...": arg.lazyDots, exprs: arg.lazy.optional }, ({ "...": checks, exprs }, site) => {
    for (const [i, each] of checks.values.entries()) check(each.force(), each.expression, checks.names?.[i], site);
    if (exprs) {
      const statements = isCallTo(exprs.expression, "{") ? exprs.expression.args : [exprs.expression];
      for (const code of statements) check(evaluate(code, exprs.environment), code, undefined, site);
    }
    return invisible(NULL);
  }),

  define("simpleCondition", { message: arg.value, call }, (given) =>
    makeCondition(["simpleCondition"], given.message, given.call),
  ),
  ...["Error", "Warning", "Message"].map((kind) =>
    define(`simple${kind}`, { message: arg.value, call }, (given) =>
      makeCondition([`simple${kind}`, kind.toLowerCase()], given.message, given.call),
    ),
  ),
  ...["error", "warning"].map((kind) =>
    define(`${kind}Condition`, { message: arg.value, "...": arg.dots, class: arg.texts.optional, call }, (given) =>
      makeCondition([...(given.class?.toStrings() ?? []), kind], given.message, given.call, given["..."]),
    ),
  ),

  defineGeneric("conditionMessage", { c: arg.list }, ({ c }) => fieldOf(c, "message")),
  defineGeneric("conditionCall", { c: arg.list }, ({ c }) => fieldOf(c, "call")),
  defineMethod("as.character", "condition", { x: arg.value }, ({ x }) => CharacterVector.of(`${summaryOf(x)}\n`)),
  defineMethod("as.character", "error", { x: arg.value }, ({ x }) => CharacterVector.of(`${summaryOf(x, "Error")}\n`)),
  defineMethod("print", "condition", { x: arg.value, "...": arg.unusedDots }, ({ x }) => {
    printLines([`<${summaryOf(x)}>`]);
    return invisible(x);
  }),
];
