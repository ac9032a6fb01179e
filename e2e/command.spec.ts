import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { expect, test } from "@playwright/test";

test("the built command reports a script's error and fails", () => {
  const script = test.info().outputPath("script.R");
  writeFileSync(script, "noSuchName\n");
  const { status, stderr } = spawnSync(process.execPath, ["dist/node/bracket.js", "run", script], { encoding: "utf8" });
  expect(stderr).toMatch(/^Error.*noSuchName/);
  expect(status).toBe(1);
});
