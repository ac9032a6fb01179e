import { expect, test } from "vitest";
import { namedPaths } from "./needed-files.ts";

test("a file counts if code names it, and not if a comment or prose does", () => {
  const cells = [
    { kind: "code", text: `# don't read "old.csv"\na <- fread("#1.csv"); b <- fread('./it\\'s.csv') # 'old.csv'` },
    { kind: "markdown", text: 'See "prose.csv"' },
  ] as const;
  const paths = ["old.csv", "#1.csv", "1.csv", "it's.csv", "prose.csv"];
  expect(namedPaths({ title: "", cells }, paths)).toEqual(["#1.csv", "it's.csv"]);
});
