import { collate } from "../../../kernel/sorting/collation.ts";
import { callFunction } from "../../../language/call.ts";
import { describe } from "../../../language/describe.ts";
import { BASE_ENVIRONMENT, EMPTY_ENVIRONMENT, Environment } from "../../../language/environment.ts";
import { force } from "../../../language/evaluate.ts";
import { Builtin, Closure } from "../../../language/functions.ts";
import { session } from "../../../language/session.ts";
import { RSymbol, symbol } from "../../../language/syntax.ts";
import { invisible } from "../../../language/visibility.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asInteger, isNumberLike } from "../../../vector/coerce.ts";
import { RError } from "../../../vector/errors.ts";
import { ListVector } from "../../../vector/list.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { type Definitions, define, defineMethod } from "../../define.ts";
import * as arg from "../../parameters.ts";

/** What `as.environment` takes: an environment, a list, or a place on the search path, where -1 is `current`. */
export function asEnvironment(value: RValue, current: Environment): Environment {
  if (value instanceof Environment) return value;
  if (value instanceof ListVector) return copyItems(value, new Environment(EMPTY_ENVIRONMENT));
  const place = value instanceof CharacterVector ? value.get(0) : isNumberLike(value) ? asInteger(value).get(0) : null;
  if (place === -1) return current;
  if (place === 1 || place === ".GlobalEnv") return session().global;
  if (place === "package:base") return BASE_ENVIRONMENT;
  throw new RError(`${describe(value)} stands for no environment`);
}

function copyItems(list: ListVector, environment: Environment): Environment {
  const names = list.nameList() ?? [];
  if (names.length < list.length || names.includes(""))
    throw new RError("only a list whose items all have names can become an environment");
  for (const [i, name] of names.entries()) environment.set(symbol(name), list.items[i]);
  return environment;
}

export function variablesOf(environment: Environment, hiddenToo: boolean, sorted: boolean): RSymbol[] {
  const names = environment.boundSymbols().filter(({ name }) => hiddenToo || !name.startsWith("."));
  return sorted ? names.sort((a, b) => collate(a.name, b.name)) : names;
}

/** R's `as.list` of an environment. */
function listOfVariables(environment: Environment, hiddenToo = false, sorted = false): ListVector {
  const names = variablesOf(environment, hiddenToo, sorted);
  return ListVector.named(
    names.map((name) => force(environment.own(name) as RValue)),
    names.map(({ name }) => name),
  );
}

function environmentOf(value: RValue): RValue {
  if (value instanceof Closure) return value.environment;
  if (value instanceof Builtin) return value.type === "closure" ? BASE_ENVIRONMENT : NULL;
  return value.attribute(".Environment") ?? NULL;
}

function setLocks(environment: Environment, names: readonly RSymbol[], isLocked: boolean): void {
  const locks = new Set(environment.lockedBindings);
  for (const name of names) {
    if (isLocked) locks.add(name);
    else locks.delete(name);
  }
  environment.prepareChange();
  environment.lockedBindings = locks;
}

export const variableName = arg.parameter<RSymbol>("a variable's name, as a single string", (given) => {
  if (given instanceof RSymbol) return given;
  return given instanceof CharacterVector && given.length === 1 && given.get(0) !== ""
    ? symbol(given.toStrings()[0])
    : undefined;
});

function onBinding(name: string, action: (environment: Environment, variable: RSymbol) => RValue) {
  return define(name, { sym: variableName, env: arg.environment }, ({ sym, env }) => {
    if (!env.own(sym)) throw new RError(`the environment has no variable \`${sym.name}\``);
    return action(env, sym);
  });
}

// `hash` and `size` tune R's storage and change no result.
const tuning = { hash: arg.flag.or(true), size: arg.count.or(29) };

