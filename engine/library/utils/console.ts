import { callBuiltin } from "../../language/call.ts";
import { session } from "../../language/session.ts";
import { invisible } from "../../language/visibility.ts";
import { setClass } from "../../vector/attributes.ts";
import { CharacterVector } from "../../vector/character.ts";
import { IntegerVector } from "../../vector/integer.ts";
import { FALSE } from "../../vector/logical.ts";
import { NULL } from "../../vector/value.ts";
import { type Definitions, define, defineMethod } from "../define.ts";
import * as arg from "../parameters.ts";

export const builtins: Definitions = [
  // Output is never held back, so there is nothing to flush.
  define("flush.console", {}, () => invisible(NULL)),

  define(
    "ls.str",
    { pos: arg.environment.optional, envir: arg.environment.optional },
    ({ pos, envir }, { environment }) => {
      const scope = envir ?? pos ?? environment;
      return setClass(callBuiltin("ls", [scope]).withAttribute("envir", scope), "ls_str");
    },
  ),
  defineMethod("print", "ls_str", { x: arg.texts }, ({ x }) => {
    for (const name of x.toStrings()) {
      const value = callBuiltin("get", [CharacterVector.of(name), x.attribute("envir") ?? NULL]);
      session().write(`${name} : `);
      callBuiltin("str", [value, IntegerVector.of(1), FALSE], ["", "max.level", "give.attr"]);
    }
    return invisible(x);
  }),
];
