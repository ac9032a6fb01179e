import { spawnSync } from "node:child_process";
import { expect } from "@playwright/test";
import { BIRDSTRIKES, COMMAND, fileOf, NotebookPage, rowCells, test } from "./notebook-page.ts";

function bracket(...args: string[]) {
  return spawnSync(process.execPath, [COMMAND, ...args], { encoding: "utf8", timeout: 30_000 });
}

function scriptOf(code: string): string {
  return fileOf("script.R", code);
}

test("the files named to the command open in the page, data first", async ({ page, serve }) => {
  const address = await serve(scriptOf("# %%\nn <- nrow(birdstrikes)\n\n# %%\ndata.table(n)\n"), BIRDSTRIKES);
  expect(address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  await page.goto(address);
  const notebook = new NotebookPage(page);
  await expect(rowCells(notebook.cell(3), 1)).toHaveText(["10000"]);
  await expect(notebook.editors).toContainText(["birdstrikes <- fread", "n <- nrow(birdstrikes)", "data.table(n)"]);
});

test("the command fails with a message", async ({ serve }) => {
  const busyPort = new URL(await serve()).port;
  for (const [args, message] of [
    [["--port", busyPort], /^Error: port \d+ is in use/],
    [["--prot", "1"], /^Error: .*--prot.*\nUsage/],
    [["run"], /^Error: .*takes one file/],
    [["run", scriptOf("noSuchName\n")], /^Error: .*noSuchName/],
  ] as const) {
    expect(bracket(...args)).toMatchObject({ status: 1, stdout: "", stderr: expect.stringMatching(message) });
  }
});
