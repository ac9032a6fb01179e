import { CharacterVector } from "../../vector/character.ts";
import { DoubleVector } from "../../vector/double.ts";
import { type Factor, makeFactor } from "../../vector/factor.ts";
import { type Frame, makeDataFrame } from "../../vector/frame.ts";
import { IntegerVector } from "../../vector/integer.ts";
import type { Vector } from "../../vector/vector.ts";

// Columns are written as their values with spaces between, or commas for text, and parsed on first use.

function numbersIn(figures: string): (number | null)[] {
  return figures
    .trim()
    .split(/\s+/)
    .map((word) => (word === "NA" ? null : Number(word)));
}

export const doubles = (figures: string): DoubleVector => DoubleVector.from(numbersIn(figures));

export const integers = (figures: string): IntegerVector => IntegerVector.from(numbersIn(figures));

export const texts = (listed: string): CharacterVector => CharacterVector.from(listed.trim().split(/,\s+/));

export function factor(codes: string, levels: readonly string[], ordered = false): Factor {
  return makeFactor(integers(codes).values, CharacterVector.from(levels), ordered);
}

export function frame(columns: Readonly<Record<string, Vector>>, rowNames?: CharacterVector): Frame {
  return makeDataFrame(Object.values(columns), Object.keys(columns), rowNames);
}
