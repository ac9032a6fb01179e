import { expect, type Page } from "@playwright/test";
import { expectNoSeriousViolation } from "./axe.ts";
import { fileOf, rewrite, rowCells, test } from "./notebook-page.ts";

const FLIGHTS = 'flights <- data.table(carrier = c("AA", "UA", "AA"), delay = c(70, 5, 90), `tail no` = 1:3)';

async function expectAccessible(page: Page): Promise<void> {
  for (const colorScheme of ["dark", "light"] as const) {
    await page.emulateMedia({ colorScheme });
    await expectNoSeriousViolation(page, ".cell:last-of-type");
  }
}

test("completion knows columns and files, and never changes what is typed", async ({ notebook, page }) => {
  const { keyboard } = page;
  const editor = notebook.editors.last();
  const options = page.getByRole("option");
  const loaded = await page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
  expect(loaded.filter((name) => name.includes("assist"))).toEqual([]);
  await page.locator("input[type=file]").setInputFiles(fileOf("sales.csv", "a,b\n1,2\n"));
  await expect(page.getByRole("grid")).toBeVisible();
  await notebook.run(FLIGHTS);

  await keyboard.type("flights[");
  await expect(options).toHaveText([/carrier\s*char/, /delay\s*num/, /tail no\s*int/]);
  await keyboard.type("ta");
  await keyboard.press("Tab");
  await keyboard.type(" > 0, round(d");
  await expect(page.locator(".assist-signature")).toContainText("round(x, digits");
  await expect(options.first()).toContainText("delay");
  await expectAccessible(page);
  await keyboard.press("Escape");
  await expect(options).toHaveCount(0);
  await expect(editor).toBeFocused();
  await expect(editor).toHaveText("flights[`tail no` > 0, round(d)]");
  await keyboard.press("Tab");
  await expect(editor).not.toBeFocused();

  await rewrite(editor, "x");
  await keyboard.press("Alt+-");
  await keyboard.type('fread("');
  await expect(options).toHaveText(["sales.csv"]);
  await keyboard.press("ArrowDown");
  await keyboard.press("Enter");
  await keyboard.type('"); fl');
  await expect(options.first()).toContainText("flights");
  await keyboard.press("Enter");
  await expect(editor.locator(".cm-line")).toHaveText(['x <- fread("sales.csv"); fl', ""]);

  const query = 'flights[delay > 60 & carrier %in% c("AA"), .(n = .N), by = carrier][order(-n)]';
  await rewrite(editor, "");
  await keyboard.type(query);
  await keyboard.press("Shift+Enter");
  await expect(notebook.editors.nth(2)).toHaveText(query);
  await expect(rowCells(notebook.cell(3), 1)).toHaveText(["AA", "2"]);
});

test("a query is tinted and put into words, and names have help", async ({ notebook, page }) => {
  await notebook.run(FLIGHTS);
  const cell = notebook.cell(2);
  await rewrite(notebook.editors.last(), "flights[delay > 60, uniqueN(delay), by = carrier]");
  const sentence = /^From flights, keep rows where delay is over 60, and compute .* for each carrier$/;
  await expect(cell.getByText(sentence)).toBeVisible();
  await expect(notebook.editors.last()).toHaveAccessibleDescription(sentence);
  await expect(notebook.editors.last().locator("[class^=tint]")).toHaveText([
    "delay > 60",
    "uniqueN(delay)",
    "by = carrier",
  ]);

  await notebook.editors.last().getByText("uniqueN", { exact: true }).hover();
  await expect(page.getByRole("tooltip")).toContainText("uniqueN(x");
  await page.mouse.move(0, 0);
  await expect(page.getByRole("tooltip")).toHaveCount(0);
  await page.keyboard.press("Home");
  await page.keyboard.press("F1");
  await expect(page.getByRole("tooltip")).toContainText("3 rows × 3 columns");

  await notebook.run("?`:=`\nhelp(fread)\n?fraed");
  await expect(cell.getByRole("list", { name: "Help on :=" })).toContainText("Run example");
  await expect(cell.getByRole("list", { name: "Help on fread" })).toContainText("fread(input");
  await expect(cell).toContainText("There is no help for `fraed`. Did you mean `fread`?");
});

test("a query's reading of several lines leaves the names of its grid in view", async ({ notebook, page }) => {
  await page.setViewportSize({ width: 500, height: 900 });
  await notebook.run(FLIGHTS);
  const cell = await notebook.run(
    "flights[delay > 60 & `tail no` < 9, .(mean(delay), max(delay), .N), keyby = carrier]",
  );
  await cell.getByRole("textbox").getByText("mean", { exact: true }).click();
  const boxOf = async (selector: string) => (await cell.locator(selector).boundingBox()) as DOMRect;
  const hint = await boxOf(".query-hint p");
  expect(hint.height).toBeGreaterThan(30);
  await expect.poll(async () => (await boxOf(".column-name >> nth=0")).y).toBeGreaterThanOrEqual(hint.y + hint.height);
});

test("a preview in the last cell is in view, and leaves files, options and the seed alone", async ({
  notebook,
  page,
}) => {
  const state = 'cat(list.files(), getOption("digits"), identical(seed, .Random.seed), length(indices(flights)))';
  await notebook.run(`${FLIGHTS}; set.seed(1); seed <- .Random.seed; cat(1:40, sep = "\\n")`);
  await notebook.run(
    'meddle <- function() { fwrite(flights, "x.csv"); options(digits = 3); runif(1) }; cat(1:40, sep = "\\n")',
  );
  await page.keyboard.insertText('flights[carrier == "AA", .(delay, draw = meddle() < 2)]');
  const preview = page.getByRole("figure", { name: "Preview" });
  await expect(preview.getByRole("cell")).toHaveText(["70", "TRUE", "90", "TRUE"]);
  await expect(preview).toBeInViewport({ ratio: 1 });
  await expect((await notebook.run(state)).locator("pre")).toHaveText("7 TRUE 0");
});

test("a preview shows first rows, changes nothing, and can be turned off", async ({ notebook, page }) => {
  const preview = page.getByRole("figure", { name: "Preview" });
  const editor = notebook.editors.last();
  const toggle = async (): Promise<void> => {
    await page.keyboard.press("Control+k");
    await page.getByRole("combobox").fill("preview while");
    await page.keyboard.press("Enter");
  };
  await notebook.run(`${FLIGHTS}; wipe <- function(x) x[, delay := 0][]`);

  await rewrite(editor, "flights[delay > 60, .(delay)]");
  await expect(preview.getByRole("cell")).toHaveText(["70", "90"]);
  await expect(notebook.cell(2).getByRole("grid")).toHaveCount(0);
  await expectAccessible(page);
  await rewrite(editor, "wipe(flights)");
  await expect(preview).toHaveCount(0);
  await expect(page.getByRole("alert")).toHaveCount(0);

  await rewrite(editor, "flights[, sum(delay)]");
  await expect(preview).toContainText("[1] 165");
  await page.keyboard.press("Shift+Enter");
  await expect(notebook.cell(2).locator("pre")).toHaveText("[1] 165");
  await expect(preview).toHaveCount(0);

  await rewrite(editor, "flights");
  await expect(preview).toBeVisible();
  await toggle();
  await expect(preview).toHaveCount(0);

  // It is still off after a reload, or the command would not turn it on.
  await page.reload();
  await expect(notebook.editors.first()).toContainText("wipe");
  await notebook.run(FLIGHTS);
  await toggle();
  await rewrite(editor, "flights[1]");
  await expect(preview).toBeVisible();
});
