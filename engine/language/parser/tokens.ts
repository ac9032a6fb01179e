import { CharacterVector } from "../../vector/character.ts";
import { RError } from "../../vector/errors.ts";
import { checkInterruptAfter } from "../../vector/interrupt.ts";
import { NULL, pinned, type RValue } from "../../vector/value.ts";
import { symbol } from "../syntax.ts";
import { matchAt, NAMED_CONSTANTS, readNumber, readQuoted, readRawString } from "./literals.ts";

export interface Token {
  /** "name", "string", "constant", "newline", "end", or else the keyword, operator or bracket itself. */
  readonly kind: string;
  /** What a name or string spells, with escapes resolved. */
  readonly content: string;
  /** What a name, string or constant is in code. */
  readonly value: RValue;
  readonly start: number;
  readonly end: number;
}

const KEYWORDS = new Set(["if", "else", "for", "in", "while", "repeat", "function", "break", "next"]);
const BLANKS = /[^\S\n]*(?:#[^\n]*)?/y;
const WORD = /[\p{L}\p{Nl}.][\p{L}\p{Nl}\p{M}\p{Nd}._]*/uy;
const PUNCTUATION =
  /<<-|->>|:::|<-|->|<=|>=|==|!=|&&|\|\||\|>|::|:=|\*\*|\[\[|%[^%\n]*%|[-+*/^<>=!&|~?:$@()[\]{},;\\]/y;

/** Whether a name can stand in code without backticks. */
export function isSyntacticName(name: string): boolean {
  if (KEYWORDS.has(name) || NAMED_CONSTANTS.has(name) || /^\.\d/.test(name)) return false;
  return matchAt(WORD, name, 0)?.[0] === name;
}

/** The first token at or after `offset`. */
export function readToken(text: string, offset: number): Token {
  checkInterruptAfter(64);
  const start = offset + (matchAt(BLANKS, text, offset)?.[0].length ?? 0);
  const token = (kind: string, end: number, value: RValue = NULL, content = ""): Token => {
    return { kind, content, value, start, end };
  };
  if (start >= text.length) return token("end", start);
  const first = text[start];
  if (first === "\n") return token("newline", start + 1);

  const string = first === '"' || first === "'" ? readQuoted(text, start) : readRawString(text, start);
  if (string) return token("string", string.end, pinned(CharacterVector.of(string.value)), string.value);
  if (first === "`") {
    const { value: name, end } = readQuoted(text, start);
    if (name === "") throw new RError("a name in backticks cannot be empty", { text, start, end });
    return token("name", end, symbol(name), name);
  }
  const number = readNumber(text, start);
  if (number) return token("constant", number.end, number.value);

  const word = matchAt(WORD, text, start)?.[0];
  if (word) {
    const end = start + word.length;
    const constant = NAMED_CONSTANTS.get(word);
    if (constant) return token("constant", end, constant, word);
    return KEYWORDS.has(word) ? token(word, end) : token("name", end, symbol(word), word);
  }
  if (first === "_" && !/[\p{L}\p{Nd}._]/u.test(text[start + 1] ?? "")) return token("_", start + 1);
  const punctuation = matchAt(PUNCTUATION, text, start)?.[0];
  if (punctuation) return token(punctuation, start + punctuation.length);

  const character = String.fromCodePoint(text.codePointAt(start) as number);
  throw new RError(explainStray(character), { text, start, end: start + character.length });
}

function explainStray(character: string): string {
  if (character === "%") return "a lone % is no operator: write %% for the remainder, or close it as in %in%";
  if (character === "_") return "a name that starts with _ needs backticks around it";
  if ("“”‘’".includes(character)) return `found the curly quote ${character} where R needs a straight one, " or '`;
  if ("–—−".includes(character)) return `found the dash ${character} where R needs a plain minus, -`;
  const code = (character.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, "0");
  const shown = /\p{C}/u.test(character) ? `U+${code}` : `${character} (U+${code})`;
  return `the character ${shown} can stand only in a string, a comment or a name in backticks`;
}
