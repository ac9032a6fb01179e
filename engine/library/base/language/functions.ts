import { describe } from "../../../language/describe.ts";
import type { Environment } from "../../../language/environment.ts";
import { Builtin, Closure, type ClosureParameter, isFunction, type RFunction } from "../../../language/functions.ts";
import { parse } from "../../../language/parser/parse.ts";
import { session } from "../../../language/session.ts";
import { MISSING, makeCall, symbol } from "../../../language/syntax.ts";
import { RError } from "../../../vector/errors.ts";
import { ListVector } from "../../../vector/list.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { type CallSite, type Definitions, define, defineGeneric } from "../../define.ts";
import * as arg from "../../parameters.ts";

export function formalsOf(callee: RFunction): readonly ClosureParameter[] {
  if (callee instanceof Closure) return callee.parameters;
  return (callee.parameters ?? []).map(({ name, fallback }) => ({
    name: symbol(name),
    fallback: fallback === null ? MISSING : parse(fallback)[0].expression,
  }));
}

function formalsList(callee: RFunction): RValue {
  const parameters = formalsOf(callee);
  const fallbacks = parameters.map(({ fallback }) => fallback);
  const names = parameters.map(({ name }) => name.name);
  return parameters.length > 0 ? ListVector.named(fallbacks, names) : NULL;
}

function parametersFrom(formals: RValue): ClosureParameter[] {
  if (formals.length === 0) return [];
  const names = formals.nameList();
  if (!(formals instanceof ListVector) || !names || names.includes(""))
    throw new RError("a function's parameters must be a list in which each has a name, as from alist(x = , y = 2)");
  return names.map((name, i) => ({ name: symbol(name), fallback: formals.items[i] }));
}

function orRunning(given: RFunction | undefined, { environment }: CallSite): RFunction {
  const callee = given ?? session().frameOf(environment)?.callee;
  if (callee) return callee;
  throw new RError("no function is running, so one must be given");
}

const closure = arg.parameter<Closure>("a function written in R", (given) =>
  given instanceof Closure ? given : undefined,
);

function bodyFrom(code: RValue): RValue {
  if (code.type !== "expression") return code;
  const { items } = code as ListVector;
  return items.length === 1 ? items[0] : makeCall("{", items);
}

function functionFrom(parts: RValue, environment: Environment): RValue {
  if (isFunction(parts)) return parts;
  if (!(parts instanceof ListVector) || parts.length === 0)
    throw new RError(`as.function() needs a list of the parameters and then the body, not ${describe(parts)}`);
  const last = parts.length - 1;
  const formals = ListVector.named(parts.items.slice(0, last), parts.nameList()?.slice(0, last) ?? null);
  return new Closure(parametersFrom(formals), parts.items[last], environment);
}

const replacing = { fun: closure, envir: arg.environment.optional, value: arg.value };

export const builtins: Definitions = [
  define("formals", { fun: arg.func.defaulting("sys.function(sys.parent())") }, ({ fun }, site) =>
    formalsList(orRunning(fun, site)),
  ),
  define("formalArgs", { def: arg.func }, ({ def }) => formalsList(def).names() ?? NULL),
  define("body", { fun: arg.func.defaulting("sys.function(sys.parent())") }, ({ fun }, site) => {
    const callee = orRunning(fun, site);
    return callee instanceof Closure ? callee.body : NULL;
  }),
  define("args", { name: arg.func }, ({ name }) => new Closure(formalsOf(name), NULL, session().global)),

  define(
    "formals<-",
    replacing,
    ({ fun, envir, value }) => new Closure(parametersFrom(value), fun.body, envir ?? fun.environment),
  ),
  define(
    "body<-",
    replacing,
    ({ fun, envir, value }) => new Closure(fun.parameters, bodyFrom(value), envir ?? fun.environment),
  ),
  defineGeneric(
    "as.function",
    { x: arg.value, envir: arg.environment.defaulting("parent.frame()") },
    ({ x, envir }, site) => functionFrom(x, envir ?? site.environment),
  ),

  define("is.function", { x: arg.value }, ({ x }) => LogicalVector.of(isFunction(x))),
  define("is.primitive", { x: arg.value }, ({ x }) => LogicalVector.of(x instanceof Builtin && x.type !== "closure")),
];
