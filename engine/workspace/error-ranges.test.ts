import { expect, test } from "vitest";
import { transcriptOf } from "./transcript.ts";

test.each([
  ["DT[dealy > 1]", "dealy"],
  ['DT[, .N, by = "Origin"]', '"Origin"'],
  ['DT[, c("delay", "x")]', 'c("delay", "x")'],
  ['DT[, .SD, .SDcols = "x"]', '"x"'],
  ["DT[DT, on = .(x)]", ".(x)"],
  ['DT[, .(a = delay + "1"), by = origin]', 'delay + "1"'],
  ["if (TRUE) { 1; if (NA) 2 }", "NA"],
])("the error in %s points at %s", (code, culprit) => {
  const { text, start, end } = transcriptOf(`DT <- data.table(delay = 1:2, origin = "a")\n${code}`).error.range;
  expect(text.slice(start, end)).toBe(culprit);
});
