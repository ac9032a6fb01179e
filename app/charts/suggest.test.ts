import { expect, test } from "vitest";
import { appendOutput, type Output } from "../../engine/workspace/protocol.ts";
import { Workspace } from "../../engine/workspace/workspace.ts";
import { fieldsOf, suggestCharts } from "./suggest.ts";

function open(code: string) {
  const workspace = new Workspace();
  const run = (cell: string): Output[] => {
    const outputs: Output[] = [];
    const { error } = workspace.run(cell, (notice) => {
      if (notice.kind === "outputs") for (const output of notice.outputs) appendOutput(outputs, output);
    });
    expect(error?.message, cell).toBeUndefined();
    return outputs;
  };
  const [shown] = run(`(DT <- ${code})`);
  if (shown.kind !== "table") throw new Error("no table");
  return { run, rowCount: shown.table.rowCount, fields: fieldsOf(shown.table) };
}

test.each([
  ["data.table(g = c('a', 'b'), N = 3:4)", 'with(DT, barplot(N, names.arg = g, xlab = "g", ylab = "N"))'],
  ["as.data.table(mtcars)[, .N, by = cyl]", 'with(DT, barplot(N, names.arg = cyl, xlab = "cyl", ylab = "N"))'],
  ["data.table(hour = 0:23, N = 24:1, delay = 1:24 / 2)", 'with(DT[order(hour)], plot(hour, delay, type = "l"))'],
  ["data.table(day = as.IDate('2020-01-01') + 0:9, v = 1:10)", 'with(DT[order(day)], plot(day, v, type = "l"))'],
  ["data.table(id = 1:100, v = 1:100 / 3, a = 1, b = 2, c = 3)", "with(DT, hist(v))"],
])("the first suggestion for %s", (table, code) => {
  const { rowCount, fields } = open(table);
  expect(suggestCharts("DT", rowCount, fields, [])[0].code).toBe(code);
});

test.each(["c", "factor"])("of many groups in a %s() column, the most frequent are drawn", (make) => {
  const { run, rowCount, fields } = open(`data.table(g = ${make}(c(rep(letters, 2), letters[15:26])), N = 1:64)`);
  const suggestions = suggestCharts("DT", rowCount, fields, fields.toReversed());
  const labels = suggestions.map(({ code }) => {
    const [output] = run(code);
    return output.kind === "chart" && output.chart.panels[0].x.ticks?.map(({ label }) => label).join("");
  });
  expect(labels).toEqual(["opqrstuvwxyz", "opqrstuvwxyz"]);
});

test("every suggestion draws one chart and prints nothing, whatever the columns are called", () => {
  const { run, rowCount, fields } = open(String.raw`setnames(
    data.table(1:90 / 7, 1:3, c("<b>", "x", NA), c(TRUE, FALSE, TRUE), paste(1:90), as.IDate("2020-01-01") + 1:90,
      as.POSIXct("2020-01-01", tz = "UTC") + 1:30 * 4000, 0, 0),
    c("a\x60); stop(1); (\x60", "mean", "x, \"y\"", "if", "table", "é\n", "N", ".N", "mean"))`);
  expect(fields).toHaveLength(7);
  const choices = [[], ...fields.flatMap((first) => fields.map((second) => [first, second]))];
  const codes = new Set(
    choices.flatMap((chosen) => suggestCharts("DT", rowCount, fields, chosen).map(({ code }) => code)),
  );
  expect(codes.size).toBeGreaterThan(30);
  for (const code of codes)
    expect(
      run(code).map(({ kind }) => kind),
      code,
    ).toEqual(["chart"]);
});
