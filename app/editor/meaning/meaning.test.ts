import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { isWorthPreviewing } from "../preview/worth-previewing.ts";
import { parse } from "../syntax/parse.ts";
import type { Program } from "../syntax/tree.ts";
import { queryParts } from "./parts.ts";
import { readQueryAt } from "./sentence.ts";
import { subjectAt } from "./subject.ts";
import { type Knowledge, suggestAt } from "./suggestions.ts";
import type { Binding } from "./tables.ts";

function table(name: string, columns: Record<string, string>, isDataTable = true): [string, Binding] {
  const shape = { name, isDataTable, columns: Object.entries(columns).map(([name, type]) => ({ name, type })) };
  return [name, { summary: "table", table: shape, parameters: null }];
}

const variables = new Map<string, Binding>([
  table("flights", { carrier: "char", delay: "num", arr_delay: "num", "tail no": "char" }),
  table("airlines", { carrier: "char", name: "char" }),
  table("frame", { a: "int" }, false),
  ["m", { summary: "matrix, 2 × 2", table: null, parameters: null }],
  ["cols", { summary: "character, length 2", table: null, parameters: null }],
  ["fit", { summary: "list", table: null, parameters: null, fields: ["coef"] }],
  ["median", { summary: "function", table: null, parameters: ["values", "weight"] }],
]);

const known: Knowledge = {
  variables,
  files: ["sales 1.csv", "b.csv"],
  library: new Map([
    ["mean", { package: "base", parameters: ["x", "na.rm", "..."] }],
    ["delayedAssign", { package: "base", parameters: [] }],
  ]),
};

/** `‸` marks the cursor, which is otherwise at the end. */
function at(marked: string): [Program, number] {
  return [parse(marked.replace("‸", "")), marked.includes("‸") ? marked.indexOf("‸") : marked.length];
}

describe("completion", () => {
  const ALL = ["carrier", "delay", "arr_delay", "`tail no`"];
  test.each<[string, string[]]>([
    ["fli", ["flights"]],
    ["flights[‸]", ALL],
    ["flights[del", ["delay", "arr_delay", "delayedAssign"]],
    ["flights[, .(x = sum(arr‸)), by = carrier]", ["arr_delay"]],
    ["flights[, .N, by = ", ALL],
    ["flights[, .N, ke", ["keyby = "]],
    ["flights[, .S", [".SD", ".SDcols = "]],
    ["flights[, mean(delay, na", ["na.rm = "]],
    ["flights[`t‸`]", ["`tail no`"]],
    ['flights[, .SD, .SDcols = c("delay", "t‸")]', ["tail no"]],
    ['flights[, .N, by = "delay,c', ["carrier"]],
    ['flights[airlines, on = "‸"]', ["carrier", "delay", "arr_delay", "tail no", "name"]],
    ['flights[airlines, on = "carrier", z := i.', ["i.carrier", "i.name"]],
    ['flights[airlines, x.d‸, on = "carrier"]', ["x.delay"]],
    ['flights[airlines, on = "carrier"][', [...ALL, "name"]],
    ["flights[, .(worst = max(delay), .N), by = carrier][", ["carrier", "worst", "N"]],
    ["flights[, speed := 1][, delay := NULL][", ["carrier", "arr_delay", "`tail no`", "speed"]],
    ['flights[, lapply(.SD, mean), keyby = carrier, .SDcols = "delay"][', ["carrier", "delay"]],
    ["flights[, .SD[which.max(arr", ["arr_delay"]],
    ["flights[delay > 1] |> _[car", ["carrier"]],
    ["flights |> setkey(car", ["carrier"]],
    ["setorder(flights, -car", ["carrier"]],
    ['setnames(flights, "car', ["carrier"]],
    ['x <- data.table(p = 1, q = 2)\nsetnames(x, "p", "r")\nx[, s := 1]\nx$', ["r", "q", "s"]],
    ["flights$", ALL],
    ['flights[["de', ["delay", "arr_delay"]],
    ["fit$", ["coef"]],
    ['fread("', ["sales 1.csv", "b.csv"]],
    ["median(1, w", ["weight = ", "while"]],
    ["twice <- function(amount) amo", ["amount"]],
    ["twice <- function(amount) 1\ntwice(amo", ["amount = "]],
  ])("of %s", (code, expected) => {
    expect(suggestAt(...at(code), known)?.list.map(({ insert }) => insert)).toEqual(expected);
  });

  test.each([
    'flights[carrier == "c',
    "flights[, 1] # del",
    "flights[delay > 1",
    "flights[carrier",
    "flights[, ",
    "frame[",
    'fread("b.csv", sep = "',
    "function(flights) flights$",
    "flights <- 1; flights$",
  ])("is silent after %s", (code) => {
    expect(suggestAt(...at(code), known)).toBeNull();
  });

  test("gives types, and replaces both backticks", () => {
    expect(suggestAt(...at("flights[`t‸`]"), known)).toMatchObject({ from: 8, to: 11, list: [{ detail: "char" }] });
  });
});

