import { CharacterVector } from "../../vector/character.ts";
import { ComplexVector } from "../../vector/complex.ts";
import { DoubleVector } from "../../vector/double.ts";
import { RError } from "../../vector/errors.ts";
import { IntegerVector } from "../../vector/integer.ts";
import { FALSE, NA, TRUE } from "../../vector/logical.ts";
import { MAX_INTEGER } from "../../vector/missing.ts";
import { textToDouble } from "../../vector/number-text.ts";
import { decodeUtf8 } from "../../vector/utf8.ts";
import { NULL, pinned, type RValue } from "../../vector/value.ts";

/** What a literal means, and the offset just past it. */
export interface Literal<Value> {
  readonly value: Value;
  readonly end: number;
}

export const NAMED_CONSTANTS: ReadonlyMap<string, RValue> = new Map<string, RValue>([
  ["NULL", NULL],
  ["TRUE", TRUE],
  ["FALSE", FALSE],
  ["NA", NA],
  ["NA_integer_", pinned(IntegerVector.of(null))],
  ["NA_real_", pinned(DoubleVector.of(null))],
  ["NA_character_", pinned(CharacterVector.of(null))],
  ["NA_complex_", pinned(ComplexVector.of(null))],
  ["Inf", pinned(DoubleVector.of(Infinity))],
  ["NaN", pinned(DoubleVector.of(Number.NaN))],
]);

const NUMBER = /(0[xX][\da-fA-F]+(?:\.[\da-fA-F]*)?(?:[pP][+-]?\d+)?|(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)([Li]?)/y;

export function matchAt(pattern: RegExp, text: string, start: number): RegExpExecArray | null {
  pattern.lastIndex = start;
  return pattern.exec(text);
}

export function readNumber(text: string, start: number): Literal<RValue> | null {
  const match = matchAt(NUMBER, text, start);
  if (!match) return null;
  const [whole, digits, suffix] = match;
  const number = textToDouble(digits) as number;
  const end = start + whole.length;
  if (suffix === "i") return { value: pinned(ComplexVector.of({ re: 0, im: number })), end };
  const isInteger = suffix === "L" && Number.isInteger(number) && number <= MAX_INTEGER;
  return { value: pinned(isInteger ? IntegerVector.of(number) : DoubleVector.of(number)), end };
}

const RAW_OPENING = /[rR](["'])(-*)([([{])?/y;
export const CLOSING_BRACKETS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "[[": "]]", "{": "}" };

export function readRawString(text: string, start: number): Literal<string> | null {
  const match = matchAt(RAW_OPENING, text, start);
  if (!match) return null;
  const [opening, quote, dashes, bracket] = match;
  const range = { text, start, end: start + opening.length };
  if (!bracket) throw new RError('a raw string needs brackets inside its quotes, as in r"(text)"', range);
  const closing = CLOSING_BRACKETS[bracket] + dashes + quote;
  const close = text.indexOf(closing, range.end);
  if (close < 0) throw new RError(`this raw string is never closed: end it with ${closing}`, range);
  return { value: text.slice(range.end, close), end: close + closing.length };
}

/** Reads a string, or a name in backticks, from its opening quote. */
export function readQuoted(text: string, start: number): Literal<string> {
  const quote = text[start];
  let value = "";
  let runStart = start + 1;
  for (let at = runStart; at < text.length; ) {
    if (text[at] === quote) return { value: value + text.slice(runStart, at), end: at + 1 };
    if (text[at] === "\\" && at + 1 < text.length) {
      const escaped = readEscape(text, at);
      value += text.slice(runStart, at) + escaped.value;
      at = runStart = escaped.end;
    } else at++;
  }
  const what = quote === "`" ? "name in backticks" : "string";
  throw new RError(`this ${what} is never closed: end it with ${quote}`, { text, start, end: start + 1 });
}

const SIMPLE_ESCAPES: ReadonlyMap<string, string> = new Map([
  ...Object.entries({ a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" }),
  ...[..."\\\"'` \n"].map((character): [string, string] => [character, character]),
]);
const BYTE_ESCAPE = /\\(?:x([\da-fA-F]{1,2})|([0-7]{1,3}))/y;
const UNICODE_ESCAPE = /\\(?:u([\da-fA-F]{1,4})|u\{([\da-fA-F]{1,4})\}|U([\da-fA-F]{1,8})|U\{([\da-fA-F]{1,8})\})/y;

function readEscape(text: string, start: number): Literal<string> {
  const letter = String.fromCodePoint(text.codePointAt(start + 1) as number);
  const simple = SIMPLE_ESCAPES.get(letter);
  if (simple) return { value: simple, end: start + 2 };
  const escaped = readBytes(text, start) ?? readCodePoint(text, start);
  const range = { text, start, end: escaped?.end ?? start + 1 + letter.length };
  if (escaped?.value.includes("\0")) throw new RError("a string cannot hold the character with code 0", range);
  if (escaped) return escaped;
  const fault = "xuU".includes(letter) ? "must be followed by a hexadecimal character code" : "is not an escape";
  throw new RError(`\\${letter} ${fault}. For a backslash itself write two: \\\\${letter}`, range);
}

function readCodePoint(text: string, start: number): Literal<string> | null {
  const match = matchAt(UNICODE_ESCAPE, text, start);
  const code = Number.parseInt(match?.slice(1).join("") ?? "", 16);
  return match && code <= 0x10ffff ? { value: String.fromCodePoint(code), end: start + match[0].length } : null;
}

/** A run of byte escapes spells UTF-8 if it can, and Latin-1 if not. */
function readBytes(text: string, start: number): Literal<string> | null {
  const bytes: number[] = [];
  let end = start;
  for (let match = matchAt(BYTE_ESCAPE, text, end); match; match = matchAt(BYTE_ESCAPE, text, end)) {
    bytes.push((match[1] ? Number.parseInt(match[1], 16) : Number.parseInt(match[2], 8)) & 0xff);
    end += match[0].length;
  }
  if (bytes.length === 0) return null;
  const decoded = decodeUtf8(Uint8Array.from(bytes), 0, bytes.length);
  return { value: decoded.includes("\ufffd") ? bytes.map((byte) => String.fromCharCode(byte)).join("") : decoded, end };
}
