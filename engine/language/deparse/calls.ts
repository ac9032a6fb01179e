import { CharacterVector } from "../../vector/character.ts";
import { ListVector } from "../../vector/list.ts";
import { NULL, type RValue } from "../../vector/value.ts";
import { Closure } from "../functions.ts";
import { binaryOperator, PREFIX_PRECEDENCE, Precedence } from "../parser/operators.ts";
import { isSyntacticName } from "../parser/tokens.ts";
import { isCallTo, MISSING, RCall, RSymbol } from "../syntax.ts";
import { escapeText, quoteName } from "./escape.ts";
import type { LineWriter } from "./line-writer.ts";

/** Operators that the parser knows but R writes as ordinary calls. */
const WRITTEN_AS_CALLS = new Set([":=", "?", "->", "->>", "|>", "**"]);
const WITHOUT_SPACES = new Set(["/", "^", ":", "%%", "%/%"]);
const CONTROL_ARITIES: ReadonlyMap<string, readonly number[]> = new Map(
  Object.entries({ if: [2, 3], for: [3], while: [2], repeat: [1], function: [2, 3], break: [0], next: [0] }),
);

/** Among the arguments of R's primitives, an `if` stays on one line. */
const PRIMITIVES = new Set(
  `c list return switch invisible rep length names sum min max prod range any all abs sqrt exp log round signif floor
  ceiling cumsum class attr dim quote substitute expression call on.exit missing seq_len seq_along seq.int unclass
  is.na is.null is.numeric is.character is.list is.function as.integer as.numeric as.double as.character as.logical
  nzchar UseMethod`.split(/\s+/),
);

type Form =
  | { readonly kind: "binary"; readonly precedence: number; readonly associates: string }
  | { readonly kind: "prefix" | "control" | "member" | "index"; readonly precedence: number }
  | { readonly kind: "block" | "parentheses" | "call" };

function formOf({ calleeName: name, args, argumentNames }: RCall): Form {
  if (name === null || WRITTEN_AS_CALLS.has(name)) return { kind: "call" };
  if (name === "{") return { kind: "block" };
  if (name === "(" && args.length === 1) return { kind: "parentheses" };
  if ((name === "[" || name === "[[") && args.length > 0) return { kind: "index", precedence: Precedence.postfix };
  if (CONTROL_ARITIES.get(name)?.includes(args.length)) return { kind: "control", precedence: Precedence.control };
  const prefix = PREFIX_PRECEDENCE.get(name);
  if (prefix && args.length === 1) return { kind: "prefix", precedence: prefix };
  if (args.length !== 2) return { kind: "call" };
  if (["$", "@", "::", ":::"].includes(name) && (args[1] instanceof RSymbol || args[1] instanceof CharacterVector)) {
    return { kind: "member", precedence: Precedence.postfix };
  }
  const operator = binaryOperator(name);
  return operator && !(name.startsWith("%") && argumentNames) ? { kind: "binary", ...operator } : { kind: "call" };
}

/**
 * Writes calls as code. `followedBy` is the precedence of the operator that comes next on the line, which
 * a prefix operator or an `if` at the end of an operand would swallow.
 */
export class CallWriter {
  private blockDepth = 0;
  private primitiveDepth = 0;

  constructor(
    private readonly out: LineWriter,
    private readonly writeValue: (value: RValue, followedBy?: number) => void,
    private readonly spellTag: (name: string) => string,
  ) {}

  write(call: RCall, followedBy: number): void {
    const { out } = this;
    const form = formOf(call);
    const name = call.calleeName ?? "";
    const [first, second] = call.args;
    if (form.kind === "block") this.block(call.args);
    else if (form.kind === "parentheses") this.parenthesized(first);
    else if (form.kind === "control") this.control(name, call.args);
    else if (form.kind === "binary") this.binary(name, call.args, form, followedBy);
    else if (form.kind === "prefix") {
      out.write(name);
      this.operand(first, form.precedence, followedBy);
    } else if (form.kind === "member") {
      this.operand(first, form.precedence, form.precedence);
      out.write(name);
      const text = name === "$" && second instanceof CharacterVector && second.length === 1 ? second.get(0) : null;
      if (text && isSyntacticName(text)) out.write(text);
      else this.writeValue(second);
    } else if (form.kind === "index") {
      this.operand(first, form.precedence, form.precedence);
      out.write(name);
      this.arguments(call, 1);
      out.write(name === "[" ? "]" : "]]");
    } else this.ordinaryCall(call);
  }

