import { readFileSync } from "node:fs";
import { expect, type Page } from "@playwright/test";
import { fragmentOf, rowCells, test } from "./notebook-page.ts";

/** Were it ever parsed, in text or in a quoted attribute, some element would have the attribute `probe`. */
const MARKUP = "' probe='1'><img src=x probe>";

// Every element that enters the page is looked at, however soon it leaves.
test.beforeEach(async ({ notebook: { page } }) => {
  await page.evaluate(() => {
    new MutationObserver(() => {
      const parsed = document.querySelector("[probe]");
      if (parsed) throw new Error(`text became markup: ${parsed.outerHTML}`);
    }).observe(document, { subtree: true, childList: true, attributes: true });
  });
});

async function expectInPanel(page: Page, name: string): Promise<void> {
  await page.getByRole("navigation", { name: "Panels" }).getByRole("button", { name }).click();
  await expect(page.getByRole("complementary", { name })).toContainText(MARKUP);
}

test("a file's name, its columns and its values stay text", async ({ notebook, page }) => {
  const buffer = Buffer.from(`"${MARKUP}",__proto__,constructor\n"${MARKUP}",1,2\nb,3,4\n`);
  await page.locator("input[type=file]").setInputFiles([
    { name: `${MARKUP}.csv`, mimeType: "text/csv", buffer },
    { name: `${MARKUP}.png`, mimeType: "image/png", buffer: await page.screenshot() },
  ]);
  await expect(notebook.cell(1).getByRole("columnheader")).toContainText([MARKUP, "__proto__", "constructor"]);
  await expect(rowCells(notebook.cell(1), 1)).toHaveText([MARKUP, "1", "2"]);
  await expect(notebook.cell(2).getByRole("alert")).toContainText(MARKUP);

  await notebook.run(`DT <- fread("${MARKUP}.csv"); \`${MARKUP}\` <- DT`);
  await page.keyboard.type("DT[");
  await expect(page.getByRole("option")).toContainText([MARKUP, "__proto__", "constructor"]);
  await page.keyboard.press("Tab");
  await page.keyboard.press("F1");
  await expect(page.getByRole("tooltip")).toContainText(MARKUP);
  await page.keyboard.type(' != "b"');
  await expect(notebook.editors.last()).toHaveAccessibleDescription(new RegExp(MARKUP));
  await expect(page.getByRole("figure", { name: "Preview" }).getByRole("cell")).toHaveText([MARKUP, "1", "2"]);

  const update = await notebook.run(`DT[2, \`${MARKUP}\` := "c"]; warning(names(DT)[1])`);
  await expect(update).toContainText(`changed 1 value of ${MARKUP}`);
  await expect(update).toContainText(`Warning: ${MARKUP}`);
  const chart = await notebook.run("barplot(DT$constructor, names.arg = DT[[1]], main = names(DT)[1])");
  await expect(chart.locator("svg text").filter({ hasText: MARKUP }).first()).toBeVisible();
  for (const panel of ["Workspace", "Files"]) await expectInPanel(page, panel);
  await page.getByRole("button", { name: "Share", exact: true }).click();
  await expect(page.getByRole("dialog")).toContainText(MARKUP);
  await page.keyboard.press("Escape");

  const downloading = page.waitForEvent("download");
  await page.getByRole("button", { name: "File", exact: true }).click();
  await page.getByRole("menuitem", { name: "Export HTML report" }).click();
  const report = await page.context().newPage();
  await report.setContent(readFileSync(await (await downloading).path(), "utf8"));
  await expect(report.locator("svg text").filter({ hasText: MARKUP }).first()).toBeVisible();
  await expect(report.locator("[probe]")).toHaveCount(0);
});

test("a link's title, Markdown, code and files stay text", async ({ notebook, page }) => {
  const prose = [
    `# ${MARKUP}`,
    "<div probe><script>document.body.setAttribute('probe', 1)</script></div>",
    `[script](javascript:alert(1)) [titled](https://example.invalid '" probe="1') ![" probe="1](data:image/png;base64,)`,
    `\`\`\`" probe="1\n${MARKUP}\n\`\`\``,
    `| ${MARKUP} |\n| --- |\n| ${MARKUP} |`,
  ];
  const cells = [
    { kind: "markdown", text: prose.join("\n\n") },
    { kind: "code", text: "cat(list.files()); stop(list.files())" },
  ];
  const manifest = { title: MARKUP, cells, files: [{ name: MARKUP, size: 1 }] };
  const follow = (fragment: string): Promise<void> => page.evaluate((to) => location.assign(to), fragment);
  await follow(fragmentOf(`${JSON.stringify(manifest)}\nx`));
  await expect(page.getByRole("heading", { name: MARKUP })).toBeVisible();
  await expect(notebook.cell(1)).toContainText("<div probe><script>");
  await expect(notebook.cell(1).locator("[href]")).toHaveText(["titled"]);
  await expect(notebook.cell(2).locator("pre")).toHaveText(MARKUP);
  await expect(notebook.cell(2).getByRole("alert")).toContainText(MARKUP);
  await expect(page).toHaveTitle(`${MARKUP} · Bracket`);
  for (const panel of ["Contents", "Notebooks", "Files"]) await expectInPanel(page, panel);

  for (const route of ["notebook", "demo"]) {
    await follow(`#${route}=${MARKUP}`);
    await expect(page.getByText(`This ${route === "demo" ? route : "link"} cannot be opened`)).toBeVisible();
  }
});
