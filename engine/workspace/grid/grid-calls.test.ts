import fc from "fast-check";
import { beforeEach, describe, expect, test } from "vitest";
import { roundEdges } from "../profile/axis.ts";
import type { GridCalls, Histogram, Output, Position, TableView } from "../protocol.ts";
import { Workspace } from "../workspace.ts";
import { gridCalls } from "./grid-calls.ts";

let workspace: Workspace;
let calls: GridCalls;
beforeEach(() => {
  workspace = new Workspace();
  calls = gridCalls(workspace);
});

function run(code: string): Output[] {
  const outputs: Output[] = [];
  const { error } = workspace.run(code, (notice) => notice.kind === "outputs" && outputs.push(...notice.outputs));
  expect(error).toBeNull();
  return outputs;
}

const show = (code: string): TableView => run(code).find((output) => output.kind === "table").table;
const printed = (code: string): string => run(`cat(${code})`).reduce((all, output) => all + output.text, "");
const columnOf = (values: string): TableView => show(`set.seed(1); DT <- data.table(x = ${values}); DT`);
const profile = (values: string) => calls.profileColumn(columnOf(values), 0);

function figures(values: string): Record<string, string> {
  const details = calls.detailColumn(columnOf(values), 0);
  return Object.fromEntries(details.figures.flat().map(({ name, text }) => [name, text]));
}

describe("a histogram", () => {
  test.each([
    "c(rnorm(500), NA, NaN, Inf, -Inf, 1e9)",
    "(0:100) / 10",
    "c(1:12, NA, 1000L, rep(3L, 200))",
    "c(-.Machine$integer.max, NA, .Machine$integer.max)",
    "c(-1.7e308, 0, 1.7e308)",
    "c(1, 1 + 2e-16 * 1:3)",
    "c(1e-320, 2e-320)",
    'as.IDate("2001-01-15") + 0:20',
    'as.Date("1969-01-15") + c(0.5, 1:900)',
    'as.POSIXct("2024-11-02 20:00", tz = "America/New_York") + 600 * 0:100',
    'as.POSIXct("2024-03-09 20:00", tz = "America/New_York") + 600 * 0:100',
    'as.ITime("06:00") + 60L * 0:500',
    'as.difftime(1:90, units = "mins")',
    'bit64::as.integer64("9007199254740993") + c(0:20, NA)',
    'bit64::as.integer64(c("-9223372036854775807", "5", "9223372036854775807"))',
  ])("has bars that hold the very rows which their bounds select: %s", (values) => {
    const { shape, rowCount, missingCount } = profile(values);
    const { bins, isDiscrete } = shape as Histogram;
    const filters = bins.map(({ from, to }, i) =>
      [i > 0 && `x >= ${from.code}`, i < bins.length - 1 && `x ${isDiscrete ? "<=" : "<"} ${to.code}`].filter(Boolean),
    );
    const counts = printed(
      filters.map((parts) => `DT[, sum(${parts.join(" & ") || "TRUE | x"}, na.rm = TRUE)]`).join(", "),
    );
    expect(bins.map(({ count }) => count).join(" ")).toBe(counts);
    expect(bins.reduce((sum, { count }) => sum + count, missingCount)).toBe(rowCount);
    expect(bins.length).toBeLessThan(36);
  });

  test("sets outliers apart", () => {
    const { bins, ends } = profile("c(runif(1000), 1e9)").shape as Histogram;
    expect(bins.at(-1)).toMatchObject({ from: { code: "1" }, to: null, count: 1 });
    expect(ends[1]).toBe("1B");
  });

  test("cuts dates by the calendar", () => {
    const { bins } = profile('as.IDate("2001-01-15") + 0:700').shape as Histogram;
    expect(bins[1]).toMatchObject({ from: { code: 'as.IDate("2001-02-01")' }, count: 28 });
  });

  test("has few edges, which ascend and span any range", () => {
    const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
    fc.assert(
      fc.property(finite, finite, (a, b) => {
        const edges = roundEdges(Math.min(a, b), Math.max(a, b), false);
        expect(edges[0]).toBeLessThanOrEqual(Math.min(a, b));
        expect(edges.at(-1)).toBeGreaterThan(Math.max(a, b));
        expect(edges.length).toBeLessThan(35);
        expect(edges.every((edge, i) => i === 0 || edge > edges[i - 1])).toBe(true);
      }),
      { seed: 1, numRuns: 1000 },
    );
  });
});

