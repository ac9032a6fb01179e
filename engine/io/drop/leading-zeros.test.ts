import fc from "fast-check";
import { expect, test } from "vitest";
import { DEFAULT_DIALECT } from "../csv/dialect.ts";
import { textSource } from "../files.ts";
import { mayHoldLeadingZeros } from "./leading-zeros.ts";

test("a leading zero is found at any offset, as a regular expression finds it", () => {
  const body = fc.string({ unit: fc.constantFrom(...'000119|\n" -.:xé°'), maxLength: 24 });
  const dialect = { ...DEFAULT_DIALECT, separator: "|".charCodeAt(0) };
  const property = fc.property(body, (rows) => {
    const text = `a|b\n${rows}`;
    expect(mayHoldLeadingZeros(textSource(text), dialect)).toBe(/[|\n" ]-?0\d+([|\n" .]|$)/.test(text));
  });
  fc.assert(property, { numRuns: 3000 });
});
