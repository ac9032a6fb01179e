import { describe } from "../../../language/describe.ts";
import { BASE_ENVIRONMENT, Environment } from "../../../language/environment.ts";
import { evaluate } from "../../../language/evaluate.ts";
import { evaluateIn, withItemsOf } from "../../../language/evaluate-in.ts";
import { isFunction } from "../../../language/functions.ts";
import { parse } from "../../../language/parser/parse.ts";
import { session } from "../../../language/session.ts";
import { isLanguage, makeCall, RCall, symbol } from "../../../language/syntax.ts";
import { invisible, keepVisibility, visibility } from "../../../language/visibility.ts";
import { printValue } from "../../../print/print-value.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asInteger, asList, isNumberLike } from "../../../vector/coerce.ts";
import { RError } from "../../../vector/errors.ts";
import { ExpressionVector, ListVector } from "../../../vector/list.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { type CallSite, type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { connectionTo } from "../files/connection.ts";
import { readLines } from "../files/read-lines.ts";
import { callerOf, frameEnvironment } from "./call-stack.ts";

/** `envir` is an environment, the number of a frame, or data whose columns come before the variables of `enclos`. */
function evaluateAt(code: RValue, envir: RValue | undefined, enclos: Environment | null | undefined, site: CallSite) {
  const run = (environment: Environment): RValue => evaluateIn(code, environment, site.environment, site.call);
  if (envir === undefined || envir instanceof Environment) return keepVisibility(run(envir ?? site.environment));
  if (envir instanceof ListVector || envir === NULL) {
    return keepVisibility(withItemsOf(envir, enclos === null ? BASE_ENVIRONMENT : (enclos ?? site.environment), run));
  }
  if (isNumberLike(envir) && envir.length === 1) {
    return keepVisibility(run(frameEnvironment(asInteger(envir).values[0], site.environment)));
  }
  throw new RError(`code is evaluated in an environment, a list or a table, not in ${describe(envir)}`);
}

const enclosure = arg.parameter<Environment | null>("an environment", (given) =>
  given instanceof Environment ? given : given === NULL ? null : undefined,
).optional;

function parseLines(lines: readonly string[]): ExpressionVector {
  return new ExpressionVector(parse(lines.join("\n")).map(({ expression }) => expression));
}

function parseFile(file: RValue): ExpressionVector {
  return parseLines(
    connectionTo(file)
      .reading((reader) => readLines(reader, Infinity))
      .toStrings(),
  );
}

function withVisible(value: RValue): RValue {
  return ListVector.record({ value, visible: LogicalVector.of(visibility.visible) });
}

export const builtins: Definitions = [
  define(
    "eval",
    { expr: arg.value, envir: arg.value.defaulting("parent.frame()"), enclos: enclosure },
    ({ expr, envir, enclos }, site) => evaluateAt(expr, envir, enclos, site),
  ),
  define(
    "evalq",
    { expr: arg.lazy, envir: arg.value.defaulting("parent.frame()"), enclos: enclosure },
    ({ expr, envir, enclos }, site) => evaluateAt(expr.expression, envir, enclos, site),
  ),
  define("eval.parent", { expr: arg.value, n: arg.count.or(1) }, ({ expr, n }, site) =>
    evaluateAt(expr, callerOf(site.environment, n), undefined, site),
  ),
  define("local", { expr: arg.lazy, envir: arg.value.defaulting("new.env()") }, ({ expr, envir }, site) =>
    evaluateAt(expr.expression, envir ?? NULL, undefined, site),
  ),

  define(
    "do.call",
    {
      what: arg.value,
      args: arg.value,
      quote: arg.flag.or(false),
      envir: arg.environment.defaulting("parent.frame()"),
    },
    ({ what, args, quote, envir }, site) => {
      const callee = what instanceof CharacterVector && what.length === 1 ? symbol(what.toStrings()[0]) : what;
      if (!isFunction(callee) && callee.type !== "symbol")
        throw new RError(`do.call() needs a function or its name, not ${describe(what)}`);
      if (!(args instanceof ListVector))
        throw new RError(`do.call() needs the arguments as a list, not as ${describe(args)}: use as.list()`);
      const code = args.items.map((each) => (quote && isLanguage(each) ? makeCall("quote", [each]) : each));
      const names = args.nameList();
      const call = new RCall(callee, code, names?.some((name) => name !== "") ? [...names] : null);
      return keepVisibility(evaluate(call, envir ?? site.environment));
    },
  ),

  define(
    "parse",
    {
      file: arg.value.defaulting('""'),
      n: arg.integer.nullable,
      text: arg.texts.nullable,
      prompt: arg.notSupported,
      "keep.source": arg.flag.only(false),
      srcfile: arg.notSupported,
      encoding: arg.choice("unknown", "UTF-8"),
    },
    ({ file, n, text }) => {
      if (!text && !file) throw new RError("parse() needs code as `text =`, or the path of a file");
      const code = text ? parseLines(text.toStrings()) : parseFile(file as RValue);
      return n !== null && n >= 0 && n < code.length ? code.slice(0, n) : code;
    },
  ),
  define("str2expression", { text: arg.texts }, ({ text }) => parseLines(text.toStrings())),
  define("str2lang", { s: arg.text }, ({ s }) => {
    const code = parseLines([s]);
    if (code.length !== 1) throw new RError(`str2lang() needs one expression, and the text has ${code.length}`);
    return code.items[0];
  }),

  define(
    "source",
    {
      file: arg.value.optional,
      local: arg.value.defaulting("FALSE"),
      echo: arg.flag.only(false),
      "print.eval": arg.flag.or(false),
      exprs: arg.value.optional,
      encoding: arg.choice("unknown", "UTF-8"),
    },
    (given, site) => {
      const { file, local, exprs } = given;
      if (!file && !exprs) throw new RError("source() needs the path of a file");
      const isLocal = local instanceof LogicalVector && local.get(0);
      const environment = local instanceof Environment ? local : isLocal ? site.environment : session().global;
      let last = NULL;
      for (const statement of asList(exprs ?? parseFile(file as RValue)).items) {
        const value = evaluateIn(statement, environment, site.environment, site.call);
        last = withVisible(value);
        if (given["print.eval"] && visibility.visible) printValue(value);
      }
      return invisible(last);
    },
  ),

  define("withVisible", { x: arg.lazy }, ({ x }) => {
    visibility.visible = true;
    return withVisible(x.force());
  }),
  define("force", { x: arg.value }, ({ x }) => x),
  define("match.fun", { FUN: arg.func, descend: arg.flag.only(true) }, ({ FUN }) => FUN),
];
