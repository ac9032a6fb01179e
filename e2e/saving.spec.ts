import { randomBytes } from "node:crypto";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { expect, type Locator, type Page } from "@playwright/test";
import fixture from "../app/storage/fixtures/format-1.json" with { type: "json" };
import { fileOf, NotebookPage, rewrite, rowCells, test } from "./notebook-page.ts";

const SALES = "shop,n\nA,1\nB,2\n";

async function listed(page: Page): Promise<Locator> {
  await page.getByRole("button", { name: "Notebooks", exact: true }).click();
  return page.getByRole("complementary", { name: "Notebooks" }).getByRole("listitem");
}

async function choose(row: Locator, action: string): Promise<void> {
  await row.getByRole("button", { name: "Actions for" }).click();
  await row.page().getByRole("menuitem", { name: action }).click();
}

async function openTab(page: Page): Promise<NotebookPage> {
  const tab = await page.context().newPage();
  await tab.goto(page.url());
  return new NotebookPage(tab);
}

/** Makes writes to one store fail as they do when the disk is full, until the page is loaded again. */
function fillStore(page: Page, store: string): Promise<void> {
  return page.evaluate((name) => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (...args) {
      if (this.name === name) throw new DOMException("full", "QuotaExceededError");
      return put.apply(this, args);
    };
  }, store);
}

test("a reload in the middle of typing, and a crash, lose nothing", async ({ notebook, page }) => {
  const sales = fileOf("sales.csv", SALES);
  await notebook.drop(sales);
  await expect(notebook.cell(1).getByRole("grid")).toBeVisible();
  await notebook.run('cat("kept\\n", file = "note.txt")');
  await rewrite(notebook.cell(2).getByRole("textbox"), 'cat(readLines("note.txt"), nrow(sales))');
  await page.keyboard.press("Shift+Enter");
  await expect(notebook.cell(2).locator("pre")).toHaveText("kept 2");
  await notebook.expectSaved();
  rmSync(sales);
  await page.keyboard.type("total <- 12345");
  await page.reload();
  await expect(notebook.editors.last()).toHaveText("total <- 12345");
  await expect(notebook.cell(2).locator("pre")).toHaveText("kept 2");
  await expect((await notebook.run('cat(exists("total"))')).locator("pre")).toHaveText("FALSE");

  await page.keyboard.type("# last words");
  await notebook.expectSaved();
  const devTools = await page.context().newCDPSession(page);
  devTools.send("Page.crash").catch(() => {});
  await page.waitForEvent("crash");
  const next = await openTab(page);
  await expect(next.editors.last()).toHaveText("# last words");
  await expect(rowCells(next.cell(1), 2)).toHaveText(["B", "2"]);
});

test("a notebook that hung does not run by itself again", async ({ notebook, page }) => {
  await notebook.run('cat("first")');
  await expect((await notebook.start('cat("in"); repeat {}')).locator("pre")).toHaveText("in");
  await page.reload();
  await expect(page.getByText("Cell 2 did not finish the last time")).toBeVisible();
  await expect(page.getByText(/^Ready/)).toBeVisible();
  await expect(notebook.cell(1).locator("pre")).toHaveCount(0);
  await page.getByRole("button", { name: "Run the other cells" }).click();
  await expect(notebook.cell(1).locator("pre")).toHaveText("first");
  await expect(page.getByText("did not finish")).toHaveCount(0);
});

test("two tabs keep both their edits", async ({ notebook, page }) => {
  await notebook.drop(fileOf("sales.csv", SALES));
  await expect(notebook.cell(1).getByRole("grid")).toBeVisible();
  await notebook.expectSaved();
  const second = await openTab(page);
  await expect(second.cell(1).getByRole("grid")).toBeVisible();
  await second.expectIdle();
  await rewrite(second.editors.last(), "second");
  await expect(second.page.getByText("your changes here are saved as a copy")).toBeVisible();
  await rewrite(notebook.editors.last(), "first");
  await Promise.all([page.reload(), second.page.reload()]);
  await expect(notebook.editors.last()).toHaveText("first");
  await expect(second.editors.last()).toHaveText("second");
  await expect(rowCells(second.cell(1), 1)).toHaveText(["A", "1"]);
  await expect(await listed(page)).toHaveCount(2);
});

test("notebooks of format 1 open, each with its own files, and can be managed", async ({ notebook, page }) => {
  const rows = await listed(page);
  await expect(page.getByText("None yet")).toBeVisible();
  await page.evaluate(async ({ notebooks, pieces }) => {
    const put = (name: string, store: string, entries: [unknown, IDBValidKey][]): Promise<unknown> =>
      new Promise((resolve) => {
        const request = indexedDB.open(name, 1);
        request.onupgradeneeded = () => request.result.createObjectStore(store);
        request.onsuccess = () => {
          const transaction = request.result.transaction(store, "readwrite");
          for (const [value, key] of entries) transaction.objectStore(store).put(value, key);
          transaction.oncomplete = resolve;
        };
      });
    await put("bracket-notebooks", "notebooks", [
      [notebooks[0], notebooks[0].id],
      [{ format: 2, title: "From the future" }, "newer"],
      [{ format: 1, cells: 7 }, "damaged"],
    ]);
    await put(
      "bracket-files",
      "pieces",
      pieces.map(({ key, text }) => [new Blob([text]), key]),
    );
    dispatchEvent(new Event("focus"));
  }, fixture);
  await expect(rows).toContainText(["Shops in Zürich", "Damaged", "newer version"]);
  await rows.getByRole("button", { name: /^Shops/ }).click();
  await expect(notebook.cell(4).locator("pre")).toHaveText("Total: 3");
  await expect(notebook.cell(3).getByRole("alert")).toContainText("sale");

  await notebook.expectSaved();
  await choose(rows.first(), "Duplicate");
  await choose(rows.filter({ hasText: "(copy)" }), "Rename");
  await page.getByRole("textbox", { name: "Name" }).fill("Twin");
  await page.keyboard.press("Enter");
  await choose(rows.filter({ hasText: "Shops" }).last(), "Delete");
  await page.getByRole("button", { name: "Delete", exact: true }).click();
  await expect(rows).toContainText(["Twin", "Damaged", "newer version"]);
  await expect(rows).toHaveCount(3);
  await expect(notebook.editors).toHaveCount(1);
  const fresh = await notebook.run('cat(length(list.files()), exists("sales"))');
  await expect(fresh.locator("pre")).toHaveText("0 FALSE");
  await rows.getByRole("button", { name: /^Twin/ }).click();
  await expect(notebook.cell(4).locator("pre")).toHaveText("Total: 3");
});