export const builtins: Definitions = [
  define("globalenv", {}, () => session().global),
  define("emptyenv", {}, () => EMPTY_ENVIRONMENT),
  define("baseenv", {}, () => BASE_ENVIRONMENT),
  define("topenv", { envir: arg.environment.defaulting("parent.frame()") }, () => session().global),
  define(
    "new.env",
    { hash: tuning.hash, parent: arg.environment.defaulting("parent.frame()"), size: tuning.size },
    ({ parent }, site) => Environment.childOf(parent ?? site.environment),
  ),

  define("environment", { fun: arg.value.nullable }, ({ fun }, site) => (fun ? environmentOf(fun) : site.environment)),
  define("environment<-", { fun: arg.value, value: arg.environment.nullable }, ({ fun, value }) => {
    if (!(fun instanceof Closure)) return fun.withAttribute(".Environment", value);
    if (!value) throw new RError("a function's environment cannot be NULL");
    return new Closure(fun.parameters, fun.body, value).withAttributes(fun.attributes);
  }),
  define("environmentName", { env: arg.value }, ({ env }) =>
    env instanceof Environment
      ? (env.attribute("name") ?? CharacterVector.of(env.label ?? ""))
      : CharacterVector.from([]),
  ),
  define("parent.env", { env: arg.environment }, ({ env }) => {
    if (!env.parent)
      throw new RError("parent.env() cannot go above emptyenv(), where every chain of environments ends");
    return env.parent;
  }),
  define("parent.env<-", { env: arg.environment, value: arg.environment }, ({ env, value }) => {
    if (env.label || env === session().attached) throw new RError("this environment's parent cannot be changed");
    for (let scope: Environment | null = value; scope; scope = scope.parent)
      if (scope === env) throw new RError("an environment cannot be its own ancestor");
    value.holders++;
    env.prepareChange();
    env.parent = value;
    return env;
  }),

  define("is.environment", { x: arg.value }, ({ x }) => LogicalVector.of(x instanceof Environment)),
  define("as.environment", { x: arg.value }, ({ x }, site) => asEnvironment(x, site.environment)),
  define(
    "list2env",
    { x: arg.list, envir: arg.environment.nullable, parent: arg.environment.defaulting("parent.frame()"), ...tuning },
    ({ x, envir, parent }, site) => copyItems(x, envir ?? Environment.childOf(parent ?? site.environment)),
  ),
  defineMethod(
    "as.list",
    "environment",
    { x: arg.environment, "all.names": arg.flag.or(false), sorted: arg.flag.or(false) },
    (given) => listOfVariables(given.x, given["all.names"], given.sorted),
  ),
  define(
    "eapply",
    {
      env: arg.environment,
      FUN: arg.func,
      "...": arg.dots,
      "all.names": arg.flag.or(false),
      "USE.NAMES": arg.flag.or(true),
    },
    (given, site) => {
      const { values, names } = given["..."];
      const variables = listOfVariables(given.env, given["all.names"]);
      const results = variables.items.map((item) =>
        callFunction(given.FUN, [item, ...values], names && ["", ...names], site.environment),
      );
      return ListVector.named(results, given["USE.NAMES"] ? variables.nameList() : null);
    },
  ),

  define("lockEnvironment", { env: arg.environment, bindings: arg.flag.or(false) }, ({ env, bindings }) => {
    env.prepareChange();
    env.locked = true;
    if (bindings) setLocks(env, env.boundSymbols(), true);
    return invisible(NULL);
  }),
  define("environmentIsLocked", { env: arg.environment }, ({ env }) => LogicalVector.of(env.locked)),
  onBinding("lockBinding", (environment, name) => {
    setLocks(environment, [name], true);
    return invisible(NULL);
  }),
  onBinding("unlockBinding", (environment, name) => {
    setLocks(environment, [name], false);
    return invisible(NULL);
  }),
  onBinding("bindingIsLocked", (environment, name) => LogicalVector.of(environment.lockedBindings?.has(name) ?? false)),
];
