import { expect, type Locator, type Page } from "@playwright/test";
import { expectNoSeriousViolation } from "./axe.ts";
import { ExplorerPage } from "./explorer-page.ts";
import { rowCells, test } from "./notebook-page.ts";

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

const headerOf = (grid: Locator, name: string): Locator =>
  grid.getByRole("columnheader", { name: new RegExp(`^${name} `) });

/** Points are given as shares of each element's width and height. */
async function drag(
  page: Page,
  from: Locator,
  to: Locator,
  [start, end] = [
    [0.5, 0.5],
    [0.5, 0.5],
  ],
): Promise<void> {
  const moveTo = async (target: Locator, [across, down]: number[]): Promise<void> => {
    const { x, y, width, height } = (await target.boundingBox()) ?? { x: 0, y: 0, width: 0, height: 0 };
    await page.mouse.move(x + across * width, y + down * height, { steps: 2 });
  };
  await from.scrollIntoViewIfNeeded();
  await moveTo(from, start);
  await page.mouse.down();
  await moveTo(to, end);
  await page.mouse.up();
}

async function expectCopy(page: Page, text: string): Promise<void> {
  await page.keyboard.press("Control+c");
  await expect.poll(() => page.evaluate("navigator.clipboard.readText()")).toBe(text);
}

test("ranges are selected and copied exactly, and a long value opens in full", async ({ notebook, page }) => {
  const cell = await notebook.run('data.table(x = c(-1 / 3, 2, NaN), s = c("=1+1", NA, strrep("long ", 400)))');
  const grid = cell.getByRole("grid");
  await drag(page, rowCells(grid, 1).first(), rowCells(grid, 2).last());
  await expect(grid.getByRole("gridcell", { selected: true })).toHaveCount(4);
  await expectCopy(page, "-0.3333333333333333\t'=1+1\n2\t");
  await rowCells(grid, 3)
    .first()
    .click({ modifiers: ["Shift"] });
  await expectCopy(page, "-0.3333333333333333\n2\nNaN");
  await page.keyboard.press("Shift+ArrowUp");
  await expectCopy(page, "-0.3333333333333333\n2");
  await page.keyboard.press("Control+a");
  await expectCopy(page, `x\ts\n-0.3333333333333333\t'=1+1\n2\t\nNaN\t${"long ".repeat(400)}`);

  await page.keyboard.press("Control+End");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("dialog", { name: "s, row 3" })).toContainText("long ".repeat(400).trim());
  await page.keyboard.press("Escape");
  await expect(grid).toBeFocused();
});

test("a click on a name selects the column, and offers to sort by it", async ({ notebook, page }) => {
  const cell = await notebook.run('df <- data.frame(n = c(2, 3, 1), s = "x", row.names = c("a", "b", "c")); df');
  const sort = page.getByRole("menuitem", { name: "Sort descending in the explorer" });
  const clickOnName = async (name: string): Promise<void> => {
    await cell.getByTitle(name, { exact: true }).click();
    await expect(page.getByRole("menu", { name: `Column ${name}` }).and(page.locator(":focus-within"))).toBeVisible();
  };
  await clickOnName("n");
  await expectCopy(page, "n\n2\n3\n1");
  await cell.getByTitle("s", { exact: true }).click({ modifiers: ["Shift"] });
  await expect(sort).toBeHidden();
  await expectCopy(page, "n\ts\n2\tx\n3\tx\n1\tx");
  await clickOnName("s");
  await clickOnName("n");
  await sort.click();
  await new ExplorerPage(page).expectView(/\[order\(-n\)\]$/, ["b 3 x", "a 2 x", "c 1 x"]);
});

