import { execFileSync } from "node:child_process";

import type { Browser, Locator, Page } from "@playwright/test";
import { NotebookPage, rowCells } from "../notebook-page.ts";
import { ROUNDS } from "./page/workload.ts";
import { geometricMean, inFreshTab, rounded, type Setting } from "./setting.ts";
import { writeTables } from "./tables.ts";

const BYTES_PER_ROW = 8 * 4 + 8;
const GROUPINGS = ROUNDS[0].queries.filter(({ topic }) => topic === "grouping");
const QUERIES_IN_A_ROW = 200;

type Figures = Record<string, number>;

/** The page itself, as a user drives it, on a table of the set size and on one ten times as long. */
export async function printScale(setting: Setting): Promise<void> {
  const [short, long] = [await measureSize(setting, setting.rows), await measureSize(setting, 10 * setting.rows)];
  console.table(
    Object.keys(short).map((figure) => ({
      figure,
      [`${setting.rows.toLocaleString("en")} rows`]: rounded(short[figure]),
      "ten times as many": rounded(long[figure]),
      ratio: short[figure] > 0 ? rounded(long[figure] / short[figure]) : null,
    })),
  );
}

function measureSize(setting: Setting, rows: number): Promise<Figures> {
  return withTable(setting, rows, async (notebook, figures) => {
    for (const { name, r } of GROUPINGS) {
      const best = `min(replicate(${setting.attempts}, system.time(${r})[["elapsed"]]))`;
      const code = `cat(tryCatch(${best}, error = function(e) { message(conditionMessage(e)); NaN }))`;
      const printed = await (await run(notebook, code)).locator("pre").allTextContents();
      if (printed.length > 1) console.log(`${name} on ${rows} rows: ${printed[0]}`);
      const seconds = Number(printed.at(-1));
      figures[`${name}, ns a row`] = (1e9 * seconds) / rows;
    }
    figures["grouping, geometric mean"] = geometricMean(GROUPINGS.map(({ name }) => figures[`${name}, ns a row`]));
    await scrollToEnd(notebook.page, (await run(notebook, "x")).getByRole("grid"), rows);
    figures["longest main-thread task over 50 ms"] = await notebook.page.evaluate(() => window.longestTask);
    return figures;
  });
}

/** The tab's memory after each tenth of a long series of queries. */
export function printEndurance(setting: Setting): Promise<void> {
  return withTable(setting, setting.rows, async (notebook) => {
    const tab = await tabMemory(setting.browser);
    const { queries } = ROUNDS[0];
    const megabytes: number[] = [];
    await run(notebook, "answer <- NULL");
    for (let count = 1; count <= QUERIES_IN_A_ROW; count++) {
      await run(notebook, `answer <- ${queries[count % queries.length].r}`);
      if (count % (QUERIES_IN_A_ROW / 10) === 0) megabytes.push(Math.round(tab() / 1e6));
    }
    console.log(`The tab's memory in MB, over ${QUERIES_IN_A_ROW} queries: ${megabytes.join(", ")}\n`);
  });
}

declare global {
  interface Window {
    longestTask: number;
  }
}

/** Opens the grouping table's file in a new notebook, and passes on what that cost. */
async function withTable<T>(
  setting: Setting,
  rows: number,
  action: (notebook: NotebookPage, figures: Figures) => Promise<T>,
): Promise<T> {
  const files = await writeTables(setting.folder, ["x"], rows);
  return inFreshTab(setting, async (page) => {
    const notebook = new NotebookPage(page);
    await page.goto(setting.origin);
    await run(notebook, "data.table(a = 1)");
    await page.evaluate(() => {
      window.longestTask = 0;
      new PerformanceObserver((tasks) => {
        window.longestTask = Math.max(window.longestTask, ...tasks.getEntries().map(({ duration }) => duration));
      }).observe({ type: "longtask" });
    });
    const tab = await tabMemory(setting.browser);
    const before = tab();
    let peak = before;
    const watch = setInterval(() => {
      peak = Math.max(peak, tab());
    }, 100);
    const start = performance.now();
    await page.locator("input[type=file]").setInputFiles(files);
    await page.locator(`[role=grid][aria-rowcount="${rows + 1}"]`).waitFor();
    clearInterval(watch);
    return action(notebook, {
      "loading, ns a row": (1e6 * (performance.now() - start)) / rows,
      "peak memory of loading, in tables": (peak - before) / (rows * BYTES_PER_ROW),
    });
  });
}

/** Unlike a test's, this waits as long as it takes. */
async function run(notebook: NotebookPage, code: string): Promise<Locator> {
  const cell = await notebook.start(code);
  await cell.and(notebook.page.locator("[aria-busy=false]")).waitFor();
  const errors = await cell.getByRole("alert").allTextContents();
  if (errors.length > 0) throw new Error(`${code}: ${errors.join()}`);
  return cell;
}

async function scrollToEnd(page: Page, grid: Locator, rows: number): Promise<void> {
  await grid.hover();
  for (let turn = 0; turn < 50; turn++) await page.mouse.wheel(0, 400);
  for (let step = 1; step <= 50; step++) {
    await grid.evaluate((element, share) => element.scrollTo(0, share * element.scrollHeight), step / 50);
    await page.waitForTimeout(20);
  }
  await rowCells(grid, rows).first().getByText("id").waitFor();
}

/** Gives a function that reads the resident bytes of the browser's page processes, workers included. It needs `ps`. */
async function tabMemory(browser: Browser): Promise<() => number> {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const ids = processInfo.filter(({ type }) => type === "renderer").map(({ id }) => id);
  return () => {
    const kilobytes = execFileSync("ps", ["-o", "rss=", "-p", ids.join()], { encoding: "utf8" }).trim().split(/\s+/);
    return kilobytes.reduce((sum, each) => sum + 1024 * Number(each), 0);
  };
}
