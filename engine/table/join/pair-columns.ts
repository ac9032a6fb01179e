import { matchRows } from "../../kernel/joining/match.ts";
import { keepAttributes, textAttribute } from "../../vector/attributes.ts";
import { CharacterVector } from "../../vector/character.ts";
import { areWhole, asDouble, asInteger, asInteger64 } from "../../vector/coerce.ts";
import { DoubleVector } from "../../vector/double.ts";
import { RError, warn } from "../../vector/errors.ts";
import { type Factor, factorLabels, isFactor, isTextOrFactor, levelsOf } from "../../vector/factor.ts";
import { IntegerVector } from "../../vector/integer.ts";
import { isAtomic } from "../../vector/list.ts";
import type { Vector } from "../../vector/vector.ts";

/** A column of each side, in one type and with `x` still in its own order. */
export interface ColumnPair {
  readonly x: Vector;
  readonly i: Vector;
  /** The column of `i` as the result shows it. */
  readonly shown: Vector;
}

const NUMBER_TYPES = ["integer", "integer64", "double"];

export function pairColumns(x: Vector, i: Vector, xName: string, iName: string): ColumnPair {
  const refusal = (cause: string): RError =>
    new RError(`cannot join \`${xName}\` (${kindOf(x)}) to \`${iName}\` (${kindOf(i)}): ${cause}`).withClass(
      "dt_join_type_mismatch_error",
    );
  if (![x, i].every((column) => isAtomic(column) && column.type !== "raw")) throw refusal("such values have no order");
  const [xUnit, iUnit] = [unitOf(x), unitOf(i)];
  if (xUnit && iUnit && xUnit !== iUnit) {
    warn(
      `\`${xName}\` counts ${xUnit} and \`${iName}\` counts ${iUnit}, but a join compares bare numbers: convert one of them first`,
    );
  }
  if (isFactor(x) && isTextOrFactor(i)) return { x, i: codesAmong(x, i), shown: i };
  if (x instanceof CharacterVector && isFactor(i)) {
    const labels = factorLabels(i);
    return { x, i: labels, shown: labels };
  }
  if (x.type === i.type && isFactor(x) === isFactor(i)) return { x, i, shown: i };
  if (!NUMBER_TYPES.includes(kindOf(x)) || !NUMBER_TYPES.includes(kindOf(i))) {
    if (i.isAllMissing()) return { x, i: x.blank(i.length), shown: i };
    if (x.isAllMissing()) return { x: i.blank(x.length), i, shown: i };
    throw refusal("convert one of them first");
  }
  if (x.type === "integer64" || i.type === "integer64") {
    if (![x, i].every((column) => canBeIntegers(column, 64))) throw refusal("the doubles are not all whole numbers");
    return { x: asInteger64(x), i: asInteger64(i), shown: i };
  }
  if (x instanceof IntegerVector && canBeIntegers(i, 32)) {
    const integers = keepAttributes(asInteger(i), i);
    return { x, i: integers, shown: integers };
  }
  return { x: asDouble(x), i: asDouble(i), shown: i };
}

function kindOf(column: Vector): string {
  return isFactor(column) ? "factor" : column.type;
}

/** NaN rules it out, as it would become NA and match NA. */
function canBeIntegers(column: Vector, bits: 32 | 64): boolean {
  const hasNan =
    column instanceof DoubleVector &&
    column.values.some((value, row) => Number.isNaN(value) && column.get(row) !== null);
  return !hasNan && areWhole(column, bits);
}

/** What the numbers of a date, a time or a duration count. */
function unitOf(column: Vector): string | null {
  if (column.inherits("Date")) return "days";
  return column.inherits("POSIXct") || column.inherits("ITime") ? "secs" : textAttribute(column, "units");
}

/** Each label's code in `factor`, or 0, which no row has, if it is none of the levels. */
function codesAmong(factor: Factor, labelled: Vector): IntegerVector {
  const labels = isFactor(labelled) ? levelsOf(labelled) : labelled;
  const levels = matchRows([labels], [levelsOf(factor)]);
  return IntegerVector.build(labelled.length, (row) => {
    if (labelled.isMissing(row)) return null;
    return levels[labelled instanceof IntegerVector ? labelled.values[row] - 1 : row] + 1;
  });
}
