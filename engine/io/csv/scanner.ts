import { viewOf } from "../../vector/bytes.ts";
import { isUtf8, repairedText } from "../encoding.ts";
import { BACKSLASH, CR, type Dialect, LF, SPACE, TAB } from "./dialect.ts";
import { afterLineEnd, type Block, nextLineStart } from "./lines.ts";

// What follows a field.
export const MORE_FIELDS = 0;
export const END_OF_ROW = 1;
/** The field is quoted and goes on past the block. */
export const CUT_OFF = 2;
const NOT_QUOTED = 3;

// What a byte means to a dialect, as bits.
const ENDS_FIELD = 1;
const BLANK = 2;
const OPENS_QUOTE = 4;
const MAY_START_NA = 8;
/** A field with none of these at its end needs no trimming. */
export const UNTIDY_END = ENDS_FIELD | BLANK;

/** Finds the fields of a block, one at a time. It makes no objects, so it suits the inner loop. */
export class FieldScanner {
  /** Where the next field starts. */
  position = 0;
  /** The last field, without its quotes and the blanks around it. */
  start = 0;
  end = 0;
  quoted = false;
  /** Whether the last field has escaped quotes, so that its text differs from its bytes. */
  escaped = false;
  /** Set by a field whose quotes break the rules, until the caller clears it. */
  sawStrayQuote = false;

  readonly bytes: Uint8Array;
  readonly view: DataView;
  readonly roles = new Uint8Array(256);
  private readonly blanksSeparate: boolean;
  private readonly trims: boolean;
  private unescapedBytes = new Uint8Array(0);

  constructor(
    readonly block: Block,
    readonly dialect: Dialect,
  ) {
    const { roles } = this;
    const { separator } = dialect;
    this.bytes = block.bytes;
    this.view = viewOf(block.bytes);
    this.blanksSeparate = separator === SPACE;
    this.trims = dialect.stripWhite || this.blanksSeparate;
    for (const byte of [LF, CR, separator, dialect.comment]) if (byte >= 0) roles[byte] = ENDS_FIELD;
    roles[SPACE] |= BLANK;
    if (separator !== TAB) roles[TAB] |= dialect.tabsSeparate ? BLANK | ENDS_FIELD : BLANK;
    for (const quote of dialect.quotes) roles[quote] |= OPENS_QUOTE;
    for (const text of dialect.missingTexts) if (text.length > 0) roles[text[0]] |= MAY_START_NA;
  }

  /** Moves over one field, and says what follows it. */
  next(): number {
    const { bytes, roles } = this;
    const start = this.trims ? this.afterBlanks(this.position) : this.position;
    if (roles[bytes[start]] & OPENS_QUOTE) {
      const ending = this.nextQuoted(start);
      if (ending !== NOT_QUOTED) return ending;
    }
    let stop = start;
    while ((roles[bytes[stop]] & ENDS_FIELD) === 0) stop++;
    this.start = start;
    this.end = stop;
    this.quoted = this.escaped = false;
    if (this.trims) while (this.end > start && roles[bytes[this.end - 1]] & BLANK) this.end--;
    return this.passDelimiter(stop);
  }

  /** Whether the bytes of the last field are its text as they stand. */
  isPlainText(): boolean {
    return !this.escaped && isUtf8(this.bytes, this.start, this.end);
  }

  /** Drops the blanks around the last field, unless it is quoted. */
  trim(): void {
    if (this.quoted || this.trims) return;
    this.start = Math.min(this.afterBlanks(this.start), this.end);
    while (this.end > this.start && this.roles[this.bytes[this.end - 1]] & BLANK) this.end--;
  }

  /** Whether the last field spells NA. Quotes count as part of the spelling. */
  isMissing(): boolean {
    const { bytes } = this;
    const start = this.quoted ? this.start - 1 : this.start;
    const length = (this.quoted ? this.end + 1 : this.end) - start;
    if (length > 0 && (this.roles[bytes[start]] & MAY_START_NA) === 0) return false;
    for (const text of this.dialect.missingTexts) {
      if (text.length !== length) continue;
      let i = 0;
      while (i < length && text[i] === bytes[start + i]) i++;
      if (i === length) return true;
    }
    return false;
  }

