import fc from "fast-check";
import { expect, test } from "vitest";
import { transcriptOf } from "./transcript.ts";

const VECTORISED = [
  ".N",
  ".(sum(n), mean(x), prod(n), .GRP, .NGRP)",
  ".(lo = min(x), hi = max(n), w = max(s))",
  ".(sum(x, na.rm = TRUE), mean(n, na.rm = TRUE), median(x), sd(x, na.rm = TRUE), var(n))",
  ".(any(ok), all(ok), uniqueN(s), sum(ok), length(x))",
  "max(x) - min(n) * 2L",
  ".(x - mean(x), n / sum(n), .I, seq_len(.N))",
  ".(cumsum(n), cummax(x), shift(x), shift(n, 2, fill = 0L, type = 'lead'), rev(s))",
  "lapply(.SD, first)",
  "c(lapply(.SD, last), .N)",
  "lapply(.SD, function(v) sum(is.na(v)))",
  ".SD[1]",
  ".SD[2]",
  ".SD[.N]",
  ".SD[which.max(x)]",
  ".SD[x > mean(x, na.rm = TRUE)]",
  "head(.SD, 2)",
  ".(tail(x, 3), tail(s, 3))",
  ".(.I[which.min(n)], s[.N], x[3])",
  ".(sum(x[n > 0]), length(n[!is.na(n)]), mean(x[!is.na(x)]))",
  ".(n[!is.na(n)], .N)",
  ".(sum(x[n > 0], na.rm = TRUE), mean(n[ok]), mean(x[n > 1], na.rm = TRUE), length(s[ok]), uniqueN(s[ok]))",
  "s[ok]",
  ".(if (.N > 1L) max(x) - min(x) else 0, if (TRUE) sum(n) else x)",
  ".(if (anyBig(n)) 'big' else s[1], if (.N > 2) log(x[1]) else if (.N > 1) 1 else 2)",
  ".(if (.N > 2) sum(n) else 0)",
  "if (.N > 2) .SD",
  "{ if (anyBig(fcoalesce(n, 0L))) .(sum(n), max(x, na.rm = TRUE), last = s[.N]) else NULL }",
  "if (sum(ok, na.rm = TRUE) > 1) .(.I, x - mean(x), .N)",
  "if (x[1] > 1) n",
  "if (.N > 1) .SD[which.max(x)]",
  ".SD[.N > 2]",
  ".I[max(n) > 1]",
  ".I[which.max(x)]",
  ".(s[which.min(n)], x[which.min(n)])",
  ".(sum(x), sum(x), which.max(n))",
  ".(sum(s %like% 'p|q'), max(nchar(s)), any(startsWith(s, 'r')))",
  "{ m <- mean(x); d <- abs(x - m); .(m, worst = max(d)) }",
  ".(share(x), round(get(column) / 3, 1), fifelse(ok, n, 0L), n %in% c(1, 2))",
  ".(weighted.mean(x, n), cov(x, n))",
];

const cell = (...values) => fc.constantFrom(...values);
const row = fc.record({
  g: cell("'a'", "'b'", "'C'", "NA_character_"),
  h: cell("1L", "2L", "NA_integer_"),
  n: cell("-2L", "0L", "1L", "2L", "7L", "9L", "NA_integer_"),
  x: cell("-1.5", "0.25", "2", "3", "8", "100", "NA_real_"),
  s: cell("'p'", "'q'", "'r'"),
  ok: cell("TRUE", "FALSE", "NA"),
});

function setUp(rows) {
  const columns = Object.keys(rows[0]).map((name) => `${name} = c(${rows.map((each) => each[name]).join(", ")})`);
  return `DT <- data.table(${columns.join(", ")}); column <- "x"; share <- function(v) v / sum(v)
anyBig <- function(v) any(v > 7)\n`;
}

function outcome(rows, level, query) {
  const { output, error } = transcriptOf(
    `${setUp(rows)}options(datatable.optimize = ${level}); print(${query}, nrows = Inf)`,
  );
  return error?.message ?? output;
}

const rows = fc.array(row, { minLength: 1, maxLength: 25, size: "max" });
const i = cell("", "!is.na(h)", "order(-x)");
const by = cell("by = g", "keyby = .(h, g)", "by = .(big = h > 1)");

test.each(VECTORISED)("%s gives the same vectorised and interpreted", (j) => {
  const [example] = fc.sample(rows, { seed: 1, numRuns: 1 });
  expect(transcriptOf(`${setUp(example)}explain(DT[, ${j}, by = g])`).output).toContain("vectorised");
  expect(
    transcriptOf(`${setUp(example)}options(datatable.optimize = 1); explain(DT[, ${j}, by = g])`).output,
  ).toContain("interpreted");
  fc.assert(
    fc.property(rows, i, by, (rows, i, by) => {
      const query = `DT[${i}, ${j}, ${by}]`;
      expect(outcome(rows, "Inf", query)).toBe(outcome(rows, 1, query));
    }),
    { seed: 7, numRuns: 25 },
  );
});

test.each(["y := x - mean(x)", "n := sum(n)", "let(y = .N, x = cumsum(x))", "c('y', 'z') := .(first(s), shift(n))"])(
  "the update %s gives the same vectorised and interpreted",
  (j) => {
    fc.assert(
      fc.property(rows, i, (rows, i) => {
        const query = `DT[${i}, ${j}, by = g]`;
        expect(outcome(rows, "Inf", query)).toBe(outcome(rows, 1, query));
      }),
      { seed: 7, numRuns: 25 },
    );
  },
);

test("by = .EACHI gives the same vectorised and interpreted", () => {
  fc.assert(
    fc.property(
      rows,
      cell("NA", "NULL"),
      cell(".(.N, sum(x) * k)", ".(x + k, .I)", ".SD[1]", ".(length(x), max(n))"),
      (rows, nomatch, j) => {
        const query = `DT[data.table(g = c("b", "z", "a", "b"), k = 1:4), ${j}, on = "g", by = .EACHI, nomatch = ${nomatch}]`;
        expect(outcome(rows, "Inf", query)).toBe(outcome(rows, 1, query));
      },
    ),
    { seed: 7, numRuns: 80 },
  );
});
