import { RError } from "../../vector/errors.ts";
import { checkInterruptAfter, checkInterruptAt } from "../../vector/interrupt.ts";

/** A number whose value is whole, but which was written with a fraction or an exponent. */
export class WholeDouble {
  constructor(readonly value: number) {}
}

/** Unlike a JS object, this keeps the order of keys that look like numbers, and keys that repeat. */
export class JsonObject {
  constructor(
    readonly keys: readonly string[],
    readonly values: readonly Json[],
  ) {}
}

/** A `bigint` is a whole number that a double might not hold exactly. */
export type Json = null | boolean | number | bigint | string | WholeDouble | JsonObject | readonly Json[];

export const MAX_JSON_DEPTH = 500;
/** What is parsed whole lives on the JS heap, which ends the engine when it is full. A value takes up to 50 bytes. */
const MAX_HELD_VALUES = 20_000_000;
/** An array or an object takes the room of so many values. */
const VALUES_PER_CONTAINER = 4;

const NUMBER = /-?(?:0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?/y;
const COMMENT = /\/\/.*|\/\*[\s\S]*?\*\//y;
const WORDS = [
  ["true", true],
  ["false", false],
  ["null", null],
] as const;
/** The last three are not JSON, but Python writes them. */
const LENIENT_WORDS = [...WORDS, ["NaN", NaN], ["Infinity", Infinity], ["-Infinity", -Infinity]] as const;
const [QUOTE, BACKSLASH, SPACE, BYTE_ORDER_MARK] = [0x22, 0x5c, 0x20, 0xfeff];
const [SLASH, OPENING_BRACKET, CLOSING_BRACKET] = [0x2f, 0x5b, 0x5d];
/** A brace differs from its bracket in this bit. */
const BRACE_BIT = 0x20;

/** JSON values that follow one another, as in JSON Lines. Each is taken whole, passed over, or gone through in parts. */
export class JsonSequence {
  private position = 0;
  private depth = 0;
  private heldCount = 0;
  /** By depth, the keys of the last object. Records mostly have the same ones, and then share them. */
  private readonly lastKeys: (readonly string[])[] = [];

  constructor(
    private readonly text: string,
    private readonly takesNonFinite = false,
    private readonly maxHeldValues = MAX_HELD_VALUES,
  ) {}

  document(): Json {
    if (this.text.charCodeAt(0) === BYTE_ORDER_MARK) this.position++;
    const value = this.next();
    if (this.hasMore()) throw this.expected("the end (stream_in() reads one value from each line)");
    return value;
  }

  hasMore(): boolean {
    return this.peek() !== undefined;
  }

  startsWith(opening: "[" | "{"): boolean {
    return this.peek() === opening;
  }

  next(): Json {
    this.heldCount = 0;
    return this.value();
  }

  /** Checks the next value, and keeps nothing of it. */
  pass(): void {
    if (this.startsWith("[")) this.eachItem(() => this.pass());
    else if (this.startsWith("{")) this.eachKey(() => this.pass());
    else this.next();
  }

  /** Like `pass` and many times faster, for looking ahead: it only matches brackets. */
  passUnchecked(): void {
    const { text } = this;
    if (!this.startsWith("[") && !this.startsWith("{")) {
      if (this.hasMore()) this.next();
      return;
    }
    let depth = 0;
    do {
      checkInterruptAt(this.position);
      const code = text.charCodeAt(this.position);
      if (code === QUOTE) this.passString();
      else if (code !== SLASH || !this.match(COMMENT)) this.position++;
      if ((code & ~BRACE_BIT) === OPENING_BRACKET) depth++;
      else if ((code & ~BRACE_BIT) === CLOSING_BRACKET) depth--;
    } while (depth > 0 && this.position < text.length);
  }

  /** Goes through the array that comes next. `visit` must take each item, or pass over it. */
  eachItem(visit: () => void): void {
    this.eachPart("]", visit);
  }

  /** Goes through the object that comes next. `visit` must take each key's value, or pass over it. */
  eachKey(visit: (key: string) => void): void {
    this.eachPart("}", () => {
      if (this.peek() !== '"') throw this.expected("a key in double quotes");
      const key = this.string();
      if (!this.skip(":")) throw this.expected("a colon");
      visit(key);
    });
  }

  private eachPart(closing: string, visit: () => void): void {
    this.position++;
    if (this.skip(closing)) return;
    if (++this.depth > MAX_JSON_DEPTH) throw new RError(`the JSON is nested more than ${MAX_JSON_DEPTH} levels deep`);
    do visit();
    while (this.skip(","));
    if (!this.skip(closing)) throw this.expected(`a comma or ${closing}`);
    this.depth--;
  }

  private value(): Json {
    checkInterruptAfter(16);
    const next = this.peek();
    this.hold(next === "[" || next === "{" ? VALUES_PER_CONTAINER : 1);
    if (next === '"') return this.string();
    return next === "[" ? this.array() : next === "{" ? this.object() : this.scalar();
  }

  // An array that has grown has room to spare, and its copy has none.

  private array(): Json {
    const items: Json[] = [];
    this.eachItem(() => items.push(this.value()));
    return items.slice();
  }

  private object(): Json {
    const [keys, values]: [string[], Json[]] = [[], []];
    this.eachKey((key) => {
      keys.push(key);
      values.push(this.value());
    });
    const last = this.lastKeys[this.depth];
    if (last?.length !== keys.length || !last.every((key, k) => key === keys[k])) {
      this.hold(keys.length);
      this.lastKeys[this.depth] = keys.slice();
    }
    return new JsonObject(this.lastKeys[this.depth], values.slice());
  }

  private hold(count: number): void {
    this.heldCount += count;
    if (this.heldCount <= this.maxHeldValues) return;
    throw new RError(
      `the JSON has more than ${this.maxHeldValues} values to hold at once. read_json_table() takes an array of records one by one`,
    );
  }

  /** Says whether the string has escapes. */
  private passString(): boolean {
    const { text } = this;
    let escaped = false;
    for (let code = text.charCodeAt(++this.position); code !== QUOTE; code = text.charCodeAt(++this.position)) {
      if (!(code >= SPACE)) throw this.expected("a closing quote");
      if (code !== BACKSLASH) continue;
      escaped = true;
      this.position++;
    }
    this.position++;
    return escaped;
  }

  private string(): string {
    const { text, position: start } = this;
    if (!this.passString()) return text.slice(start + 1, this.position - 1);
    try {
      return JSON.parse(text.slice(start, this.position));
    } catch {
      this.position = start;
      throw this.expected("a string with valid escapes");
    }
  }

  private scalar(): Json {
    const number = this.match(NUMBER);
    if (number) {
      const value = Number(number[0]);
      if (number[1] || number[2]) return Number.isInteger(value) ? new WholeDouble(value) : value;
      return Math.abs(value) > Number.MAX_SAFE_INTEGER ? BigInt(number[0]) : value;
    }
    const words = this.takesNonFinite ? LENIENT_WORDS : WORDS;
    const word = words.find(([spelling]) => this.text.startsWith(spelling, this.position));
    if (!word) throw this.expected("a value");
    this.position += word[0].length;
    return word[1];
  }

  /** The next character that is not in white space or a comment. */
  private peek(): string | undefined {
    do while (this.text.charCodeAt(this.position) <= SPACE) this.position++;
    while (this.text[this.position] === "/" && this.match(COMMENT));
    return this.text[this.position];
  }

  private skip(character: string): boolean {
    const found = this.peek() === character;
    if (found) this.position++;
    return found;
  }

  private match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.position;
    const found = pattern.exec(this.text);
    if (found) this.position = pattern.lastIndex;
    return found;
  }

  private expected(what: string): RError {
    const { text, position } = this;
    const found = position < text.length ? `it has ${JSON.stringify(text.slice(position, position + 20))}` : "it ends";
    let [line, lineStart] = [1, 0];
    for (let end = text.indexOf("\n"); end >= 0 && end < position; end = text.indexOf("\n", lineStart)) {
      [line, lineStart] = [line + 1, end + 1];
    }
    const place = `${line > 1 ? `line ${line}, ` : ""}character ${position - lineStart + 1}`;
    return new RError(`the JSON needs ${what} at ${place}, but ${found} there`);
  }
}

export function parseJson(text: string): Json {
  return new JsonSequence(text).document();
}

export const isArray = (json: Json): json is readonly Json[] => Array.isArray(json);

export const isScalar = (json: Json): boolean => !isArray(json) && !(json instanceof JsonObject);
