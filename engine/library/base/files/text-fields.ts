import { byteOf, DEFAULT_DIALECT, type Dialect, SPACE } from "../../../io/csv/dialect.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asLogical } from "../../../vector/coerce.ts";
import { mapText } from "../../../vector/distinct-text.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError } from "../../../vector/errors.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import { MAX_INTEGER } from "../../../vector/missing.ts";
import { textToDouble } from "../../../vector/number-text.ts";
import type { Vector } from "../../../vector/vector.ts";

// How scan, read.table and type.convert cut text into fields and read values from them.

interface FieldArguments {
  readonly sep: string;
  readonly "strip.white": boolean;
  readonly "comment.char": string;
}

/** Every field is read as text, NA included. `sep = ""` is any run of blanks. */
export function baseDialect(args: FieldArguments, quote: string): Dialect {
  return {
    ...DEFAULT_DIALECT,
    separator: args.sep === "" ? SPACE : args.sep === "\n" ? byteOf("", "sep") : byteOf(args.sep, "sep"),
    tabsSeparate: args.sep === "",
    quotes: [...quote].map((character) => byteOf(character, "quote")),
    backslashEscapes: args.sep === "",
    comment: byteOf(args["comment.char"], "comment.char"),
    stripWhite: args["strip.white"],
    missingTexts: [],
  };
}

export function withMissing(texts: CharacterVector, missingTexts: readonly string[]): CharacterVector {
  const { dictionary } = texts.coded();
  if (missingTexts.every((text) => dictionary.find(text) < 0)) return texts;
  return mapText(texts, CharacterVector, (text) => (missingTexts.includes(text) ? null : text));
}

export type FieldType = "logical" | "integer" | "double";

/** The texts as values of this type, blanks as NA; or else the first text that is no such value. */
export function parseFields(texts: CharacterVector, type: FieldType, dec: string): Vector | string {
  const read = <T>(parse: (text: string) => T | null | undefined) => {
    return (text: string): T | null => {
      const trimmed = text.trim();
      const value = trimmed === "" ? null : parse(trimmed);
      if (value === undefined) throw new Unreadable(text);
      return value;
    };
  };
  try {
    if (type === "logical") return mapText(texts, LogicalVector, read(logicalIn));
    if (type === "integer") return mapText(texts, IntegerVector, read(integerIn));
    const doubleIn = (text: string): number | null | undefined =>
      dec !== "." && text.includes(".") ? undefined : textToDouble(text.replace(dec, "."));
    return mapText(texts, DoubleVector, read(doubleIn));
  } catch (error) {
    if (error instanceof Unreadable) return error.text;
    throw error;
  }
}

export function requireFields(texts: CharacterVector, type: FieldType, dec: string, where: string): Vector {
  const values = parseFields(texts, type, dec);
  if (typeof values !== "string") return values;
  throw new RError(`${where} holds ${JSON.stringify(values)}, which cannot be read as ${type}`);
}

class Unreadable {
  constructor(readonly text: string) {}
}

function logicalIn(text: string): boolean | undefined {
  return asLogical(CharacterVector.of(text)).get(0) ?? undefined;
}

function integerIn(text: string): number | undefined {
  return /^[+-]?\d+$/.test(text) && Math.abs(Number(text)) <= MAX_INTEGER ? Number(text) : undefined;
}
