import { expect } from "@playwright/test";
import { rowCells, test } from "./notebook-page.ts";

test("the scrollbar, the wheel and the keys reach every row of 10 million", async ({ notebook, page }) => {
  const grid = (await notebook.run("data.table(id = 1:1e7, negative = -(1:1e7))")).getByRole("grid");
  await expect(grid).toHaveAttribute("aria-rowcount", "10000001");

  await grid.evaluate((element) => element.scrollTo(0, element.scrollHeight));
  await expect(rowCells(grid, 1e7)).toHaveText(["10000000", "-10000000"]);
  await expect(rowCells(grid, 1e7).first()).toBeInViewport({ ratio: 1 });
  await expect(grid.getByRole("columnheader", { name: "negative" })).toBeInViewport({ ratio: 1 });
  expect(await grid.getByRole("row").count()).toBeLessThan(20);

  await grid.hover();
  await page.mouse.wheel(0, -270);
  await expect(grid.getByRole("rowheader").last()).toHaveText("9,999,990");

  const active = grid.locator("[data-active]");
  for (const [key, text] of [
    ["Control+Home", "1"],
    ["PageDown", "13"],
    ["ArrowRight", "-13"],
    ["Control+ArrowDown", "-10000000"],
    ["ArrowUp", "-9999999"],
    ["Home", "9999999"],
  ]) {
    await grid.press(key);
    await expect(active).toHaveText(text);
    await expect(active).toBeInViewport({ ratio: 1 });
  }
});

test("only the columns in view are drawn", async ({ notebook }) => {
  const grid = (await notebook.run("as.data.table(lapply(1:3000, function(k) k * 1:50))")).getByRole("grid");
  await grid.press("Control+End");
  await expect(rowCells(grid, 50).last()).toHaveText("150000");
  await expect(grid.getByRole("columnheader", { name: "V3000" })).toBeInViewport();
  await expect(grid.getByRole("rowheader", { name: "50" })).toBeInViewport();
  expect(await grid.getByRole("columnheader").count()).toBeLessThan(30);
});

test("NA is set apart, numbers stand to the right, and markup stays text", async ({ notebook }) => {
  const cell = await notebook.run('data.table(`<b>s</b>` = c("NA", NA, "<i>x</i>"), x = c(1.5, NA, 10))');
  await expect(rowCells(cell, 1).first()).toHaveCSS("font-style", "normal");
  await expect(rowCells(cell, 2).first()).toHaveCSS("font-style", "italic");
  await expect(rowCells(cell, 3)).toHaveText(["<i>x</i>", "10.0"]);
  await expect(rowCells(cell, 3).last()).toHaveCSS("text-align", "right");
  await expect(cell.getByRole("columnheader", { name: "<b>s</b>" })).toBeVisible();
});

test("a grid follows its table's updates, and marks the key and the indices", async ({ notebook }) => {
  const grid = (await notebook.run('DT <- data.table(a = 500:1, b = "x"); DT')).getByRole("grid");
  await grid.press("Control+End");
  await expect(rowCells(grid, 500)).toHaveText(["1", "x"]);
  await notebook.run("DT[, double := 2L * a]; setkey(DT, b, a); setindex(DT, double)");
  await expect(rowCells(grid, 500)).toHaveText(["500", "x", "1000"]);
  for (const name of [/^a .*Key column 2/, /^b .*Key column 1/, /^double .*Indexed by double/]) {
    await expect(grid.getByRole("columnheader", { name })).toBeVisible();
  }
});

test("dates, times, intervals and 64-bit integers show exactly, and unclipped", async ({ notebook }) => {
  const cell = await notebook.run(`at <- as.POSIXct("2024-11-03 01:59:59", tz = "America/New_York") + 0.123
data.table(day = as.IDate("2024-02-29"), at, span = lubridate::interval(at, at + 1), id = bit64::as.integer64("9007199254740993"))`);
  await expect(rowCells(cell, 1)).toHaveText([
    "2024-02-29",
    "2024-11-03 01:59:59.123 EDT",
    "2024-11-03 01:59:59.123 EDT – 2024-11-03 01:00:00.123 EST",
    "9007199254740993",
  ]);
  await expect(cell.getByRole("columnheader", { name: /^at/ })).toContainText("America/New_York");
  await cell.evaluate(async () => void (await document.fonts.ready));
  expect(await rowCells(cell, 1).evaluateAll((all) => all.some((each) => each.scrollWidth > each.clientWidth))).toBe(
    false,
  );
});
