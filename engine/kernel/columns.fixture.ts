import fc from "fast-check";
import { CharacterVector } from "../vector/character.ts";
import { DoubleVector } from "../vector/double.ts";
import { IntegerVector } from "../vector/integer.ts";
import { Integer64Vector } from "../vector/integer64.ts";
import { LogicalVector } from "../vector/logical.ts";
import type { Vector } from "../vector/vector.ts";

// Random columns for the kernels' property tests, and plain versions of what the kernels compute.

export type Element = number | bigint | string | boolean | null;

/** Numbers from 0 up to 1, the same for the same seed. */
export function randomStream(seed: number): () => number {
  let state = seed;
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    const mixed = Math.imul(state ^ (state >>> 15), state | 1);
    return ((mixed ^ (mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61))) >>> 0) / 2 ** 32;
  };
}

const ODD_DOUBLES = [0, -0, Number.NaN, Infinity, -Infinity, 5e-324, -5e-324, 1.7e308, 2 ** 31, -(2 ** 31)];
const ODD_TEXTS = [
  "",
  "a",
  "A",
  "aa",
  "é",
  "z",
  "\u{1F600}",
  "\uFFFD",
  "a long shared start, then 1",
  "a long shared start",
];
const ODD_INTEGERS64 = [0n, -1n, 2n ** 32n, -(2n ** 32n), 2n ** 63n - 1n, 1n - 2n ** 63n];

type Pick = () => number | null;
const from =
  <T>(pick: Pick, element: (k: number) => T) =>
  (): T | null => {
    const k = pick();
    return k === null ? null : element(k);
  };

/** Each makes a column from draws of a whole number, or of NA. */
const KINDS = {
  logical: (length, pick) =>
    LogicalVector.build(
      length,
      from(pick, (k) => k % 2 === 0),
    ),
  dense: (length, pick) =>
    IntegerVector.build(
      length,
      from(pick, (k) => k - 3),
    ),
  sparse: (length, pick) =>
    IntegerVector.build(
      length,
      from(pick, (k) => [2 ** 31 - 1, 1 - 2 ** 31][k] ?? Math.imul(k, 0x9e3779b1) | 1),
    ),
  days: (length, pick) =>
    DoubleVector.build(
      length,
      from(pick, (k) => 19000 + k),
    ),
  fractions: (length, pick) =>
    DoubleVector.build(
      length,
      from(pick, (k) => ODD_DOUBLES[k] ?? Math.sin(k) * 2 ** (k % 9)),
    ),
  close: (length, pick) =>
    DoubleVector.build(
      length,
      from(pick, (k) => 1 + k * Number.EPSILON),
    ),
  integer64: (length, pick) =>
    Integer64Vector.build(
      length,
      from(pick, (k) => ODD_INTEGERS64[k] ?? BigInt(k - 50) * 3000000019n),
    ),
  text: (length, pick) =>
    CharacterVector.build(
      length,
      from(pick, (k) => ODD_TEXTS[k] ?? `a long shared start${k}`),
    ),
  ids: (length, pick) =>
    CharacterVector.build(
      length,
      from(pick, (k) => `id${k}`),
    ),
} satisfies Record<string, (length: number, pick: Pick) => Vector>;

export type ColumnKind = keyof typeof KINDS;

export interface ColumnRecipe {
  readonly kind: ColumnKind;
  readonly distinct: number;
  readonly naShare: number;
  readonly skew: number;
  readonly seed: number;
}

export function recipes(kinds = Object.keys(KINDS) as ColumnKind[]): fc.Arbitrary<ColumnRecipe> {
  return fc.record({
    kind: fc.constantFrom(...kinds),
    distinct: fc.constantFrom(1, 3, 12, 300, 70000, 2 ** 28),
    naShare: fc.constantFrom(0, 0, 0.1, 0.1, 1),
    skew: fc.constantFrom(1, 1, 8),
    seed: fc.nat(),
  });
}

export function makeColumn({ kind, distinct, naShare, skew, seed }: ColumnRecipe, length: number): Vector {
  const random = randomStream(seed);
  return KINDS[kind](length, () => (random() < naShare ? null : Math.floor(random() ** skew * distinct)));
}

export const shortLengths = fc.oneof(fc.nat(40), fc.nat(3000));
/** Long enough to be cut into several parts and waves. */
export const longLengths = fc.integer({ min: 270_000, max: 300_000 });

/** One text for each row, equal for equal keys. */
export function keyTexts(columns: readonly Vector[]): string[] {
  const spell = (element: unknown): string => (element === null ? "NA" : `=${element}`);
  return Array.from({ length: columns[0].length }, (_, row) =>
    columns.map((column) => spell(column.get(row))).join("|"),
  );
}

/** The table order of two elements that are neither NA nor NaN. */
export function naiveOrder(a: Element, b: Element): number {
  if (typeof a === "string" && typeof b === "string") {
    let i = 0;
    while (i < a.length && a[i] === b[i]) i++;
    return (a.codePointAt(i) ?? -1) - (b.codePointAt(i) ?? -1);
  }
  return (a as number) < (b as number) ? -1 : (a as number) > (b as number) ? 1 : 0;
}

/** The first position at which two sequences differ, or -1. Far quicker than a deep comparison, and as telling. */
export function firstDifference(a: ArrayLike<unknown>, b: ArrayLike<unknown>): number {
  for (let i = 0; i < Math.max(a.length, b.length); i++) if (!Object.is(a[i], b[i])) return i;
  return -1;
}
