import { RError } from "../../vector/errors.ts";
import { CLOSING_BRACKETS } from "./literals.ts";
import { readToken, type Token } from "./tokens.ts";

export interface Span {
  readonly start: number;
  readonly end: number;
}

const MAX_QUOTED_LENGTH = 30;

/** Tokens on demand. It knows the open brackets, as these decide whether a line break ends an expression. */
export class TokenStream {
  /** Where the last token taken ends. */
  offset = 0;
  private ahead: Token | null = null;
  private readonly openBrackets: Token[] = [];

  constructor(readonly text: string) {}

  get isAtTopLevel(): boolean {
    return this.openBrackets.length === 0;
  }

  /** The next token. Inside round and square brackets, line breaks do not count. */
  peek(): Token {
    this.ahead ??= readToken(this.text, this.offset);
    const innermost = this.openBrackets.at(-1);
    return innermost && innermost.kind !== "{" ? this.skipNewlines() : this.ahead;
  }

  /** Drops line breaks, and gives the token after them without taking it. */
  skipNewlines(): Token {
    this.ahead = this.pastNewlines(this.ahead ?? readToken(this.text, this.offset));
    return this.ahead;
  }

  /** The first token after `token` that is no line break. */
  peekAfter(token: Token): Token {
    return this.pastNewlines(readToken(this.text, token.end));
  }

  take(): Token {
    const token = this.peek();
    this.offset = token.end;
    this.ahead = null;
    return token;
  }

  takeIf(kind: string): Token | null {
    return this.peek().kind === kind ? this.take() : null;
  }

  /** Takes a token that must come, perhaps on a later line. `wanted` says what would fit. */
  expect(kind: string, wanted: string): Token {
    if (this.skipNewlines().kind !== kind) throw this.unexpected(wanted);
    return this.take();
  }

  open(bracket: string, wanted = `\`${bracket}\``): Token {
    const token = this.expect(bracket, wanted);
    this.openBrackets.push(token);
    return token;
  }

  /** Takes what closes the innermost bracket. `alternative` is what else would have fitted. */
  close(alternative: string): void {
    const closing = CLOSING_BRACKETS[(this.openBrackets.at(-1) as Token).kind];
    for (const character of closing) this.expect(character, `${alternative} or \`${closing}\``);
    this.openBrackets.pop();
  }

  error(message: string, { start, end }: Span): RError {
    return new RError(message, { text: this.text, start, end });
  }

  /** The error for a next token that does not fit. */
  unexpected(wanted: string): RError {
    const found = this.peek();
    const unclosed = this.openBrackets.at(-1);
    if (found.kind === "end" && unclosed) {
      return this.error(
        `this \`${unclosed.kind}\` is never closed: add \`${CLOSING_BRACKETS[unclosed.kind]}\``,
        unclosed,
      );
    }
    if (found.kind === "end") {
      return this.error(`the code ends where ${wanted} should follow`, { start: this.offset - 1, end: this.offset });
    }
    if (!unclosed && ")]}".includes(found.kind)) {
      return this.error(`found \`${found.kind}\`, but no bracket is open here`, found);
    }
    return this.error(`found ${this.describe(found)} where ${wanted} should be${hintFor(found, !unclosed)}`, found);
  }

  private describe(token: Token): string {
    const source = this.text.slice(token.start, token.end);
    const shown = source.length > MAX_QUOTED_LENGTH ? `${source.slice(0, MAX_QUOTED_LENGTH)}...` : source;
    if (token.kind === "string") return `the string ${shown}`;
    return token.kind === "name" ? `the name ${shown.startsWith("`") ? shown : `\`${shown}\``}` : `\`${shown}\``;
  }

  private pastNewlines(first: Token): Token {
    let token = first;
    while (token.kind === "newline") token = readToken(this.text, token.end);
    return token;
  }
}

function hintFor(found: Token, isAtTopLevel: boolean): string {
  if (found.kind === "=") return ". To compare, write `==`";
  if (found.kind === "in") return ". To test for membership, write `%in%`";
  if (found.kind === "else" && isAtTopLevel) return ". Outside braces, `else` must be on the line where its `if` ends";
  if (found.kind !== "name") return "";
  if (/^and$/i.test(found.content)) return '. For "and", write `&`';
  return /^or$/i.test(found.content) ? '. For "or", write `|`' : ". A name with spaces needs backticks around it";
}