test("columns are moved, resized, pinned and hidden, by pointer and by keys", async ({ notebook, page }) => {
  const cell = await notebook.run("setkey(as.data.table(lapply(1:5000, function(k) k + 0:1)), V1)[]");
  const grid = cell.getByRole("grid");
  const expectOrder = async (...values: number[]): Promise<void> => {
    for (const [i, value] of values.entries()) await expect(rowCells(grid, 1).nth(i)).toHaveText(String(value));
  };
  const widthOf = async (name: string) => (await headerOf(grid, name).boundingBox())?.width;

  await drag(page, headerOf(grid, "V2"), headerOf(grid, "V4"));
  await expectOrder(1, 3, 4, 2, 5);
  await drag(page, headerOf(grid, "V3"), headerOf(grid, "V4"), [
    [0.97, 0.5],
    [0.97, 0.5],
  ]);
  await expect.poll(() => widthOf("V3")).toBeGreaterThan(130);

  for (const key of ["Control+Home", "ArrowUp"]) await grid.press(key);
  await expect(page.getByRole("tooltip")).toContainText("sorted by the key");
  await grid.press("End");
  const width = (await widthOf("V5000")) ?? 0;
  for (const key of ["Control+Shift+ArrowLeft", "Shift+ArrowRight", "Shift+F10"]) await grid.press(key);
  await page.getByRole("menuitem", { name: "Pin column" }).press("Enter");
  await expect(grid).toBeFocused();
  await expect.poll(() => widthOf("V5000")).toBe(width + 20);
  await grid.press("Control+End");
  await expect(rowCells(grid, 2).last()).toHaveText("5000");
  await expect(headerOf(grid, "V5000")).toBeInViewport({ ratio: 1 });
  await grid.press("Control+Home");
  await grid.press("ArrowRight");
  await expectOrder(5000, 1, 3);

  await grid.getByRole("button", { name: "Menu of V3", exact: true }).click();
  await page.getByRole("menuitem", { name: "Hide column" }).click();
  await expectOrder(5000, 1, 4);
  await cell.getByRole("button", { name: "1 hidden" }).click();
  await page.getByRole("checkbox", { name: /^V3 / }).check();
  await expectOrder(5000, 1, 3);
  await page.getByRole("button", { name: "Reset layout" }).click();
  await expectOrder(1, 2, 3);
});

test("summaries, search and go to row take in all rows", async ({ notebook, page }) => {
  const cell = await notebook.run(`DT <- data.table(n = 1:1e6, s = rep(c("a", "a", "<b>", NA), 250000))
DT[c(7, 999999), s := "Needle"]`);
  const grid = cell.getByRole("grid");
  await expect(headerOf(grid, "s")).toContainText(/a\s+50%\s*<b>\s+25%.*25% NA\s*3 distinct/);
  await grid.getByRole("img", { name: "Histogram of n, from 1 to 1M" }).click();
  const details = page.getByRole("dialog", { name: "Summary of n" });
  await expect(details).toContainText(/Distinct1,000,000.*Median500000\.5/);
  await expectNoSeriousViolation(page, ".table-output, .summary-details");
  await page.keyboard.press("Escape");

  await cell.getByRole("button", { name: "Search the table" }).click();
  await cell.getByRole("searchbox").fill("needle");
  await expect(cell.getByRole("search")).toContainText("1 of 2");
  await page.keyboard.press("Enter");
  await expect(rowCells(grid, 999_999).last()).toHaveAttribute("data-match");
  await expect(cell.getByRole("search")).toContainText("2 of 2");
  await page.keyboard.press("Escape");

  await page.keyboard.press("Control+a");
  await page.keyboard.press("Control+c");
  await expect(page.getByText("A copy takes up to 1,000,000 cells")).toBeVisible();
  await page.keyboard.press("Control+g");
  await page.getByRole("textbox", { name: "Row number" }).fill("654,321");
  await page.keyboard.press("Enter");
  await expect(rowCells(grid, 654_321).first()).toHaveText("654321");
  await expect(grid).toBeFocused();

  await notebook.run("DT[, s := NA_character_]; 1");
  await expect(headerOf(grid, "s")).toContainText("All missing");
  await cell.getByRole("button", { name: "Column summaries" }).click();
  await expect(headerOf(grid, "s")).toHaveText(/^s\s*char$/);
});
