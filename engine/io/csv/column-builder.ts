import { partsFor } from "../../kernel/parts.ts";
import { inWaves, TextAdder } from "../../kernel/text/text-adder.ts";
import { setClass } from "../../vector/attributes.ts";
import { CharacterVector } from "../../vector/character.ts";
import { Dictionary } from "../../vector/dictionary.ts";
import { DoubleVector } from "../../vector/double.ts";
import { IntegerVector } from "../../vector/integer.ts";
import { Integer64Vector } from "../../vector/integer64.ts";
import { LogicalVector } from "../../vector/logical.ts";
import { allocate, allocateShared, resized } from "../../vector/memory.ts";
import { NA_INTEGER } from "../../vector/missing.ts";
import { makeTimes } from "../../vector/time.ts";
import type { Vector } from "../../vector/vector.ts";
import { repairedUtf8 } from "../encoding.ts";
import { DATE, DOUBLE, EMPTY, INTEGER, INTEGER64, isWideType, SKIPPED, TEXT, TIME } from "./field-types.ts";
import { ABSENT_FIELD, type ColumnTarget } from "./parse.kernel.ts";
import { findPlainTexts } from "./plain-texts.kernel.ts";
import type { FieldScanner } from "./scanner.ts";
import { MAX_SHORT_TEXTS, ShortTexts } from "./short-texts.ts";

const NO_WORDS = new Int32Array(0);
const NO_SHORT_TEXTS = new ShortTexts();
/** Room that was never written to takes no real memory, so a column keeps some rather than be copied. */
const MAX_SPARE_SHARE = 0.5;

/** A column while it is being read. */
export class ColumnBuilder {
  /** The first rows were read as a narrower type, or not at all, and must be read again. */
  staleRows = 0;
  private words: Int32Array = NO_WORDS;
  private adder: TextAdder | null = null;
  private readonly shortTexts = new ShortTexts();

  constructor(
    public type: number,
    private dictionary: Dictionary | null = null,
  ) {}

  private get wordsPerRow(): number {
    if (this.type === EMPTY || this.type === SKIPPED) return 0;
    return isWideType(this.type) ? 2 : 1;
  }

  private get texts(): Dictionary {
    this.dictionary ??= new Dictionary();
    return this.dictionary;
  }

  target(): ColumnTarget {
    const { type, words } = this;
    if (type !== TEXT) return { type, words, index: null, shortTexts: NO_WORDS };
    // In a large dictionary each look-up misses the cache, and the adder's look-ups wait for memory together.
    if (this.adder) return { type, words, index: null, shortTexts: NO_SHORT_TEXTS.slots };
    return { type, words, index: this.texts.index(), shortTexts: this.shortTexts.slots };
  }

  /** Makes room for `needed` rows, keeping the first `filled`. If it must grow, it grows to `expected`. */
  reserve(filled: number, needed: number, expected: number, shared: boolean): void {
    const { wordsPerRow } = this;
    if (this.words.length >= needed * wordsPerRow) return;
    const kept = this.words.subarray(0, filled * wordsPerRow);
    const make = shared ? allocateShared : allocate;
    const { buffer } = wordsPerRow === 2 ? make(Float64Array, expected) : make(Int32Array, expected);
    this.words = new Int32Array(buffer);
    this.words.set(kept);
  }

  /** Starts afresh with a wider type, `filled` rows into the file. */
  widen(type: number, filled: number): void {
    this.type = type;
    this.words = NO_WORDS;
    this.staleRows = filled;
  }

  moveRows(from: number, to: number, count: number): void {
    const { wordsPerRow } = this;
    this.words.copyWithin(to * wordsPerRow, from * wordsPerRow, (from + count) * wordsPerRow);
  }

  /** Gives codes to the texts that the threads did not find in the dictionary. */
  addNewTexts(scanner: FieldScanner, firstRow: number, count: number): void {
    // Short texts need their codes at once, so only a dictionary that has outgrown them is filled on all threads.
    if (this.texts.size > MAX_SHORT_TEXTS) this.addPlainTexts(scanner, firstRow, count);
    const { words, texts } = this;
    for (let row = firstRow; row < firstRow + count; row++) {
      if (words[row] >= 0 || words[row] === NA_INTEGER) continue;
      words[row] = ~words[row] === ABSENT_FIELD ? texts.add("") : this.addField(scanner, ~words[row]);
    }
  }

  private addPlainTexts({ block, dialect }: FieldScanner, firstRow: number, count: number): void {
    const adder = this.adder ?? new TextAdder(this.words.length - firstRow, this.texts);
    this.adder = adder;
    inWaves(this.words.subarray(firstRow, firstRow + count), (_, fields, room) => {
      findPlainTexts({ block, dialect, fields, ...room }, partsFor(fields.length));
      adder.add({ bytes: block.bytes, ...room }, fields);
    });
  }

  private addField(scanner: FieldScanner, position: number): number {
    const { texts } = this;
    scanner.position = position;
    scanner.next();
    const { bytes, start, end } = scanner;
    const known = texts.size;
    const repaired = scanner.isPlainText() ? null : repairedUtf8(scanner.textBytes());
    const code = repaired ? texts.addBytes(repaired, 0, repaired.length) : texts.addBytes(bytes, start, end);
    if (code === known && !scanner.escaped) this.shortTexts.add(scanner.view, start, end - start, code);
    return code;
  }

  /** An empty builder whose rows `patch` can take over. */
  twin(): ColumnBuilder {
    return new ColumnBuilder(this.type, this.type === TEXT ? this.texts : null);
  }

  patch(firstRow: number, twin: ColumnBuilder, count: number): void {
    this.words.set(twin.words.subarray(0, count * twin.wordsPerRow), firstRow * twin.wordsPerRow);
  }

  finish(rowCount: number): Vector {
    if (this.type === EMPTY) return LogicalVector.of(null).blank(rowCount);
    let words = this.words.subarray(0, rowCount * this.wordsPerRow);
    if (words.length < this.words.length * (1 - MAX_SPARE_SHARE)) words = resized(words);
    switch (this.type) {
      case TEXT:
        return CharacterVector.fromCodes(words, this.texts);
      case INTEGER:
        return new IntegerVector(words);
      case DATE:
        return setClass(new IntegerVector(words), "IDate", "Date");
      case INTEGER64:
        return new Integer64Vector(new BigInt64Array(words.buffer, 0, rowCount));
      case DOUBLE:
        return new DoubleVector(new Float64Array(words.buffer, 0, rowCount));
      case TIME:
        return makeTimes(new DoubleVector(new Float64Array(words.buffer, 0, rowCount)), "UTC");
      default:
        return new LogicalVector(words);
    }
  }
}
