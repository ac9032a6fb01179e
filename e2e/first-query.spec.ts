import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import type { Reply } from "../engine/workspace/protocol.ts";
import { BIRDSTRIKES, fileOf, NotebookPage, rowCells, test } from "./notebook-page.ts";
import { StaticHost } from "./static-host.ts";

/** Strikes by state, most first. The file quotes nothing, so splitting at commas reads it. */
function strikesByState(): [string, number][] {
  const [header, ...lines] = readFileSync(BIRDSTRIKES, "utf8").trim().split(/\r?\n/);
  const position = header.split(",").indexOf("Origin State");
  const counts = new Map<string, number>();
  for (const state of lines.map((line) => line.split(",")[position])) counts.set(state, (counts.get(state) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1]);
}

async function dropAndQuery(notebook: NotebookPage): Promise<void> {
  await notebook.drop(BIRDSTRIKES);
  await expect(notebook.editors.first()).toHaveText('birdstrikes <- fread("birdstrikes.csv")');
  const loaded = notebook.cell(1).getByRole("grid");
  await expect(loaded).toHaveAttribute("aria-rowcount", "10001");
  await expect(rowCells(loaded, 1)).toContainText(["BARKSDALE AIR FORCE BASE ARPT", "T-38A", "None", "1990-01-08"]);

  await expect(notebook.editors.nth(1)).toBeFocused();
  await notebook.page.keyboard.type('birdstrikes[, .N, by = "Origin State"][order(-N)]');
  await notebook.page.keyboard.press("Shift+Enter");
  const result = notebook.cell(2).getByRole("grid");
  const expected = strikesByState();
  await expect(result).toHaveAttribute("aria-rowcount", String(expected.length + 1));
  await expect(result.getByRole("columnheader")).toHaveText(["", /Origin State\s*char/, /N\s*int/]);
  for (const [row, cells] of expected.slice(0, 10).entries()) {
    await expect(rowCells(result, row + 1)).toHaveText(cells.map(String));
  }
  await expect(notebook.editors.nth(2)).toBeFocused();
}

/** Long enough to be split among threads. */
async function groupManyRows(notebook: NotebookPage): Promise<void> {
  const cell = await notebook.run("data.table(x = 1:2e6)[x > 10, .(total = sum(x / 2)), keyby = .(odd = x %% 2L)]");
  await expect(rowCells(cell, 1)).toHaveText(["0", "500000499985"]);
}

test("drop a file, run a query, see the grid", async ({ notebook, page }) => {
  await dropAndQuery(notebook);
  await groupManyRows(notebook);
  const threadCount = Math.min(16, await page.evaluate(() => navigator.hardwareConcurrency));
  await expect(page.getByRole("status")).toContainText(`Ready · ${threadCount} thread`);
});

test.describe("where nothing supplies the headers", () => {
  test.use({ serviceWorkers: "block" });

  test("the same happens on one thread", async ({ page }) => {
    const host = new StaticHost();
    await page.goto(await host.start());
    await dropAndQuery(new NotebookPage(page));
    await groupManyRows(new NotebookPage(page));
    await expect(page.getByRole("status")).toHaveText("Ready · 1 thread");
    host.stop();
  });
});

/** Holds back all that the engine says after its first report of progress, until it gets the event "go-on". */
function pauseAtProgress(): void {
  const post = self.postMessage.bind(self);
  let held: Reply[] | null = null;
  self.postMessage = (reply: Reply) => {
    if (held) held.push(reply);
    else post(reply);
    if (reply.kind === "notice" && reply.notice.kind === "progress") held ??= [];
  };
  self.addEventListener("go-on", () => {
    self.postMessage = post;
    for (const reply of held ?? []) post(reply);
  });
}

test("a large file shows its progress, and is read to its last row", async ({ notebook }) => {
  const worker = await notebook.engineWorker();
  await worker.evaluate(pauseAtProgress);
  await notebook.drop(fileOf("large.csv", `id,word\n${"1,some text\n".repeat(4e6)}2,last\n`));
  const bar = notebook.cell(1).getByRole("progressbar", { name: "Reading large.csv" });
  await expect(bar).toBeVisible();
  await expect(bar).toHaveAttribute("aria-valuenow", /^\d\d?$/);
  await worker.evaluate(() => self.dispatchEvent(new Event("go-on")));
  await expect(bar).toBeHidden();
  await notebook.cell(1).getByRole("grid").press("Control+End");
  await expect(rowCells(notebook.cell(1), 4e6 + 1)).toHaveText(["2", "last"]);
});

test("dates that can be read in two ways are the user's choice", async ({ notebook, page }) => {
  const buffer = Buffer.from("day,n\n01/02/2024,1\n03/04/2024,2\n");
  await page.locator("input[type=file]").setInputFiles({ name: "sales.csv", mimeType: "text/csv", buffer });
  await expect(rowCells(notebook.cell(1), 1)).toHaveText(["01/02/2024", "1"]);
  await page.getByRole("button", { name: "Day first" }).click();
  await expect(notebook.editors.first()).toContainText("sales[, day :=");
  await expect(rowCells(notebook.cell(1), 1)).toHaveText(["2024-02-01", "1"]);
});

test("the tour runs to its end", async ({ notebook, page }) => {
  await page.getByRole("button", { name: "Take the tour" }).click();
  await expect(notebook.cell(1).getByRole("columnheader", { name: "is_late" })).toBeVisible();
  await expect(page.getByRole("grid")).toHaveCount(4);
});
