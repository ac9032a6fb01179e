import { callBuiltin, callFunction } from "../../../language/call.ts";
import { describe } from "../../../language/describe.ts";
import type { Environment } from "../../../language/environment.ts";
import { force } from "../../../language/evaluate.ts";
import { isFunction } from "../../../language/functions.ts";
import { RPromise } from "../../../language/promise.ts";
import { session } from "../../../language/session.ts";
import { MISSING, RSymbol, symbol } from "../../../language/syntax.ts";
import { unknownFunction, unknownVariable } from "../../../language/unknown-name.ts";
import { invisible } from "../../../language/visibility.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asList } from "../../../vector/coerce.ts";
import { RError, warn } from "../../../vector/errors.ts";
import { ListVector } from "../../../vector/list.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { asEnvironment, variableName, variablesOf } from "./environments.ts";

const place = arg.parameter<Environment>("an environment", (given, site) =>
  asEnvironment(given, site.environment),
).optional;

const MODES_OF_TYPES = new Map([
  ["integer", "numeric"],
  ["double", "numeric"],
  ["integer64", "numeric"],
  ["closure", "function"],
  ["builtin", "function"],
  ["special", "function"],
  ["symbol", "name"],
  ["language", "call"],
]);
const modeOfType = (type: string): string => MODES_OF_TYPES.get(type) ?? type;

/** The nearest binding of this mode, not yet forced if any mode will do. */
function find(name: RSymbol, environment: Environment, mode: string, inherits: boolean): RValue | undefined {
  for (let scope: Environment | null = environment; scope; scope = inherits ? scope.parent : null) {
    const binding = scope.own(name);
    if (binding && (mode === "any" || modeOfType(force(binding).type) === modeOfType(mode))) return binding;
  }
  return undefined;
}

function valueFound(binding: RValue | undefined, name: RSymbol, environment: Environment, mode: string): RValue {
  if (binding === MISSING) throw new RError(`the argument \`${name.name}\` was left out and has no default`);
  if (binding) return force(binding);
  if (mode === "function") throw unknownFunction(name, environment);
  if (!environment.lookUp(name)) throw unknownVariable(name, environment);
  throw new RError(
    mode === "any"
      ? `\`${name.name}\` is not in this environment itself: use inherits = TRUE to look in its parents`
      : `there is no variable \`${name.name}\` of mode ${mode}`,
  );
}

function removedName({ expression }: arg.Lazy): string {
  if (expression instanceof RSymbol) return expression.name;
  if (expression instanceof CharacterVector) return expression.toStrings()[0];
  throw new RError(`rm() takes names, not ${describe(expression)}: pass computed ones as \`list =\``);
}

const mode = arg.text.or("any");
const inherits = arg.flag.or(true);

export const builtins: Definitions = [
  define("get", { x: variableName, pos: place, envir: place, mode, inherits }, (given, site) => {
    const environment = given.envir ?? given.pos ?? site.environment;
    return valueFound(find(given.x, environment, given.mode, given.inherits), given.x, environment, given.mode);
  }),
  define("get0", { x: variableName, envir: place, mode, inherits, ifnotfound: arg.value.or(NULL) }, (given, site) =>
    force(find(given.x, given.envir ?? site.environment, given.mode, given.inherits) ?? given.ifnotfound),
  ),
  define(
    "mget",
    {
      x: arg.texts,
      envir: place,
      mode: arg.texts.defaulting('"any"'),
      ifnotfound: arg.value.optional,
      inherits: arg.flag.or(false),
    },
    (given, site) => {
      const environment = given.envir ?? site.environment;
      const fallbacks = given.ifnotfound ? asList(given.ifnotfound).items : [];
      const values = given.x.toStrings().map((name, i) => {
        const wanted = given.mode?.get(i % given.mode.length) ?? "any";
        const binding = find(symbol(name), environment, wanted, given.inherits);
        if (binding || fallbacks.length === 0) return valueFound(binding, symbol(name), environment, wanted);
        const fallback = fallbacks[i % fallbacks.length];
        return isFunction(fallback) ? callFunction(fallback, [CharacterVector.of(name)]) : fallback;
      });
      return new ListVector(values).setAttribute("names", given.x.bare());
    },
  ),
  define("dynGet", { x: variableName, ifnotfound: arg.lazy.optional }, ({ x, ifnotfound }) => {
    const frame = session().frames.findLast(({ environment }) => environment.own(x));
    if (frame) return valueFound(frame.environment.own(x), x, frame.environment, "any");
    if (ifnotfound) return ifnotfound.force();
    throw new RError(`no running function has a variable \`${x.name}\``);
  }),
  define(
    "exists",
    { x: variableName, where: place, envir: place, frame: arg.notSupported, mode, inherits },
    (given, site) =>
      LogicalVector.of(!!find(given.x, given.envir ?? given.where ?? site.environment, given.mode, given.inherits)),
  ),

  define(
    "assign",
    { x: variableName, value: arg.value, pos: place, envir: place, inherits: arg.flag.or(false) },
    ({ x, value, pos, envir, inherits }, site) => {
      const environment = envir ?? pos ?? site.environment;
      (inherits ? (environment.scopeOf(x) ?? session().global) : environment).set(x, value);
      return invisible(value);
    },
  ),
  define(
    "delayedAssign",
    { x: variableName, value: arg.lazy, "eval.env": place, "assign.env": place },
    (given, { environment }) => {
      const source = given["eval.env"] ?? environment;
      source.holders++;
      (given["assign.env"] ?? environment).set(given.x, new RPromise(given.value.expression, source));
      return invisible(NULL);
    },
  ),

  ...["rm", "remove"].map((name) =>
    define(
      name,
      { "...": arg.lazyDots, list: arg.texts.optional, pos: place, envir: place, inherits: arg.flag.or(false) },
      (given, site) => {
        const environment = given.envir ?? given.pos ?? site.environment;
        for (const each of [...(given.list?.toStrings() ?? []), ...given["..."].values.map(removedName)]) {
          const scope = given.inherits ? environment.scopeOf(symbol(each)) : environment;
          if (!scope?.remove(symbol(each))) warn(`there is no variable \`${each}\` to remove`);
        }
        return invisible(NULL);
      },
    ),
  ),

  ...["ls", "objects"].map((name) =>
    define(
      name,
      {
        name: place,
        pos: place,
        envir: place,
        "all.names": arg.flag.or(false),
        pattern: arg.texts.optional,
        sorted: arg.flag.or(true),
      },
      (given, site) => {
        const environment = given.envir ?? given.name ?? given.pos ?? site.environment;
        const variables = variablesOf(environment, given["all.names"], given.sorted);
        const names = CharacterVector.from(variables.map((each) => each.name));
        if (!given.pattern) return names;
        return callBuiltin("grep", [given.pattern, names, LogicalVector.of(true)], ["", "", "value"]);
      },
    ),
  ),
];
