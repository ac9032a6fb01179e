import fc from "fast-check";
import { expect, test } from "vitest";
import { CharacterVector } from "../../vector/character.ts";
import { DoubleVector } from "../../vector/double.ts";
import {
  type Element,
  firstDifference,
  longLengths,
  makeColumn,
  naiveOrder,
  recipes,
  shortLengths,
} from "../columns.fixture.ts";
import { gather } from "../moving/gather.ts";
import { isSorted, orderRows, orderRowsAsBase, type SortKey } from "./sort.ts";

function naiveRows(keys: readonly SortKey[]): number[] {
  const columns = keys.map(({ column }) => column.toArray() as Element[]);
  const absence = (element: Element): number => (element === null ? 2 : Number.isNaN(element) ? 1 : 0);
  const compare = (i: number, j: number): number => {
    for (let k = 0; k < keys.length; k++) {
      const [a, b] = [columns[k][i], columns[k][j]];
      const order =
        absence(a) + absence(b) > 0
          ? (absence(a) - absence(b)) * (keys[k].naLast ? 1 : -1)
          : naiveOrder(a, b) * (keys[k].descending ? -1 : 1);
      if (order !== 0) return order;
    }
    return 0;
  };
  return columns[0].map((_, row) => row).sort(compare);
}

const keyRecipes = fc.array(fc.record({ recipe: recipes(), descending: fc.boolean(), naLast: fc.boolean() }), {
  minLength: 1,
  maxLength: 4,
});

test.each([
  ["short", shortLengths, 400],
  ["long", longLengths, 3],
])("%s columns sort as a stable comparison sort does", { timeout: 300_000 }, (_, lengths, numRuns) => {
  const property = fc.property(keyRecipes, lengths, (described, length) => {
    const keys = described.map(({ recipe, ...direction }) => ({ column: makeColumn(recipe, length), ...direction }));
    expect(firstDifference(orderRows(keys), naiveRows(keys))).toBe(-1);
  });
  fc.assert(property, { seed: 1, numRuns, endOnFailure: true });
});

test("columns are sorted exactly when ordering them moves nothing", () => {
  const property = fc.property(fc.array(recipes(), { minLength: 1, maxLength: 3 }), fc.nat(30), (described, length) => {
    const columns = described.map((recipe) => makeColumn(recipe, length));
    const order = orderRows(columns.map((column) => ({ column })));
    expect(isSorted(columns)).toBe(order.every((row, i) => row === i));
    expect(isSorted(columns.map((column) => gather(column, order)))).toBe(true);
  });
  fc.assert(property, { seed: 2, numRuns: 300 });
});

test("a few rows of a large dictionary sort like any others", () => {
  const column = CharacterVector.build(5000, (i) => (i === 7 ? null : `t${i}`)).take([30, 4, 7, 30, 200, 4]);
  expect([...orderRows([{ column }])]).toEqual([2, 4, 0, 3, 1, 5]);
});

test("base R's order uses the dictionary, and ties NA with NaN", () => {
  expect([...orderRowsAsBase([{ column: CharacterVector.from(["b", "A", "é", "a", "Z"]) }])]).toEqual([3, 1, 0, 2, 4]);
  const column = DoubleVector.from([null, Number.NaN, 1, null]);
  expect([...orderRowsAsBase([{ column, naLast: true }])]).toEqual([2, 0, 1, 3]);
});
