import fc from "fast-check";
import { expect, test } from "vitest";
import { transcriptOf } from "./transcript.ts";

const keys = (maxLength) =>
  fc.array(fc.constantFrom("1", "2", "3", "4", "5", "NA_real_"), { minLength: 1, maxLength, size: "max" });
const update = fc.constantFrom(
  ["v", "i.w"],
  ["new", "v * i.w + 1"],
  ["c('v', 's')", ".(w, i.s)"],
  ["f", "i.s"],
  ["v", "i.k + x.k"],
);

test("an update join that looks its rows up does what one that lists them does", () => {
  const property = fc.property(keys(20), keys(5), update, (ofX, ofI, [target, value]) => {
    const outcome = (code) =>
      transcriptOf(`x <- data.table(k = c(${ofX}), s = "old", f = factor("old"))[, v := .I / 2]
        i <- data.table(k = c(${ofI}))[, let(w = .I * 10, s = letters[.I])]
        x[i, on = "k", ${target} := ${code}]; print(x); print(levels(x$f)); print(.Last.updated)`);
    expect(outcome(value).error).toBeFalsy();
    expect(outcome(value)).toEqual(outcome(`identity(${value})`));
  });
  fc.assert(property, { seed: 3, numRuns: 200 });
});
