import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, type Page } from "@playwright/test";
import { fileOf, rowCells, test } from "./notebook-page.ts";

const SCRIPT = "app/storage/fixtures/format-1.R";

/** Gives the path of what a command of the File menu downloads. */
async function save(page: Page, command: string): Promise<string> {
  const downloading = page.waitForEvent("download");
  await page.getByRole("button", { name: "File", exact: true }).click();
  await page.getByRole("menuitem", { name: command }).click();
  const download = await downloading;
  const path = test.info().outputPath(download.suggestedFilename());
  await download.saveAs(path);
  return path;
}

test("an .R notebook of format 1 opens, runs and is saved as it was", async ({ notebook, page }) => {
  await notebook.drop(SCRIPT);
  await expect(rowCells(notebook.cell(5), 1)).toHaveText(["A", "4"]);
  const saved = await save(page, "Save as .R");
  expect(saved).toMatch(/Shops in Zürich\.R$/);
  expect(readFileSync(saved, "utf8")).toBe(readFileSync(SCRIPT, "utf8"));
});

test("an imported .qmd runs, and its report stands alone", async ({ notebook, page }) => {
  const markup = "<img src=x onerror=alert(1)>";
  const chunk = (...lines: string[]): string => ["```{r}", ...lines, "```"].join("\n");
  const source = [
    `---\ntitle: "A ${markup}"\n---`,
    "## Intro\n\n![far](https://example.invalid/a.png)",
    chunk("#| eval: false", 'stop("never")'),
    chunk(`cat("${markup}")`, 'warning("mind")', `data.table(n = 1:1000, "${markup}" = c(NA, "${markup}"))`),
  ];
  await notebook.drop(fileOf("analysis.qmd", source.join("\n\n")));
  await expect(page.getByRole("grid")).toBeVisible();
  await notebook.expectIdle();
  await expect(page.getByRole("alert")).toHaveCount(0);

  const address = pathToFileURL(await save(page, "Export HTML report")).href;
  const report = await page.context().newPage();
  await report.goto(address);
  await expect(report.getByRole("heading")).toHaveText([`A ${markup}`, "Intro"]);
  await expect(report.locator("pre.printed")).toHaveText(markup);
  await expect(report.getByText("Warning: mind")).toBeVisible();
  await expect(report.locator("tbody tr")).toHaveCount(50);
  await expect(report.locator("tbody tr").nth(1).getByRole("cell")).toHaveText(["2", markup]);
  await expect(report.getByText("first 50 of 1,000 rows")).toBeVisible();
  await expect(report.locator("script, link, [src]")).toHaveCount(0);
});