describe("the hint", () => {
  const read = (code: string): string | undefined =>
    readQueryAt(...at(code), variables)
      ?.map(({ text }) => text)
      .join("");

  test.each([
    ["[delay > 60, .N, by = carrier]", "keep rows where delay is over 60, and count them for each carrier"],
    ["[a == 1 & (b <= 2 | !is.na(c))]", "keep rows where a is 1 and (b is at most 2 or c is not missing)"],
    ["[!(a > 1 & b)]", "keep rows where it is not so that (a is over 1 and b is true)"],
    ['[!a %in% c("x", "y")]', 'keep rows where a is not one of "x", "y"'],
    ["[a %between% c(1, 2)]", "keep rows where a is between 1 and 2"],
    ["[a == NA]", "take the rows that a == NA selects"],
    ["[order(-delay, carrier)][1:3]", "sort the rows by delay descending, then carrier; then take rows 1 to 3"],
    ["[order(delay, decreasing = TRUE)]", "take the rows that order(delay, decreasing = TRUE) selects"],
    ["[, .(a, z = b)]", "pick a and b as z"],
    ['[, !c("a", "b")]', "pick every column but a and b"],
    ["[, 1:2]", "take 1:2"],
    [
      "[keyby = .(a, m = month(d)), j = .(x = mean(b, na.rm = TRUE))]",
      "compute the mean of b (ignoring NA) as x for each a and m (month(d)), in sorted order",
    ],
    ["[, median(delay), cols]", "compute median(delay) for each group given by cols"],
    ['[, lapply(.SD, sum), by = "a,b", .SDcols = c("x", "y")]', "apply sum to x and y for each a and b"],
    ["[, .SD[which.max(delay)], carrier]", "take the row with the highest delay for each carrier"],
    [
      '[airlines, on = "carrier", nomatch = NULL]',
      "find the rows that match each row of airlines on carrier, dropping what has no match",
    ],
    ["[!airlines, on = .(carrier)]", "keep rows that have no match in airlines on carrier"],
    ['[.("AA"), mult = "last"]', 'find the last row that matches .("AA") on the key'],
    ["[cols]", "take the rows that cols selects"],
    ["[a > 1, which = TRUE]", "keep rows where a is over 1, and give their row numbers"],
  ])("reads %s", (brackets, words) => {
    expect(read(`flights${brackets}`)).toBe(`From flights, ${words}`);
  });

  test.each([
    ["[delay < 0, delay := 0]", "for rows where delay is under 0, set delay to 0"],
    ["[, let(a = .N, b = NULL), by = g]", "set a to the number of rows and remove b for each g"],
    ["[order(d), (cols) := 1]", "going through the rows by d, set the columns given by cols to 1"],
  ])("reads the update %s", (brackets, words) => {
    expect(read(`flights${brackets}`)).toBe(`In flights, ${words}`);
  });

  test("names the parts of an unfinished query", () => {
    expect(read("flights[delay > ‸]")).toBe("i: which rows · j: what to compute · by: for which groups");
  });

  test.each(["m[1, 2]", "frame[1]", "unknown[a > 1]", 'flights[, f(x), env = list(f = "sum")]'])("skips %s", (code) => {
    expect(read(code)).toBeUndefined();
  });
});

test("the parts of queries are found by name and by place, at any depth", () => {
  const code = "flights[keyby = g, m[1, 2], .SD[.N], on = 'a']";
  const parts = queryParts(parse(code), variables).map(({ slot, from, to }) => `${slot}: ${code.slice(from, to)}`);
  expect(parts).toEqual(["by: keyby = g", "i: m[1, 2]", "j: .SD[.N]", "i: .N"]);
});

test.each([
  ["flights[‸delay > 1]", { kind: "column", type: "num" }],
  ["flights$dela‸y", { kind: "column", table: { name: "flights" } }],
  ["‸flights[1]", { kind: "variable" }],
  ["flights[, x ‸:= 1]", { kind: "library", name: ":=" }],
  ["flights[, .N, ‸by = a]", { kind: "parameter", name: "by" }],
  ["flights[, ‸delay(1)]", { kind: "library" }],
])("the subject at %s", (code, expected) => {
  expect(subjectAt(...at(code), known)).toMatchObject(expected);
});

test("only a whole question about a table is previewed", () => {
  const isPreviewed = (code: string): boolean => isWorthPreviewing(parse(code), variables);
  expect(["flights[delay > 1]", "x <- 1; head(flights, x)"].filter(isPreviewed)).toHaveLength(2);
  const others = ["flights[delay >]", "flights[, a := 1]", "x <- flights", "setkey(flights, a)", "1 + 1", "?flights"];
  expect(others.filter(isPreviewed)).toEqual([]);
});

test("no half-typed code makes any of it fail", () => {
  const pieces = [
    ..."flights[ airlines ] ] , , ( ) .( c( := = <- ! - $ ` { } |> .SD .N 1 by= on= order( let( head( function(".split(
      " ",
    ),
    ...['"a"', '"', "\n", "setnames(", "merge(", "flights[", "lapply(", "is.na(", "&", "%in%"],
  ];
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...pieces) }), fc.nat(), (rest, place) => {
      const program = parse(`flights[${rest}]`);
      const position = place % (program.code.length + 1);
      const found = suggestAt(program, position, known, true);
      expect(found?.from ?? 0).toBeLessThanOrEqual(position);
      expect(JSON.stringify(readQueryAt(program, position, variables))).not.toContain("undefined");
      subjectAt(program, position, known);
      queryParts(program, variables);
    }),
    { numRuns: 300 },
  );
});
