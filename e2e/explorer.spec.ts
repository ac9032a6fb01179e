import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { expectNoSeriousViolation } from "./axe.ts";
import { ExplorerPage } from "./explorer-page.ts";
import { rowCells, test } from "./notebook-page.ts";

const FLIGHTS = `airlines <- data.table(carrier = c("AA", "AA", "ZZ"), name = c("American", "Eagle", "Zed"))
flights <- data.table(
  origin = c("JFK", "LGA", "JFK", NA, "JFK"),
  carrier = c("AA", "AA", "UA", "UA", "AA"),
  delay = c(70L, 5L, 100L, NA, 10L)
)
flights`;
const ROWS = ["JFK AA 70", "LGA AA 5", "JFK UA 100", "NA UA NA", "JFK AA 10"];

test("filters, groups and sorts by pointing, and keeps the query as a cell", async ({ notebook, page }) => {
  const explorer = await ExplorerPage.open(await notebook.run(FLIGHTS));
  await explorer.sortBy("carrier");
  await explorer.sortBy("delay", ["Shift"]);
  await explorer.sortBy("delay", ["Shift"]);
  await explorer.expectView(
    "flights[order(carrier, -delay)]",
    [0, 4, 1, 2, 3].map((row) => ROWS[row]),
  );
  await explorer.removeSteps();
  await explorer.expectView("flights", ROWS);

  await explorer.choose(explorer.cell(1, 1), "Exclude JFK");
  await explorer.expectView('flights[!(origin %in% "JFK")]', [ROWS[1], ROWS[3]]);
  await explorer.choose(explorer.cell(2, 1), "Keep only missing values");
  await explorer.expectView("flights[is.na(origin)]", [ROWS[3]]);
  await explorer.removeSteps();
  await explorer.expectView("flights", ROWS);

  const histogram = explorer.header("delay").getByRole("img", { name: /^Histogram/ });
  await expect(histogram).toHaveAccessibleName(/from 5 to 100/);
  await histogram.hover();
  const { x, y, width } = (await histogram.boundingBox()) as DOMRect;
  await page.mouse.move(x + width / 2, y + 10);
  await page.mouse.down();
  await page.mouse.move(x + width - 1, y + 10, { steps: 3 });
  await page.mouse.up();
  await explorer.expectView(/^flights\[delay >= [56]\d\]$/, [ROWS[0], ROWS[2]]);
  await expect(explorer.header("origin").getByRole("button", { name: /^JFK/ })).toHaveText(/100%/);
  await expect(histogram).toHaveAccessibleName(/from 5 to 100/);
  await explorer.removeSteps();
  await explorer.expectView("flights", ROWS);

  await explorer.header("origin").getByRole("button", { name: /^JFK/ }).click();
  await explorer.button("Filter").click();
  await explorer.fill({ Column: "delay", Condition: "is greater than", Value: "sixty" });
  await expect(explorer.form).toContainText("“sixty” is not a number");
  await explorer.apply({ Value: "60" });
  await explorer.choose(explorer.header("carrier"), "Group by…");
  await explorer.fill({ "Statistic 1": "mean", "Of column 1": "delay" });
  await expectNoSeriousViolation(page, "[role=dialog]");
  await explorer.apply();
  await expect(explorer.query).toContainText("by = carrier");
  await explorer.choose(explorer.header("delay"), "Sort descending");
  const grouped = ".(delay = mean(delay, na.rm = TRUE)), by = carrier][order(-delay)]";
  await explorer.expectView(`flights[origin == "JFK" & delay > 60, ${grouped}`, ["UA 100", "AA 70"]);

  await explorer.button("delay > 60").click();
  await explorer.apply({ Value: "0" });
  await explorer.button("Remove step: origin is JFK").click();
  await explorer.expectView(`flights[delay > 0, ${grouped}`, ["UA 100.00000", "AA 28.33333"]);

  await explorer.button("Mean of delay by carrier").click();
  await explorer.apply({ "Statistic 1": "count of rows" });
  await expect(explorer.pane.getByRole("status").first()).toContainText(
    "“Sort by delay ↓” needed a column that is gone",
  );
  await explorer.expectView("flights[delay > 0, .N, by = carrier]", ["AA 3", "UA 1"]);

  await explorer.button("Add as a cell").click();
  await expect(notebook.editors.nth(1)).toHaveText("flights[delay > 0, .N, by = carrier]");
  await expect(rowCells(notebook.cell(2), 1)).toHaveText(["AA", "3"]);

  await notebook.run("flights[4, delay := 1L]");
  await explorer.expectView("flights[delay > 0, .N, by = carrier]", ["AA 3", "UA 2"]);
  await notebook.run("flights[, carrier := NULL]; carrier <- 1:5");
  await expect(explorer.pane.getByRole("alert")).toContainText("there is no column “carrier”");
  await explorer.expectView("flights[delay > 0]", ["JFK 70", "LGA 5", "JFK 100", "NA 1", "JFK 10"]);
});

