import fc from "fast-check";
import { expect, test } from "vitest";
import { doubleToText } from "../../vector/number-text.ts";
import { POINT } from "./dialect.ts";
import { writeDouble } from "./write-values.ts";

const decimal = fc
  .tuple(
    fc.oneof(fc.integer({ min: -200, max: 200 }), fc.integer(), fc.maxSafeInteger()),
    fc.integer({ min: -12, max: 8 }),
  )
  .map(([digits, exponent]) => Number(`${digits % 1e15}e${exponent}`))
  .filter((value) => Math.abs(value) < 1e15);

test("a double is written as it is converted to text", () => {
  const bytes = new Uint8Array(100);
  const property = fc.property(decimal, fc.constantFrom(0, -3, 5), (value, penalty) => {
    const end = writeDouble(new DataView(bytes.buffer), 0, value, POINT, penalty);
    expect(String.fromCharCode(...bytes.subarray(0, end))).toBe(doubleToText(value, 15, penalty));
  });
  fc.assert(property, { seed: 1, numRuns: 20_000 });
});
