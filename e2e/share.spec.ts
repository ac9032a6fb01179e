import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { expect, type Locator, type Page } from "@playwright/test";
import { expectNoViolation } from "./axe.ts";
import { fileOf, fragmentOf, NotebookPage, putOffDeadlines, rowCells, test } from "./notebook-page.ts";
import { StaticHost, TestServer } from "./static-host.ts";

const LINK = readFileSync("app/share/format/fixtures/format-1.link", "utf8").trim();
const BUNDLE = "app/share/format/fixtures/format-1.bracket";

function fragmentWith(...codes: string[]): string {
  const cells = codes.map((text) => ({ kind: "code", text }));
  return fragmentOf(`${JSON.stringify({ title: "From a stranger", cells, files: [] })}\n`);
}

/** Like pasting a link into the address bar of an open tab. */
async function paste(page: Page, fragment: string): Promise<void> {
  await page.goto(page.url().split("#")[0] + fragment);
}

async function openDialog(page: Page): Promise<Locator> {
  await page.getByRole("button", { name: "Share", exact: true }).click();
  return page.getByRole("dialog", { name: "Share this notebook" });
}

test("a link carries the chosen files to a fresh browser, and opens there as a copy", async ({
  notebook,
  page,
  browser,
}) => {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.locator("input[type=file]").setInputFiles(fileOf("sales.csv", "city,units\nOslo,4\nRome,5\n"));
  await expect(rowCells(notebook.cell(1), 1)).toHaveText(["Oslo", "4"]);
  await notebook.run('fwrite(sales, "private.csv"); sales[, .(sum(units))]');

  const dialog = await openDialog(page);
  await expect(dialog).toContainText("reads sales.csv, and will not run without it");
  await expectNoViolation(page, "[role=dialog]");
  await dialog.getByRole("button", { name: "Include it" }).click();
  await expect(dialog.getByRole("checkbox", { name: "sales.csv" })).toBeChecked();
  await expect(dialog.getByRole("checkbox", { name: "private.csv" })).not.toBeChecked();
  await dialog.getByRole("button", { name: "Copy link" }).click();
  await expect(dialog.getByRole("button", { name: "Copied" })).toBeVisible();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await expect(dialog.getByRole("status")).toContainText(`${link.length} characters`);

  // On a host without headers, the link also has to outlast the first visit's reload.
  const host = new StaticHost();
  const address = await host.start();
  const other = new NotebookPage(await browser.newPage());
  await other.page.addInitScript(putOffDeadlines);
  await other.page.goto(address + new URL(link).hash);
  await expect(rowCells(other.cell(2), 1)).toHaveText(["9"]);
  await expect(other.page).toHaveURL(address);
  await other.run("data.table(edited = TRUE)");
  await other.expectSaved();
  await other.page.reload();
  await expect(rowCells(other.cell(3), 1)).toHaveText(["TRUE"]);
  await other.page.close();
  host.stop();
});

test("a bad link gets a message and loses nothing, and a good one opens in the same tab", async ({ page, serve }) => {
  const notebook = new NotebookPage(page);
  const address = await serve();
  await page.goto(address);
  await notebook.run("mine <- 1");
  for (const [fragment, message] of [
    ["#notebook=2.abc", "from a newer version"],
    [fragmentOf(Buffer.alloc(2e8)), "unpacks to more than the limit of 16 MB"],
  ]) {
    await paste(page, fragment);
    await expect(page.getByRole("alert")).toContainText(message);
  }
  await page.goto("about:blank");
  await page.goto(address + LINK.slice(0, -20));
  await expect(page.getByRole("alert")).toContainText("damaged or incomplete");
  await expect(notebook.editors.first()).toHaveText("mine <- 1");

  await paste(page, LINK);
  await expect(rowCells(notebook.cell(3), 1)).toHaveText(["Zürich", "8"]);
  await notebook.start('data.table(exists("mine"))');
  await expect(rowCells(notebook.cell(3), 1)).toHaveText(["FALSE"]);
});

