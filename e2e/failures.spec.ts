import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect } from "@playwright/test";
import { zipSync } from "fflate";
import { BIRDSTRIKES, fileOf, test } from "./notebook-page.ts";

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
    const deep = await notebook.run("local({ f <- function(n) if (n == 0) 0 else 1 + f(n - 1); cat(f(400)) })");
    await expect(deep.locator("pre")).toHaveText("400");
  });
});
