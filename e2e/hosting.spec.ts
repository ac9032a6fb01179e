import { readdirSync, readFileSync } from "node:fs";
import { expect, type Page } from "@playwright/test";
import { DEMOS } from "../app/help/demos/catalogue.ts";
import { test as base, NotebookPage, rowCells } from "./notebook-page.ts";
import { StaticHost } from "./static-host.ts";

const test = base.extend<{ host: StaticHost }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  host: async ({}, use) => {
    const host = new StaticHost();
    await use(host);
    host.stop();
  },
});

function builtAsset(prefix: string): string {
  return `assets/${readdirSync("dist/site/assets").find((name) => name.startsWith(prefix) && /\.js(on)?$/.test(name))}`;
}

function isStored(page: Page, path: string): Promise<boolean> {
  return page.evaluate(async (path) => (await caches.match(path)) !== undefined, path);
}

function statusOf(page: Page, path: string): Promise<number | null> {
  return page.evaluate(async (path) => (await fetch(path).catch(() => null))?.status ?? null, path);
}

async function expectAnswer(page: Page): Promise<void> {
  await expect(rowCells(await new NotebookPage(page).run("data.table(a = 6 * 7)"), 1)).toHaveText(["42"]);
}

test("a host without headers gives threads after one reload, and then the site works offline", async ({
  page,
  host,
}) => {
  const address = await host.start();
  const strangers: string[] = [];
  page.on("request", (request) => request.url().startsWith(address) || strangers.push(request.url()));
  await page.addInitScript(() => sessionStorage.setItem("loads", `${sessionStorage.getItem("loads") ?? ""}x`));
  await page.goto(`${address}#kept`);
  await expectAnswer(page);
  expect(await page.evaluate(() => [crossOriginIsolated, location.hash, sessionStorage.loads])).toEqual([
    true,
    "#kept",
    "xx",
  ]);
  const engine = page.workers().find((worker) => worker.url().includes("engine-worker"));
  expect(await engine?.evaluate(() => crossOriginIsolated)).toBe(true);
  const policyOf = (path: string) =>
    page.evaluate(async (path) => (await fetch(path)).headers.get("Content-Security-Policy"), path);
  expect(await policyOf(builtAsset("pool-worker"))).toMatch(/^default-src 'self';(?!.*http)/);
  expect(await policyOf(builtAsset("engine-worker"))).toContain("connect-src");

  const list = builtAsset("release-");
  await expect.poll(() => isStored(page, list)).toBe(true);
  host.stop();
  await page.reload();
  const parquet = "path <- tempfile(); arrow::write_parquet(iris, path); data.table(nrow(arrow::read_parquet(path)))";
  await expect(rowCells(await new NotebookPage(page).run(parquet), 1)).toHaveText(["150"]);
  expect(await page.evaluate(() => crossOriginIsolated)).toBe(true);
  for (const path of JSON.parse(readFileSync(`dist/site/${list}`, "utf8")))
    expect(await statusOf(page, path)).toBe(200);
  expect(await statusOf(page, "opened.json")).toBeNull();
  await page.goto(`${address}#demo=${DEMOS[0].id}`);
  await expect(page.getByRole("button", { name: DEMOS[0].title })).toBeVisible();
  await expect(page.getByRole("grid").first()).toBeVisible();
  expect(strangers).toEqual([]);
});

test("a new release shows at the next visit, and the old one lasts while a tab needs it", async ({
  page,
  context,
  host,
}) => {
  const built = host.publish;
  const list = builtAsset("release-");
  const release = list.replace(/.*-|\.json/g, "");
  const publish = (name: string): void => {
    host.publish = async (path) => {
      if (path === "index.html") return String(await built(path)).replace(release, name);
      if (path === `assets/release-${name}.json`) return JSON.stringify([`assets/${name}.js`]);
      return path === `assets/${name}.js` ? "// loaded on demand" : built(path);
    };
  };
  const address = await host.start();
  const visit = async (tab: Page, name: string): Promise<void> => {
    await tab.goto(address);
    await expectAnswer(tab);
    await expect(tab.locator("meta[name=release]")).toHaveAttribute("content", name);
    await expect.poll(() => isStored(tab, `assets/release-${name}.json`)).toBe(true);
  };

  publish("earlier-one");
  await visit(page, "earlier-one");
  publish("later-one");
  const second = await context.newPage();
  await visit(second, "later-one");
  expect(await statusOf(page, "assets/earlier-one.js")).toBe(200);

  await page.close();
  const locks = () => second.evaluate(async () => JSON.stringify(await navigator.locks.query()));
  await expect.poll(locks).not.toContain("earlier-one");
  await visit(second, "later-one");
  await expect.poll(() => statusOf(second, "assets/earlier-one.js")).toBe(404);

  host.publish = async () => '<script>document.title = "Another site"</script>';
  await second.reload();
  await expect(second).toHaveTitle("Another site");
  await expect
    .poll(() => second.evaluate(async () => (await navigator.serviceWorker.getRegistrations()).length))
    .toBe(0);
});

test("without a service worker the page runs on one thread, under its own content policy", async ({ page, host }) => {
  const built = host.publish;
  host.publish = (path) => built(path === "service-worker.js" ? "missing" : path);
  await page.goto(await host.start());
  await expectAnswer(page);
  await expect(page.getByText(/\b1 thread\b/)).toBeVisible();
  expect(host.requests.filter((path) => path.endsWith("/"))).toHaveLength(1);
  await page.evaluate(() =>
    document.body.insertAdjacentHTML("beforeend", '<i id="probe" onclick="this.remove()">x</i>'),
  );
  await page.locator("#probe").dispatchEvent("click");
  await expect(page.locator("#probe")).toBeAttached();
});
