import { expect, test } from "vitest";
import { Workspace } from "./workspace.ts";

const SETUP = `D <- data.table(a = 3:1); frame <- data.frame(a = 1); e <- new.env(); e$n <- 0; v <- 1:3; set.seed(1)
writeLines(c("a", "b"), "kept.txt"); input <- file("kept.txt", "r")`;
const STATE = `cat(list.files(), readLines(input), e$n, v, names(attributes(v)), runif(1), search(), class(frame), D$a)`;

function stateAfterPeekAt(code: string): string {
  const workspace = new Workspace();
  workspace.run(SETUP, () => {});
  workspace.peek(code, null);
  const texts: string[] = [];
  workspace.run(STATE, (notice) => {
    if (notice.kind === "outputs") texts.push(...notice.outputs.map((output) => ("text" in output ? output.text : "")));
  });
  return texts.join("");
}

test.each([
  'D[, cat(a, file = "new.txt")]',
  'unlink("kept.txt")',
  'file.rename("kept.txt", "moved.txt")',
  'dir.create("folder")',
  "sink(stderr())",
  "readLines(input, 1)",
  "D[, { e$n <- 5; v[1] <<- 9L; runif(1) }]",
  "library(stringr); rm(v)",
  'setDT(frame); setattr(v, "z", 1)',
  "setkey(D, a)",
])("a peek at %s leaves no trace", (code) => {
  const untouched = stateAfterPeekAt("1");
  expect(untouched).toMatch(/^kept\.txt a b 0 1 2 3 /);
  expect(stateAfterPeekAt(code)).toBe(untouched);
});
