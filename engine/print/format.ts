import type { Arguments } from "../language/arguments.ts";
import { callBuiltin, callGeneric } from "../language/call.ts";
import { escapeText } from "../language/deparse/escape.ts";
import { deparse } from "../language/deparse.ts";
import { Environment } from "../language/environment.ts";
import { keepShape } from "../vector/attributes.ts";
import { CharacterVector } from "../vector/character.ts";
import { asCharacter } from "../vector/coerce.ts";
import { perDistinctText } from "../vector/distinct-text.ts";
import { factorLabels, isFactor } from "../vector/factor.ts";
import { isAtomic, ListVector } from "../vector/list.ts";
import type { RValue } from "../vector/value.ts";
import type { Vector } from "../vector/vector.ts";
import { environmentText } from "./code-lines.ts";
import { spellElements } from "./elements.ts";
import { addMarks, type NumberMarks } from "./number-marks.ts";
import type { NumberStyle } from "./style.ts";
import { align, displayWidth, type Justify, pad } from "./width.ts";

/** The choices of `format.default`. */
export interface FormatStyle {
  readonly numbers: NumberStyle;
  readonly marks: NumberMarks;
  /** Whether numbers go without a common width. `null` means so only within a list. */
  readonly trim: boolean | null;
  readonly justify: Justify;
  readonly width: number;
  /** Whether NA text becomes "NA". */
  readonly encodesNa: boolean;
}

/** R's `format`, methods included. */
export function formatted(value: RValue, passed: Arguments): CharacterVector {
  return asCharacter(callGeneric("format", value, passed));
}

export function formatDefault(value: RValue, style: FormatStyle): CharacterVector {
  if (value instanceof CharacterVector) return keepShape(formatTexts(value, style), value);
  if (isFactor(value)) return keepShape(formatTexts(factorLabels(value), style), value);
  // bit64 formats its integers as text, so `justify` and `na.encode` apply to them.
  if (value.type === "integer64" && style.justify === "none")
    return keepShape(formatTexts(asCharacter(value), style), value);
  if (isAtomic(value)) return keepShape(CharacterVector.from(formatNumbers(value, style)), value);
  if (value instanceof Environment) return CharacterVector.of(environmentText(value));
  if (!(value instanceof ListVector) || value.type === "expression") {
    return CharacterVector.from(deparse(value, { backtick: true }));
  }
  const itemStyle = { ...style, trim: style.trim ?? true };
  const formatItem = (i: number): string => formatDefault(flattened(value.items[i]), itemStyle).toStrings().join(", ");
  return keepShape(CharacterVector.build(value.length, formatItem), value);
}

function flattened(item: RValue): RValue {
  if (isAtomic(item)) return item.bare();
  return item.type === "list" ? callBuiltin("unlist", [item]) : item;
}

function formatNumbers(vector: Vector, { numbers, marks, trim, width }: FormatStyle): string[] {
  const texts = spellElements(vector, { ...numbers, decimalMark: "." }, "NA", trim ?? false);
  const padded = trim ? texts.map((text) => text.padStart(width)) : align(texts, "right", width);
  return addMarks(padded, trim ? { ...marks, keepsWidth: "none" } : marks);
}

function formatTexts(texts: CharacterVector, { justify, width, encodesNa }: FormatStyle): CharacterVector {
  return perDistinctText(texts, (distinct) => {
    const elements = distinct.toArray().map((text) => text ?? (encodesNa ? "NA" : null));
    // The text stays as it is, but is given the room that it will take when printed.
    const printedWidths = elements.map((text) => displayWidth(escapeText(text ?? "")));
    const common = printedWidths.reduce((widest, each) => Math.max(widest, each), width);
    return CharacterVector.from(
      elements.map((text, i) =>
        text === null ? null : pad(text, common - printedWidths[i] + displayWidth(text), justify),
      ),
    );
  });
}
