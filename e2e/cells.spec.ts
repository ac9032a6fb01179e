import { expect } from "@playwright/test";
import { rewrite, rowCells, test } from "./notebook-page.ts";

test("cells are added, deleted and run together up to the first error", async ({ notebook, page }) => {
  await notebook.run("runs <- 0");
  await notebook.run("(runs <- runs + 1)");
  await rewrite(notebook.editors.last(), "runs * 100");
  await notebook.cell(2).getByRole("button", { name: "Add cell below" }).click();
  await page.keyboard.type('stop("halt")');
  await notebook.cell(1).getByRole("button", { name: "Delete cell" }).click();
  await expect(notebook.editors).toHaveText(["(runs <- runs + 1)", 'stop("halt")', "runs * 100"]);

  await page.getByRole("button", { name: "Run all" }).click();
  await expect(notebook.cell(2).getByRole("alert")).toContainText("halt");
  await expect(page.getByRole("status")).toContainText("Ready");
  await expect(page.locator("pre")).toHaveText(["[1] 2"]);
});

test("the theme follows the system until one is chosen", async ({ notebook: { page } }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await expect(page.locator("body")).toHaveCSS("background-color", "rgb(17, 19, 24)");
  await page.getByRole("button", { name: "Use the light theme" }).click();
  await page.reload();
  await expect(page.locator("body")).toHaveCSS("background-color", "rgb(252, 252, 253)");
});

test("command mode has Jupyter's keys", async ({ notebook, page }) => {
  const press = async (keys: string): Promise<void> => {
    for (const key of keys.split(" ")) await page.keyboard.press(key);
  };
  const expectCells = async (cells: string, focused: number): Promise<void> => {
    await expect(notebook.editors).toHaveText(cells.split(" "));
    await expect(notebook.cell(focused)).toBeFocused();
  };
  await rewrite(notebook.editors, "2");
  await press("Escape a Enter 1 Escape j b Enter 3 Escape");
  await expectCells("1 2 3", 3);
  await press("k d d");
  await expectCells("1 3", 2);
  await press("ArrowUp d d z z");
  await expectCells("1 2 3", 2);
  await press("x v c Home Shift+V");
  await expectCells("2 1 3 2", 1);
  await press("Shift+J Alt+ArrowDown");
  await expectCells("3 2 1 2", 3);
  await press("Shift+M");
  await expectCells("3 21 2", 2);
  await press("Enter ArrowDown Control+Shift+Minus Escape");
  await expectCells("3 2 1 2", 3);

  await press("Control+Enter k Shift+Enter");
  await expect(page.locator("pre")).toHaveText(["[1] 2", "[1] 1"]);
  await press("Alt+Enter 4 Escape m");
  await expect(notebook.cell(4).getByRole("paragraph")).toHaveText("4");
  await press("y");
  await expectCells("3 2 1 4 2", 4);

  await rewrite(notebook.editors.last(), 'message("started"); repeat {}');
  await press("Control+Enter Escape");
  await expect(notebook.cell(5).locator("pre")).toHaveText("started");
  await expect(notebook.cell(5).getByRole("progressbar")).toBeVisible();
  await press("i i");
  await expect(notebook.cell(5)).toHaveAttribute("aria-busy", "false");
  await press("0 0");
  await expect(page.getByText("The engine was restarted")).toBeVisible();
});

test("the pointer moves, deletes and restores cells, and runs those below", async ({ notebook, page }) => {
  await rewrite(notebook.editors, "data.table(x = 1:500)");
  await page.keyboard.press("Shift+Enter");
  await page.keyboard.type("2");
  await page.getByRole("button", { name: "Add cell", exact: true }).click();
  await page.keyboard.type("3");
  await page.getByRole("grid").press("Control+End");
  await expect(rowCells(notebook.cell(1), 500)).toHaveText(["500"]);
  await notebook.cell(1).getByRole("button", { name: "Move cell down" }).click();
  await expect(notebook.cell(2).getByRole("button", { name: "Move cell down" })).toBeFocused();
  await expect(rowCells(notebook.cell(2), 500)).toBeInViewport();
  await notebook
    .cell(3)
    .getByTitle("Drag to move")
    .dragTo(notebook.cell(1), { targetPosition: { x: 99, y: 9 } });
  await expect(notebook.editors).toHaveText(["3", "2", /data.table/]);

  await notebook.cell(3).getByRole("button", { name: "Delete cell" }).click();
  await expect(notebook.editors).toHaveCount(2);
  await page.getByRole("button", { name: "Undo" }).click();
  await notebook.cell(2).getByRole("button", { name: "More cell actions" }).click();
  await page.getByRole("menuitem", { name: "Run all below" }).click();
  await expect(notebook.cell(3).getByRole("grid")).toBeVisible();
  await expect(page.locator("pre")).toHaveText(["[1] 2"]);
});

