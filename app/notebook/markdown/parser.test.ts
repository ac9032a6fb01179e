import { expect, test } from "vitest";
import { headingsOf, markdown, slugOf } from "./parser.ts";

const inline = (text: string): string => markdown.renderInline(text);

test("raw HTML stays text", () => {
  expect(inline("<img src=x onerror=alert(1)>")).toBe("&lt;img src=x onerror=alert(1)&gt;");
});

test("a link leads to the web in a new tab, or to a heading, or nowhere", () => {
  expect(inline("[a](https://example.org)")).toBe(
    '<a href="https://example.org" target="_blank" rel="noopener noreferrer">a</a>',
  );
  expect(inline("[a](#part-2)")).toBe('<a href="#part-2">a</a>');
  for (const address of ["javascript:alert(1)", "data:text/html,x", "//example.org", "opened.json", "blob:x"]) {
    expect(inline(`[a](${address})`)).not.toContain("href");
  }
});

test("only an embedded picture is shown", () => {
  expect(inline("![a](data:image/png;base64,AA)")).toBe('<img src="data:image/png;base64,AA" alt="a">');
  for (const address of ["https://example.org/a.png", "/a.png", "data:image/svg+xml;base64,AA"]) {
    expect(inline(`![a](${address})`)).not.toContain("<img");
  }
  expect(inline("[![a](https://example.org/a.png)](#b)")).toBe('<a href="#b">a</a>');
});

test("headings are found by their text, outside code", () => {
  expect(headingsOf("# The *first* `part`\n```\n# comment\n```\nSecond\n---")).toEqual([
    { level: 1, text: "The first part" },
    { level: 2, text: "Second" },
  ]);
  expect(slugOf("Größe, by year")).toBe(slugOf("größe-by-year"));
});
