import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect } from "@playwright/test";
import { zipSync } from "fflate";
import { BIRDSTRIKES, fileOf, type NotebookPage, rowCells, test } from "./notebook-page.ts";

const UNDERLINE = ".error-range";

test.describe("the workspace is as it was", () => {
  test.beforeEach(({ notebook }) => notebook.run("DT <- data.table(price = 1:3); x <- 1"));

  test.afterEach(async ({ notebook }) => {
    const cell = await notebook.run("cat(ls(), names(DT), DT$price, x, length(list.files()))");
    await expect(cell.locator("pre")).toHaveText("DT x price 1 2 3 1 0");
  });

  test("after a syntax error", async ({ notebook }) => {
    const cell = await notebook.run("x <- 2\nDT[, price)");
    await expect(cell.getByRole("alert")).toContainText(")");
    await expect(cell.locator(UNDERLINE)).toHaveText(")");
  });

  test("after an unknown column", async ({ notebook, page }) => {
    const cell = await notebook.run("x <- 2; y <- 3; DT[2, price := 0L]; DT[, tax := 1]; DT[, sum(prize)]");
    await expect(cell.getByRole("alert")).toContainText(/prize.*price/);
    await expect(cell.locator(UNDERLINE)).toHaveText("prize");
    await cell.getByRole("textbox").click();
    await page.keyboard.type(" ");
    await expect(cell.locator(UNDERLINE)).toHaveCount(0);
  });

  test("after a picture", async ({ notebook, page }) => {
    await notebook.drop(fileOf("DT.csv", await page.screenshot()));
    await expect(notebook.cell(2).getByRole("alert")).toContainText(/DT.csv.*PNG picture/);
  });

  test("after truncated archives", async ({ notebook }) => {
    const table = readFileSync(BIRDSTRIKES);
    const halved = (bytes: Uint8Array): Uint8Array => bytes.subarray(0, bytes.length >> 1);
    await notebook.drop(
      fileOf("DT.csv.gz", halved(gzipSync(table))),
      fileOf("x.zip", halved(zipSync({ "x.csv": table }))),
    );
    await expect(notebook.cell(2).getByRole("alert")).toContainText(/DT.csv.gz.*(cut short|truncated)/);
    await expect(notebook.cell(3).getByRole("alert")).toContainText(/x.zip.*(cut short|truncated)/);
  });

  test("after endless recursion", async ({ notebook }) => {
    const cell = await notebook.run("f <- function() f(); f()");
    await expect(cell.getByRole("alert")).toContainText("nested too deeply");
  });
});

async function loadBirdstrikes(notebook: NotebookPage): Promise<void> {
  await notebook.drop(BIRDSTRIKES);
  await expect(notebook.cell(1).getByRole("grid")).toBeVisible();
}

async function recoverBirdstrikes(notebook: NotebookPage): Promise<void> {
  await expect(notebook.cell(1)).toContainText("From before the restart");
  await notebook.page.getByRole("button", { name: "Rerun finished cells" }).click();
  await expect(rowCells(await notebook.run("birdstrikes[, .(rows = .N)]"), 1)).toHaveText(["10000"]);
  await expect(notebook.cell(1)).not.toContainText("From before the restart");
}

test("an endless print loop leaves the page usable, and Stop ends it", async ({ notebook, page }) => {
  await loadBirdstrikes(notebook);
  const cell = await notebook.start('repeat cat("again\\n")');
  await expect(cell).toContainText("prints too much");
  await page.keyboard.type("1 + 1");
  await expect(notebook.editors.last()).toHaveText("1 + 1");
  await page.getByRole("button", { name: "Stop" }).click();
  await expect(cell).toContainText("Stopped.");
  await recoverBirdstrikes(notebook);
});

test("a dead engine says so, and can be restarted", async ({ notebook, page }) => {
  await loadBirdstrikes(notebook);
  const worker = page.workers().find((each) => each.url().includes("engine-worker"));
  await worker?.evaluate(() => void setTimeout(reportError, 0, new Error("simulated failure")));
  await expect(page.getByRole("alert")).toContainText(/The engine has failed.*simulated failure/);
  await page.getByRole("button", { name: "Restart engine" }).click();
  await recoverBirdstrikes(notebook);
});
