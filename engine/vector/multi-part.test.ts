import { expect, test } from "vitest";
import { concatenate } from "./combine.ts";
import { DoubleVector } from "./double.ts";
import { LogicalVector } from "./logical.ts";
import { MultiPartVector } from "./multi-part.ts";

const sample = () => new MultiPartVector(Float64Array.of(1, 2, 3), [DoubleVector.from([10, 20, 30])]);
const pairs = (vector) => vector.toArray().map((value, i) => [value, vector.parts[0].get(i)]);

test("a selection moves every part", () => {
  expect(pairs(sample().take([2, -1]))).toEqual([
    [3, 30],
    [null, null],
  ]);
});

test("a write to a copy leaves the original's parts alone", () => {
  const original = sample();
  const copy = original.copy();
  copy.put([0], original.at(2));
  expect(pairs(copy)[0]).toEqual([3, 30]);
  expect(pairs(original)[0]).toEqual([1, 10]);
});

test("joining keeps the parts, even after a plain NA", () => {
  expect(pairs(concatenate([LogicalVector.of(null), sample().at(1)]))).toEqual([
    [null, null],
    [2, 20],
  ]);
});