test("changes the table in cells that can be undone, and a view in steps", async ({ notebook }) => {
  const explorer = await ExplorerPage.open(await notebook.run(FLIGHTS));
  const expectCell = (code: string): Promise<void> =>
    expect(notebook.editors.getByText(code, { exact: true })).toBeAttached();

  await explorer.choose(explorer.cell(1, 1), "Keep only JFK");
  await explorer.sortBy("delay");
  const view = 'flights[origin == "JFK"][order(delay)]';
  await explorer.expectView(view, [ROWS[4], ROWS[0], ROWS[2]]);
  await explorer.edit(1, 3, "1.5");
  await expect(explorer.pane.getByRole("alert")).toContainText("is not a whole number");
  await explorer.edit(1, 3, "80");
  await expectCell("flights[5, delay := 80]");
  await explorer.expectView(view, [ROWS[0], "JFK AA 80", ROWS[2]]);
  await explorer.button("Undo").click();
  await explorer.expectView(view, [ROWS[4], ROWS[0], ROWS[2]]);

  await explorer.choose(explorer.header("origin"), "Delete column");
  await explorer.expectView(`${view}[, origin := NULL][]`, ["AA 10", "AA 70", "UA 100"]);
  await explorer.removeSteps();
  await explorer.expectView("flights", ROWS);

  await explorer.button("Add column").click();
  await explorer.fill({ Name: "is late", Formula: "dely > 60" });
  await explorer.button("Apply").click();
  await expect(explorer.form.getByRole("alert")).toContainText("dely");
  await explorer.apply({ Formula: "delay > 60 # minutes" });
  await expectCell("flights[, `is late` := delay > 60]");
  await explorer.choose(explorer.header("is late"), "Rename…");
  await explorer.apply({ "New name 1": "late" });
  await expectCell('setnames(flights, "is late", "late")');
  await explorer.choose(explorer.header("late"), "Convert…");
  await explorer.apply({ "Convert to": "whole number" });
  await expectCell("flights[, late := as.integer(late)]");
  await explorer.choose(explorer.header("origin"), "Delete column");
  await expectCell("flights[, origin := NULL]");
  await expect(explorer.header("origin")).toBeHidden();
  await explorer.choose(explorer.header("delay"), "Set as key");
  await expectCell("setkey(flights, delay)");
  await explorer.choose("More", "Key or index…");
  await explorer.apply({ Kind: "index, which does not", "Column 1": "carrier" });
  await expectCell("setindex(flights, carrier)");
  await explorer.expectView("flights", ["UA NA NA", "AA 5 0", "AA 10 0", "AA 70 1", "UA 100 1"]);
  await expect(explorer.header("carrier")).toHaveAccessibleName(/Indexed/);
});

