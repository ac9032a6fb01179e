import { session } from "../../../language/session.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asLogical } from "../../../vector/coerce.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";

/** The opening and closing single quotes, then the double ones. */
function quotesFor(style: RValue): readonly string[] {
  if (style instanceof CharacterVector && style.length === 4) return style.toStrings();
  const name = style instanceof CharacterVector ? style.get(0) : null;
  if (name === "TeX") return ["`", "'", "``", "''"];
  const fancy = style === NULL || name === "UTF-8" || asLogical(style).get(0) === true;
  return fancy ? ["‘", "’", "“", "”"] : ["'", "'", '"', '"'];
}

function defineQuoting(name: string, first: number) {
  return define(name, { x: arg.texts, q: arg.value.optional }, ({ x, q }) => {
    const [open, close] = quotesFor(q ?? session().option("useFancyQuotes")).slice(first);
    return CharacterVector.build(x.length, (i) => open + (x.get(i) ?? "NA") + close);
  });
}

const inSingleQuotes = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;

const SHELL_QUOTING = {
  sh: (text: string) => `"${text.replace(/["$`\\]/g, "\\$&")}"`,
  csh: inSingleQuotes,
  cmd: (text: string) =>
    `"${text.replace(/(\\*)("|$)/g, (_, slashes, quote) => slashes + slashes + (quote && '\\"'))}"`,
  cmd2: (text: string) => text.replace(/[()%!^"<>&|]/g, "^$&"),
};

export const builtins: Definitions = [
  defineQuoting("sQuote", 0),
  defineQuoting("dQuote", 2),

  define("shQuote", { string: arg.texts, type: arg.choice("sh", "csh", "cmd", "cmd2") }, ({ string, type }) => {
    const texts = string.toStrings();
    const simple = type === "sh" && !texts.some((text) => text.includes("'"));
    return CharacterVector.from(texts.map(simple ? inSingleQuotes : SHELL_QUOTING[type]));
  }),
];
