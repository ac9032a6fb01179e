import { describe } from "../../../language/describe.ts";
import { RSymbol } from "../../../language/syntax.ts";
import { invisible } from "../../../language/visibility.ts";
import { spellElements } from "../../../print/elements.ts";
import { spellAlone } from "../../../print/numbers.ts";
import { lineWidth, type NumberStyle, numberStyle } from "../../../print/style.ts";
import { displayWidth } from "../../../print/width.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asDouble, asLogical } from "../../../vector/coerce.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError } from "../../../vector/errors.ts";
import { isAtomic, ListVector } from "../../../vector/list.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { writeTo } from "./destination.ts";

const strings = arg.parameter("text", (given) => (given instanceof CharacterVector ? given.toStrings() : undefined));

/** The width at which to break lines. */
const fillWidth = arg.parameter<number>("TRUE, FALSE or a width", (given) => {
  if (!isAtomic(given) || given.length !== 1 || given.type === "character") return undefined;
  if (given.type === "logical") return asLogical(given).get(0) ? lineWidth() : Infinity;
  const [width] = asDouble(given).values;
  return width > 0 ? width : Infinity;
});

function piecesOf(value: RValue, style: NumberStyle): readonly string[] {
  if (value instanceof DoubleVector)
    return value.toArray().map((each) => (each === null ? "NA" : spellAlone(each, style)));
  if (isAtomic(value)) return spellElements(value, style);
  if (value instanceof RSymbol) return [value.name];
  if (value === NULL) return [];
  if (!(value instanceof ListVector))
    throw new RError(`cat() cannot write ${describe(value)}: use print() or format()`);
  return value.items.map((item) => {
    if (item instanceof RSymbol || (isAtomic(item) && item.length === 1)) return piecesOf(item, style)[0];
    throw new RError(`cat() can write a list only of single values, and this one holds ${describe(item)}: use print()`);
  });
}

function joined(
  values: readonly RValue[],
  separators: readonly string[],
  fill: number,
  labels: readonly string[],
): string {
  const style = numberStyle();
  let [text, used, separatorCount, lineCount] = ["", 0, 0, 0];
  const separator = (): string => separators[separatorCount % separators.length] ?? "";
  const separate = (): void => {
    text += separator();
    separatorCount++;
  };
  const fit = (piece: string): void => {
    const width = displayWidth(piece) + displayWidth(separator());
    if (lineCount === 0 || used + width > fill) {
      const label = labels.length > 0 ? `${labels[lineCount % labels.length]} ` : "";
      text += lineCount++ > 0 ? `\n${label}` : label;
      used = displayWidth(label);
    }
    used += width;
  };
  values.forEach((value, position) => {
    if (position > 0 && value !== NULL) separate();
    piecesOf(value, style).forEach((piece, i) => {
      if (i > 0) separate();
      if (fill < Infinity) fit(piece);
      text += piece;
    });
  });
  return fill < Infinity || separators.some((each) => each.includes("\n")) ? `${text}\n` : text;
}

export const builtins: Definitions = [
  define(
    "cat",
    {
      "...": arg.dots,
      file: arg.value.defaulting('""'),
      sep: strings.or([" "], '" "'),
      fill: fillWidth.or(Infinity, "FALSE"),
      labels: arg.texts.nullable,
      append: arg.flag.or(false),
    },
    ({ "...": { values }, file, sep, fill, labels, append }) => {
      writeTo(file, joined(values, sep, fill, labels?.toStrings() ?? []), append);
      return invisible(NULL);
    },
  ),

  define(
    "writeLines",
    // Text is always UTF-8, so `useBytes` changes nothing.
    { text: strings, con: arg.value.optional, sep: arg.text.or("\n"), useBytes: arg.flag.or(false) },
    ({ text, con, sep }) => {
      writeTo(con, text.length > 0 ? text.join(sep) + sep : "");
      return invisible(NULL);
    },
  ),
];
