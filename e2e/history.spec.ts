import { expect } from "@playwright/test";
import { type NotebookPage, rewrite, rowCells, test } from "./notebook-page.ts";

const TABLE = 'DT <- data.table(id = 1:4, delay = c(5, -2, 30, -1), key = "id")';

async function printed(notebook: NotebookPage, code: string, text: string): Promise<void> {
  await expect((await notebook.run(code)).locator("pre.printed")).toHaveText(text);
}

test("an update says what it changed, marks its readers stale, and is undone", async ({ notebook, page }) => {
  await notebook.run(`${TABLE}; same <- DT`);
  const reader = await notebook.run("DT[, sum(delay)]");
  const first = await notebook.run("DT[delay < 0, delay := 0][, late := delay > 10][1, id := 9L]");
  await expect(first).toContainText(
    "DT = same: added late, changed 1 value of id, changed 2 values of delay, key dropped",
  );
  await expect(reader).toContainText("Stale: DT changed");

  const second = await notebook.run("DT[, late := NULL]");
  await expect(first.getByRole("button", { name: "Undo" })).toBeDisabled();
  await second.getByRole("button", { name: "Undo" }).click();
  await first.getByRole("button", { name: "Undo" }).click();
  await expect(first).toContainText("Undone");
  await expect(rowCells(first, 2)).toHaveText(["2", "-2"]);
  await expect(reader).not.toContainText("Stale");

  await notebook.run("setindex(DT, delay)");
  await page.getByRole("button", { name: "Workspace" }).click();
  await expect(page.getByRole("listitem").filter({ hasText: "DT = same" })).toContainText(
    /4 rows × 2 columns · [\d.]+ (bytes|kB).*Key: id.*Index: delay.*delay\s*num/,
  );
});

test("one click reruns the stale cells, and applies no update twice", async ({ notebook, page }) => {
  await notebook.run(TABLE);
  const factor = await notebook.run("k <- 2");
  await notebook.run("DT[, delay := delay * k]");
  const total = await notebook.run("DT[, sum(delay)]");
  await rewrite(factor.getByRole("textbox"), "k <- 10");
  await expect(factor).toContainText("Stale");
  await page.getByRole("button", { name: "Rerun stale" }).click();
  await expect(total.locator("pre.printed")).toHaveText("[1] 320");
  await expect(page.getByText("Stale")).toHaveCount(0);
});

test("a step that is too big to keep says so", async ({ notebook }) => {
  await notebook.run("big <- data.table(x = numeric(33e6))");
  await expect(await notebook.run("invisible(big[, x := NULL])")).toContainText("Too big to undo");
});

test("Stop ends an endless cell, takes back its changes and keeps the workspace", async ({ notebook, page }) => {
  await notebook.run(TABLE);
  const endless = [
    "repeat {}",
    "Sys.sleep(1e5)",
    String.raw`repeat grepl("^(a+)+\\1$", paste0(strrep("a", 99), "b"))`,
    'P <- data.table(x = 1:4e6, y = 1:4e6); repeat P[P, on = .(x > x, y > y), mult = "first"]',
  ];
  for (const loop of ['repeat cat("again\\n")', ...endless.map((code) => `cat("again"); ${code}`)]) {
    const cell = await notebook.start(`DT[, delay := 0]; ${loop}`);
    await expect(cell.locator("pre.printed")).toContainText("again");
    await page.keyboard.type("1 + 1");
    await expect(notebook.editors.last()).toHaveText("1 + 1");
    await page.getByRole("button", { name: "Stop" }).click();
    await expect(cell).toContainText("Stopped.");
  }
  await printed(notebook, "DT[, sum(delay)]", "[1] 32");
});

test("a page that is not isolated offers a restart in place of Stop", async ({ notebook, page }) => {
  await page.addInitScript(() => Object.defineProperty(window, "crossOriginIsolated", { value: false }));
  await page.addInitScript(() => Reflect.deleteProperty(Navigator.prototype, "serviceWorker"));
  await page.reload();
  await notebook.run(TABLE);
  await expect(await notebook.start('cat("begun"); repeat {}')).toContainText(/begun.*begun/);
  await page.getByRole("button", { name: "Stop" }).click();
  await page.getByRole("button", { name: "Restart and rerun" }).click();
  await printed(notebook, "DT[, sum(delay)]", "[1] 32");
});
