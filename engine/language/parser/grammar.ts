import { CharacterVector } from "../../vector/character.ts";
import { ListVector } from "../../vector/list.ts";
import { NULL, pinned, type RValue } from "../../vector/value.ts";
import { MISSING } from "../syntax.ts";
import { binaryOperator, PREFIX_PRECEDENCE, Precedence } from "./operators.ts";
import { callPhrase, namePhrase, type Phrase } from "./phrase.ts";
import { Pipes } from "./pipe.ts";
import { TokenStream } from "./token-stream.ts";
import type { Token } from "./tokens.ts";

/** How deep brackets, bodies and operands may nest. Chains such as `a + b + c` and `else if` do not count. */
export const MAX_NESTING = 500;

const SPELLED_AS: Readonly<Record<string, string>> = { "**": "^", "->": "<-", "->>": "<<-", "\\": "function" };

/** R's grammar, by precedence climbing. */
export class Grammar {
  private readonly tokens: TokenStream;
  private readonly pipes: Pipes;
  private nesting = 0;

  constructor(private readonly text: string) {
    this.tokens = new TokenStream(text);
    this.pipes = new Pipes(text);
  }

  /** The next top-level statement. Nothing past its end is read. */
  nextStatement(): Phrase | null {
    if (this.tokens.skipNewlines().kind === "end") return null;
    const statement = this.expression();
    this.pipes.requireAllFilled();
    this.endStatement("end");
    return statement;
  }

  private endStatement(closing: string): void {
    const { tokens } = this;
    if (tokens.peek().kind === closing || tokens.takeIf("newline") || tokens.takeIf(";")) return;
    throw tokens.unexpected(closing === "end" ? "an operator or a new line" : "an operator, a new line or `}`");
  }

  /** An expression of operators that bind at least as tightly as `loosest`. */
  private expression(loosest: number = Precedence.help, allowsEquals = true): Phrase {
    const { tokens } = this;
    const first = tokens.skipNewlines();
    if (++this.nesting > MAX_NESTING) throw tokens.error(`code can nest at most ${MAX_NESTING} levels deep`, first);
    let left = this.operand(first);
    let followsComparison = false;
    for (let token = tokens.peek(); ; token = tokens.peek()) {
      const extended = this.postfix(left, token);
      if (extended) {
        left = extended;
        continue;
      }
      const operator = binaryOperator(token.kind);
      if (!operator || operator.precedence < loosest || (token.kind === "=" && !allowsEquals)) break;
      if (followsComparison && operator.associates === "never") {
        throw tokens.error("comparisons do not chain: join them with `&`, as in `a < b & b < c`", token);
      }
      followsComparison = operator.associates === "never";
      tokens.take();
      const right = this.expression(operator.precedence + (operator.associates === "right" ? 0 : 1), allowsEquals);
      if (token.kind === "|>") left = this.pipes.join(left, right);
      else left = this.call(token, token.kind.startsWith("->") ? [right, left] : [left, right], left.start);
    }
    this.nesting--;
    return left;
  }

  private operand(token: Token): Phrase {
    const { tokens } = this;
    switch (token.kind) {
      case "name":
      case "string":
        return this.qualifiedName();
      case "constant":
        return tokens.take();
      case "_":
        return this.pipes.placeholder(tokens.take());
      case "(":
        return this.parenthesized();
      case "{":
        return this.block();
      case "if":
        return this.conditional();
      case "for":
        return this.forLoop();
      case "while":
        return this.call(tokens.take(), [this.condition("while"), this.body()]);
      case "repeat":
        return this.call(tokens.take(), [this.body()]);
      case "break":
      case "next":
        return this.call(tokens.take(), []);
      case "function":
      case "\\":
        return this.call(tokens.take(), [this.parameters(), this.body()]);
    }
    const precedence = PREFIX_PRECEDENCE.get(token.kind);
    if (precedence === undefined) throw tokens.unexpected("a value");
    return this.call(tokens.take(), [this.expression(precedence + 1)]);
  }

  private postfix(target: Phrase, token: Token): Phrase | null {
    if (token.kind === "$" || token.kind === "@") {
      return this.call(this.tokens.take(), [target, this.nameOrString(token)], target.start);
    }
    if (token.kind !== "(" && token.kind !== "[" && token.kind !== "[[") return null;
    const { args, names } = this.argumentList(token.kind);
    if (token.kind !== "(") return this.call(token, [target, ...args], target.start, ["", ...names]);
    const isEmpty = args.length === 1 && args[0].value === MISSING && names[0] === "";
    const name = target.value instanceof CharacterVector && this.text[target.start] !== "_" && target.value.get(0);
    const span = { start: target.start, end: this.tokens.offset };
    return callPhrase(this.text, span, name ? namePhrase(name, target) : target, isEmpty ? [] : args, names);
  }

