// The engine's parser stops at the first mistake. This one reads code that is still being typed, and never fails.

import { CLOSERS, contentOf, type Token, tokenize } from "./tokens.ts";
import { type Argument, type Call, childrenOf, type Name, type Node, type Program } from "./tree.ts";

/** Loosest first. "!" and "sign" are the places of the prefix operators. */
const LEVELS = "?,=,<- <<- :=,-> ->>,~,| ||,& &&,!,== != < > <= >=,+ -,* /,% |>,:,sign,^ **,$ @ :: :::"
  .split(",")
  .flatMap((names, level) => names.split(" ").map((name) => [name, level] as const));
const LEVEL_OF = new Map(LEVELS);
const RIGHT_FIRST = new Set(["=", "<-", "<<-", ":=", "^", "**"]);
const PREFIXES = new Set(["?", "~", "!", "+", "-"]);
const MEMBERS = new Set(["$", "@", "::", ":::"]);
const PIPES = new Set(["|>", "%>%"]);
/** Of nesting and of chains, so that walking the tree cannot exhaust the stack. */
const MAX_DEPTH = 200;

function levelOf(operator: string): number {
  return LEVEL_OF.get(operator[0] === "%" ? "%" : operator) ?? 0;
}

export function parse(code: string): Program {
  const parser = new Parser(code);
  return { code, statements: parser.statements(), flaws: parser.flaws };
}

class Parser {
  readonly flaws: number[] = [];
  private readonly tokens: readonly Token[];
  private readonly end: Token;
  /** What each open bracket waits for. */
  private readonly closers: string[] = [];
  private index = 0;
  private depth = 0;

  constructor(code: string) {
    this.tokens = tokenize(code).filter(({ kind }) => kind !== "space" && kind !== "comment");
    this.end = { kind: "close", from: code.length, to: code.length, text: "" };
  }

  statements(): Node[] {
    const statements: Node[] = [];
    while (!this.isAtCloser()) {
      const { kind, text } = this.peek();
      if (kind === "newline" || text === ";") {
        this.take();
        continue;
      }
      statements.push(this.expressionOrSkip(0));
      const next = this.peek();
      if (next.kind !== "newline" && next.text !== ";" && !this.isAtCloser()) this.flaws.push(next.from);
    }
    return statements;
  }

  /** A line's end counts only at the top and in braces. */
  private peek(): Token {
    if ((this.closers.at(-1) ?? "}") !== "}") this.skipNewlines();
    return this.tokens[this.index] ?? this.end;
  }

  private take(): Token {
    const token = this.peek();
    this.index++;
    if (token.unclosed) this.flaws.push(token.to);
    return token;
  }

  private skipNewlines(): void {
    while (this.tokens[this.index]?.kind === "newline") this.index++;
  }

  private isAtCloser(): boolean {
    const token = this.peek();
    return token === this.end || (token.kind === "close" && this.closers.includes(token.text));
  }

  /** Gives the end of what the bracket holds. One that is not closed reaches as far as it can. */
  private close(closer: string): number {
    const token = this.peek();
    if (token.text === closer) this.take();
    else this.flaws.push(token.from);
    this.closers.pop();
    return token.text === closer ? token.to : token.from;
  }

  private expressionOrSkip(level: number): Node {
    const node = this.expression(level);
    if (node.kind === "missing") this.take();
    return node;
  }

  private expression(level: number): Node {
    if (this.depth > MAX_DEPTH) return this.missing();
    this.depth++;
    let left = this.operand();
    for (let length = 0; left.kind !== "missing" && length < MAX_DEPTH; length++) {
      const { kind, text } = this.peek();
      if (text === "(" || text === "[") left = this.call(left);
      else if (kind === "operator" && text !== "!" && levelOf(text) >= level) left = this.binary(left);
      else break;
    }
    this.depth--;
    return left;
  }

  private binary(left: Node): Node {
    const operator = nameOf(this.take());
    const { name } = operator;
    const right = MEMBERS.has(name) ? this.member() : this.expression(levelOf(name) + (RIGHT_FIRST.has(name) ? 0 : 1));
    if (PIPES.has(name)) connectPipe(left, right);
    return { kind: "binary", from: left.from, to: right.to, operator, left, right };
  }

  private member(): Node {
    const { kind } = this.peek();
    return kind === "name" || kind === "string" ? nameOf(this.take()) : this.missing();
  }

  private missing(): Node {
    const { from } = this.peek();
    this.flaws.push(from);
    return {
      kind: "missing",
      from: Math.min(from, this.tokens[this.index - 1]?.to ?? 0),
      to: from,
      text: "",
      parts: [],
    };
  }

