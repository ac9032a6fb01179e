import { expect, test } from "vitest";
import { transcriptOf } from "./transcript.ts";

const FORMULAS = [
  "n * x + n / 2",
  "(x - y) / (y + 1L) ^ (ok - 0.5)",
  "x + (y * (n / (x - NA_real_)))",
  "n * n + x",
  "1 + 2",
  "day + x * 2",
  "x + outer",
];

test.each(FORMULAS)("%s on long columns is what its operators give one by one", (formula) => {
  const { output, error } = transcriptOf(`rows <- 140001; outer <- 3
    DT <- data.table(n = rep_len(c(1:5, NA, 99999L), rows), x = rep_len(c(0, 1.5, NA, NaN, Inf), rows),
      y = rep_len(c(NaN, -2, NA), rows), ok = rep_len(c(TRUE, NA), rows), day = as.Date("2020-01-01"))
    suppressWarnings(cat(identical(DT[, ${formula}], DT[, identity(${formula})])))`);
  expect([output, error?.message]).toEqual(["TRUE", undefined]);
});
