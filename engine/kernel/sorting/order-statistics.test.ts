import { expect, test } from "vitest";
import { placeOrderStatistics } from "./order-statistics.ts";

test.each<[string, (i: number) => number]>([
  ["scattered", (i) => Math.sin(i * i)],
  ["sorted", (i) => i],
  ["rising and falling", (i) => Math.abs(i - 2500)],
  ["few distinct", (i) => (i * i) % 3],
])("places order statistics among %s values", (_, valueAt) => {
  const values = Float64Array.from({ length: 5000 }, (_, i) => valueAt(i));
  const sorted = values.toSorted();
  const positions = [4999, 0, 1250, 1251, 2500];
  placeOrderStatistics(values, positions);
  expect(positions.map((i) => values[i])).toEqual(positions.map((i) => sorted[i]));
  expect(values.toSorted()).toEqual(sorted);
});
