import { expect } from "@playwright/test";
import { rowCells, test } from "./notebook-page.ts";

const NESTED = `leaf <- function(n) data.table(x = 1:n, square = (1:n)^2)
DT <- data.table(id = 1:2, d = list(NULL, data.table(size = c(3L, 500L), \`the rows\` = list(leaf(3), leaf(500)))))
DT`;

test("a table nested two deep opens, with the expression that reaches it", async ({ notebook, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const cell = await notebook.run(NESTED);
  const panel = cell.getByRole("region", { name: "Opened cell" });
  const crumbs = panel.getByRole("navigation").getByRole("button");

  await cell.getByRole("gridcell", { name: "table 2 × 2" }).click();
  await expect(rowCells(panel, 2)).toHaveText(["500", "table 500 × 2"]);
  await page.keyboard.press("Control+End");
  await page.keyboard.press("Enter");
  await expect(crumbs).toHaveText(["DT", "d, row 2", "the rows, row 2"]);
  await expect(panel.getByRole("grid")).toHaveAttribute("aria-rowcount", "501");
  await page.keyboard.press("Control+End");
  await expect(rowCells(panel, 500)).toHaveText(["500", "250000"]);

  await panel.getByRole("button", { name: "Copy the expression" }).click();
  const code = "DT$d[[2]]$`the rows`[[2]]";
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(code);
  await notebook.run(`${code}[, half := x / 2]`);
  await expect(rowCells(panel, 500)).toHaveText(["500", "250000", "250.0"]);
  await expect(notebook.editors.last()).toBeFocused();

  await crumbs.nth(1).click();
  await expect(rowCells(panel, 2)).toHaveText(["500", "table 500 × 3"]);
  await page.keyboard.press("Escape");
  await expect(panel).toHaveCount(0);
  await expect(cell.getByRole("grid")).toBeFocused();
});

test("a model, a vector and NULL open from a query's result", async ({ notebook }) => {
  const query = "as.data.table(mtcars)[, .(fit = list(lm(mpg ~ wt)), none = list(NULL))]";
  const cell = await notebook.run(query);
  const panel = cell.getByRole("region", { name: "Opened cell" });
  await cell.getByRole("gridcell", { name: "lm" }).click();
  await expect(panel.locator("pre")).toContainText("Coefficients:");
  await expect(panel.getByRole("code")).toBeInViewport();
  await panel
    .getByRole("row", { name: /^coefficients/ })
    .getByText("2 values")
    .click();
  await expect(panel.getByRole("row", { name: /^wt/ })).toContainText("-5.344");
  await expect(panel.getByRole("code")).toHaveText(`${query}$fit[[1]]$coefficients`);
  await cell.getByRole("gridcell", { name: "NULL" }).click();
  await expect(panel.locator("pre")).toHaveText("NULL");
});