  /** The bytes of the last field's text. They are valid until the next call. */
  textBytes(): Uint8Array {
    const { bytes, start, end } = this;
    if (!this.escaped) return bytes.subarray(start, end);
    if (this.unescapedBytes.length < end - start) this.unescapedBytes = new Uint8Array(2 * (end - start));
    const text = this.unescapedBytes;
    const quote = bytes[end];
    let length = 0;
    for (let at = start; at < end; at++) {
      if (at + 1 < end && this.startsEscape(at, quote)) at++;
      text[length++] = bytes[at];
    }
    return text.subarray(0, length);
  }

  text(): string {
    return repairedText(this.textBytes());
  }

  /** Whether the line at `at` holds nothing but blanks. */
  isBlankLine(at: number): boolean {
    const byte = this.bytes[this.afterBlanks(at)];
    return byte === LF || byte === CR;
  }

  isCommentLine(at: number): boolean {
    return this.bytes[this.afterBlanks(at)] === this.dialect.comment;
  }

  /** Moves over the row at `at`, and counts its fields. Gives 0 if it goes on past the block. */
  countFields(at: number): number {
    this.position = at;
    for (let count = 1; ; count++) {
      const ending = this.next();
      if (ending !== MORE_FIELDS) return ending === CUT_OFF ? 0 : count;
    }
  }

  private afterBlanks(from: number): number {
    let at = from;
    while (this.roles[this.bytes[at]] & BLANK) at++;
    return at;
  }

  private passDelimiter(stop: number): number {
    const at = this.blanksSeparate ? this.afterBlanks(stop) : stop;
    const byte = this.bytes[at];
    if (byte === LF || byte === CR) this.position = afterLineEnd(this.bytes, at);
    else if (byte === this.dialect.comment) this.position = nextLineStart(this.bytes, at);
    else {
      this.position = this.blanksSeparate ? at : at + 1;
      return MORE_FIELDS;
    }
    return END_OF_ROW;
  }

  private startsEscape(at: number, quote: number): boolean {
    const byte = this.bytes[at];
    const following = this.bytes[at + 1];
    if (byte === quote) return following === quote;
    return byte === BACKSLASH && this.dialect.backslashEscapes && (following === quote || following === BACKSLASH);
  }

  private nextQuoted(opening: number): number {
    const { bytes } = this;
    const { limit, isLast } = this.block;
    const quote = bytes[opening];
    this.escaped = false;
    for (let at = opening + 1; at < limit; at++) {
      const byte = bytes[at];
      if (byte !== quote && byte !== BACKSLASH) continue;
      if (this.startsEscape(at, quote)) {
        this.escaped = true;
        at++;
      } else if (byte === quote) {
        return this.delimiterAfter(at) < 0 ? this.healQuotes(opening) : this.closeQuotes(opening, at);
      }
    }
    return isLast ? this.healQuotes(opening) : CUT_OFF;
  }

  /** Where the delimiter is that follows a quote and perhaps some blanks, or -1. */
  private delimiterAfter(quoteAt: number): number {
    if (this.roles[this.bytes[quoteAt + 1]] & ENDS_FIELD) return quoteAt + 1;
    const at = this.afterBlanks(quoteAt + 1);
    return this.roles[this.bytes[at]] & ENDS_FIELD ? at : -1;
  }

  private closeQuotes(opening: number, closing: number): number {
    this.start = opening + 1;
    this.end = closing;
    this.quoted = true;
    return this.passDelimiter(this.delimiterAfter(closing));
  }

  /**
   * Reads a field whose quotes break the rules, within its line. `"a "big" deal, really"` is a quoted
   * field whose writer forgot to escape; in `"Prime" grade` and `"A" or "B"` the quotes are just text.
   */
  private healQuotes(opening: number): number {
    const { bytes } = this;
    const quote = bytes[opening];
    let innerQuotes = 0;
    let firstOneCloses = false;
    this.sawStrayQuote = true;
    for (let at = opening + 1; bytes[at] !== LF && bytes[at] !== CR; at++) {
      if (bytes[at] !== quote) continue;
      if (bytes[at - 1] === this.dialect.separator) break;
      if (this.delimiterAfter(at) >= 0) {
        if (firstOneCloses && innerQuotes % 2 === 0) break;
        this.escaped = false;
        return this.closeQuotes(opening, at);
      }
      if (innerQuotes++ === 0) firstOneCloses = bytes[at - 1] !== SPACE && bytes[at + 1] === SPACE;
    }
    return NOT_QUOTED;
  }
}
