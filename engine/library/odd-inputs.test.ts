import { expect, test } from "vitest";
import { transcriptOf } from "../workspace/transcript.ts";

test.each([
  ["`diag<-`(data.frame(a = 1:2, b = 3:4), NA)", "on a data frame"],
  ["expand.grid(sum)", "combines vectors"],
  ['numeric_version(list(1, "a"))', "is no version"],
  ["RNGversion(NULL)", "generator"],
  ['agrep("a", "a", NULL)', "cannot be empty"],
  ['stringr::str_sort("a", locale = "a")', "is no locale"],
  ["list2DF(expression(a))", "list of vectors"],
  ["formatC(1, digits = Inf)", "up to 8192"],
  ['encodeString("a", width = Inf)', "cannot be padded"],
  ['saveRDS(sum, "f.rds")', "saving a value of type"],
  ['writeLines("a,b", "f.rds"); readRDS("f.rds")', "damaged"],
  ["eigen(matrix(1:4, 2))", "not symmetric"],
])("%s is a clear error", (code, message) => {
  expect(transcriptOf(code).error?.message).toContain(message);
});
