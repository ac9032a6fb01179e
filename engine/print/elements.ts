import { escapeText } from "../language/deparse/escape.ts";
import { CharacterVector } from "../vector/character.ts";
import { asCharacter } from "../vector/coerce.ts";
import type { Complex } from "../vector/complex.ts";
import { ComplexVector, toSignificant } from "../vector/complex.ts";
import { DoubleVector } from "../vector/double.ts";
import { isFactor } from "../vector/factor.ts";
import { isFrame } from "../vector/frame.ts";
import { isAtomic, ListVector } from "../vector/list.ts";
import { NULL, type RValue } from "../vector/value.ts";
import type { Vector } from "../vector/vector.ts";
import { commonNotation, spellNumber } from "./numbers.ts";
import type { NumberStyle, PrintStyle } from "./style.ts";
import { align } from "./width.ts";

/** The elements of an atomic vector as text, not escaped. Doubles share one notation and, unless trimmed, its width. */
export function spellElements(vector: Vector, style: NumberStyle, naText = "NA", trim = false): string[] {
  if (vector instanceof DoubleVector) {
    const notation = commonNotation(vector.values, style);
    const spell = (value: number | null): string =>
      value === null ? naText : spellNumber(value, notation, style.decimalMark);
    return vector.toArray().map((value) => spell(value).padStart(trim ? 0 : notation.width));
  }
  if (vector instanceof ComplexVector) return spellComplex(vector, style, naText, trim);
  return asCharacter(vector)
    .toArray()
    .map((text) => text ?? naText);
}

/** The real parts share one notation, and the imaginary parts another. */
function spellComplex(vector: ComplexVector, style: NumberStyle, naText: string, trim: boolean): string[] {
  const numbers = vector.toArray();
  const present = numbers.filter((each) => each !== null);
  const rounded = present.map((each) => toSignificant(each, style.digits));
  const [reals, sizes] = [({ re }: Complex) => re, ({ im }: Complex) => Math.abs(im)].map((partOf) => {
    const notation = commonNotation(rounded.map(partOf), style);
    const texts = present.map((each, k) =>
      spellNumber(partOf(rounded[k]) === 0 ? 0 : partOf(each), notation, style.decimalMark),
    );
    return trim ? texts : align(texts, "right");
  });
  let k = 0;
  return numbers.map((each) => (each ? `${reals[k]}${each.im < 0 ? "-" : "+"}${sizes[k++]}i` : naText));
}

/** The elements as `print` shows them, not yet aligned. */
export function printedElements(vector: Vector, style: PrintStyle): string[] {
  if (vector instanceof ListVector) return vector.items.map((item) => summarizeItem(item, style));
  if (!(vector instanceof CharacterVector)) return spellElements(vector, style, style.naText ?? "NA");
  const naText = style.naText ?? (style.quote ? "NA" : "<NA>");
  return vector.toArray().map((text) => (text === null ? naText : escapeText(text, style.quote ? '"' : "")));
}

/** Names and the labels of dimensions. */
export function printedLabels(labels: CharacterVector): string[] {
  return labels.toArray().map((label) => (label === null ? "<NA>" : escapeText(label)));
}

/** An item in a matrix of list items. */
function summarizeItem(item: RValue, style: PrintStyle): string {
  if (item === NULL) return "NULL";
  if (isFactor(item)) return `factor,${item.length}`;
  if (isAtomic(item) && item.length === 1 && item.type !== "raw") return printedElements(item, style)[0];
  if (isAtomic(item)) return `${item.type === "double" ? "numeric" : item.type},${item.length}`;
  if (item.type === "list") return `${isFrame(item) ? "data.frame" : "list"},${item.length}`;

  return item.type === "language" || item.type === "expression" ? "expression" : "?";
}
