import { RError, unsupported } from "../../../vector/errors.ts";

/** R's default syntax, its `perl = TRUE`, and stringr's. */
export type Dialect = "posix" | "perl" | "icu";

/** A position in the text of a regular expression. */
export class PatternReader {
  private position = 0;

  constructor(
    readonly source: string,
    readonly dialect: Dialect,
  ) {}

  get done(): boolean {
    return this.position >= this.source.length;
  }

  get rest(): string {
    return this.source.slice(this.position);
  }

  sees(text: string): boolean {
    return this.source.startsWith(text, this.position);
  }

  skip(text: string): boolean {
    const found = this.sees(text);
    if (found) this.position += text.length;
    return found;
  }

  /** Reads what `form`, which starts with `^`, matches here. */
  read(form: RegExp): RegExpExecArray | null {
    const found = form.exec(this.rest);
    if (found) this.position += found[0].length;
    return found;
  }

  character(): string {
    const point = this.source.codePointAt(this.position);
    if (point === undefined) throw this.invalid("it ends too early");
    const character = String.fromCodePoint(point);
    this.position += character.length;
    return character;
  }

  invalid(reason: string): RError {
    return new RError(`${JSON.stringify(this.source)} is not a valid regular expression: ${reason}`);
  }

  unsupported(what: string): RError {
    return unsupported(`${what}, as in the regular expression ${JSON.stringify(this.source)},`);
  }
}

/** JS source that matches exactly this text, inside or outside brackets. */
export function literal(text: string): string {
  return text.replace(/[^A-Za-z0-9]/gu, (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`);
}

const CONTROLS = new Map(Object.entries({ a: "\x07", e: "\x1b", f: "\f", n: "\n", r: "\r", t: "\t" }));

/** After a backslash: the single character that the escape stands for. */
export function readEscapedCharacter(reader: PatternReader): string {
  const hexadecimal =
    reader.read(/^x\{([\da-f]+)\}|^x([\da-f]{1,2})/i) ??
    (reader.dialect === "icu" ? reader.read(/^u([\da-fA-F]{4})|^U([\da-fA-F]{8})/) : null);
  if (hexadecimal) {
    const point = Number.parseInt(hexadecimal[1] ?? hexadecimal[2], 16);
    if (point > 0x10ffff) throw reader.invalid(`\\${hexadecimal[0]} is beyond Unicode`);
    return String.fromCodePoint(point);
  }
  if (reader.dialect !== "posix") {
    const octal = reader.read(/^[0-7]{1,3}/);
    if (octal) return String.fromCharCode(Number.parseInt(octal[0], 8));
    const control = reader.read(/^c([A-Za-z])/);
    if (control) return String.fromCharCode(control[1].charCodeAt(0) % 32);
  }
  if (reader.done) throw reader.invalid("it ends with a lone backslash");
  const character = reader.character();
  if (reader.dialect !== "posix" && /[A-Za-z]/.test(character) && !CONTROLS.has(character)) {
    throw reader.unsupported(`the escape \\${character}`);
  }
  return CONTROLS.get(character) ?? character;
}