test("a full store says so, asks for what it could not keep, and offers a download", async ({ notebook, page }) => {
  const sales = fileOf("sales.csv", SALES);
  await fillStore(page, "pieces");
  await notebook.drop(sales);
  await expect(page.getByText("sales.csv could not be saved with the notebook")).toBeVisible();
  await expect(notebook.cell(1).getByRole("grid")).toBeVisible();
  await notebook.expectIdle();
  await fillStore(page, "notebooks");
  await rewrite(notebook.editors.last(), "precious");
  await expect(page.getByRole("alert")).toContainText("storage is full");
  const downloading = page.waitForEvent("download");
  await page.getByRole("button", { name: "Download notebook" }).click();
  expect(readFileSync(await (await downloading).path(), "utf8")).toContain("# %%\nprecious");

  page.once("dialog", (dialog) => dialog.accept());
  await page.reload();
  await expect(page.getByText("This notebook needs sales.csv")).toBeVisible();
  await notebook.drop(sales);
  await expect(rowCells(notebook.cell(1), 1)).toHaveText(["A", "1"]);
  await expect(notebook.editors).toHaveText([/fread/, "precious"]);
});

test.describe("with a small quota", () => {
  // The offline copy would use it up.
  test.use({ serviceWorkers: "block" });

  test("a store that fills loses nothing, and catches up once there is room", async ({ page, serve }) => {
    const address = await serve();
    const { origin } = new URL(address);
    const devTools = await page.context().newCDPSession(page);
    await devTools.send("Storage.overrideQuotaForOrigin", { origin, quotaSize: 200_000 });
    await page.goto(address);
    const notebook = new NotebookPage(page);
    await notebook.drop(fileOf("sales.csv", SALES));
    await expect(notebook.cell(1).getByRole("grid")).toBeVisible();
    await notebook.expectSaved();

    const long = `# %%\ncat(sales[, sum(n)], nchar("${randomBytes(300_000).toString("base64")}"))`;
    await notebook.drop(fileOf("long.R", long));
    const expectWhole = async (): Promise<void> => {
      await expect(notebook.cell(2).locator("pre")).toHaveText("3 400000");
      await notebook.expectIdle();
    };
    await expectWhole();
    await expect(page.getByRole("alert")).toContainText("storage is full");
    page.once("dialog", (dialog) => dialog.accept());
    await page.reload();
    await expectWhole();
    await expect(page.getByRole("alert")).toContainText("storage is full");

    // A write that is under way may find the room first, and take the button away.
    const tryAgain = await page.getByRole("button", { name: "Try again" }).elementHandle();
    await devTools.send("Storage.overrideQuotaForOrigin", { origin });
    await tryAgain?.evaluate((button: HTMLElement) => button.click());
    await notebook.expectSaved();
    await page.evaluate(() => localStorage.clear());
    await page.reload();
    await expectWhole();
  });
});

test("a blocked store says so, and the notebook works", async ({ page, serve }) => {
  await page.addInitScript(() => {
    const get = (): never => {
      throw new DOMException("denied", "SecurityError");
    };
    for (const name of ["indexedDB", "localStorage", "sessionStorage"]) Object.defineProperty(window, name, { get });
  });
  await page.goto(await serve());
  await expect((await new NotebookPage(page).run("cat(1 + 1)")).locator("pre")).toHaveText("2");
  await expect(page.getByRole("alert")).toContainText("blocked");
  await expect(page.getByRole("button", { name: "Download notebook" })).toBeVisible();
});

test("the command's files are not added again by a reload, but follow the disk", async ({ page, serve }) => {
  const sales = fileOf("sales.csv", SALES);
  await page.goto(await serve(sales, fileOf("count.R", "cat(nrow(sales))")));
  const notebook = new NotebookPage(page);
  await expect(notebook.cell(2).locator("pre")).toHaveText("2");
  await expect(notebook.cell(2)).toHaveAttribute("aria-busy", "false");
  await notebook.expectSaved();
  writeFileSync(sales, `${SALES}C,3\n`);
  await page.reload();
  await expect(notebook.cell(2).locator("pre")).toHaveText("3");
  await expect(notebook.editors).toHaveCount(3);
  await expect(await listed(page)).toHaveCount(1);
});

test("a demo that is opened again is stored again only if it has been edited", async ({ notebook, page }) => {
  const rows = await listed(page);
  const openDemo = async (): Promise<void> => {
    await page.evaluate(() => location.assign("#demo=basics"));
    await expect(page).not.toHaveURL(/#/);
    await notebook.expectSaved();
  };
  await openDemo();
  await openDemo();
  await rewrite(notebook.editors.first(), "# mine");
  await notebook.expectSaved();
  await openDemo();
  await expect(notebook.editors.first()).not.toHaveText("# mine");
  await expect(rows).toHaveCount(2);
});