  parameters(names: readonly string[], fallbacks: readonly RValue[]): void {
    this.out.writeItems(names.length, (k) => {
      this.out.write(this.spellTag(names[k]) + (fallbacks[k] === MISSING ? "" : " = "));
      this.writeValue(fallbacks[k]);
    });
  }

  private ordinaryCall(call: RCall): void {
    const { callee } = call;
    if (callee instanceof RSymbol) this.out.write(quoteName(callee.name));
    else if (callee instanceof CharacterVector && callee.length === 1)
      this.out.write(escapeText(`${callee.get(0)}`, '"'));
    else if (callee instanceof Closure) this.parenthesized(callee);
    else this.operand(callee, Precedence.postfix, Precedence.postfix);
    const isPrimitive = Number(PRIMITIVES.has(call.calleeName ?? ""));
    this.out.write("(");
    this.primitiveDepth += isPrimitive;
    this.arguments(call, 0);
    this.primitiveDepth -= isPrimitive;
    this.out.write(")");
  }

  private arguments({ args, argumentNames }: RCall, first: number): void {
    this.out.writeItems(args.length - first, (k) => {
      const name = argumentNames?.[first + k];
      if (name) this.out.write(`${this.spellTag(name)} = `);
      if (isCallTo(args[first + k], "=")) this.parenthesized(args[first + k]);
      else this.writeValue(args[first + k]);
    });
  }

  private binary(name: string, [left, right]: readonly RValue[], form: Form & { kind: "binary" }, after: number): void {
    const { precedence, associates } = form;
    const isTight = WITHOUT_SPACES.has(name);
    this.operand(left, precedence + (associates === "left" ? 0 : 1), precedence);
    this.out.write(isTight ? name : ` ${name} `);
    const hasBroken = !isTight && precedence > Precedence.rightAssign && this.out.breakIfLong(false);
    this.operand(right, precedence + (associates === "right" ? 0 : 1), after);
    if (hasBroken) this.out.indent--;
  }

  private operand(value: RValue, loosest: number, followedBy: number): void {
    const form = value instanceof RCall ? formOf(value) : null;
    const isOpenEnded = form?.kind === "prefix" || form?.kind === "control";
    // A complex constant is written as a sum.
    const own = value.type === "complex" && value.length === 1 ? Precedence.sum : Infinity;
    const precedence = form && "precedence" in form ? form.precedence : own;
    if (isOpenEnded ? precedence < followedBy : precedence < loosest) this.parenthesized(value);
    else this.writeValue(value, followedBy);
  }

  private parenthesized(value: RValue): void {
    this.out.write("(");
    this.writeValue(value);
    this.out.write(")");
  }

  private block(statements: readonly RValue[]): void {
    const { out } = this;
    out.write("{");
    out.endLine();
    out.indent++;
    this.blockDepth++;
    for (const statement of statements) {
      this.writeValue(statement);
      out.endLine();
    }
    this.blockDepth--;
    out.indent--;
    out.write("}");
  }

  private control(keyword: string, args: readonly RValue[]): void {
    const { out } = this;
    const [first, second] = args;
    if (keyword === "function") {
      out.write("function(");
      if (first instanceof ListVector) this.parameters(first.nameList() ?? [], first.items);
      else if (first !== NULL) this.writeValue(first);
      out.write(") ");
      this.writeValue(second);
      return;
    }
    out.write(args.length === 0 ? keyword : args.length === 1 ? `${keyword} ` : `${keyword} (`);
    if (first) this.writeValue(first);
    if (!second) return;
    if (keyword === "for") {
      out.write(" in ");
      this.writeValue(second);
    }
    out.write(") ");
    if (keyword === "if") this.branches(second, args[2]);
    else this.writeValue(args[args.length - 1]);
  }

  private branches(consequence: RValue, alternative: RValue | undefined): void {
    const { out } = this;
    const isSpread = this.blockDepth > 0 && this.primitiveDepth === 0;
    const ownLine = Number(isSpread && !isCallTo(consequence, "{"));
    if (ownLine) out.endLine();
    out.indent += ownLine;
    this.writeValue(consequence);
    out.indent -= ownLine;
    if (!alternative) return;
    if (isSpread) out.endLine();
    out.write(isSpread ? "else " : " else ");
    this.writeValue(alternative);
  }
}