  private qualifiedName(): Phrase {
    const name = this.tokens.take();
    const colons = this.tokens.takeIf("::") ?? this.tokens.takeIf(":::");
    return colons ? this.call(colons, [name, this.nameOrString(colons)], name.start) : name;
  }

  private nameOrString(after: Token): Phrase {
    const kind = this.tokens.skipNewlines().kind === "string" ? "string" : "name";
    return this.tokens.expect(kind, `a name for \`${after.kind}\``);
  }

  private argumentList(bracket: string): { args: Phrase[]; names: string[] } {
    const { tokens } = this;
    const args: Phrase[] = [];
    const names: string[] = [];
    tokens.open(bracket);
    do {
      names.push(this.argumentName());
      const { kind, start } = tokens.peek();
      const isEmpty = kind === "," || kind === ")" || kind === "]";
      args.push(isEmpty ? { value: MISSING, start, end: start } : this.expression(Precedence.help, false));
    } while (tokens.takeIf(","));
    tokens.close("a comma");
    return { args, names };
  }

  private argumentName(): string {
    const { tokens } = this;
    const token = tokens.peek();
    const canName = token.kind === "name" || token.kind === "string" || token.content === "NULL";
    if (!canName || tokens.peekAfter(token).kind !== "=") return "";
    if (token.content === "") throw tokens.error("an argument's name cannot be empty", token);
    tokens.take();
    tokens.take();
    return token.content;
  }

  private parenthesized(): Phrase {
    const opening = this.tokens.open("(");
    const inner = this.expression();
    this.tokens.close("an operator");
    return this.call(opening, [inner]);
  }

  private block(): Phrase {
    const { tokens } = this;
    const opening = tokens.open("{");
    const statements: Phrase[] = [];
    while (tokens.skipNewlines().kind !== "}") {
      if (tokens.takeIf(";")) continue;
      statements.push(this.expression());
      this.endStatement("}");
    }
    tokens.close("a statement");
    return this.call(opening, statements);
  }

  private conditional(): Phrase {
    const { tokens } = this;
    const branches: { keyword: Token; parts: Phrase[] }[] = [];
    let hasElse: boolean;
    do {
      branches.push({ keyword: tokens.take(), parts: [this.condition("if"), this.body()] });
      hasElse = this.takeElse();
    } while (hasElse && tokens.skipNewlines().kind === "if");
    let rest = hasElse ? [this.body()] : [];
    for (const { keyword, parts } of branches.reverse()) rest = [this.call(keyword, [...parts, ...rest])];
    return rest[0];
  }

  /** At the top level a line break ends an `if`. Within braces its `else` may come on a later line. */
  private takeElse(): boolean {
    const { tokens } = this;
    const next = tokens.peek();
    if (next.kind === "newline" && !tokens.isAtTopLevel && tokens.peekAfter(next).kind === "else") {
      tokens.skipNewlines();
    }
    return tokens.takeIf("else") !== null;
  }

  private condition(keyword: string): Phrase {
    this.tokens.open("(", `\`(\` and the condition of \`${keyword}\``);
    const condition = this.expression(Precedence.help, false);
    this.tokens.close("an operator");
    return condition;
  }

  private body(): Phrase {
    return this.expression(Precedence.equals);
  }

  private forLoop(): Phrase {
    const { tokens } = this;
    const keyword = tokens.take();
    tokens.open("(", "`(`, as in `for (i in 1:10)`,");
    const variable = tokens.expect("name", "the name of the loop's variable");
    tokens.expect("in", "`in`");
    const sequence = this.expression(Precedence.help, false);
    tokens.close("an operator");
    return this.call(keyword, [variable, sequence, this.body()]);
  }

  private parameters(): Phrase {
    const { tokens } = this;
    const { start } = tokens.open("(", "`(` and the function's parameters");
    const fallbacks = new Map<string, RValue>();
    while (fallbacks.size === 0 ? tokens.peek().kind !== ")" : tokens.takeIf(",")) {
      const name = tokens.expect("name", "the name of a parameter");
      if (fallbacks.has(name.content)) throw tokens.error(`there is a parameter \`${name.content}\` already`, name);
      fallbacks.set(name.content, tokens.takeIf("=") ? this.expression(Precedence.help, false).value : MISSING);
    }
    tokens.close("a comma");
    const value =
      fallbacks.size === 0 ? NULL : pinned(ListVector.named([...fallbacks.values()], [...fallbacks.keys()]));
    return { value, start, end: tokens.offset };
  }

  /** A call to the operator, keyword or bracket `token`, which ends with the last token taken. */
  private call(token: Token, args: Phrase[], start: number = token.start, names: string[] | null = null): Phrase {
    const callee = namePhrase(SPELLED_AS[token.kind] ?? token.kind, token);
    return callPhrase(this.text, { start, end: this.tokens.offset }, callee, args, names);
  }
}
