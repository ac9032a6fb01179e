import { RError } from "../../vector/errors.ts";
import { encodeUtf8 } from "../../vector/utf8.ts";

export const TAB = 0x09;
export const LF = 0x0a;
export const CR = 0x0d;
export const SPACE = 0x20;
export const QUOTE = 0x22;
export const PLUS = 0x2b;
export const COMMA = 0x2c;
export const MINUS = 0x2d;
export const POINT = 0x2e;
export const ZERO = 0x30;
export const COLON = 0x3a;
export const SEMICOLON = 0x3b;
export const BACKSLASH = 0x5c;
export const PIPE = 0x7c;
/** Stands for a character that a dialect lacks. No byte equals it. */
export const NO_BYTE = -1;

/** How a file spells its fields. Plain data, as it travels to the pool's threads. */
export interface Dialect {
  /** A space means any run of spaces. With `NO_BYTE` each line is one field. */
  readonly separator: number;
  /** Whether tabs count as spaces where those separate the fields. */
  readonly tabsSeparate: boolean;
  readonly quotes: readonly number[];
  /** Whether a quote inside quotes is written `\"`. It may always be doubled. */
  readonly backslashEscapes: boolean;
  readonly comment: number;
  readonly decimalMark: number;
  readonly stripWhite: boolean;
  /** The spellings of NA, as UTF-8 bytes. */
  readonly missingTexts: readonly (readonly number[])[];
  readonly keepLeadingZeros: boolean;
  readonly logical01: boolean;
  readonly logicalYN: boolean;
  /** Whether a time without a zone is read as UTC. If not, it stays text. */
  readonly unzonedIsUtc: boolean;
}

/** The byte of a one-character argument, or `NO_BYTE` for "". */
export function byteOf(character: string, argument: string): number {
  if (character === "") return NO_BYTE;
  if (character.length === 1 && character.charCodeAt(0) < 0x80 && !/[\r\n]/.test(character))
    return character.charCodeAt(0);
  throw new RError(`\`${argument}\` must be a single ASCII character, not ${JSON.stringify(character)}`);
}

export function spellings(texts: readonly string[]): number[][] {
  return texts.map((text) => Array.from(encodeUtf8(text)));
}

export const DEFAULT_DIALECT: Dialect = {
  separator: COMMA,
  tabsSeparate: false,
  quotes: [QUOTE],
  backslashEscapes: false,
  comment: NO_BYTE,
  decimalMark: POINT,
  stripWhite: true,
  missingTexts: spellings(["NA"]),
  keepLeadingZeros: false,
  logical01: false,
  logicalYN: false,
  unzonedIsUtc: true,
};
