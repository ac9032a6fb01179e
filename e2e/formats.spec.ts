import { execFile } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { promisify } from "node:util";
import { expect } from "@playwright/test";
import { test as base, COMMAND, rowCells } from "./notebook-page.ts";

const DATA = "node_modules/vega-datasets/data";

const test = base.extend<{ dataServer: string }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  dataServer: async ({}, use) => {
    const server = createServer(({ url }, response) => {
      if (url !== "/private.csv") response.setHeader("Access-Control-Allow-Origin", "*");
      if (url === "/missing.csv") response.writeHead(404).end();
      else if (url !== "/broken.csv") response.end(`a,b\n${"1,2\n".repeat(100_000)}`);
      else response.writeHead(200, { "Content-Length": 100 }).write("a,b\n1,2\n", () => response.destroy());
    }).listen(0, "127.0.0.1");
    await once(server, "listening");
    await use(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
    server.close().closeAllConnections();
  },
});

async function runScript(code: string, threads = 1): Promise<string> {
  const path = test.info().outputPath("script.R");
  writeFileSync(path, code);
  const env = { ...process.env, BRACKET_THREADS: String(threads) };
  const { stdout } = await promisify(execFile)(process.execPath, [COMMAND, "run", path], { env });
  return stdout;
}

for (const [path, rowCount] of [
  [`${DATA}/flights-3m.parquet`, 3_000_000],
  [`${DATA}/flights-200k.arrow`, 200_000],
  [`${DATA}/cars.json`, 406],
  ["engine/workspace/samples/sales.xlsx", 2],
] as const) {
  test(`${path} loads by a drop`, async ({ notebook, page }) => {
    test.slow();
    await notebook.drop(path);
    await expect(page.getByRole("grid")).toHaveAttribute("aria-rowcount", String(rowCount + 1), { timeout: 60_000 });
  });
}

test("the page reads a URL, or says why not", async ({ notebook, page, dataServer }) => {
  const read = (name: string) => notebook.run(`fread("${dataServer}/${name}")[, .(sum(b))]`);
  await expect(rowCells(await read("open.csv"), 1)).toHaveText(["200000"]);
  await expect((await read("missing.csv")).getByRole("alert")).toContainText("404");
  await expect((await read("private.csv")).getByRole("alert")).toContainText("CORS");
  const policy = (await page.request.get(page.url())).headers()["content-security-policy"];
  expect(policy).not.toContain("http");
});

test("the command reads a URL, or says why not", async ({ dataServer }) => {
  const output = await runScript(`at <- function(name) paste0("${dataServer}/", name)
    copy <- tempfile(); download.file(at("a.csv"), copy, quiet = TRUE)
    cat(nrow(fread(at("a.csv"))), nrow(fread(copy)), nrow(read.csv(url(at("a.csv")))), "\\n")
    for (name in c("missing.csv", "broken.csv")) writeLines(tryCatch(fread(at(name)), error = conditionMessage))`);
  expect(output).toMatch(/^(100000 ){3}\n.*answered 404 Not Found\n.*broke off\n$/);
});

test("a reader that no code names fails with the remedy", async () => {
  const call =
    'writeLines(tryCatch(class(do.call(paste0("write_par", "quet"), list(iris, tempfile()))), error = conditionMessage))';
  expect(await runScript(call)).toContain("Add the line library(arrow)");
  expect(await runScript(`library(arrow); ${call}`)).toBe("data.frame\n");
});

test("fread and fwrite give the same on one thread and on several", async () => {
  test.slow();
  const script = `set.seed(1); n <- 3e5; path <- tempfile()
    x <- data.table(i = sample(n), d = rnorm(n), day = as.IDate(sample(2e4, n, TRUE)), late = c(seq_len(n - 1), "x"),
      text = paste0(sample(c("é😀", "a,b", 'say "x"', "two\\nlines"), n, TRUE), sample(5e4, n, TRUE)))
    fwrite(x, path); y <- fread(path)
    print(all.equal(x, y)); fwrite(y[seq(1, n, by = 50)]); print(file.size(path))`;
  const alone = await runScript(script, 1);
  expect(alone).toMatch(/^\[1\] TRUE\n/);
  expect(await runScript(script, 3)).toBe(alone);
});
