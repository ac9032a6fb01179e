import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readNotebook } from "./read-notebook.ts";
import { parseScript, writeScript } from "./script.ts";

const textsOf = (script: string): string[] => parseScript(script).cells.map((cell) => cell.text);

test("a script without markers is one cell", () => {
  expect(textsOf("x <- 1\n\ny <- x %% 2 # %%\n")).toEqual(["x <- 1\n\ny <- x %% 2 # %%"]);
});

test("markers start cells, and empty cells are left out", () => {
  expect(textsOf("a\r\n# %%\r\n\r\n  b\r\n\r\n#%% \r\n# %%\r\nc")).toEqual(["a", "  b", "c"]);
});

test("a title stays as a comment, and code under a text cell stays code", () => {
  expect(parseScript("# %% [markdown]\n# Intro\n#\n# *More*\ny\n# %% Load it\nx").cells).toEqual([
    { kind: "markdown", text: "Intro\n\n*More*" },
    { kind: "code", text: "y" },
    { kind: "code", text: "# Load it\nx" },
  ]);
});

test("any notebook comes back as it was, with its code verbatim and its text in comments", () => {
  const tricky = ["", " ", "#", "# %%", "%% [markdown]", "#%% skip=2", "library(data.table)", "# Title: x", "\u2028"];
  const line = fc.oneof(fc.constantFrom(...tricky), fc.string({ unit: "grapheme" }));
  const cell = fc.record({
    kind: fc.constantFrom("code" as const, "markdown" as const),
    text: fc.array(line).map((lines) => lines.join("\n")),
  });
  fc.assert(
    fc.property(fc.record({ title: line, cells: fc.array(cell) }), (document) => {
      const script = writeScript(document);
      expect(parseScript(script)).toEqual(document);
      expect(parseScript(script.replaceAll("\n", "\r\n"))).toEqual(document);
      for (const { kind, text } of document.cells) if (kind === "code") expect(script).toContain(text);
      const prose = writeScript({ ...document, cells: document.cells.filter(({ kind }) => kind === "markdown") });
      expect(prose.split("\n").filter((each) => /^[^#]/.test(each))).toEqual(["library(data.table)"]);
    }),
  );
});

test("format 1 is read, and still written", () => {
  const script = readFileSync(new URL("../fixtures/format-1.R", import.meta.url), "utf8");
  const document = parseScript(script);
  expect(document.title).toBe("Shops in Zürich");
  expect(document.cells).toHaveLength(5);
  expect(document.cells[0]).toEqual({ kind: "markdown", text: "# Sales\n\nBy *shop*." });
  expect(writeScript(document)).toBe(script);
});

test("code that is added to the header is kept, and a newer format is refused", () => {
  expect(textsOf("# Bracket notebook, format 1\nlibrary(data.table)\nx <- 1\n\n# %%\nx\n")).toEqual(["x <- 1", "x"]);
  expect(() => parseScript("# Bracket notebook, format 2\n")).toThrow(/newer Bracket/);
});

const CODE = 'x <- "Zürich €"';
test.each([
  ["UTF-8 with a mark", Buffer.from(`\uFEFF${CODE}`)],
  ["UTF-16LE", Buffer.from(`\uFEFF${CODE}`, "utf16le")],
  ["UTF-16BE", Buffer.from(`\uFEFF${CODE}`, "utf16le").swap16()],
  ["UTF-16 without a mark", Buffer.from(CODE, "utf16le")],
  ["Windows-1252", Buffer.from(CODE.replace("€", "\x80"), "latin1")],
])("%s is read", async (_, bytes) => {
  expect((await readNotebook("a.R", new Blob([bytes]))).cells).toEqual([{ kind: "code", text: CODE }]);
});

test("a file that is not text is refused", async () => {
  await expect(readNotebook("a.R", new Blob(["PK\u0003\0\0"]))).rejects.toThrow("not a text file");
});

test("a notebook may have 10 MB, and no more", async () => {
  const read = (size: number) => readNotebook("a.R", new Blob(["#".repeat(size)]));
  expect((await read(1e7)).cells[0].text).toHaveLength(1e7);
  await expect(read(1e7 + 1)).rejects.toThrow("at most 10 MB");
});
