import { expect, test } from "vitest";
import { transcriptOf } from "../../workspace/transcript.ts";

test.each([
  ["?nrow", "base::nrow(x)"],
  ['help("nrow", package = base)', "base::nrow(x)"],
  ["?base::nrow(1)", "base::nrow(x)"],
  ["?.SD", "data.table::.SD"],
  ["?keyby", "keyby is an argument of DT[i, j, by, ...]"],
  ["nrow <- function(a, b = 1 + 2) a; help(nrow)", "nrow(a, b = 1 + 2)"],
])("outside the notebook, %s prints how it is called", (code, line) => {
  expect(transcriptOf(code).output).toBe(`${line}\n`);
});

test.each([
  ["?fraed", "Did you mean `fread`?"],
  ["?mutate", "With data.table, write"],
  ["mine <- 1; help(mine)", "str(mine)"],
  ["?stats::fread", "stats has no such name"],
])("%s says why there is no help, and is no error", (code, reason) => {
  const { messages, error } = transcriptOf(code);
  expect(messages).toContain(reason);
  expect(error).toBeFalsy();
});
