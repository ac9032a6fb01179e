import { describe } from "../../../language/describe.ts";
import type { Environment } from "../../../language/environment.ts";
import { parse } from "../../../language/parser/parse.ts";
import { isCallTo, makeCall, symbol } from "../../../language/syntax.ts";
import { setClass } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { RError } from "../../../vector/errors.ts";
import type { RValue } from "../../../vector/value.ts";
import { type Definitions, define, defineGeneric } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { quoting } from "./quoting.ts";

export function asFormula(value: RValue, environment: Environment): RValue {
  if (value.inherits("formula")) return value;
  const code = value instanceof CharacterVector ? parse(value.toStrings().join(" "))[0]?.expression : value;
  if (!isCallTo(code, "~")) throw new RError(`a formula has a \`~\`, as in y ~ x, and ${describe(value)} has none`);
  return setClass(code.withAttributes(null), "formula").setAttribute(".Environment", environment);
}

/** Text that is no code is taken as a name. */
function responseCode(text: string): RValue {
  try {
    return parse(text)[0]?.expression ?? symbol(text);
  } catch (error) {
    if (error instanceof RError) return symbol(text);
    throw error;
  }
}

const env = arg.environment.optional;

export const builtins: Definitions = [
  quoting("~", (_args, _names, environment, call) => asFormula(call, environment)),
  define("as.formula", { object: arg.value, env }, (given, site) =>
    asFormula(given.object, given.env ?? site.environment),
  ),
  defineGeneric("formula", { x: arg.value, env }, (given, site) => asFormula(given.x, given.env ?? site.environment)),
  define(
    "reformulate",
    { termlabels: arg.texts, response: arg.value.nullable, intercept: arg.flag.or(true), env },
    ({ termlabels, response, intercept, env }, site) => {
      const terms = termlabels.toStrings().join("+");
      const right = termlabels.length > 0 && parse(terms + (intercept ? "" : "-1"))[0]?.expression;
      if (!right) throw new RError("reformulate() needs at least one term");
      if (response?.type === "character" && response.length !== 1)
        throw new RError("`response` in reformulate() must be one name");
      const left = response instanceof CharacterVector ? responseCode(response.toStrings()[0]) : response;
      return asFormula(makeCall("~", left ? [left, right] : [right]), env ?? site.environment);
    },
  ),
];
