import { callBuiltin } from "../../../language/call.ts";
import { Quit } from "../../../language/conditions.ts";
import { session } from "../../../language/session.ts";
import { invisible } from "../../../language/visibility.ts";
import { journal } from "../../../table/journal.ts";
import { setClass, setNames } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError, warn } from "../../../vector/errors.ts";
import { checkInterrupt } from "../../../vector/interrupt.ts";
import { FALSE, LogicalVector } from "../../../vector/logical.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { type Definitions, define, defineMethod } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { textOf } from "../../text-of.ts";

/** The session's own environment variables. R code never sees those of the machine. */
const systemVariables = (): Map<string, string> => new Map();

export function systemVariable(name: string): string | undefined {
  return session().state(systemVariables).get(name);
}

function setSystemVariable(name: string, value: string | undefined): void {
  const variables = session().state(systemVariables);
  const store = (text: string | undefined): void =>
    void (text === undefined ? variables.delete(name) : variables.set(name, text));
  const old = variables.get(name);
  journal({ undo: () => store(old) });
  store(value);
}

const LOCALE = "en_US.UTF-8";
const category = arg.choice("LC_ALL", "LC_COLLATE", "LC_CTYPE", "LC_MONETARY", "LC_NUMERIC", "LC_TIME", "LC_MESSAGES");

/** A page has no clock for processor time, so that part is NA. */
function timing(milliseconds: number): RValue {
  const seconds = DoubleVector.from([null, null, Math.round(milliseconds) / 1000, null, null]);
  return setClass(setNames(seconds, ["user.self", "sys.self", "elapsed", "user.child", "sys.child"]), "proc_time");
}

const NAP_MILLISECONDS = 20;

function sleep(milliseconds: number): void {
  const end = performance.now() + milliseconds;
  const unchanging = typeof SharedArrayBuffer === "function" ? new Int32Array(new SharedArrayBuffer(4)) : null;
  for (let left = milliseconds; left > 0; left = end - performance.now()) {
    checkInterrupt();
    if (unchanging) Atomics.wait(unchanging, 0, 0, Math.min(left, NAP_MILLISECONDS));
  }
}

export const builtins: Definitions = [
  define(
    "Sys.getenv",
    { x: arg.texts.nullable, unset: arg.texts.defaulting('""'), names: arg.flagOrNa.or(null, "NA") },
    ({ x, unset, names }) => {
      const wanted = x?.toStrings() ?? [...session().state(systemVariables).keys()];
      const values = CharacterVector.from(
        wanted.map((name) => systemVariable(name) ?? (unset?.length ? unset.get(0) : "")),
      );
      return (names ?? (!x || x.length > 1)) ? setNames(values, wanted) : values;
    },
  ),
  define("Sys.setenv", { "...": arg.dots }, ({ "...": { values, names } }) => {
    if (!names || names.includes("")) throw new RError('Sys.setenv() takes `NAME = "value"`');
    for (const [i, name] of names.entries()) setSystemVariable(name, textOf(values[i]).toStrings()[0]);
    return invisible(LogicalVector.build(values.length, () => true));
  }),
  define("Sys.unsetenv", { x: arg.texts }, ({ x }) => {
    for (const name of x.toStrings()) setSystemVariable(name, undefined);
    return LogicalVector.build(x.length, () => true);
  }),

  define("Sys.getlocale", { category }, (given) => CharacterVector.of(given.category === "LC_NUMERIC" ? "C" : LOCALE)),
  define("Sys.setlocale", { category, locale: arg.text.or("") }, (given) => {
    const isLikeOurs = /^(C|POSIX)\b/.test(given.locale) && !["LC_ALL", "LC_COLLATE"].includes(given.category);
    if (isLikeOurs || /^($|en_|English)/.test(given.locale)) return CharacterVector.of(given.locale || LOCALE);
    warn(`the locale stays ${LOCALE}, the only one that Bracket has`);
    return CharacterVector.of("");
  }),

  define("proc.time", {}, () => timing(performance.now())),
  // Memory is collected by the JS engine when it sees fit, so `gcFirst` and `gc()` have nothing to start.
  define("system.time", { expr: arg.lazy, gcFirst: arg.flag.or(true) }, ({ expr }) => {
    const start = performance.now();
    expr.force();
    return timing(performance.now() - start);
  }),
  define("gc", { verbose: arg.flag.only(false), reset: arg.flag.or(false), full: arg.flag.or(true) }, () =>
    invisible(NULL),
  ),
  defineMethod("print", "proc_time", { x: arg.numbers, "...": arg.unusedDots }, ({ x }) => {
    callBuiltin("print", [setNames(x.slice(0, 3), ["user", "system", "elapsed"])]);
    return invisible(x);
  }),
  define("Sys.sleep", { time: arg.number }, ({ time }) => {
    sleep(Math.max(0, time * 1000));
    return invisible(NULL);
  }),

  define("interactive", {}, () => FALSE),
  define("commandArgs", { trailingOnly: arg.flag.or(false) }, ({ trailingOnly }) => {
    const { options = [], scriptArguments = [] } = session().host.commandLine ?? {};
    const lead = ["bracket", ...options, ...(scriptArguments.length > 0 ? ["--args"] : [])];
    return CharacterVector.from(trailingOnly ? scriptArguments : [...lead, ...scriptArguments]);
  }),
  ...["quit", "q"].map((name) =>
    define(name, { save: arg.choice("default", "no"), status: arg.integer.or(0) }, ({ status }) => {
      throw new Quit(status);
    }),
  ),
  // Nobody can answer, as in any R that is not interactive.
  define("readline", { prompt: arg.text.or("") }, ({ prompt }) => {
    session().write(`${prompt}\n`);
    return CharacterVector.of("");
  }),
];
