import fc from "fast-check";
import { expect, test } from "vitest";
import { parse } from "./parse.ts";
import { contentOf, nameAsCode, tokenAt, tokenize } from "./tokens.ts";
import { childrenOf, type Node } from "./tree.ts";

function outline(node: Node): string {
  if (node.kind === "name") return node.name;
  if (node.kind === "string") return JSON.stringify(node.value);
  if (node.kind === "constant") return node.text;
  if (node.kind === "missing") return "?";
  const head =
    "operator" in node ? node.operator.name : "bracket" in node ? node.bracket : "text" in node ? node.text : "fn";
  return `<${[head, ...childrenOf(node).map(outline)].join(" ")}>`;
}

test.each([
  ["DT[a > 1 & !b, x := -y^2, by = g]", "<[ DT <& <> a 1> <! b>> <:= x <- <^ y 2>>> g>"],
  ["DT[, `:=`(a = 1)][[1]]", "<[[ <[ DT <( := 1>> 1>"],
  ["x |> f(\\(v) v$a[b[1]])", "<|> x <( f <fn v <[ <$ v a> <[ b 1>>>>>"],
  ["`a b` %like% r'-(a)')-' # ]", `<%like% a b "a)'">`],
  ["a\n-1; b +\n2", "a <- 1> <+ b 2>"],
  ["{if (a) 1\nelse for (i in 1:2) 3}", "<{ <if <( a> 1 <for i <: 1 2> 3>>>"],
])("reads %j", (code, expected) => {
  const { statements, flaws } = parse(code);
  expect(statements.map(outline).join(" ")).toBe(expected);
  expect(flaws).toEqual([]);
});

test.each([
  ["DT[a > , sum(", "<[ DT <> a ?> <( sum>>"],
  ["DT[, sum(a][b]", "<[ <[ DT <( sum a>> b>"],
  ['f("ab', '<( f "ab">'],
  ["DT$", "<$ DT ?>"],
  ["f(a b) )", "<( f a b> ?"],
])("makes what it can of %j", (code, expected) => {
  const { statements, flaws } = parse(code);
  expect(statements.map(outline).join(" ")).toBe(expected);
  expect(flaws).not.toEqual([]);
});

test("any text has tokens that add up to it, and a tree", () => {
  const pieces = [...`()[]{},;\n"'\`#%$!=\\ 1a😀`, "if", "else", "for", "in", "function", "|>", ":=", 'r"('];
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...pieces), size: "medium" }), (code) => {
      expect(tokenize(code).reduce((all, { text }) => all + text, "")).toBe(code);
      for (const { to } of parse(code).statements) expect(to).toBeLessThanOrEqual(code.length);
    }),
    { numRuns: 1000 },
  );
  expect(parse("(".repeat(20_000)).flaws).not.toEqual([]);
});

test.each(["a b", "2020", "if", "NA", "_x", "a`b", "`a`", "a\\", ""])("the name %j gets backticks", (name) => {
  expect(nameAsCode(name)).toMatch(/^`/);
  expect(contentOf(tokenAt(nameAsCode(name), 0))).toBe(name);
});
