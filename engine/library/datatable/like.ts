import { detect } from "../base/regex/grep.ts";
import { firstText, type SearchOptions } from "../base/regex/search-options.ts";
import { type Definitions, define } from "../define.ts";
import * as arg from "../parameters.ts";

const operands = { vector: arg.texts, pattern: firstText };

function defineOperator(name: string, options: SearchOptions) {
  return define(name, operands, ({ vector, pattern }) => detect(pattern, vector, options));
}

export const builtins: Definitions = [
  define(
    "like",
    { ...operands, "ignore.case": arg.flag.or(false), fixed: arg.flag.or(false), perl: arg.flag.or(false) },
    (given) => detect(given.pattern, given.vector, given),
  ),
  defineOperator("%like%", {}),
  defineOperator("%ilike%", { "ignore.case": true }),
  defineOperator("%flike%", { fixed: true }),
  defineOperator("%plike%", { perl: true }),
];
