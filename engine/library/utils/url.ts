import { CharacterVector } from "../../vector/character.ts";
import { mapText } from "../../vector/distinct-text.ts";
import { fromByteText, toByteText } from "../base/text/code-points.ts";
import { type Definitions, define } from "../define.ts";
import * as arg from "../parameters.ts";

const ESCAPE = /%([\da-f]{2})/gi;

const escaped = (byte: string): string => `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`;

export const builtins: Definitions = [
  define("URLencode", { URL: arg.texts, reserved: arg.flag.or(false), repeated: arg.flag.or(false) }, (given) => {
    const unsafe = given.reserved ? /[^\w.~-]/g : /[^\w.~\-[\]!$&'()*+,;=:/?@#]/g;
    return mapText(given.URL, CharacterVector, (text) =>
      !given.repeated && text.search(ESCAPE) >= 0 ? text : toByteText(text).replace(unsafe, escaped),
    );
  }),

  define("URLdecode", { URL: arg.texts }, ({ URL }) =>
    mapText(URL, CharacterVector, (text) =>
      fromByteText(toByteText(text).replace(ESCAPE, (_, digits) => String.fromCharCode(Number.parseInt(digits, 16)))),
    ),
  ),
];
