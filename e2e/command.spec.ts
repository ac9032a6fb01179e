import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { expect } from "@playwright/test";
import { BIRDSTRIKES, COMMAND, fileOf, NotebookPage, rowCells, test } from "./notebook-page.ts";

function bracket(args: readonly string[], input = "") {
  return spawnSync(process.execPath, [COMMAND, ...args], { encoding: "utf8", input, timeout: 30_000 });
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
    [["run"], /^Error: .*needs a script/],
    [["run", "absent.R"], /^Error: .*"absent.R".*no such file/],
    [["read", "absent.csv"], /^Error: .*"absent.csv".*no such file/],
    [["absent.csv"], /^Error: .*"absent.csv".*no such file/],
    [["run", scriptOf("noSuchName\n")], /^Error: .*noSuchName/],
  ] as const) {
    expect(bracket(args)).toMatchObject({ status: 1, stdout: "", stderr: expect.stringMatching(message) });
  }
});

test("--help names every command", () => {
  const stdout = expect.stringMatching(/bracket \[--port.*bracket run -e.*bracket read/s);
  expect(bracket(["--help"])).toMatchObject({ status: 0, stdout, stderr: "" });
});

test("a script gets its arguments", () => {
  const script = scriptOf("writeLines(commandArgs()); commandArgs(TRUE)");
  const stdout = `bracket\n--file=${script}\n--args\na b\n--help\n[1] "a b"    "--help"\n`;
  expect(bracket(["run", script, "a b", "--help"])).toMatchObject({ status: 0, stdout, stderr: "" });
});

test("a script sees the environment variables, and its own changes to them", () => {
  const code =
    'cat(Sys.getenv("GREETING"), Sys.timezone(), ""); x <- Sys.unsetenv("GREETING"); cat(Sys.getenv("GREETING", "gone"))';
  const env = { ...process.env, GREETING: "héllo", TZ: ":Asia/Tokyo" };
  const result = spawnSync(process.execPath, [COMMAND, "run", "-e", code], { env, encoding: "utf8" });
  expect(result).toMatchObject({ status: 0, stdout: "héllo Asia/Tokyo gone", stderr: "" });
});

test("standard input gives a script or its data", () => {
  const longTable = `x\n${"1\n".repeat(1e6)}`;
  const byLine = 'con <- file("stdin", "r"); while (length(line <- readLines(con, 1))) print(line)';
  for (const [args, input, stdout] of [
    [["run", "-", "a"], "commandArgs(TRUE)", '[1] "a"\n'],
    [["run", "-e", 'fwrite(fread("file:///dev/stdin")[, .(.N)], "/dev/stdout")'], longTable, "N\n1000000\n"],
    [["run", "-e", 'readLines("stdin")', "-e", 'readLines("stdin")'], "é\n", '[1] "é"\ncharacter(0)\n'],
    [["run", "-e", byLine], "a\nb\n", '[1] "a"\n[1] "b"\n'],
    [["read", "-"], "a\tb\n1\t2\n", "a,b\n1,2\n"],
  ] as const) {
    expect(bracket(args, input)).toMatchObject({ status: 0, stdout, stderr: "" });
  }
});

test("a closed pipe ends a script quietly", async () => {
  for (const code of ["repeat print(1)", 'repeat try(fwrite(list(1), "/dev/stdout"))']) {
    const command = spawn(process.execPath, [COMMAND, "run", "-e", code], { timeout: 30_000 });
    command.stdout.once("data", () => command.stdout.destroy());
    expect(await Promise.all([text(command.stderr), once(command, "exit")])).toEqual(["", [0, null]]);
  }
});
