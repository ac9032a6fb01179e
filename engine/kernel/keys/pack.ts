import { NA_INTEGER, NA_LOW_WORD } from "../../vector/missing.ts";
import { BLOCK } from "../blocks.ts";
import type { Numbers } from "../elementwise/operators.ts";
import { type Field, isWide, type NarrowField, type WideField } from "./fields.ts";

/** One field's share of a word: `missing` for NA, and otherwise `value * scale + shift`, modulo 2^32. */
interface Term {
  readonly values: Numbers;
  readonly scale: number;
  readonly shift: number;
  readonly missing: number;
}

/** Some fields of a key as one or two words which, read without sign, are in the order of the fields. */
export interface PackedKey {
  readonly first: readonly Term[];
  readonly second: readonly Term[];
  readonly wide: WideField | null;
  readonly fieldCount: number;
  /** The first word is below this. Infinite if there is a second word. */
  readonly span: number;
}

const WORD_SPAN = 2 ** 32;

/** Packs as many of the leading fields as fit into two words. */
export function packFields(fields: readonly Field[]): PackedKey {
  if (isWide(fields[0])) return { first: [], second: [], wide: fields[0], fieldCount: 1, span: Infinity };
  const first = fieldsInWord(fields, 0);
  const second = fieldsInWord(fields, first.length);
  return {
    first: termsOf(first),
    second: termsOf(second),
    wide: null,
    fieldCount: first.length + second.length,
    span: second.length > 0 ? Infinity : first.reduce((span, field) => span * spanOf(field), 1),
  };
}

/** The number of values in the range, and one for NA. */
function spanOf({ lowest, highest }: NarrowField): number {
  return Math.max(highest - lowest + 1, 0) + 1;
}

function fieldsInWord(fields: readonly Field[], start: number): NarrowField[] {
  const fitting: NarrowField[] = [];
  for (let k = start, span = 1; k < fields.length; k++) {
    const field = fields[k];
    if (isWide(field) || span * spanOf(field) > WORD_SPAN) break;
    span *= spanOf(field);
    fitting.push(field);
  }
  return fitting;
}

function termsOf(fields: readonly NarrowField[]): Term[] {
  const terms: Term[] = [];
  for (let k = fields.length - 1, weight = 1; k >= 0; weight *= spanOf(fields[k--])) {
    const { values, lowest, highest, descending, naLast } = fields[k];
    terms.push({
      values,
      scale: (descending ? -weight : weight) | 0,
      shift: Math.imul((descending ? highest : -lowest) + (naLast ? 0 : 1), weight),
      missing: naLast ? Math.imul(spanOf(fields[k]) - 1, weight) : 0,
    });
  }
  return terms;
}

export const firstWords = new Int32Array(BLOCK);
export const secondWords = new Int32Array(BLOCK);

/** Fills the blocks with the keys of `count` rows. A key of one word leaves `secondWords` alone. */
export function readKeys(key: PackedKey, start: number, count: number): void {
  if (key.wide?.isDouble) readDoubles(key.wide, start, count);
  else if (key.wide) readIntegers64(key.wide, start, count);
  else {
    if (key.second.length > 0) {
      readWord(key.second, start, count);
      for (let i = 0; i < count; i++) secondWords[i] = firstWords[i];
    }
    readWord(key.first, start, count);
  }
}

function readWord(terms: readonly Term[], start: number, count: number): void {
  for (let k = 0; k < terms.length; k++) {
    const { values, scale, shift, missing } = terms[k];
    const kept = k === 0 ? 0 : -1;
    if (values instanceof Int32Array) addIntegers(values, start, count, scale, shift, missing, kept);
    else addDoubles(values, start, count, scale, shift, missing, kept);
  }
}

type AddTerm<A> = (
  values: A,
  start: number,
  count: number,
  scale: number,
  shift: number,
  missing: number,
  kept: number,
) => void;

const addIntegers: AddTerm<Int32Array> = (values, start, count, scale, shift, missing, kept) => {
  for (let i = 0; i < count; i++) {
    const value = values[start + i];
    firstWords[i] =
      (firstWords[i] & kept) + (value === NA_INTEGER ? missing | 0 : (Math.imul(value, scale) + (shift | 0)) | 0);
  }
};

const addDoubles: AddTerm<Float64Array> = (values, start, count, scale, shift, missing, kept) => {
  for (let i = 0; i < count; i++) {
    const value = values[start + i];
    firstWords[i] =
      (firstWords[i] & kept) + (Number.isNaN(value) ? missing | 0 : (Math.imul(value, scale) + (shift | 0)) | 0);
  }
};

const SIGN = NA_INTEGER;
const INFINITY_HIGH_WORD = 0x7ff00000;

/** NA is at the very end that it belongs to, with NaN beside it. The two zeros are one. */
function readDoubles(
  { words, roundedBytes, descending, naLast, nanAsNa }: WideField,
  start: number,
  count: number,
): void {
  const reversal = descending ? -1 : 0;
  const missingEnd = naLast ? -1 : 0;
  const half = (1 << (8 * roundedBytes)) >> 1;
  for (let i = 0; i < count; i++) {
    let low = words[2 * (start + i)];
    const high = words[2 * (start + i) + 1];
    let size = high & ~SIGN;
    if (size >= INFINITY_HIGH_WORD && (size > INFINITY_HIGH_WORD || low !== 0)) {
      firstWords[i] = missingEnd;
      secondWords[i] = nanAsNa || low === NA_LOW_WORD ? missingEnd : missingEnd ^ 1;
      continue;
    }
    if (half > 0) {
      if (low < 0 && low + half >= 0) size++;
      low = (low + half) & -(2 * half);
    }
    const flip = ((size | low) === 0 ? 0 : high >> 31) ^ reversal;
    firstWords[i] = (size | SIGN) ^ flip;
    secondWords[i] = low ^ flip;
  }
}

function readIntegers64({ words, descending, naLast }: WideField, start: number, count: number): void {
  for (let i = 0; i < count; i++) {
    // With the sign bit flipped NA is zero, which negation leaves first and subtracting one puts last.
    let low = words[2 * (start + i)];
    let high = words[2 * (start + i) + 1] ^ SIGN;
    if (descending) {
      high = low === 0 ? -high | 0 : ~high;
      low = -low | 0;
    }
    firstWords[i] = naLast && low === 0 ? high - 1 : high;
    secondWords[i] = naLast ? low - 1 : low;
  }
}

/** Spreads a key's bits. For any one second word, different first words give different results. */
export function hashKey(first: number, second: number): number {
  const folded = Math.imul(second ^ (second >>> 15), 0x2c1b3c6d);
  const mixed = Math.imul(first ^ folded, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b);
}
