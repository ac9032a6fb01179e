import { NO_ARGUMENTS } from "../../language/arguments.ts";
import { escapeText } from "../../language/deparse/escape.ts";
import { findMethod } from "../../language/dispatch.ts";
import { CharacterVector } from "../../vector/character.ts";
import { asCharacter } from "../../vector/coerce.ts";
import { DoubleVector } from "../../vector/double.ts";
import { type Factor, levelsOf } from "../../vector/factor.ts";
import { TRUE } from "../../vector/logical.ts";
import type { RValue } from "../../vector/value.ts";
import type { Vector } from "../../vector/vector.ts";
import { rowsOf } from "../columns.ts";
import { formatted } from "../format.ts";
import { displayWidth, trimToWidth } from "../width.ts";
import { DEFAULT_ELEMENT_COUNT, type OutlineStyle } from "./style.ts";

const TYPE_WORDS: Readonly<Record<string, string>> = {
  logical: "logi",
  integer: "int",
  double: "num",
  complex: "cplx",
  character: "chr",
};
/** How many elements show for each that `vec.len` asks for. */
const COUNT_FACTORS: Readonly<Record<string, number>> = { logical: 1.5, integer: 2.5, double: 1.25, complex: 0.75 };
const CUT_MARK = "| __truncated__";
const LEVELS_WIDTH = 13;
/** More texts than this fit on no line. */
const MAX_TEXTS = 1000;

function firstOf(vector: Vector, count: number): Vector {
  return rowsOf(
    vector,
    Array.from({ length: Math.min(vector.length, count) }, (_, i) => i),
  );
}

function scaled(style: OutlineStyle, factor: number): number {
  const exact = factor * (style.elementCount ?? DEFAULT_ELEMENT_COUNT);
  return exact % 1 === 0.5 ? 2 * Math.round(exact / 2) : Math.round(exact);
}

function listed(texts: readonly string[], length: number): string {
  return [...texts, ...(length > texts.length ? ["..."] : [])].join(" ");
}

export function cutText(text: string, { maxCharacters }: OutlineStyle, closing = '"'): string {
  if (displayWidth(text) <= maxCharacters) return text;
  return trimToWidth(text, maxCharacters - CUT_MARK.length - 1) + closing + CUT_MARK;
}

function quoted(text: string | null, style: OutlineStyle): string {
  return text === null ? "NA" : cutText(escapeText(text, '"'), style);
}

export function atomicOutline(vector: Vector, style: OutlineStyle): string {
  if (vector.type === "integer64") {
    const size = vector.length > 1 && style.showsLength !== false ? `[1:${vector.length}] ` : "";
    return `integer64 ${size}${listed(asCharacter(firstOf(vector, scaled(style, 2))).toStrings(), vector.length)} `;
  }
  const word = TYPE_WORDS[vector.type] ?? vector.type;
  const extents = vector.dimensions();
  const className = vector.hasClass() ? `'${vector.classes()[0]}' ` : "";
  const kind = `${className}${vector.attribute("names") ? "Named " : ""}${word}`;
  const showsLength = style.showsLength ?? true;
  const ranges = extents?.map((extent) => (extent > 1 ? `1:${extent}` : extent === 1 ? "1" : "0 ")).join(", ");
  let size = vector.length === 1 ? "" : showsLength ? ` [1:${vector.length}]` : " ";
  if (extents) size = `${vector.length > 0 ? " " : ""}[${ranges}${extents.length === 1 ? "(1d)" : ""}]`;
  else if (vector.length === 0) size = showsLength ? "(0)" : "";
  const elements =
    vector instanceof CharacterVector
      ? textElements(vector, vector.length, ` ${kind}${size}`.length, style)
      : numberElements(vector, style);
  return (style.showsType ? ` ${kind}${size} ` : "") + elements;
}

/** `texts` are the first of `length`. */
function textElements(texts: CharacterVector, length: number, taken: number, style: OutlineStyle): string {
  let count = scaled(style, 1);
  if (style.elementCount === null) {
    let room = style.width - (4 + 3 * style.level + taken);
    for (count = 0; count < texts.length; count++) {
      room -= 3 + displayWidth(texts.get(count) ?? "NA");
      if (room <= 0) break;
    }
    count = Math.max(count, 1);
  }
  return listed(
    texts
      .slice(0, Math.min(count, texts.length))
      .toArray()
      .map((text) => quoted(text, style)),
    length,
  );
}

function numberElements(vector: Vector, style: OutlineStyle): string {
  let first = firstOf(vector, scaled(style, COUNT_FACTORS[vector.type] ?? 1));
  if (vector instanceof DoubleVector) {
    const more = firstOf(vector, scaled(style, 2.5)) as DoubleVector;
    const isShort = (value: number): boolean =>
      Number.isNaN(value) ||
      value === 0 ||
      (Math.abs(value) > 1e-10 &&
        Math.abs(value) < 1e10 &&
        Math.abs(value / Number(value.toPrecision(style.digits)) - 1) <= 9e-16);
    if (vector.inherits("difftime")) first = firstOf(vector, scaled(style, 1));
    else if (more.values.every(isShort)) first = more;
  }
  const usesMethod =
    !vector.inherits("difftime") &&
    !vector.inherits("table") &&
    !vector.inherits("AsIs") &&
    findMethod("format", vector.classes());
  const passed = { args: [TRUE, TRUE, DoubleVector.of(style.digits)], names: ["trim", "drop0trailing", "digits"] };
  return listed(formatted(usesMethod ? first : first.bare(), passed).toStrings(), vector.length);
}

export function factorOutline(factor: Factor, style: OutlineStyle): string {
  const levels = levelsOf(factor);
  const names: string[] = [];
  for (let used = 0; names.length < levels.length && used <= LEVELS_WIDTH; ) {
    const name = quoted(levels.get(names.length), style);
    used += 1 + displayWidth(name);
    names.push(name);
  }
  const isOrdered = factor.inherits("ordered");
  const shown = [...names, ...(names.length < levels.length ? [".."] : [])].join(isOrdered ? "<" : ",");
  const count = `${levels.length} ${levels.length === 1 ? "level" : "levels"}`;
  const heading = ` ${isOrdered ? "Ord.factor" : "Factor"} w/ ${count}${shown && ` ${shown}`}: `;
  const codes = asCharacter(firstOf(factor, scaled(style, 2.5))).toStrings();
  return (style.showsType ? heading : "") + listed(codes, factor.length);
}

/** Dates and times, which show as text. */
export function timeOutline(times: Vector, style: OutlineStyle): string {
  const texts = formatted(times.inherits("POSIXlt") ? times : firstOf(times, MAX_TEXTS), NO_ARGUMENTS);
  const length = times.inherits("POSIXlt") ? texts.length : times.length;
  const elementCount = style.elementCount === null ? null : Math.ceil(style.elementCount / 2);
  const heading = ` ${times.classes()[0]}${(style.showsLength ?? true) ? `[1:${length}]` : ""}, format: `;
  return (style.showsType ? heading : "") + textElements(texts, length, " chr ".length, { ...style, elementCount });
}

export function isTime(value: RValue): boolean {
  return (value.inherits("Date") || value.inherits("POSIXt")) && value.length > 0;
}
