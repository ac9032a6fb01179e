import { Dictionary } from "./dictionary.ts";
import { putInt32, sliceInt32, takeInt32 } from "./int32.ts";
import { checkInterruptAfter, checkInterruptAt } from "./interrupt.ts";
import { allocate } from "./memory.ts";
import { NA_INTEGER } from "./missing.ts";
import { TextBatch } from "./text-batch.ts";
import { type MoveStorage, Vector } from "./vector.ts";

export type Text = string | null;

/** Each element's entry in the dictionary, or the integer NA. Equal texts have equal codes. */
export interface CodedText {
  readonly codes: Int32Array;
  readonly dictionary: Dictionary;
}

/** Up to this length a vector may stay a JS array, which spares names and scalars a dictionary. */
const MAX_PLAIN_LENGTH = 1024;
/** A dictionary that runs out of memory raises an error, but a full JS heap ends the engine. */
const MAX_PLAIN_CHARACTERS = 1 << 27;

/** Text as codes into a dictionary. A short vector gets its codes only when something asks for them. */
export class CharacterVector extends Vector<string> {
  private constructor(
    private plain: Text[] | null,
    private encoded: CodedText | null,
  ) {
    super();
  }

  static of(element: Text): CharacterVector {
    return new CharacterVector([element], null);
  }

  static from(elements: readonly Text[]): CharacterVector {
    if (elements.length <= MAX_PLAIN_LENGTH) return new CharacterVector(elements.slice(), null);
    return CharacterVector.build(elements.length, (i) => elements[i]);
  }

  static build(length: number, elementAt: (i: number) => Text): CharacterVector {
    if (length > MAX_PLAIN_LENGTH) return new CharacterVector(null, encode(length, elementAt));
    const plain: Text[] = [];
    for (let i = 0, characters = 0; i < length; i++) {
      if (characters > MAX_PLAIN_CHARACTERS)
        return new CharacterVector(
          null,
          encode(length, (k) => (k < i ? plain[k] : elementAt(k))),
        );
      const text = elementAt(i);
      characters += text?.length ?? 0;
      checkInterruptAfter(text?.length ?? 0);
      plain.push(text);
    }
    return new CharacterVector(plain, null);
  }

  static fromCodes(codes: Int32Array, dictionary: Dictionary): CharacterVector {
    return new CharacterVector(null, { codes, dictionary });
  }

  get type(): "character" {
    return "character";
  }

  get length(): number {
    return this.plain ? this.plain.length : this.coded().codes.length;
  }

  /** The dictionary may be far larger than the vector: see `compactCodes`. */
  coded(): CodedText {
    this.encoded ??= encode(this.length, (i) => this.get(i));
    return this.encoded;
  }

  /** Whether the elements are at hand as JS strings, so that working on codes would be a detour. */
  get isPlain(): boolean {
    return this.plain !== null;
  }

  get(i: number): Text {
    if (this.plain) return this.plain[i];
    const { codes, dictionary } = this.coded();
    return codes[i] === NA_INTEGER ? null : dictionary.text(codes[i]);
  }

  set(i: number, element: Text): void {
    if (this.plain) {
      this.plain[i] = element;
      this.encoded = null;
    } else {
      const { codes, dictionary } = this.coded();
      codes[i] = element === null ? NA_INTEGER : dictionary.add(element);
    }
  }

  isMissing(i: number): boolean {
    return this.plain ? this.plain[i] === null : this.coded().codes[i] === NA_INTEGER;
  }

  /** The elements with NA as "NA". The array may be the vector's own, so copy what must outlive a write. */
  toStrings(): readonly string[] {
    if (this.plain && !this.plain.includes(null)) return this.plain as string[];
    return this.toArray().map((text) => text ?? "NA");
  }

  take(rows: ArrayLike<number>): this {
    const plain = this.plain;
    if (plain && rows.length <= MAX_PLAIN_LENGTH) {
      const taken: Text[] = [];
      for (let i = 0; i < rows.length; i++) taken.push(rows[i] < 0 ? null : plain[rows[i]]);
      return new CharacterVector(taken, null) as this;
    }
    return this.withCodes(takeInt32(this.coded().codes, rows));
  }

  slice(start: number, end: number): this {
    if (this.plain) return new CharacterVector(this.plain.slice(start, end), null) as this;
    return this.withCodes(sliceInt32(this.coded().codes, start, end));
  }

