import { BENCH_PATH } from "./server.ts";
import { inFreshTab, rounded, type Setting } from "./setting.ts";

const VISITS = 7;

/** From the start of a first visit to a first result. The two take turns, and the median counts. */
export async function printStartUp(setting: Setting): Promise<void> {
  const times: [number[], number[]] = [[], []];
  for (let visit = 0; visit < VISITS; visit++) {
    times[0].push(await startBracket(setting));
    times[1].push(await startDuckDb(setting));
  }
  const [ours, theirs] = times.map((list) => Math.round(list.sort((a, b) => a - b)[VISITS >> 1]));
  console.log(`First result: Bracket ${ours} ms, DuckDB-WASM ${theirs} ms, ratio ${rounded(ours / theirs)}\n`);
}

/** The whole page, from its editor to its grid. */
function startBracket(setting: Setting): Promise<number> {
  return inFreshTab(setting, async (page) => {
    await page.addInitScript(typeFirstQuery, 'data.table(k = c("a", "b", "a"), v = 1:3)[, .(v = sum(v)), by = k]');
    await page.goto(setting.origin, { waitUntil: "commit" });
    const mark = await page.waitForFunction(() => performance.getEntriesByName("first result")[0]?.startTime, null, {
      polling: 250,
    });
    return mark.jsonValue();
  });
}

/** Runs inside the page, so that no round trip to the driver is timed. */
function typeFirstQuery(code: string): void {
  let hasTyped = false;
  const observer = new MutationObserver(() => {
    const editor = document.querySelector<HTMLElement>('[role="textbox"][aria-label="Code"]');
    if (editor && !hasTyped) {
      hasTyped = true;
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", code);
      editor.focus();
      editor.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
      editor.dispatchEvent(
        new KeyboardEvent("keydown", { key: "Enter", shiftKey: true, bubbles: true, cancelable: true }),
      );
    }
    if (!document.querySelector('[role="gridcell"]')) return;
    performance.mark("first result");
    observer.disconnect();
  });
  observer.observe(document, { childList: true, subtree: true });
}

/** The engine alone, on an empty page. Starting it includes a query. */
function startDuckDb(setting: Setting): Promise<number> {
  return inFreshTab(setting, async (page) => {
    await page.goto(setting.origin + BENCH_PATH);
    return page.evaluate(() => window.startContender("DuckDB-WASM").then(() => performance.now()));
  });
}
