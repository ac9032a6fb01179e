import { RError } from "../../vector/errors.ts";
import { checkInterruptAfter } from "../../vector/interrupt.ts";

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

/** JSON values that follow one another, as in JSON Lines. */
export class JsonSequence {
  private position = 0;

  constructor(
    private readonly text: string,
    private readonly takesNonFinite = false,
  ) {}

  document(): Json {
    if (this.text.charCodeAt(0) === BYTE_ORDER_MARK) this.position++;
    const value = this.value(0);
    if (this.peek() !== undefined) throw this.expected("the end (stream_in() reads one value from each line)");
    return value;
  }

  hasMore(): boolean {
    return this.peek() !== undefined;
  }

  startsObject(): boolean {
    return this.peek() === "{";
  }

  next(): Json {
    return this.value(0);
  }

  private value(depth: number): Json {
    checkInterruptAfter(16);
    if (depth > MAX_JSON_DEPTH) throw new RError(`the JSON is nested more than ${MAX_JSON_DEPTH} levels deep`);
    const next = this.peek();
    if (next === '"') return this.string();
    if (next === "[") return this.items("]", () => this.value(depth + 1));
    if (next !== "{") return this.scalar();
    const keys: string[] = [];
    const values = this.items("}", () => {
      if (this.peek() !== '"') throw this.expected("a key in double quotes");
      keys.push(this.string());
      if (!this.skip(":")) throw this.expected("a colon");
      return this.value(depth + 1);
    });
    return new JsonObject(keys, values);
  }

  private items(closing: string, readItem: () => Json): Json[] {
    this.position++;
    const items: Json[] = [];
    if (this.skip(closing)) return items;
    do items.push(readItem());
    while (this.skip(","));
    if (!this.skip(closing)) throw this.expected(`a comma or ${closing}`);
    return items;
  }

  private string(): string {
    const { text, position: start } = this;
    let escaped = false;
    for (let code = text.charCodeAt(++this.position); code !== QUOTE; code = text.charCodeAt(++this.position)) {
      if (!(code >= SPACE)) throw this.expected("a closing quote");
      if (code !== BACKSLASH) continue;
      escaped = true;
      this.position++;
    }
    const end = ++this.position;
    try {
      return escaped ? JSON.parse(text.slice(start, end)) : text.slice(start + 1, end - 1);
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
