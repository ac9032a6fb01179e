import { CharacterVector } from "../../vector/character.ts";
import { mapText } from "../../vector/distinct-text.ts";
import { type Definitions, define } from "../define.ts";
import * as arg from "../parameters.ts";

export const builtins: Definitions = [
  define("glob2rx", { pattern: arg.texts, "trim.head": arg.flag.or(false), "trim.tail": arg.flag.or(true) }, (given) =>
    mapText(given.pattern, CharacterVector, (glob) => {
      let source = `^${glob
        .replace(/\.|(?<!\\)[([{]/g, "\\$&")
        .replaceAll("*", ".*")
        .replaceAll("?", ".")}$`;
      if (given["trim.tail"]) source = source.replace(/\.\*\$$/, "");
      return given["trim.head"] ? source.replace(/^\^\.\*/, "") : source;
    }),
  ),
];