test("joins, pivots and unnests, also from a query or a data frame", async ({ notebook, page }) => {
  let explorer = await ExplorerPage.open(await notebook.run(`${FLIGHTS}[!is.na(delay)]`));
  const start = "flights[!is.na(delay)]";
  await explorer.button("Join").click();
  await explorer.fill({ "Other table": "airlines", Keep: "only rows that match (inner join)" });
  await expect(explorer.form.getByRole("cell")).toHaveText(["3", "1", "2", "1", "3", "6"]);
  await explorer.apply();
  await explorer.expectView(
    `${start}[airlines, on = "carrier", nomatch = NULL, allow.cartesian = TRUE]`,
    ["American", "Eagle"].flatMap((name) => [0, 1, 4].map((row) => `${ROWS[row]} ${name}`)),
  );
  await explorer.removeSteps();
  await expect(explorer.query).toHaveText(start);

  await explorer.choose("More", "Pivot wider…");
  await explorer.fill({
    "A row for each 1": "origin",
    "A column for each": "carrier",
    Statistic: "the value",
    "Of column": "delay",
  });
  await expect(explorer.form).toContainText("Some cells would get several values");
  await explorer.apply({ Statistic: "sum" });
  const wide = `dcast(${start}, origin ~ carrier, value.var = "delay", fun.aggregate = sum)`;
  await explorer.expectView(wide, ["JFK 80 100", "LGA 5 0"]);
  await explorer.choose("More", "Pivot longer…");
  for (const name of ["AA", "UA"]) await explorer.form.getByRole("checkbox", { name }).check();
  await explorer.apply();
  await explorer.expectView(`melt(${wide}, measure.vars = c("AA", "UA"))`, [
    "JFK AA 80",
    "LGA AA 5",
    "JFK UA 100",
    "LGA UA 0",
  ]);
  await page.keyboard.press("Escape");

  await page.setViewportSize({ width: 390, height: 800 });
  explorer = await ExplorerPage.open(
    await notebook.run(
      'df <- data.frame(at = as.Date(c("2024-03-01", "2023-01-09"))); df$tags <- list(c("a", "b"), "c"); df',
    ),
  );
  await explorer.choose("More", "Unnest…");
  await explorer.apply();
  await explorer.button("Group").click();
  await explorer.apply({ "Group by 1": "at", "Period 1": "year" });
  await explorer.expectView("as.data.table(df)[, .(tags = unlist(tags)), by = at][, .N, keyby = .(year = year(at))]", [
    "2023 1",
    "2024 2",
  ]);
  await explorer.button("Count by at (year)").click();
  await explorer.apply({ "Period 1": "year and month" });
  await explorer.expectView(/keyby = \.\(month = round\(as\.IDate\(at\), "month"\)\)\]$/, [
    "2023-01-01 1",
    "2024-03-01 2",
  ]);
  expect(await explorer.pane.evaluate((pane) => pane.scrollWidth)).toBe(390);
});

test("keeps odd names and values as data, in the query and in downloads", async ({ notebook, page }) => {
  const explorer = await ExplorerPage.open(
    await notebook.run(String.raw`odd <- data.table(c("=1+1", "<i>\"</i>"), c(0.1 + 0.2, -2), 1:2)
setnames(odd, c("<b>a</b>", "@x", ".N"))`),
  );
  const saved = async (format: string): Promise<Buffer> => {
    const [download] = await Promise.all([page.waitForEvent("download"), explorer.choose("Download", format)]);
    return readFileSync(await download.path());
  };
  expect(String(await saved("CSV"))).toBe(`<b>a</b>,'@x,.N\n'=1+1,0.3,1\n"<i>""</i>",-2,2\n`);
  expect(JSON.parse(String(await saved("JSON")))[0]).toEqual({ "<b>a</b>": "=1+1", "@x": 0.1 + 0.2, ".N": 1 });
  expect(String(await saved("Parquet"))).toMatch(/^PAR1.*@x.*PAR1$/s);

  await explorer.choose(explorer.cell(2, 1), 'Keep only <i>"</i>');
  const filtered = 'odd[which(`<b>a</b>` == "<i>\\"</i>")]';
  await explorer.expectView(filtered, ['<i>"</i> -2 2']);
  await explorer.sortBy(".N");
  await explorer.expectView(`setnames(${filtered}, 3, "N")[order(N)]`, ['<i>"</i> -2 2']);
  await expect(explorer.pane.locator("b, i")).toHaveCount(0);
});

