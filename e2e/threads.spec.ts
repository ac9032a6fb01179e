import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect } from "@playwright/test";
import { COMMAND, test } from "./notebook-page.ts";

const SCRIPT = fileURLToPath(new URL("threads.R", import.meta.url));

function runOn(threads: number) {
  const env = { ...process.env, BRACKET_THREADS: String(threads) };
  const { status, stdout, stderr } = spawnSync(process.execPath, [COMMAND, "run", SCRIPT], { encoding: "utf8", env });
  return { status, stdout, stderr };
}

test("no result depends on the number of threads, to the last bit", () => {
  test.slow();
  const alone = runOn(1);
  expect(alone).toMatchObject({ status: 0, stdout: expect.stringMatching(/^whole 1 /m), stderr: "" });
  expect(runOn(3)).toEqual(alone);
});
