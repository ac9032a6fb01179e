import { expect } from "@playwright/test";
import { test } from "./notebook-page.ts";

test("cells are added, deleted and run together up to the first error", async ({ notebook, page }) => {
  await notebook.run("runs <- 0");
  await notebook.run("(runs <- runs + 1)");
  await notebook.editors.last().fill("runs * 100");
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
