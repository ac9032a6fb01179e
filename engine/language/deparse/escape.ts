import { isSyntacticName } from "../parser/tokens.ts";

const NAMED_ESCAPES: ReadonlyMap<string, string> = new Map(
  Object.entries({ "\x07": "a", "\b": "b", "\f": "f", "\n": "n", "\r": "r", "\t": "t", "\v": "v", "\\": "\\" }),
);
const NEEDS_ESCAPE = /[\\"'`\p{Cc}\p{Cs}\p{Cn}\u2028\u2029]/gu;

/** Text as R shows it: backslashes and unprintable characters escaped, within `quote` if there is one. */
export function escapeText(text: string, quote = ""): string {
  const escaped = text.replace(NEEDS_ESCAPE, (character) => {
    if ("\"'`".includes(character)) return character === quote ? `\\${character}` : character;
    const named = NAMED_ESCAPES.get(character);
    if (named) return `\\${named}`;
    const code = character.codePointAt(0) as number;
    if (code < 0x80) return `\\${code.toString(8).padStart(3, "0")}`;
    return code > 0xffff ? `\\U{${code.toString(16).padStart(6, "0")}}` : `\\u${code.toString(16).padStart(4, "0")}`;
  });
  return quote + escaped + quote;
}

/** A name as it must be written in code: in backticks unless it is syntactic. */
export function quoteName(name: string, quote = "`"): string {
  return name === "" || isSyntacticName(name) ? name : escapeText(name, quote);
}
