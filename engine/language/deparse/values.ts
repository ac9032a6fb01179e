import { RError } from "../../vector/errors.ts";
import { ListVector } from "../../vector/list.ts";
import { NULL, type RValue } from "../../vector/value.ts";
import { Vector } from "../../vector/vector.ts";
import { Builtin, Closure } from "../functions.ts";
import { isSyntacticName } from "../parser/tokens.ts";
import { isCallTo, isLanguage, MISSING, RCall, type RSymbol } from "../syntax.ts";
import { CallWriter } from "./calls.ts";
import { elementSpeller, emptyVectorText, integerRangeText } from "./constants.ts";
import { escapeText, quoteName } from "./escape.ts";
import { LineWriter } from "./line-writer.ts";
import type { DeparseStyle } from "./style.ts";

const MAX_DEPTH = 1500;
const CONVERSIONS: Readonly<Record<string, string>> = { raw: "as.raw(", integer64: "as.integer64(" };

/** Writes any value as the code that would make it. */
export class ValueWriter {
  readonly out: LineWriter;
  private readonly calls: CallWriter;
  private depth = 0;
  /** Within a call or an expression vector, code needs no `quote()`. */
  private codeDepth = 0;

  constructor(private readonly style: DeparseStyle) {
    this.out = new LineWriter(style.widthCutoff);
    this.calls = new CallWriter(
      this.out,
      (value, followedBy) => this.write(value, followedBy),
      (name) => this.spellTag(name),
    );
  }

  write(value: RValue, followedBy = 0): void {
    if (++this.depth > MAX_DEPTH)
      throw new RError(`what nests over ${MAX_DEPTH} levels deep cannot be written as code`);
    if (isLanguage(value)) this.code(value, followedBy);
    else if (value instanceof Vector || value instanceof Closure) this.withAttributes(value);
    else if (value instanceof Builtin) this.out.write(`.Primitive(${escapeText(value.name, '"')})`);
    else this.out.write(value === NULL ? "NULL" : `<${value.type}>`);
    this.depth--;
  }

  private spellTag(name: string): string {
    return quoteName(name, this.style.backtick ? "`" : '"');
  }

  private code(value: RSymbol | RCall, followedBy: number): void {
    const isQuoted = this.style.quoteExpressions && this.codeDepth === 0 && value !== MISSING && !isCallTo(value, "~");
    if (isQuoted) this.out.write("quote(");
    this.codeDepth++;
    if (value instanceof RCall) this.calls.write(value, followedBy);
    else this.out.write(this.style.backtick ? quoteName(value.name) : value.name);
    this.codeDepth--;
    if (isQuoted) this.out.write(")");
  }

  private withAttributes(value: Vector | Closure): void {
    const { out } = this;
    const names = value instanceof Vector ? this.inlineNames(value) : null;
    const attributes = [...(this.style.showAttributes ? (value.attributes ?? []) : [])].filter(
      ([name]) => !(name === "names" && names),
    );
    if (attributes.length > 0) out.write("structure(");
    if (value instanceof Closure) this.closure(value);
    else if (value instanceof ListVector) this.list(value, names);
    else this.atomic(value, names);
    for (const [name, attribute] of attributes) {
      out.write(`, ${isSyntacticName(name) ? name : escapeText(this.style.backtick ? quoteName(name) : name, '"')} = `);
      this.write(attribute);
    }
    if (attributes.length > 0) out.write(")");
  }

  /** The names, if they can stand inside `c()` or `list()` and come back the same. */
  private inlineNames(vector: Vector): readonly string[] | null {
    const names = this.style.niceNames ? vector.names() : null;
    if (!names || names.hasMissing() || integerRangeText(vector)) return null;
    const texts = names.toStrings();
    const clashes = !(vector instanceof ListVector) && (texts.includes("recursive") || texts.includes("use.names"));
    return clashes || texts.every((name) => name === "") ? null : texts;
  }

  private closure({ parameters, body }: Closure): void {
    this.out.write("function (");
    this.codeDepth++;
    this.calls.parameters(
      parameters.map(({ name }) => name.name),
      parameters.map(({ fallback }) => fallback),
    );
    this.out.write(") ");
    this.out.endLine();
    this.write(body);
    this.codeDepth--;
  }

  private list(list: ListVector, names: readonly string[] | null): void {
    const { out } = this;
    const isCode = Number(list.type === "expression");
    out.write(`${list.type}(`);
    this.codeDepth += isCode;
    let hasBroken = false;
    for (let k = 0; k < list.length; k++) {
      if (k > 0) out.write(", ");
      hasBroken = out.breakIfLong(hasBroken);
      if (names?.[k]) out.write(`${this.spellTag(names[k])} = `);
      this.write(list.items[k]);
    }
    if (hasBroken) out.indent--;
    this.codeDepth -= isCode;
    out.write(")");
  }

  private atomic(vector: Vector, names: readonly string[] | null): void {
    const { out } = this;
    const { length } = vector;
    const whole = length === 0 ? emptyVectorText(vector) : integerRangeText(vector);
    if (whole) {
      out.write(whole);
      return;
    }
    const spell = elementSpeller(vector, this.style);
    const conversion = CONVERSIONS[vector.type] ?? "";
    const combination = length > 1 || names ? "c(" : "";
    out.write(conversion + combination);
    for (let i = 0; i < length; i++) {
      out.write(`${names?.[i] ? `${this.spellTag(names[i])} = ` : ""}${spell(i)}${i < length - 1 ? ", " : ""}`);
      if (length > 1 && out.isPastCutoff) out.endLine();
    }
    out.write((combination && ")") + (conversion && ")"));
  }
}
