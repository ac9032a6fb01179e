import { mapText } from "../../../vector/distinct-text.ts";
import { RError } from "../../../vector/errors.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { MAX_INTEGER } from "../../../vector/missing.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";

function parseInteger(text: string, base: number): number | null {
  const [, sign, body] = /^\s*([+-]?)(.*)$/s.exec(text) as RegExpExecArray;
  const hexadecimal = (base === 0 || base === 16) && /^0x/i.test(body);
  const radix = hexadecimal ? 16 : base || (body.startsWith("0") ? 8 : 10);
  const digits = hexadecimal ? body.slice(2) : body;
  if (!Array.from(digits).every((digit) => Number.parseInt(digit, radix) >= 0)) return null;
  const size = Number.parseInt(digits, radix);
  return size <= MAX_INTEGER ? (sign === "-" ? -size : size) : null;
}

export const builtins: Definitions = [
  define("strtoi", { x: arg.texts, base: arg.count.or(0) }, ({ x, base }) => {
    if (base === 1 || base > 36) throw new RError("`base` in strtoi() must be from 2 to 36, or 0 to go by the prefix");
    return mapText(x, IntegerVector, (text) => parseInteger(text, base));
  }),
];