test("opens from the Workspace panel, guesses a join's columns, and filters by a part of a text", async ({
  notebook,
  page,
}) => {
  await notebook.run(
    `${FLIGHTS}; rm(airlines); ports <- data.table(city = c("Queens", "Newark"), code = c("LGA", "EWR"))`,
  );
  await page.getByRole("button", { name: "Workspace" }).click();
  await page.getByRole("button", { name: "Explore flights" }).click();
  const explorer = new ExplorerPage(page);
  await explorer.button("Filter").click();
  await explorer.apply({ Column: "carrier", Condition: "contains", Value: "AA" });
  const start = 'flights[carrier %flike% "AA"]';
  await explorer.expectView(start, [ROWS[0], ROWS[1], ROWS[4]]);

  await explorer.button("Join").click();
  await expect(explorer.form.getByLabel("Column there 1")).toHaveValue("code");
  await explorer.apply();
  const merged = (all: string): string =>
    `merge(${start}, ports, by.x = "origin", by.y = "code", ${all} = TRUE, sort = FALSE)`;
  const left = [`${ROWS[0]} NA`, `${ROWS[1]} Queens`, `${ROWS[4]} NA`];
  await explorer.expectView(merged("all.x"), left);
  await explorer.button("Join ports on origin").click();
  await explorer.apply({ Keep: "all rows of both (full join)" });
  await explorer.expectView(merged("all"), [...left, "EWR NA NA Newark"]);
  await explorer.button("Join all of ports on origin").click();
  await explorer.apply({ Keep: "only rows here without a match (anti join)" });
  await explorer.expectView(`${start}[!ports, on = c(origin = "code")]`, [ROWS[0], ROWS[4]]);
  await page.keyboard.press("Control+z");
  await expect(explorer.query).toHaveText(merged("all"));
});

test("a chart follows the steps, and is kept as a cell", async ({ notebook, page }) => {
  const explorer = await ExplorerPage.open(await notebook.run(FLIGHTS));
  await explorer.button("Chart").click();
  const panel = explorer.pane.getByRole("complementary", { name: "Chart" });
  const code = panel.getByRole("region", { name: "Code of the chart" });
  const bars = panel.locator("[data-mark=rect] rect");
  await expect(panel.getByRole("img", { name: "Histogram of delay" })).toBeVisible();
  await explorer.button("Mean delay by origin").click();
  await expect(bars).toHaveCount(2);
  await explorer.choose(explorer.cell(3, 2), "Keep only UA");
  await expect(code).toContainText('flights[carrier == "UA"]');
  await expect(bars).toHaveCount(1);
  await expectNoSeriousViolation(page, "[role=dialog]");

  await explorer.button("Group").click();
  await explorer.apply({ "Group by 1": "origin" });
  await expect(code).toContainText("barplot(N, names.arg = origin");
  await explorer.button("Keep the chart").click();
  await page.keyboard.press("Escape");
  await expect(panel).toBeHidden();
  await page.keyboard.press("Escape");
  await expect(notebook.cell(2).getByRole("img", { name: "Bar chart of N by origin" })).toBeInViewport();
});

test("a form offers the last of many columns", async ({ notebook }) => {
  const explorer = await ExplorerPage.open(await notebook.run("W <- as.data.table(as.list(1:1000)); W"));
  await explorer.button("Group").click();
  await explorer.apply({ "Group by 1": "V1000" });
  await explorer.expectView("W[, .N, by = V1000]", ["1000 1"]);
});
