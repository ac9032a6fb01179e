import { expect, test } from "vitest";
import { DoubleVector } from "../../vector/double.ts";
import { applyElementary } from "./maths.kernel.ts";

test("NA and NaN stay apart in every part of a long vector", () => {
  const pattern = [4, null, NaN];
  const { result, madeNaN } = applyElementary(
    "sqrt",
    DoubleVector.build(300_000, (i) => pattern[i % 3]),
    0,
  );
  expect(result.toArray().findIndex((value, i) => !Object.is(value, [2, null, NaN][i % 3]))).toBe(-1);
  expect(madeNaN).toBe(false);
});

test("a number outside the domain is reported from the last part too", () => {
  const x = DoubleVector.build(300_000, (i) => (i === 299_999 ? -1 : 1));
  expect(applyElementary("log", x, 0).madeNaN).toBe(true);
});
