import type { Complex } from "../../vector/complex.ts";
import { complexToText } from "../../vector/complex.ts";
import { IntegerVector } from "../../vector/integer.ts";
import { doubleToText } from "../../vector/number-text.ts";
import type { Vector } from "../../vector/vector.ts";
import { escapeText } from "./escape.ts";
import type { DeparseStyle } from "./style.ts";

const TYPED_NA: Readonly<Record<string, string>> = {
  integer: "NA_integer_",
  double: "NA_real_",
  complex: "NA_complex_",
  character: "NA_character_",
};

/** How R writes a vector without elements, in code and in print. */
export function emptyVectorText({ type }: Vector): string {
  return `${type === "double" ? "numeric" : type}(0)`;
}

/** `from:to`, if the vector is such a run of integers. */
export function integerRangeText(vector: Vector): string | null {
  if (!(vector instanceof IntegerVector) || vector.length < 2 || vector.isMissing(0)) return null;
  const { values } = vector;
  const step = Math.sign(values[1] - values[0]);
  return step !== 0 && values.every((value, i) => value === values[0] + step * i)
    ? `${values[0]}:${values[values.length - 1]}`
    : null;
}

/** Spells the elements of an atomic vector. NA names its type only if no other element gives the type away. */
export function elementSpeller(vector: Vector, style: DeparseStyle): (i: number) => string {
  let isAllNa = style.keepNa || (style.keepInteger && vector.type === "integer");
  for (let i = 0; isAllNa && i < vector.length; i++) isAllNa = vector.get(i) === null;
  const na = (isAllNa && TYPED_NA[vector.type]) || "NA";
  return (i) => {
    const element = vector.get(i);
    if (element === null) return na;
    if (typeof element === "string") return escapeText(element, '"');
    if (typeof element === "boolean") return element ? "TRUE" : "FALSE";
    if (typeof element === "bigint") return `"${element}"`;
    if (vector.type === "complex") return complexToText(element as Complex);
    if (vector.type === "raw") return `0x${(element as number).toString(16).padStart(2, "0")}`;
    if (vector.type === "integer") return style.keepInteger ? `${element}L` : String(element);
    return spellDouble(element as number, style);
  };
}

function spellDouble(value: number, style: DeparseStyle): string {
  return style.digits17 && Number.isFinite(value) ? doubleToText(value, 17) : doubleToText(value);
}