  private operand(): Node {
    this.skipNewlines();
    const token = this.peek();
    const { kind, text, from, to } = token;
    if (kind === "name") return nameOf(this.take());
    if (kind === "string") return { kind, from, to, value: contentOf(this.take()) };
    if (kind === "constant") return { kind, from, to, text: this.take().text, parts: [] };
    if (kind === "keyword" && text !== "else" && text !== "in") return this.control(this.take());
    if (text === "(" || text === "{") return this.bracketed();
    if (!PREFIXES.has(text)) return this.missing();
    this.take();
    const operand = this.expression(levelOf(text === "+" || text === "-" ? "sign" : text) + 1);
    return { kind: "unary", from, to: operand.to, text, parts: [operand] };
  }

  private bracketed(): Node {
    const { text, from } = this.take();
    const closer = CLOSERS.get(text) as string;
    this.closers.push(closer);
    const parts = this.statements();
    if (text === "(" && parts.length !== 1) this.flaws.push(from);
    return { kind: text === "(" ? "group" : "block", from, to: this.close(closer), text, parts };
  }

  private control({ text, from, to }: Token): Node {
    if (text === "break" || text === "next") return { kind: "control", from, to, text, parts: [] };
    const isFunction = text === "function" || text === "\\";
    const parts: Node[] = [];
    if (text !== "repeat") {
      this.skipNewlines();
      if (this.peek().text !== "(") return { kind: "control", from, to, text, parts: [this.missing()] };
      if (isFunction) {
        const parameters = this.argumentList(this.take().to, ")");
        this.close(")");
        const body = this.expression(levelOf("<-"));
        return { kind: "function", from, to: body.to, parameters, body };
      }
      parts.push(...(text === "for" ? this.loopHead() : [this.bracketed()]));
    }
    parts.push(this.expression(levelOf("=")));
    if (text === "if" && this.takeElse()) parts.push(this.expression(levelOf("=")));
    return { kind: "control", from, to: parts[parts.length - 1].to, text, parts };
  }

  private loopHead(): Node[] {
    this.take();
    this.closers.push(")");
    const variable = this.member();
    if (this.peek().text === "in") this.take();
    const parts = [variable, ...this.statements()];
    this.close(")");
    return parts;
  }

  private takeElse(): boolean {
    const start = this.index;
    if (this.closers.length > 0) this.skipNewlines();
    const found = this.peek().text === "else";
    this.index = found ? this.index + 1 : start;
    return found;
  }

  private call(target: Node): Call {
    let open = this.take();
    let bracket = open.text as Call["bracket"];
    if (bracket === "[" && this.tokens[this.index]?.text === "[") {
      this.closers.push("]");
      open = this.take();
      bracket = "[[";
    }
    const closer = bracket === "(" ? ")" : "]";
    const args = this.argumentList(open.to, closer);
    const inner = this.close(closer);
    return { kind: "call", from: target.from, to: bracket === "[[" ? this.close("]") : inner, bracket, target, args };
  }

  private argumentList(from: number, closer: string): Argument[] {
    this.closers.push(closer);
    const args = [this.argument(from)];
    while (!this.isAtCloser()) args.push(this.argument(this.peek().text === "," ? this.take().to : this.peek().from));
    return args;
  }

  private argument(from: number): Argument {
    const isAtEnd = (): boolean => this.isAtCloser() || this.peek().text === ",";
    const { kind } = this.peek();
    let label: Name | null = null;
    if ((kind === "name" || kind === "string") && this.tokens[this.index + 1]?.text === "=") {
      label = nameOf(this.take());
      this.take();
    }
    const value = isAtEnd() ? null : this.expressionOrSkip(levelOf("<-"));
    if (!isAtEnd()) this.flaws.push(this.peek().from);
    return { from, to: this.peek().from, label, value };
  }
}

function nameOf(token: Token): Name {
  return { kind: "name", from: token.from, to: token.to, name: contentOf(token) };
}

/** The left side goes to the placeholder, or else in front of the arguments. */
function connectPipe(source: Node, stage: Node): void {
  let head = stage;
  while (head.kind === "call" && head.bracket !== "(") head = head.target;
  const candidates = head.kind === "call" ? childrenOf(head).slice(1) : [head];
  const placeholder = candidates.find((node) => node.kind === "name" && (node.name === "_" || node.name === "."));
  const receiver = placeholder ?? head;
  if (receiver.kind === "call" || (placeholder && receiver.kind === "name")) receiver.piped = source;
}
