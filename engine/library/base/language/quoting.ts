import { describe } from "../../../language/describe.ts";
import { Environment } from "../../../language/environment.ts";
import { evaluate } from "../../../language/evaluate.ts";
import { withItemsOf } from "../../../language/evaluate-in.ts";
import type { Builtin, NativeFunction } from "../../../language/functions.ts";
import { matchArguments } from "../../../language/match-arguments.ts";
import { expressionOf } from "../../../language/promise.ts";
import { session } from "../../../language/session.ts";
import { rebuilt, substitute } from "../../../language/substitute.ts";
import { isCallTo, isLanguage, MISSING, makeCall, RCall, RSymbol, symbol } from "../../../language/syntax.ts";
import { visibility } from "../../../language/visibility.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asList } from "../../../vector/coerce.ts";
import { RError } from "../../../vector/errors.ts";
import { ExpressionVector, isAtomic, ListVector } from "../../../vector/list.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { type Definitions, define, primitive } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { textOf } from "../../text-of.ts";
import { callOfParts } from "../subscript/code-parts.ts";

/** A function that takes its arguments as written, `...` included, and whose value prints. */
export function quoting(name: string, run: NativeFunction): Builtin {
  return primitive(name, "code", (args, names, environment, call) => {
    const value = run(args.map(expressionOf), names, environment, call);
    visibility.visible = true;
    return value;
  });
}

function bindingsIn(where: RValue): (name: RSymbol) => RValue | undefined {
  if (where === session().global || where === NULL) return () => undefined;
  if (where instanceof Environment) return (name) => where.own(name);
  if (where instanceof ListVector) return (name) => where.field(name.name);
  throw new RError(`substitute() takes its values from a list or an environment, not from ${describe(where)}`);
}

function unquote(code: RValue, where: Environment, splice: boolean): RValue {
  if (isCallTo(code, ".")) return evaluate(code.args[0] ?? MISSING, where);
  if (!(code instanceof RCall)) return code;
  const args: RValue[] = [];
  const names: string[] = [];
  code.args.forEach((argument, position) => {
    if (splice && isCallTo(argument, "..")) {
      const spliced = evaluate(argument.args[0] ?? MISSING, where);
      asList(spliced).items.forEach((item, i) => {
        args.push(item);
        names.push(spliced.names()?.get(i) ?? "");
      });
      return;
    }
    const isFormals = position === 0 && isCallTo(code, "function") && argument instanceof ListVector;
    const inside = (part: RValue): RValue => unquote(part, where, splice);
    args.push(isFormals ? ListVector.named(argument.items.map(inside), argument.nameList()) : inside(argument));
    names.push(code.argumentNames?.[position] ?? "");
  });
  return rebuilt(code, unquote(code.callee, where, splice), args, names);
}

function asSymbol(value: RValue): RSymbol {
  if (value instanceof RSymbol) return value;
  const name = isAtomic(value) && value.length > 0 ? textOf(value).toStrings()[0] : "";
  if (name === "") throw new RError(`a name is made from a string that is not empty, not from ${describe(value)}`);
  return symbol(name);
}

function asCall(value: RValue): RValue {
  if (value instanceof RCall) return value;
  if (!(value instanceof ListVector) || value.length === 0)
    throw new RError(`as.call() needs a list of a function and its arguments, not ${describe(value)}`);
  return callOfParts(value);
}

function allNames(code: RValue, functions: boolean, found: string[] = []): string[] {
  if (code instanceof RSymbol && code !== MISSING) found.push(code.name);
  if (code.type === "expression") for (const item of (code as ListVector).items) allNames(item, functions, found);
  if (code instanceof RCall) {
    if (functions) allNames(code.callee, functions, found);
    for (const argument of code.args) allNames(argument, functions, found);
  }
  return found;
}

function nameLister(name: string, all: boolean) {
  const signature = {
    expr: arg.value,
    functions: arg.flag.or(all),
    "max.names": arg.integer.or(-1),
    unique: arg.flag.or(!all),
  };
  return define(name, signature, (given) => {
    const found = allNames(given.expr, given.functions);
    const limit = given["max.names"] < 0 ? undefined : given["max.names"];
    return CharacterVector.from((given.unique ? [...new Set(found)] : found).slice(0, limit));
  });
}

function test(name: string, holds: (value: RValue) => boolean) {
  return define(name, { x: arg.value }, ({ x }) => LogicalVector.of(holds(x)));
}

export const builtins: Definitions = [
  quoting("quote", (args) => {
    if (args.length !== 1)
      throw new RError(`quote() takes one expression, not ${args.length}: use expression() for more`);
    return args[0];
  }),
  quoting("expression", (args, names) =>
    new ExpressionVector(args).setAttribute("names", names && CharacterVector.from(names)),
  ),
  quoting("alist", (args, names) => ListVector.named(args, names)),
  primitive("substitute", "code", (args, names, environment) => {
    const [code, where] = matchArguments(["expr", "env"], args, names, () => "substitute()");
    const bindings = bindingsIn(where === MISSING ? environment : evaluate(where, environment));
    visibility.visible = true;
    return substitute(expressionOf(code), bindings);
  }),
  define(
    "bquote",
    { expr: arg.lazy, where: arg.value.defaulting("parent.frame()"), splice: arg.flag.or(false) },
    ({ expr, where, splice }, { environment }) => {
      const fill = (scope: Environment): RValue => unquote(expr.expression, scope, splice);
      if (!where || where instanceof Environment) return fill(where ?? environment);
      return withItemsOf(where, environment, fill);
    },
  ),
  define("enquote", { cl: arg.value }, ({ cl }) => new RCall(makeCall("::", [symbol("base"), symbol("quote")]), [cl])),

  define("as.name", { x: arg.value }, ({ x }) => asSymbol(x)),
  define("as.symbol", { x: arg.value }, ({ x }) => asSymbol(x)),
  define("as.call", { x: arg.value }, ({ x }) => asCall(x)),
  define("as.expression", { x: arg.value }, ({ x }) =>
    new ExpressionVector(x instanceof ListVector ? x.items.slice() : [x]).setAttribute(
      "names",
      x instanceof ListVector ? x.names() : null,
    ),
  ),
  primitive("call", "values", ([name, ...args], names) => {
    if (!(name instanceof CharacterVector) || name.length !== 1)
      throw new RError("call() needs the function's name as a string: use as.call() for anything else");
    return makeCall(name.toStrings()[0], args, names?.slice(1));
  }),

  test("is.call", (x) => x instanceof RCall),
  test("is.name", (x) => x instanceof RSymbol),
  test("is.symbol", (x) => x instanceof RSymbol),
  test("is.expression", (x) => x.type === "expression"),
  test("is.language", (x) => isLanguage(x) || x.type === "expression"),

  nameLister("all.names", true),
  nameLister("all.vars", false),
];
