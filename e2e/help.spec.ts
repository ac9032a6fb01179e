import { expect } from "@playwright/test";
import { rowCells, test } from "./notebook-page.ts";

test("the help finds a function, even while a cell runs, and its example leaves variables alone", async ({
  page,
  notebook,
}) => {
  await notebook.run('sales <- "mine"');
  const running = await notebook.start("repeat {}");
  await page.getByRole("button", { name: "Help", exact: true }).click();
  const help = page.getByRole("complementary", { name: "Help" });
  await help.getByRole("button", { name: /^Special symbols/ }).click();
  await expect(help.getByRole("button", { name: /^\.GRP/ })).toContainText("The number of the group");

  const search = help.getByRole("searchbox");
  await search.fill("moving average");
  await expect(help.getByRole("listitem").first()).toContainText("frollmean");
  await search.fill("zebra");
  await expect(help).toContainText("Nothing matches");
  await search.fill("strrep");
  await expect(help).toContainText("strrep(x, times");
  await expect(running).toHaveAttribute("aria-busy", "true");
  await page.getByRole("button", { name: "Stop" }).first().click();
  await expect(running).toHaveAttribute("aria-busy", "false");

  await search.fill("keyby");
  await help.getByRole("button", { name: "Run example" }).click();
  await expect(rowCells(notebook.cell(3), 1)).toHaveText(["A", "9"]);
  await expect(await notebook.run("toupper(sales)")).toContainText('"MINE"');
});

test("a demo opens from the gallery, from the commands and by its link", async ({ page, notebook }) => {
  const address = page.url();
  const heading = (name: string) => page.getByRole("heading", { name, exact: true });
  await page.getByRole("link", { name: "Common questions" }).click();
  await expect(heading("Common questions")).toBeVisible();
  await expect(notebook.cell(2).getByRole("grid")).toHaveAttribute("aria-rowcount", "4");
  const solution = page.getByText("penguins[is.na(sex)]");
  await expect(solution).toBeHidden();
  await page.getByText("Show a solution").first().click();
  await expect(solution).toBeVisible();

  await page.keyboard.press("ControlOrMeta+k");
  await page.getByRole("combobox").fill("demo");
  await page.keyboard.press("Enter");
  await page.getByRole("dialog", { name: "Demos" }).getByRole("link", { name: "Updating by reference" }).click();
  await expect(heading("Updating by reference")).toBeVisible();

  await page.goto("about:blank");
  await page.goto(`${address}#demo=keys`);
  await expect(notebook.cell(2).getByRole("grid")).toHaveAttribute("aria-rowcount", "73011");
  await page.getByRole("link", { name: "Joins and set operations" }).click();
  await expect(heading("Joins and set operations")).toBeVisible();

  await page.goto(`${address}#demo=nope`);
  await expect(page.getByRole("alert")).toContainText("there is none of that name");
  await expect(heading("Joins and set operations")).toBeVisible();
});
