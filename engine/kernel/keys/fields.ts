import { CharacterVector } from "../../vector/character.ts";
import { asInteger } from "../../vector/coerce.ts";
import { DoubleVector } from "../../vector/double.ts";
import { RError } from "../../vector/errors.ts";
import { Int32Vector } from "../../vector/int32.ts";
import { Integer64Vector } from "../../vector/integer64.ts";
import { ListVector } from "../../vector/list.ts";
import { doublesOf, wordsOf } from "../../vector/missing.ts";
import type { Vector } from "../../vector/vector.ts";
import type { Numbers } from "../elementwise/operators.ts";
import { gatherStorage } from "../moving/gather.ts";
import { codesAmong } from "../text/entries.ts";
import { numericRounding } from "./numeric-rounding.ts";
import { type Range, wholeRange } from "./range.kernel.ts";

// Grouping, matching and sorting see a key column as a field: whole numbers in a known range, or 64 bits.

interface Direction {
  readonly descending?: boolean;
  readonly naLast?: boolean;
}

export interface NarrowField extends Range, Direction {
  readonly values: Numbers;
}

export interface WideField extends Direction {
  readonly words: Int32Array;
  readonly isDouble: boolean;
  readonly roundedBytes: number;
  /** Base R's `order` does not tell the two apart. */
  readonly nanAsNa?: boolean;
}

export type Field = NarrowField | WideField;

export function isWide(field: Field): field is WideField {
  return "words" in field;
}

/** Text gives its codes, which are equal for equal texts but in no useful order. */
export function fieldOf(column: Vector, roundedBytes: number = numericRounding()): Field {
  if (column instanceof ListVector) throw new RError("a list cannot be grouped, joined or sorted by");
  if (column instanceof Integer64Vector) return { words: wordsOf(column.values), isDouble: false, roundedBytes: 0 };
  if (column instanceof DoubleVector) {
    const range = wholeRange(column.values);
    return range ? { values: column.values, lowest: range.lowest, highest: range.highest } : wide(column, roundedBytes);
  }
  if (column instanceof CharacterVector) {
    const { codes, dictionary } = column.coded();
    if (dictionary.size <= codes.length) return { values: codes, lowest: 0, highest: dictionary.size - 1 };
    return integerField(codes);
  }
  return integerField((column instanceof Int32Vector ? column : asInteger(column)).values);
}

export function fieldAtRows(field: Field, rows: Int32Array): Field {
  if (!isWide(field)) return { ...field, values: gatherStorage(field.values, rows) };
  return { ...field, words: wordsOf(gatherStorage(doublesOf(field.words), rows)) };
}

function integerField(values: Int32Array): NarrowField {
  const { lowest, highest } = wholeRange(values) as Range;
  return { values, lowest, highest };
}

/** Fields for two columns of one type, in which equal elements pack to equal keys. */
export function pairedFields(left: Vector, right: Vector, roundedBytes: number): [Field, Field] {
  if (left instanceof CharacterVector && right instanceof CharacterVector) {
    const { dictionary } = (left.length >= right.length ? left : right).coded();
    const [a, b] = [codesAmong(left, dictionary), codesAmong(right, dictionary)];
    if (dictionary.size > a.length + b.length) return inOneRange(integerField(a), integerField(b));
    const highest = dictionary.size - 1;
    return [
      { values: a, lowest: -1, highest },
      { values: b, lowest: -1, highest },
    ];
  }
  const [a, b] = [fieldOf(left, roundedBytes), fieldOf(right, roundedBytes)];
  if (!isWide(a) && !isWide(b)) return inOneRange(a, b);
  if (left instanceof DoubleVector && right instanceof DoubleVector) {
    return [wide(left, roundedBytes), wide(right, roundedBytes)];
  }
  if (left.type !== right.type) throw new Error(`cannot match ${left.type} with ${right.type}`);
  return [a, b];
}

function inOneRange(a: NarrowField, b: NarrowField): [Field, Field] {
  const lowest = Math.min(a.lowest, b.lowest);
  const highest = Math.max(a.highest, b.highest);
  return [
    { values: a.values, lowest, highest },
    { values: b.values, lowest, highest },
  ];
}

function wide(column: DoubleVector, roundedBytes: number): WideField {
  return { words: column.words, isDouble: true, roundedBytes };
}
