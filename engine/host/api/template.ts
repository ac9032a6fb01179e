import { parse, type Statement } from "../../language/parser/parse.ts";
import { readToken } from "../../language/parser/tokens.ts";
import { RCall, RSymbol } from "../../language/syntax.ts";
import { RError, type SourceRange } from "../../vector/errors.ts";
import { ListVector } from "../../vector/list.ts";
import { pinned, type RValue } from "../../vector/value.ts";

/** The arguments in which R would take a string for a name. */
const NAME_POSITIONS = new Map([
  ["<-", [0]],
  ["<<-", [0]],
  ["=", [0]],
  ["for", [0]],
  ["$", [1]],
  ["@", [1]],
  ["::", [0, 1]],
  [":::", [0, 1]],
]);

/**
 * Code with holes. It is parsed with a stand-in name in each, and the values then take their places in the syntax
 * tree. So the parser never sees a value, no column can hide one, and a function keeps those that it was made with.
 */
export class Template {
  readonly text: string;
  /** By stand-in, in order. */
  private readonly holes = new Map<string, SourceRange & { readonly position: number }>();

  constructor(pieces: readonly string[]) {
    let prefix = ".value";
    while (pieces.some((piece) => piece.includes(prefix))) prefix += "_";
    const text = pieces.reduce((code, piece, k) => `${code}${prefix}${k}${piece}`);
    for (let position = 0, start = pieces[0].length; position < pieces.length - 1; position++) {
      const standIn = `${prefix}${position + 1}`;
      this.holes.set(standIn, { text, start, end: start + standIn.length, position });
      start += standIn.length + pieces[position + 1].length;
    }
    this.text = text;
  }

  /** A symbol among the values stands for a name. */
  statementsWith(values: readonly RValue[]): Statement[] {
    this.checkHoles();
    const statements = parse(this.text);
    if (values.length === 0) return statements;
    return statements.map(({ expression, range }) => ({ expression: this.fill(expression, values), range }));
  }

  /** Each hole must be a token by itself, or lie in a comment. */
  private checkHoles(): void {
    let token = null;
    for (const hole of this.holes.values()) {
      while (!token || token.end <= hole.start) token = readToken(this.text, token?.end ?? 0);
      if (token.start >= hole.end || (token.start === hole.start && token.end === hole.end)) continue;
      const problem =
        token.kind === "string"
          ? "is inside an R string. Leave out the quotes, or join the parts with paste0()"
          : "is part of a name, a number or an operator. Give a whole name as name(text)";
      throw new RError(`value ${hole.position + 1} of the template ${problem}`, hole);
    }
  }

  private fill(code: RValue, values: readonly RValue[]): RValue {
    const fillName = (text: string): string => this.nameFor(text, values);
    const fillAsName = (part: RValue): RValue =>
      part instanceof RSymbol && this.holes.has(part.name) ? RSymbol.of(fillName(part.name)) : this.fill(part, values);
    if (code instanceof RSymbol) return asConstant(values[this.holes.get(code.name)?.position ?? -1] ?? code);
    if (code instanceof ListVector) {
      const defaults = code.items.map((item) => this.fill(item, values));
      return pinned(ListVector.named(defaults, code.nameList()?.map(fillName) ?? null));
    }
    if (!(code instanceof RCall)) return code;
    const namePositions = NAME_POSITIONS.get(code.calleeName ?? "");
    const args = code.args.map((part, k) => (namePositions?.includes(k) ? fillAsName(part) : this.fill(part, values)));
    return new RCall(fillAsName(code.callee), args, code.argumentNames?.map(fillName), code.source);
  }

  private nameFor(text: string, values: readonly RValue[]): string {
    const hole = this.holes.get(text);
    if (!hole) return text;
    const value = values[hole.position];
    if (value instanceof RSymbol) return value.name;
    throw new RError(`value ${hole.position + 1} of the template stands where R needs a name. Use name(text)`, hole);
  }
}

/** A table can be changed by reference, so code that runs twice gets a copy each time. */
function asConstant(value: RValue): RValue {
  if (!(value instanceof ListVector)) return value;
  return new RCall(new RCall(RSymbol.of("::"), [RSymbol.of("data.table"), RSymbol.of("copy")]), [value]);
}