test("the keys reach the toolbar without scrolling the page", async ({ notebook, page }) => {
  for (let cell = 0; cell < 3; cell++) await notebook.run("cat(1:40, sep = '\\n')");
  const scrolled = await page.evaluate(() => scrollY);
  expect(scrolled).toBeGreaterThan(0);
  await page.getByRole("button", { name: "Commands" }).focus();
  await page.keyboard.press("Shift+Tab");
  await expect(page.getByRole("button", { name: "Share" })).toBeFocused();
  expect(await page.evaluate(() => scrollY)).toBe(scrolled);
});

test("the palette lists commands with their keys, and gives the focus back", async ({ notebook, page }) => {
  await rewrite(notebook.editors, "6 * 7");
  await page.keyboard.press("Control+k");
  await expect(page.getByRole("option", { name: "Delete cell" })).toContainText("D D");
  await page.keyboard.type("run all\n");
  await expect(page.locator("pre")).toHaveText("[1] 42");
  await expect(notebook.editors).toBeFocused();

  await page.keyboard.press("Control+k");
  await page.keyboard.type("rename\nAnswers\n");
  await expect(page.getByRole("button", { name: "Answers" })).toBeFocused();
  await expect(page).toHaveTitle("Answers · Bracket");

  const file = page.getByRole("button", { name: "File", exact: true });
  await file.press("Enter");
  await expect(page.getByRole("menuitem").first()).toBeFocused();
  await page.keyboard.press("Escape");
  await expect(file).toBeFocused();
});

test("Markdown is rendered without running or fetching, and its headings lead the way", async ({ notebook, page }) => {
  const requests: string[] = [];
  page.on("request", (request) => request.url().includes("picture") && requests.push(request.url()));
  await page.getByRole("button", { name: "Add Markdown" }).click();
  const editor = page.getByRole("textbox", { name: "Markdown" });
  const filler = "Text.\n\n".repeat(40);
  const raw = '<img src="picture.png" onerror="alert(1)">';
  await rewrite(editor, `# First\n${raw} ![a](picture.png) [on](#the-end)\n\n${filler}## The *end*\n${filler}`);
  await page.keyboard.press("Shift+Enter");
  await expect(notebook.cell(2)).toContainText(raw);
  await expect(notebook.cell(2).getByRole("img")).toHaveCount(0);

  await page.getByRole("button", { name: "Contents" }).click();
  const contents = page.getByRole("navigation", { name: "Table of contents" });
  await expect(contents.getByRole("link")).toHaveText(["First", "The end"]);
  await contents.getByRole("link", { name: "First" }).click();
  await expect(contents.locator("[aria-current]")).toHaveText("First");
  await notebook.cell(2).getByRole("link", { name: "on", exact: true }).click();
  await expect(page.getByRole("heading", { name: "The end" })).toBeInViewport();
  await expect(contents.locator("[aria-current]")).toHaveText("The end");
  expect(page.url()).not.toContain("the-end");
  expect(requests).toEqual([]);

  await page.getByRole("heading", { name: "The end" }).dblclick();
  await rewrite(editor, "## Short");
  await notebook.editors.last().click();
  await expect(notebook.cell(2).getByRole("heading")).toHaveText("Short");
  await expect(contents.getByRole("link")).toHaveText(["Short"]);
});

test.describe("without the offline copy", () => {
  test.use({ serviceWorkers: "block" });

  test("code that fails to load says so in its place, and the page goes on", async ({ notebook, page }) => {
    await page.route(/ContentsPanel.*\.js/, (route) => route.abort());
    await page.getByRole("button", { name: "Contents" }).click();
    await expect(page.getByRole("complementary").getByRole("alert")).toContainText("This panel could not be shown");
    await expect(await notebook.run("1 + 1")).toContainText("[1] 2");
  });
});
