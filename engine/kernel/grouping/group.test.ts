import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { DoubleVector } from "../../vector/double.ts";
import type { Vector } from "../../vector/vector.ts";
import { firstDifference, keyTexts, longLengths, makeColumn, recipes, shortLengths } from "../columns.fixture.ts";
import { matchRows } from "../joining/match.ts";
import { setNumericRounding } from "../keys/numeric-rounding.ts";
import { gather } from "../moving/gather.ts";
import { isSorted } from "../sorting/sort.ts";
import { groupRows, groupSizes, layOutGroups } from "./group.ts";

const keyRecipes = fc.array(recipes(), { minLength: 1, maxLength: 5 });
const SIZES = [
  ["short", shortLengths, 400],
  ["long", longLengths, 3],
] as const;

function expectNaiveGroups(columns: readonly Vector[]): void {
  const rowsByKey = new Map<string, number[]>();
  keyTexts(columns).forEach((key, row) => void (rowsByKey.get(key)?.push(row) ?? rowsByKey.set(key, [row])));
  const groups = [...rowsByKey.values()];
  const grouping = groupRows(columns);
  expect(grouping.groupCount).toBe(groups.length);
  expect(
    firstDifference(
      grouping.firstRow,
      groups.map((rows) => rows[0]),
    ),
  ).toBe(-1);
  expect(
    firstDifference(
      groupSizes(grouping),
      groups.map((rows) => rows.length),
    ),
  ).toBe(-1);
  expect(firstDifference(layOutGroups(grouping).rows, groups.flat())).toBe(-1);
}

test.each(SIZES)("%s columns group as a Map of their keys does", { timeout: 300_000 }, (_, lengths, numRuns) => {
  const property = fc.property(keyRecipes, lengths, (described, length) =>
    expectNaiveGroups(described.map((recipe) => makeColumn(recipe, length))),
  );
  fc.assert(property, { seed: 3, numRuns, endOnFailure: true });
});

test.each(["sparse", "fractions"] as const)("nearly distinct %s keys group alike", { timeout: 60_000 }, (kind) => {
  expectNaiveGroups([makeColumn({ kind, distinct: 4e6, naShare: 0.01, skew: 1, seed: 1 }, 300_000)]);
});

test("the few rows that tie on their first keys are told apart by the others", () => {
  const kinds = ["fractions", "dense", "integer64", "fractions", "days"] as const;
  const recipeOf = (kind, seed) => ({ kind, distinct: seed === 0 ? 30_000 : 2, naShare: 0.01, skew: 1, seed });
  expectNaiveGroups(kinds.map((kind, seed) => makeColumn(recipeOf(kind, seed), 3000)));
});

test("many interleaved groups are laid out in row order", () => {
  expectNaiveGroups([makeColumn({ kind: "dense", distinct: 5000, naShare: 0.01, skew: 1, seed: 1 }, 200_000)]);
});

test("sorted groups are the same groups in the order of their keys", () => {
  const property = fc.property(keyRecipes, shortLengths, (described, length) => {
    const columns = described.map((recipe) => makeColumn(recipe, length));
    const { groupCount, groupOfRow, firstRow } = groupRows(columns, { sorted: true });
    const keys = keyTexts(columns);
    expect(groupCount).toBe(new Set(keys).size);
    expect(keys.every((key, row) => keys[firstRow[groupOfRow[row]]] === key)).toBe(true);
    expect(isSorted(columns.map((column) => gather(column, firstRow)))).toBe(true);
  });
  fc.assert(property, { seed: 4, numRuns: 150 });
});

test.each(SIZES)("%s columns match as a Map of their keys does", { timeout: 300_000 }, (_, lengths, numRuns) => {
  const property = fc.property(keyRecipes, lengths, fc.oneof(lengths, fc.nat(50)), (described, length, needleCount) => {
    const haystack = described.map((recipe) => makeColumn(recipe, length));
    const needles = described.map((recipe) =>
      makeColumn({ ...recipe, distinct: recipe.distinct + 1, seed: recipe.seed + 1 }, needleCount),
    );
    const firstRows = new Map(
      keyTexts(haystack)
        .map((key, row) => [key, row] as const)
        .reverse(),
    );
    const expected = keyTexts(needles).map((key) => firstRows.get(key) ?? -1);
    expect(firstDifference(matchRows(needles, haystack), expected)).toBe(-1);
  });
  fc.assert(property, { seed: 5, numRuns, endOnFailure: true });
});

test("numeric rounding joins doubles that differ in their last bytes", () => {
  onTestFinished(() => setNumericRounding(0));
  const column = DoubleVector.from([0.6, 0.2 * 3, 1 - 2 ** -53, 1]);
  expect(groupRows([column]).groupCount).toBe(4);
  setNumericRounding(2);
  expect([...groupRows([column]).groupOfRow]).toEqual([0, 0, 1, 1]);
  expect(groupRows([column], { exact: true }).groupCount).toBe(4);
});