  blank(length: number): this {
    if (length <= MAX_PLAIN_LENGTH) return new CharacterVector(new Array<Text>(length).fill(null), null) as this;
    const dictionary = this.plain ? new Dictionary() : this.coded().dictionary;
    return CharacterVector.fromCodes(allocate(Int32Array, length).fill(NA_INTEGER), dictionary) as this;
  }

  put(rows: ArrayLike<number>, source: this): void {
    if (this.plain) {
      for (let i = 0; i < rows.length; i++) if (rows[i] >= 0) this.set(rows[i], source.get(i % source.length));
    } else {
      const { codes, dictionary } = this.coded();
      putInt32(codes, rows, source.codesIn(dictionary));
    }
  }

  putRun(start: number, source: this): void {
    if (this.plain || source.plain) {
      for (let i = 0; i < source.length; i++) this.set(start + i, source.get(i));
    } else {
      const { codes, dictionary } = this.coded();
      codes.set(source.codesIn(dictionary), start);
    }
  }

  /** The codes that these elements have in `target`, which gains those that it lacks. Not to be written to. */
  codesIn(target: Dictionary): Int32Array {
    if (this.plain) return Int32Array.from(this.plain, (text) => (text === null ? NA_INTEGER : target.add(text)));
    const { codes, dictionary } = this.coded();
    return dictionary === target ? codes : mapCodes(this.coded(), (code) => target.addEntry(dictionary, code));
  }

  override storageBeside(model: this): Int32Array {
    return this.codesIn(model.coded().dictionary);
  }

  /** Like `codesIn`, but leaves `target` alone: an element that it lacks gets -1. */
  codesFoundIn(target: Dictionary): Int32Array {
    if (this.plain) return Int32Array.from(this.plain, (text) => (text === null ? NA_INTEGER : target.find(text)));
    const { codes, dictionary } = this.coded();
    return dictionary === target ? codes : mapCodes(this.coded(), (code) => target.findEntry(dictionary, code));
  }

  /** Codes whose dictionary is no larger than the vector, so that a pass over its entries is affordable. */
  compactCodes(): CodedText {
    if (this.coded().dictionary.size <= this.length) return this.coded();
    const dictionary = new Dictionary();
    return { codes: this.codesIn(dictionary), dictionary };
  }

  override storage(): Int32Array | null {
    return this.plain ? null : this.coded().codes;
  }

  override withMovedStorage(move: MoveStorage): this {
    return this.withCodes(move(this.coded().codes));
  }

  private withCodes(codes: Int32Array): this {
    return CharacterVector.fromCodes(codes, this.coded().dictionary) as this;
  }

  protected view(): this {
    return new CharacterVector(this.plain, this.encoded) as this;
  }
}

function encode(length: number, elementAt: (i: number) => Text): CodedText {
  const dictionary = new Dictionary();
  const codes = allocate(Int32Array, length);
  const batch = length > MAX_PLAIN_LENGTH ? new TextBatch(dictionary, codes) : null;
  for (let i = 0; i < length; i++) {
    const text = elementAt(i);
    checkInterruptAfter(16 + (text?.length ?? 0));
    if (text !== null && batch) batch.add(i, text);
    else codes[i] = text === null ? NA_INTEGER : dictionary.add(text);
  }
  batch?.flush();
  return { codes, dictionary };
}

/** Translates codes, in order, asking about each distinct one once unless the dictionary dwarfs the vector. NA stays. */
function mapCodes({ codes, dictionary }: CodedText, translate: (code: number) => number): Int32Array {
  const mapped = allocate(Int32Array, codes.length);
  if (dictionary.size > 16 * codes.length) {
    for (let i = 0; i < codes.length; i++) mapped[i] = codes[i] === NA_INTEGER ? NA_INTEGER : translate(codes[i]);
    return mapped;
  }
  let translated = 0;
  const UNSEEN = NA_INTEGER + 1;
  const translations = new Int32Array(dictionary.size).fill(UNSEEN);
  for (let i = 0; i < codes.length; i++) {
    const code = codes[i];
    if (code !== NA_INTEGER && translations[code] === UNSEEN) {
      checkInterruptAt(++translated);
      translations[code] = translate(code);
    }
    mapped[i] = code === NA_INTEGER ? NA_INTEGER : translations[code];
  }
  return mapped;
}
