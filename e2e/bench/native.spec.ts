import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { askUntidy, BRACKET } from "./native.ts";

test("Bracket answers every untidy query", () => {
  const answers = askUntidy(BRACKET, { folder: test.info().outputPath(), rows: 2e4, attempts: 1 });
  const names = readFileSync("e2e/bench/untidy.R", "utf8").match(/(?<=^ask\(")[^"]+/gm);
  expect(answers.filter(({ fingerprint }) => Math.abs(fingerprint) > 0).map(({ name }) => name)).toEqual(names);
});
