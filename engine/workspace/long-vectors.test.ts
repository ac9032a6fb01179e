import { expect, test } from "vitest";
import { transcriptOf } from "./transcript.ts";

// Long vectors take kernels that short ones do not. Runs of gaps here span whole parts, and start and end the vectors.
const VECTORS = `rows <- 400000
  gappy <- function(values, gap) { values[c(1:3, 60000:210000, sample(rows, 50000), rows - 0:2)] <- gap; values }
  x <- gappy(runif(rows), NA); x[c(2, 9, rows)] <- NaN
  y <- replace(runif(rows), sample(rows, 1e5), NA)
  n <- gappy(seq_len(rows), NA)
  word <- gappy(sample(letters, rows, TRUE), NA)
  last_value <- function(v, fill) c(fill, v)[cummax(seq_along(v) * !is.na(v)) + 1]
  or_else <- function(a, b) { b <- rep_len(b, rows); at <- is.na(a) & !is.na(b); a[at] <- b[at]; a }`;

test.each([
  ["nafill(x, fill = 2)", "or_else(x, 2)"],
  ["nafill(x)", "replace(x, is.na(x), NA)"],
  ["nafill(x, 'locf')", "last_value(x, NA)"],
  ["nafill(n, 'locf', fill = 0L)", "last_value(n, 0L)"],
  ["nafill(x, 'nocb', fill = -1)", "rev(last_value(rev(x), -1))"],
  ["nafill(as.IDate(n), 'nocb')", "as.IDate(rev(last_value(rev(n), NA)))"],
  ["shift(x, 2)", "c(NA, NA, head(x, -2))"],
  ["shift(word, -1, 'end')", "c(word[-1], 'end')"],
  ["shift(n, rows + 1)", "rep(NA_integer_, rows)"],
  ["fcoalesce(x, y)", "or_else(x, y)"],
  ["fcoalesce(n, rev(n), 7L)", "or_else(or_else(n, rev(n)), 7L)"],
  ["fcoalesce(word, toupper(rev(word)), '?')", "or_else(or_else(word, toupper(rev(word))), '?')"],
  ["fifelse(y > 0.5, x, 1, na = -x)", "replace(ifelse(y > 0.5, x, 1), is.na(y), -x[is.na(y)])"],
  ["fifelse(y > 0.5, 'high', word)", "replace(replace(word, which(y > 0.5), 'high'), is.na(y), NA)"],
])("%s is %s", (code, model) => {
  const { output, error } = transcriptOf(`${VECTORS}\ncat(identical(${code}, ${model}))`);
  expect(error?.message ?? output).toBe("TRUE");
});