test("too much for a link goes in a bundle, which opens by a drop and from the command", async ({ page, serve }) => {
  const notebook = new NotebookPage(page);
  await page.goto(await serve(BUNDLE));
  await expect(rowCells(notebook.cell(3), 1)).toHaveText(["Zürich", "8"]);
  const noise = `id\n${randomBytes(160_000).toString("hex").replace(/.{32}/g, "x$&\n")}`;
  await page.locator("input[type=file]").setInputFiles(fileOf("noise.csv", noise));
  await expect(notebook.cell(4).getByRole("grid")).toHaveAttribute("aria-rowcount", "10001");

  const dialog = await openDialog(page);
  await dialog.getByRole("button", { name: "Include them" }).click();
  await expect(dialog.getByRole("status")).toContainText("Too much for a link, which holds up to 64,000 characters");
  const downloading = page.waitForEvent("download");
  await dialog.getByRole("button", { name: "Download bundle" }).click();
  const download = await downloading;
  expect(download.suggestedFilename()).toBe("Sales by city.bracket");
  const bundle = readFileSync(await download.path());

  // Another port is another origin, with a store of its own.
  await notebook.expectSaved();
  await page.goto(await serve());
  await notebook.drop(fileOf("cut.bracket", bundle.subarray(0, -100)));
  await expect(page.getByRole("alert")).toContainText("damaged or incomplete");
  await notebook.drop(fileOf("whole.bracket", bundle));
  await expect(notebook.cell(4).getByRole("grid")).toHaveAttribute("aria-rowcount", "10001");
});

test("a stranger's code reaches only the origins that the user has allowed", async ({ page, serve }) => {
  const headers = { "Access-Control-Allow-Origin": "*" };
  const second = new TestServer((_, response) => response.writeHead(200, headers).end("b\n2\n"));
  const secondOrigin = await second.start();
  const first = new TestServer(({ url }, response) => {
    if (url === "/moved") response.writeHead(302, { ...headers, Location: `${secondOrigin}/b.csv` }).end();
    else response.writeHead(200, headers).end("a\n1\n");
  });
  const firstOrigin = await first.start();
  const allow = (origin: string) => page.getByRole("button", { name: `Allow ${new URL(origin).host} and run again` });

  const notebook = new NotebookPage(page);
  const address = await serve(fileOf("secret.csv", "secret\n42\n"));
  const hidden = `a <- tryCatch(fread("${firstOrigin}/a.csv"), condition = function(e) NULL)`;
  await page.goto(address + fragmentWith(hidden, "a"));
  await expect(notebook.cell(1).getByRole("alert")).toContainText(`${firstOrigin}/a.csv`);
  await expectNoViolation(page, "[role=alert]");
  await page.reload();
  await notebook.editors.first().press("Control+Enter");
  await notebook.expectIdle();
  await expect(allow(firstOrigin)).toBeVisible();
  expect(first.requests).toEqual([]);
  await allow(firstOrigin).click();
  await expect(rowCells(notebook.cell(2), 1)).toHaveText(["1"]);
  await notebook.expectSaved();
  await page.reload();
  await expect(rowCells(notebook.cell(2), 1)).toHaveText(["1"]);

  const moved = await notebook.run(`fread("${firstOrigin}/moved")`);
  await expect(moved.getByRole("alert")).toContainText("has sent its request on to");
  await allow(secondOrigin).click();
  await expect(rowCells(moved, 1)).toHaveText(["2"]);
  const named = await notebook.run(`fread("${address}x/../opened/0")`);
  await expect(named.getByRole("alert")).toContainText("may not read the files that were named");

  // Consent is neither another notebook's, nor that of code that is dropped in later.
  await notebook.drop(fileOf("more.R", `fread("${secondOrigin}/b.csv")`));
  await expect(allow(secondOrigin)).toBeVisible();
  await paste(page, fragmentWith(`fread("${firstOrigin}/a.csv")`));
  await expect(allow(firstOrigin)).toBeVisible();
  first.stop();
  second.stop();
});
