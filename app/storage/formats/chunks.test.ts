import { expect, test } from "vitest";
import { parseChunks } from "./chunks.ts";

/** Apostrophes stand for backticks. */
function cellsOf(...lines: string[]): string[] {
  const { cells } = parseChunks(lines.join("\r\n").replaceAll("'", "`"));
  return cells.map(({ kind, text }) => `${kind}: ${text.replaceAll("`", "'")}`);
}

test.each([
  ['title: "A \\"b\\": c" # why', 'A "b": c'],
  ["title: 'It''s'", "It's"],
  ["subtitle: No\ntitle: >\n  Two\n  lines\nauthor: Me", "Two lines"],
  ["author: Me", ""],
])("the title of %j", (yaml, title) => {
  expect(parseChunks(`---\n${yaml}\n---\nText`)).toEqual({ title, cells: [{ kind: "markdown", text: "Text" }] });
});

test("R chunks are code, without their options and indent", () => {
  expect(
    cellsOf("# A", "'''{r a, echo=FALSE}", "x", "'''", "", "- B", "  '''{R}", "  #| label: b", "  y", "   z", "  '''"),
  ).toEqual(["markdown: # A", "code: x", "markdown: - B", "code: y\n z"]);
});

test.each([
  ["{r, eval=FALSE}", "", "r"],
  ["{r a, eval = F}", "", "r"],
  ["{r eval=interactive()}", "", "r"],
  ["{r}", "#| eval: false\n", "r"],
  ["{python}", "", "python"],
])("%s %j is shown and not run", (header, options, language) => {
  expect(cellsOf(`'''${header}`, `${options}x`, "'''")).toEqual([`markdown: '''${language}\nx\n'''`]);
});

test("a document's default applies unless a chunk overrides it", () => {
  const chunks = ["'''{r}", "x", "'''", "'''{r fig.cap=\"a, eval=FALSE\", eval=TRUE}", "y", "'''"];
  const expected = ["markdown: '''r\nx\n'''", "code: y"];
  expect(cellsOf("---", "execute:", "  eval: false", "---", ...chunks)).toEqual(expected);
  expect(cellsOf("'''{r}", "knitr::opts_chunk$set(", "  dim = c(1, 2), eval = FALSE)", "'''", ...chunks)).toEqual([
    "code: # knitr::opts_chunk$set(\n#   dim = c(1, 2), eval = FALSE)",
    ...expected,
  ]);
});

test("a fence ends only at one as long, or at the end", () => {
  expect(cellsOf("''''md", "'''{r}", "x", "'''", "''''", "''''{r}", '"', "'''", '"', "''''", "'''{r}", "z")).toEqual([
    "markdown: ''''md\n'''{r}\nx\n'''\n''''",
    "code: \"\n'''\n\"",
    "code: z",
  ]);
});

test("a chunk that may fail stops no other, and Quarto's divisions go", () => {
  expect(cellsOf("::: {.callout-note}", "Note", ":::", "'''{r error=TRUE}", "stop()", "'''")).toEqual([
    "markdown: Note",
    "code: try({\nstop()\n})",
  ]);
});
