import { readFileSync } from "node:fs";
import { expect, type Page } from "@playwright/test";
import { BIRDSTRIKES, fileOf, rowCells, test } from "./notebook-page.ts";

test("the panel lists files, and downloads, loads and removes them", async ({ notebook, page }) => {
  await notebook.drop(BIRDSTRIKES);
  await expect(notebook.cell(1).getByRole("grid")).toBeVisible();
  await notebook.run('fwrite(data.table(city = c("Zürich", "a,b"), n = 1:2), "out.csv")');
  await page.getByRole("button", { name: "Files 2" }).click();
  const files = page.getByRole("complementary", { name: "Files" }).getByRole("listitem");
  await expect(files).toHaveText([/^birdstrikes.csv1.\d+ MB · opened/, "out.csv25 bytes · written"]);

  const downloading = page.waitForEvent("download");
  await page.getByRole("button", { name: "Download out.csv" }).click();
  const download = await downloading;
  expect(download.suggestedFilename()).toBe("out.csv");
  expect(readFileSync(await download.path(), "utf8")).toBe('city,n\nZürich,1\n"a,b",2\n');

  await page.getByRole("button", { name: "Load out.csv", exact: true }).click();
  await expect(rowCells(notebook.cell(3), 2)).toHaveText(["a,b", "2"]);

  await page.getByRole("button", { name: "Remove birdstrikes.csv" }).click();
  await expect(files).toHaveCount(1);
  await expect((await notebook.run("cat(list.files(), nrow(birdstrikes))")).locator("pre")).toHaveText("out.csv 10000");

  await notebook.start("repeat {}");
  await page.getByRole("button", { name: "Stop" }).click();
  await expect(files).toHaveCount(1);
});

test("files that are dropped together and share their columns can be stacked", async ({ notebook, page }) => {
  await notebook.drop(
    fileOf("sales jan.csv", "shop,n\nA,1\nB,2\n"),
    fileOf("sales feb.csv", "n;shop\n3;A\n"),
    fileOf("shops.csv", "shop,city\nA,Oslo\n"),
  );
  await expect(page.getByText("sales jan.csv and sales feb.csv have the same columns")).toBeInViewport();
  await page.getByRole("button", { name: "Stack them" }).click();
  await expect(notebook.editors.nth(3)).toContainText("sales <- rbindlist(");
  await expect(rowCells(notebook.cell(4), 3)).toHaveText(["sales feb.csv", "A", "3"]);
  await expect(page.getByRole("button", { name: "Stack them" })).toHaveCount(0);
});

test.describe("pasting", () => {
  test.use({ permissions: ["clipboard-read", "clipboard-write"] });
  const TABLE = "<table><tr><td>cells</td></tr></table>";

  async function paste(page: Page, text: string, html?: string): Promise<void> {
    const formats = { "text/plain": text, ...(html && { "text/html": html }) };
    await page.evaluate((each) => navigator.clipboard.write([new ClipboardItem(each)]), formats);
    await page.keyboard.press("ControlOrMeta+V");
  }

  test("cells outside an editor makes a file and a cell", async ({ notebook, page }) => {
    await page.getByRole("heading", { name: "Bracket" }).click();
    await paste(page, 'name\tnote\tn\r\nAda\t"two\nlines"\t1\r\nBob\t\t2\r\n');
    await expect(notebook.editors.first()).toHaveText('pasted <- fread("pasted.tsv")');
    await expect(rowCells(notebook.cell(1), 1)).toHaveText(["Ada", "two↵lines", "1"]);

    await page.getByRole("heading", { name: "Bracket" }).click();
    await paste(page, "Last, first\nLovelace, Ada\nHopper, Grace", TABLE);
    await expect(rowCells(notebook.cell(2), 2)).toHaveText(["Hopper, Grace"]);
    await expect(page.getByRole("button", { name: "Files 2" })).toBeVisible();
  });

  test("in an editor stays text, unless the editor is blank and a spreadsheet is the source", async ({
    notebook,
    page,
  }) => {
    await notebook.editors.first().click();
    await paste(page, "a\tb\n1\t2", TABLE);
    await expect(rowCells(notebook.cell(1), 1)).toHaveText(["1", "2"]);
    await paste(page, "x\t<- 1\ny\t<- 2\n");
    await expect(notebook.editors.last()).toContainText("<- 2");
    await paste(page, "c\td\n3\t4", TABLE);
    await expect(notebook.editors.last()).toContainText(/3\s4/);
    await expect(notebook.editors).toHaveCount(2);
  });
});
