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

const FUSED_CONDITIONS = [
  "x > 0 & n <= 4 | !ok",
  "!(x == y) | is.na(n / y)",
  "!is.na(x) & (x - 1) * 2 < y + (x / (y - outer))",
  "x %between% c(0, outer) & n %between% 2:3",
  "day >= as.Date('2020-01-02') & day != start",
  "word == 'b' | word != 'absent' & ok",
  "n < 2 | n > 4L & n != 99999 | n == 3.5",
  "n >= 2147483647 | n <= -2147483647 | n > NA_integer_ | ok == 1",
  "word == NA_character_ | n > .N - 140000",
];

const OTHER_CONDITIONS = [
  "n * n > 4L",
  "x %between% c(NA, 1)",
  "day > '2020-01-02'",
  "word < 'B'",
  "factor(word) == 'b' & x > 0",
  "x > c(0, 1, 2)",
];

function resultOf(code) {
  const { output, error } = transcriptOf(`rows <- 140001; outer <- 3; start <- as.IDate("2020-01-03")
    DT <- data.table(n = rep_len(c(1:5, NA, 99999L), rows), x = rep_len(c(0, 1.5, NA, NaN, Inf), rows),
      y = rep_len(c(NaN, -2, NA, 1.5), rows), ok = rep_len(c(TRUE, NA, FALSE), rows),
      day = as.Date("2020-01-01") + rep_len(c(0:9, NA), rows), word = rep_len(c("a", "b", NA, "c"), rows))
    suppressWarnings(${code})`);
  return error?.message ?? output;
}

test.each(FORMULAS)("%s on long columns is what its operators give one by one", (formula) => {
  expect(resultOf(`cat(identical(DT[, ${formula}], DT[, identity(${formula})]))`)).toBe("TRUE");
});

test.each([...FUSED_CONDITIONS, ...OTHER_CONDITIONS])("%s finds the rows that its operators flag", (condition) => {
  const agrees = (i) => `identical(DT[${i}, which = TRUE], which(DT[, ${i}]))`;
  expect(resultOf(`cat(${agrees(condition)}, ${agrees(`!(${condition})`)})`)).toBe("TRUE TRUE");
});

test("a user's method for dates is not passed over", () => {
  const code = "{ `>.Date` <- function(a, b) unclass(a) < 0; cat(DT[day > as.Date('2020-01-02'), .N]) }";
  expect(resultOf(code)).toBe("0");
});