describe("a summary", () => {
  test.each([
    ['c("a", NA, "NA", "NA", "q\\"")', 1, ['"NA"', '"a"', '"q\\""']],
    ['factor(c("u", "v", "v", NA), c("w", "u", "v"))', 1, ['"v"', '"u"']],
    ["c(TRUE, NA, FALSE, TRUE)", 1, ["TRUE", "FALSE"]],
    ["c(0.1 + 0.2, NaN, Inf, Inf)", 1, ["Inf", "0.30000000000000004"]],
    ["list(1L, NA, 2L, NULL)", 1, [null, null]],
    ["c(NA_real_, NaN)", 2, undefined],
    ["bit64::as.integer64(c(NA, NA))", 2, undefined],
    ["integer()", 0, undefined],
    ["character()", 0, undefined],
  ])("counts the missing and the top values of %s", (values, missing, codes) => {
    const { missingCount, shape } = profile(values);
    expect([missingCount, shape?.values.map(({ code }) => code)]).toEqual([missing, codes]);
    expect(figures(values).Missing).toBe(String(missing));
  });

  test("gives R's quantiles and moments", () => {
    expect(figures("c(1, 2, 2, 4, 10.5, NA, NaN)")).toEqual({
      ...{ Rows: "7", Missing: "2", "Of these, NaN": "1", Distinct: "4", Mean: "3.9", "Std. deviation": "3.847077" },
      ...{ Minimum: "1", "5%": "1.2", "25%": "2", Median: "2", "75%": "4", "95%": "9.2", Maximum: "10.5" },
    });
    expect(figures('bit64::as.integer64("9007199254740993") + 2:0').Median).toBe("9007199254740994");
    expect(figures('as.Date("2001-01-01") + c(3, 0, NA, 1)')).toMatchObject({ Median: "2001-01-02", Distinct: "3" });
  });

  test("is kept until its column is written to, and is not given for an outdated view", () => {
    const before = show("DT <- data.table(x = c(1, 2), y = 0); DT[1, x := 1]");
    const first = calls.profileColumn(before, 0);
    expect(calls.profileColumn(show("DT[, y := 1]"), 0)).toBe(first);
    expect(calls.profileColumn(before, 0)).toBeNull();
    expect(calls.profileColumn(show("DT[1, x := NA]"), 0).missingCount).toBe(1);
  });
});

describe("a copy", () => {
  test("is exact, and guards text but not numbers", () => {
    const table =
      show(`data.table(\`=a\` = c(-1 / 3, NA, NaN), s = c("=1+1", "-5", 'a\\t"b'), f = factor(c("@x", NA, "NA")),
      t = as.POSIXct("2024-01-01 10:00:00", tz = "Asia/Tokyo") + c(0, 0.25, NA))`);
    expect(
      calls.copyCells(table, { rows: { start: 0, end: 3 }, columns: [1, 0, 2, 3] }, true).text.split("\n"),
    ).toEqual([
      "s\t'=a\tf\tt",
      "'=1+1\t-0.3333333333333333\t'@x\t2024-01-01 10:00:00",
      "'-5\t\t\t2024-01-01 10:00:00.25",
      '"a\t""b"\tNaN\tNA\t',
    ]);
  });

  test("takes 50 million characters and no more", () => {
    const table = columnOf('c(rep(strrep("a", 1e6), 50), "b")');
    const copy = (end: number) => calls.copyCells(table, { rows: { start: 0, end }, columns: [0] }, false);
    expect(copy(50).text.length).toBe(50e6 + 49);
    expect(copy(51).refusal).toContain("50,000,000 characters");
  });

  test("is whole at a limit, and refused past it", () => {
    const copy = (code, end) => calls.copyCells(columnOf(code), { rows: { start: 0, end }, columns: [0] }, false);
    expect(copy("1:1000001", 1e6).text.slice(-8)).toBe("\n1000000");
    expect(copy("1:1000001", 1e6 + 1).refusal).toContain("1,000,000 cells");
    const texts = 'c(rep(strrep("a", 1e4), 5000), "b")';
    expect(copy(texts, 5000).text.length).toBe(5e7 + 4999);
    expect(copy(texts, 5001).refusal).toContain("50,000,000 characters");
  });
});

describe("a search", () => {
  test.each([
    ['c("Ärger", "bär", "BAR", NA)', "ÄR", [0, 1]],
    ['factor(c("Bar", "x", NA, "rebar"))', "bar", [0, 3]],
    ['c("NA", NA, "x")', "NA", [0, 1]],
    ["c(12, 120, 12.5, NA)", "12", [0]],
    ["c(pi, 3.136, 3.15, -pi)", "3.14", [0, 1]],
    ["c(NA, NaN, 1)", "NaN", [1]],
    ["c(NA, 1L)", "-2147483648", []],
    ['bit64::as.integer64("9007199254740992") + 0:1', "9007199254740993", [1]],
    ['as.IDate("2001-01-31") + c(0, 1, 28, 29)', "2001-02", [1, 2]],
    ['as.POSIXct("2024-01-01 10:00", tz = "Asia/Tokyo") + c(-1, 0, 3599, 3600)', "2024-01-01 10", [1, 2]],
    ['as.ITime(c("10:30:05", "10:31:00"))', "10:30", [0]],
  ])("in %s for %s", (values, query, rows) => {
    const table = columnOf(values);
    const block = { rows: { start: 0, end: table.rowCount }, columns: [0] };
    expect(calls.listMatches(table, { query, columns: [0] }, block).map(({ row }) => row)).toEqual(rows);
  });

  test("steps row by row in the order of the columns on show, and round the ends", () => {
    const table = show("DT <- data.table(a = integer(2e5), b = 0L); DT[c(5, 150000), a := 7L][c(5, 4097), b := 7L]");
    const search = { query: "7", columns: [1, 0] };
    const cells = [
      [4, 1],
      [4, 0],
      [4096, 1],
      [149999, 0],
    ].map(([row, column]): Position => ({ row, column }));
    cells.forEach((cell, i) => {
      for (const [direction, step] of [
        ["here", 0],
        ["next", 1],
        ["previous", 3],
      ] as const) {
        const at = (i + step) % 4;
        expect(calls.findMatch(table, search, cell, direction)).toEqual({
          count: 4,
          match: { ...cells[at], ordinal: at + 1 },
        });
      }
    });
  });
});
