import { expect, test } from "vitest";
import { searchCommands } from "./search.ts";

const COMMANDS = [
  { title: "Rerun stale cells" },
  { title: "Run all below" },
  { title: "Run all" },
  { title: "Restart the engine", synonyms: "kernel" },
].map((command) => ({ ...command, run() {} }));

const found = (query: string): string[] => searchCommands(COMMANDS, query).map((command) => command.title);

test("a whole title comes first, then its start, then a part of a word", () => {
  expect(found(" Run  ALL")).toEqual(["Run all", "Run all below"]);
  expect(found("run")).toEqual(["Run all below", "Run all", "Rerun stale cells"]);
});

test("words match in any order, and synonyms count", () => {
  expect(found("kernel rest")).toEqual(["Restart the engine"]);
  expect(found("run (")).toEqual([]);
});
