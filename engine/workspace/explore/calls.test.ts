import { expect, test } from "vitest";
import { readBytes } from "../../io/files.ts";
import { Workspace } from "../workspace.ts";
import { exploreCalls } from "./calls.ts";

const workspace = new Workspace();
const calls = exploreCalls(workspace, (source) => new TextDecoder().decode(readBytes(source, 0, source.size)));
const run = (code) => expect(workspace.run(code, () => {}).error).toBeNull();
const handleOf = (code) => workspace.peek(code, null).table.handle;

const NEW_YORK = 'as.POSIXct("2024-01-01", tz = "America/New_York")';

test.each([
  ["1L", " 12 ", "12"],
  ["1L", "1.5", /whole number/],
  ["1L", "3e9", /whole number/],
  ["1.5", "1,5", /not a number/],
  ["1.5", "0.30000000000000004", "0.30000000000000004"],
  ["1.5", "NA", null],
  ['"a"', "NA", '"NA"'],
  ['factor("a")', '"); q("', '"\\"); q(\\""'],
  ["TRUE", "false", "FALSE"],
  ["bit64::as.integer64(1)", "9007199254740993", 'bit64::as.integer64("9007199254740993")'],
  ['as.IDate("2024-01-01")', "2024-02-29", 'as.IDate("2024-02-29")'],
  ['as.Date("2024-01-01")', "2023-02-29", /not a date/],
  ['as.Date("2024-01-01")', "1/2/24", /not a date/],
  [NEW_YORK, "2024-03-10 14:30", 'as.POSIXct("2024-03-10 14:30:00", tz = "America/New_York")'],
  [NEW_YORK, "2024-03-10 02:30", /not a time/],
])("in a column of %s, typing %j gives %s", (column, text, expected) => {
  const { value, error } = calls.parseValue(handleOf(`data.table(x = ${column})`), 0, text, true);
  if (expected instanceof RegExp) expect(error.message).toMatch(expected);
  else expect(value?.code ?? value).toBe(expected);
});

test("a formula is one expression, which cannot leave its bracket", () => {
  expect(calls.parseExpression("log(`a b`) / n # note").value).toEqual({ code: "log(`a b`) / n", names: ["a b", "n"] });
  for (const text of ["1]; DT[", "1; 2", "x = 1", "a +"]) expect(calls.parseExpression(text)).toHaveProperty("error");
});

test("tells whether a table's code still gives it", () => {
  run("df <- data.frame(x = 1:3, row.names = letters[1:3]); DT <- data.table(x = 1:3)");
  const [frame, query] = [handleOf("df"), handleOf("DT[x > 1]")];
  expect(calls.traceTable(frame, []).value).toMatchObject({ variable: "df", isDataTable: false, hasRowNames: true });
  expect(calls.traceTable(query, []).value).toMatchObject({ variable: null, code: "DT[x > 1]", isCurrent: true });
  run("DT[3, x := 0L]");
  expect(calls.traceTable(query, []).value.isCurrent).toBe(false);
});

test("draws a chart without a trace, or says why not", () => {
  const { panels } = calls.drawChart("barplot(heights <- c(a = 1, b = 2))").value;
  expect(panels[0].x.ticks.map(({ label }) => label)).toEqual(["a", "b"]);
  expect(workspace.peek("heights", null).kind).toBe("error");
  expect(calls.drawChart("1").error.message).toBe("there is nothing to draw");
});

test("downloads guard formulas in CSV alone, and leave no file", () => {
  const table = handleOf(`data.table("=f" = factor("+x"), n = -1, tags = list(c("@a", "b")), at = ${NEW_YORK} + 0.5)`);
  expect(calls.exportTable(table, [1, 0, 2], "csv").value).toBe("n,'=f,tags\n-1,'+x,'@a|b\n");
  expect(JSON.parse(calls.exportTable(table, [0, 1, 2, 3], "json").value)).toEqual([
    { "=f": "+x", n: -1, tags: ["@a", "b"], at: "2024-01-01T05:00:00.5Z" },
  ]);
  expect(workspace.files.list()).toEqual([]);
});
