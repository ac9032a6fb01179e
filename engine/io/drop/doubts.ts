import { CharacterVector } from "../../vector/character.ts";
import { DoubleVector } from "../../vector/double.ts";
import { IntegerVector } from "../../vector/integer.ts";
import type { Vector } from "../../vector/vector.ts";
import type { Trial } from "./trial.ts";
import { valuesOf } from "./values.ts";

// What a drop points out but leaves alone.

const NUMBER = /^[+-]?(?:\d*[.,])?\d+([eE][+-]?\d+)?$/;
const TOTAL = /^(grand )?(totals?|totale|totaal|sum|summe|gesamt):?$/i;

/** The first value that is no number, in a column whose other values nearly all are. */
export function oddValueAmongNumbers(column: CharacterVector): string | null {
  const odd: string[] = [];
  let numberCount = 0;
  for (const text of valuesOf(column)) {
    if (NUMBER.test(text)) numberCount++;
    else if (odd.push(text) > 3 + numberCount / 20) return null;
  }
  return odd.length > 0 && numberCount >= 3 * odd.length ? odd[0] : null;
}

/** Whether the last row is labelled as a total, and some number in it is the sum of those above. */
export function endsWithTotals({ columns, rowCount }: Trial): boolean {
  const last = rowCount - 1;
  const isLabel = (column: Vector): boolean => column instanceof CharacterVector && TOTAL.test(column.get(last) ?? "");
  const isSum = (column: Vector): boolean => {
    if (!(column instanceof IntegerVector || column instanceof DoubleVector) || column.isMissing(last)) return false;
    let sum = 0;
    for (let row = 0; row < last; row++) sum += column.get(row) ?? 0;
    return Math.abs(sum - column.values[last]) <= Math.abs(sum) / 100;
  };
  return rowCount > 2 && columns.some(isLabel) && columns.some(isSum);
}
