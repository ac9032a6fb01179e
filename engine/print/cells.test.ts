import { expect, test } from "vitest";
import { MemoryFiles } from "../io/memory-files.ts";
import { Session } from "../language/session.ts";
import type { Text } from "../vector/character.ts";
import type { Vector } from "../vector/vector.ts";
import { runCode } from "../workspace/run-code.ts";
import { formatCells } from "./cells.ts";

function cellsOf(code: string, rows: readonly number[]): Text[] {
  const ignore = (): void => {};
  const session = new Session({
    write: ignore,
    message: ignore,
    warning: ignore,
    progress: ignore,
    files: new MemoryFiles(),
  });
  let cells: Text[] = [];
  runCode(session, code, (value) => {
    cells = formatCells(value as Vector, rows);
  });
  return cells;
}

test("NA is null, and differs from the text NA and from NaN", () => {
  expect(cellsOf('c("NA", NA)', [0, 1])).toEqual(["NA", null]);
  expect(cellsOf("c(NaN, NA, 1)", [0, 1, 2])).toEqual(["NaN", null, "1"]);
  expect(cellsOf('factor(c("b", NA))', [0, 1])).toEqual(["b", null]);
  expect(cellsOf('as.Date(c("2024-02-29", NA))', [0, 1])).toEqual(["2024-02-29", null]);
});

test("a row reads the same in any window", () => {
  expect(cellsOf("c(1, 2.25, 100000)", [0, 1, 2])).toEqual(["1.00", "2.25", "100000.00"]);
  expect(cellsOf("c(1, 2.25, 100000)", [0])).toEqual(["1.00"]);
  expect(cellsOf('as.POSIXct("2024-01-01", tz = "UTC") + 3600 * 0:4799', [0])).toEqual(["2024-01-01 00:00:00"]);
});

test("a number with more decimals than the rest keeps them", () => {
  expect(cellsOf("c(1, 0.125, rep(2, 5000))", [0, 1])).toEqual(["1", "0.125"]);
});

test("list cells are previews", () => {
  const code = 'list(1:3, "a", NULL, data.frame(a = 1:12, b = 1), list(1, 2), matrix(0, 2, 3), quote(a + b))';
  expect(cellsOf(code, [0, 1, 2, 3, 4, 5, 6])).toEqual([
    "3 values",
    "a",
    "NULL",
    "table 12 × 2",
    "list of 2",
    "matrix 2 × 3",
    "a + b",
  ]);
});

test("times show their fractions and zones", () => {
  expect(
    cellsOf('as.POSIXct("2024-11-03 01:59:59", tz = "America/New_York") + c(0.1, 1, NA, Inf)', [0, 1, 2, 3]),
  ).toEqual(["2024-11-03 01:59:59.1 EDT", "2024-11-03 01:00:00.0 EST", null, "Inf"]);
  expect(cellsOf('as.POSIXct("1970-01-01", tz = "UTC") + c(-0.000001, 59.9999999)', [0, 1])).toEqual([
    "1969-12-31 23:59:59.999999",
    "1970-01-01 00:01:00.000000",
  ]);
});

test("intervals show both ends, and 64-bit integers every digit", () => {
  const start = 'as.POSIXct("2024-03-31", tz = "Europe/Paris")';
  expect(cellsOf(`lubridate::interval(${start} + c(0, NA), ${start} + 7200.25)`, [0, 1])).toEqual([
    "2024-03-31 00:00:00.00 CET – 2024-03-31 03:00:00.25 CEST",
    null,
  ]);
  expect(cellsOf('bit64::as.integer64(c("9223372036854775807", NA))', [0, 1])).toEqual(["9223372036854775807", null]);
});
