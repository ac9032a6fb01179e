import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect } from "@playwright/test";
import { BIRDSTRIKES, NotebookPage, rowCells, test } from "./notebook-page.ts";

const BUDGET_BYTES = 500_000;
const REST_OF_LIBRARY = /assets\/library-/;

// Requests that pass through a service worker cannot be watched.
test.use({ serviceWorkers: "block" });

test("a file is dropped and queried on a first load of under 500 kB", async ({ page, serve }) => {
  const paths = new Set<string>();
  // The editor's assistance and the rest of the library follow later. The query has to do without them.
  const later = /assets\/(library|assist|reference)-/;
  await page.route(later, (route) => route.abort());
  page.on("request", (request) => {
    if (!later.test(request.url())) paths.add(new URL(request.url()).pathname.slice(1) || "index.html");
  });
  await page.goto(await serve());
  const notebook = new NotebookPage(page);
  await notebook.drop(BIRDSTRIKES);
  await expect(notebook.cell(1).getByRole("grid")).toBeVisible();
  const cell = await notebook.run(
    "birdstrikes[`Speed IAS in knots` > 100 & year(`Flight Date`) > 1995, .(.N, cost = round(mean(`Cost Repair`))), by = `Time of day`][order(-N)]",
  );
  await expect(rowCells(cell, 1).first()).toHaveText("Day");

  // The summaries and the fonts come beside the query, and count whether or not it has overtaken them.
  await expect(notebook.cell(1).getByRole("columnheader", { name: /^Airport/ })).toContainText("distinct");
  await page.evaluate(async () => void (await document.fonts.ready));
  const sizes = [...paths].map((path) => gzipSync(readFileSync(`dist/site/${path}`), { level: 9 }).length);
  expect([...paths]).toContainEqual(expect.stringMatching(/engine-worker/));
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(BUDGET_BYTES);
});

test("a cell that turns out to need more of the library seems to run once", async ({ notebook }) => {
  await notebook.run("count <- 0");
  const loading = notebook.page.waitForRequest(REST_OF_LIBRARY);
  const cell = await notebook.run('count <- count + 1\ncat("start\\n")\nshout <- toupper\nshout(paste("run", count))');
  await loading;
  await expect(cell.locator("pre")).toHaveText('start\n[1] "RUN 1"');
});

test("a part of the library that cannot be loaded gives an error, and changes nothing", async ({ notebook }) => {
  await notebook.page.route(REST_OF_LIBRARY, (route) => route.abort());
  await notebook.run("x <- 1");
  const failed = await notebook.run('x <- 2; toupper("a")');
  await expect(failed.getByRole("alert")).toContainText("could not be loaded");
  await expect(await notebook.run("x")).toContainText("[1] 1");
});
