import { describe } from "../../../language/describe.ts";
import { type Conversion, printfDouble, printfInteger } from "../../../print/printf.ts";
import { spaces } from "../../../print/width.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asDouble, isNumberLike } from "../../../vector/coerce.ts";
import { recycledLength } from "../../../vector/combine.ts";
import { RError, unsupported, warn } from "../../../vector/errors.ts";
import { Integer64Vector } from "../../../vector/integer64.ts";
import { doubleToText } from "../../../vector/number-text.ts";
import { decodeUtf8, withUtf8 } from "../../../vector/utf8.ts";
import type { RValue } from "../../../vector/value.ts";
import { Vector } from "../../../vector/vector.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { textOf } from "../../text-of.ts";
import { compact } from "../time/kinds.ts";

/** Gives one part of the result for an element. */
type Piece = (i: number) => string;

const CONVERSION = /%(?:(\d+)\$)?([-+ #0]*)(\*(?:\d+\$)?|\d*)(?:\.(\*(?:\d+\$)?|\d*))?(.?)/gs;

/** Turns a format into pieces once, so that each element costs only its conversions. */
function compile(format: string, values: readonly RValue[], used: Set<number>): Piece[] {
  const pieces: Piece[] = [];
  let [next, end] = [0, 0];
  const take = (wanted: string | undefined): RValue => {
    const position = wanted ? Number.parseInt(wanted, 10) - 1 : next++;
    used.add(position);
    if (values[position]) return values[position];
    throw new RError(
      `the format ${JSON.stringify(format)} needs value ${position + 1}, and sprintf() was given ${values.length}`,
    );
  };
  const sizeAt = (size: string): ((i: number) => number) => {
    if (!size.startsWith("*")) return () => Number(size);
    const { values } = asDouble(take(size.slice(1)));
    return (i) => Math.trunc(values[i % values.length]) || 0;
  };
  const addText = (text: string): void => void (text !== "" && pieces.push(() => text));
  for (const match of format.matchAll(CONVERSION)) {
    const [whole, position, flags, width, precision, letter] = match;
    addText(format.slice(end, match.index) + (whole === "%%" ? "%" : ""));
    end = match.index + whole.length;
    if (whole === "%%") continue;
    const [widthAt, precisionAt] = [sizeAt(width), precision === undefined ? () => null : sizeAt(precision)];
    const conversionAt = (i: number): Conversion => {
      const size = widthAt(i);
      return { flags: size < 0 ? `${flags}-` : flags, width: Math.abs(size), precision: precisionAt(i), letter };
    };
    const convert = converter(whole, letter, () => take(position));
    const fixed = conversionAt(0);
    pieces.push(whole.includes("*") ? (i) => convert(i, conversionAt(i)) : (i) => convert(i, fixed));
  }
  addText(format.slice(end));
  return pieces;
}

function converter(spelled: string, letter: string, take: () => RValue): (i: number, conversion: Conversion) => string {
  if (letter === "a" || letter === "A") throw unsupported("the hexadecimal conversion %a in sprintf()");
  if (!/^[sdioxXfeEgG]$/.test(letter)) {
    throw new RError(`${JSON.stringify(spelled)} is no conversion that sprintf() knows: write %% for a percent sign`);
  }
  const value = take();
  const { length } = value;
  if (letter === "s") {
    const texts = textOf(value);
    return (i, conversion) => printfText(texts.get(i % length) ?? "NA", conversion);
  }
  if (!isNumberLike(value) && !(value instanceof Integer64Vector)) {
    throw new RError(`${spelled} in sprintf() is for numbers, not ${describe(value)}: use %s`);
  }
  if (/[feEgG]/.test(letter)) {
    const doubles = asDouble(value);
    return (i, conversion) => printfDouble(doubles.get(i % length), conversion);
  }
  return (i, conversion) => {
    const element = value.get(i % length);
    if (element === null) return printfText("NA", { ...conversion, precision: null });
    if (typeof element === "bigint") return printfInteger(element, conversion);
    if (Number.isSafeInteger(Number(element))) return printfInteger(Number(element), conversion);
    throw new RError(
      `${spelled} in sprintf() is for whole numbers, not ${doubleToText(Number(element))}: use %.0f, %g or round()`,
    );
  };
}

/** As in R, the width counts UTF-8 bytes. */
function printfText(text: string, { flags, width, precision }: Conversion): string {
  if (width === 0 && precision === null) return text;
  return withUtf8(text, (bytes, length) => {
    let size = Math.min(length, Math.max(precision ?? length, 0));
    while (size < length && (bytes[size] & 0xc0) === 0x80) size--;
    const kept = size < length ? decodeUtf8(bytes, 0, size) : text;
    return flags.includes("-") ? kept + spaces(width - size) : spaces(width - size) + kept;
  });
}

export function sprintf(formats: CharacterVector, given: readonly RValue[]): CharacterVector {
  const values = given.map(compact);
  const length = recycledLength(formats, ...values);
  for (const value of [formats, ...values]) {
    if (length > 0 && !(value instanceof Vector)) throw new RError(`sprintf() cannot format ${describe(value)}`);
    if (length % value.length > 0) {
      throw new RError(`sprintf() cannot recycle an argument of length ${value.length} to length ${length}`);
    }
  }
  const compiled = new Map<string, Piece[]>();
  const used = new Set<number>();
  const result = CharacterVector.build(length, (i) => {
    const format = formats.get(i % formats.length) ?? "NA";
    let pieces = compiled.get(format);
    if (!pieces) {
      pieces = compile(format, values, used);
      compiled.set(format, pieces);
    }
    let text = "";
    for (const piece of pieces) text += piece(i);
    return text;
  });
  if (length > 0 && used.size < values.length)
    warn(`the format of sprintf() uses ${used.size} of its ${values.length} values`);
  return result;
}

export const builtins: Definitions = [
  define("sprintf", { fmt: arg.onlyTexts, "...": arg.dots }, ({ fmt, "...": { values } }) => sprintf(fmt, values)),

  // There are no translations, so in these three the domain changes nothing.
  define("gettext", { "...": arg.dots, domain: arg.value.defaulting("NULL") }, ({ "...": { values } }) =>
    CharacterVector.from(values.flatMap((value) => textOf(value).toArray())),
  ),

  define(
    "ngettext",
    { n: arg.count, msg1: arg.text, msg2: arg.text, domain: arg.value.defaulting("NULL") },
    ({ n, msg1, msg2 }) => CharacterVector.of(n === 1 ? msg1 : msg2),
  ),

  define(
    "gettextf",
    { fmt: arg.onlyTexts, "...": arg.dots, domain: arg.value.defaulting("NULL") },
    ({ fmt, "...": { values } }) => sprintf(fmt, values),
  ),
];
