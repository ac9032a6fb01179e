type TokenKind =
  | "space"
  | "newline"
  | "comment"
  | "string"
  | "name"
  | "keyword"
  | "constant"
  | "operator"
  | "open"
  | "close"
  | "separator"
  | "unknown";

export interface Token {
  readonly kind: TokenKind;
  readonly from: number;
  readonly to: number;
  readonly text: string;
  /** How a string or a name in backticks began, if the text ends before it does. */
  readonly unclosed?: string;
}

const KEYWORDS = new Set("if else for in while repeat function break next".split(" "));
const CONSTANTS = new Set("TRUE FALSE NULL NA NA_integer_ NA_real_ NA_character_ Inf NaN".split(" "));

const PATTERNS: readonly (readonly [TokenKind, RegExp])[] = [
  ["newline", /\n/y],
  ["space", /[^\S\n]+/y],
  ["comment", /#.*/y],
  ["constant", /(?:0[xX][\da-fA-F]+|(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)L?/y],
  ["name", /[\p{L}._][\p{L}\p{M}\p{N}._]*/uy],
  ["keyword", /\\/y],
  ["operator", /%[^%\n]*%|<<-|->>|:::?|<-|->|\|>|&&|\|\||\*\*|[<>=!:]=|[-+*/^<>=!&|~?:$@]/y],
  ["open", /[([{]/y],
  ["close", /[)\]}]/y],
  ["separator", /[,;]/y],
];

const QUOTE = /[rR](["'])(-*)([([{])|["'`]/y;

export const CLOSERS = new Map([
  ["(", ")"],
  ["[", "]"],
  ["{", "}"],
]);

/** The token that starts at `from`. Any text has one. */
export function tokenAt(code: string, from: number): Token {
  QUOTE.lastIndex = from;
  const quote = QUOTE.exec(code);
  if (quote) {
    const end = endOfQuoted(code, quote);
    const to = end ?? code.length;
    const kind = quote[0] === "`" ? "name" : "string";
    return { kind, from, to, text: code.slice(from, to), unclosed: end === null ? quote[0] : undefined };
  }
  for (const [kind, pattern] of PATTERNS) {
    pattern.lastIndex = from;
    const text = pattern.exec(code)?.[0];
    if (text === undefined) continue;
    const reserved = KEYWORDS.has(text) ? "keyword" : CONSTANTS.has(text) ? "constant" : null;
    return { kind: reserved ?? kind, from, to: from + text.length, text };
  }
  const text = String.fromCodePoint(code.codePointAt(from) ?? 0);
  return { kind: "unknown", from, to: from + text.length, text };
}

function endOfQuoted(code: string, { 0: opener, 1: rawQuote, 2: dashes, 3: bracket, index }: RegExpExecArray) {
  if (rawQuote) {
    const closer = `${CLOSERS.get(bracket)}${dashes}${rawQuote}`;
    const start = code.indexOf(closer, index + opener.length);
    return start < 0 ? null : start + closer.length;
  }
  for (let i = index + 1; i < code.length; i += code[i] === "\\" ? 2 : 1) {
    if (code[i] === opener) return i + 1;
  }
  return null;
}

export function tokenize(code: string): Token[] {
  const tokens: Token[] = [];
  for (let from = 0; from < code.length; from = tokens[tokens.length - 1].to) tokens.push(tokenAt(code, from));
  return tokens;
}

/** What a string or a name says, without its quotes. */
export function contentOf({ text, unclosed }: Token): string {
  const raw = /^[rR]["']-*[([{]/.exec(text)?.[0];
  if (raw) return text.slice(raw.length, unclosed ? undefined : 1 - raw.length);
  if (!/^["'`]/.test(text)) return text;
  return text.slice(1, unclosed ? undefined : -1).replace(/\\(["'`\\])/g, "$1");
}

export function escaped(content: string, quote: string): string {
  return content
    .replaceAll("\\", "\\\\")
    .replaceAll(quote, `\\${quote}`)
    .replaceAll("\n", "\\n")
    .replaceAll("\r", "\\r");
}

/** A name as code: in backticks, if it needs them. */
export function nameAsCode(name: string): string {
  const { kind, text } = tokenAt(name, 0);
  return kind === "name" && text === name && !/^[_`]/.test(name) ? name : `\`${escaped(name, "`")}\``;
}
