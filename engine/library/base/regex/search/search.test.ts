import fc from "fast-check";
import { expect, test } from "vitest";
import { Interrupt, interruptWhen } from "../../../../vector/interrupt.ts";
import { transcriptOf } from "../../../../workspace/transcript.ts";
import { translate } from "../translate.ts";
import { Backtracker } from "./backtracker.ts";
import { Searcher } from "./searcher.ts";
import { parseTree } from "./tree.ts";
import { WorstCase } from "./worst-case.ts";

function patterns(openers: string[], atoms: string[]) {
  const quantifier = fc.constantFrom("", "", "", "*", "+", "?", "*?", "+?", "??", "{2}", "{0,2}", "{1,3}?", "{2,}");
  const simple = fc.constantFrom(
    "a",
    "a",
    "b",
    "É",
    "😀",
    ".",
    "[ab]",
    "[^a]",
    "\\w",
    "\\s",
    "^",
    "$",
    "\\b",
    ...atoms,
  );
  const choice = (depth: number): fc.Arbitrary<string> => {
    const group = () => fc.tuple(fc.constantFrom(...openers), choice(depth - 1)).map((parts) => `${parts.join("")})`);
    const item = fc.tuple(depth > 0 ? fc.oneof(simple, group()) : simple, quantifier);
    const sequence = fc.array(item, { maxLength: 3 }).map((items) => items.flat().join(""));
    return fc.array(sequence, { minLength: 1, maxLength: 2 }).map((branches) => branches.join("|"));
  };
  return choice(2);
}

const perlPatterns = patterns(["(", "(", "(?:", "(?=", "(?!", "(?<=", "(?<!", "(?>"], ["\\1", "\\p{Lu}", "\\R"]);
const letter = fc.constantFrom("a", "a", "a", "b", "A", "é", "É", " ", "\n", "😀");
const texts = fc.array(fc.string({ unit: letter, maxLength: 7 }), { minLength: 6 });
const outline = (found: RegExpExecArray | null) => found && [[...found], [...found.indices]];

/** `RegExp` may try an empty match between the halves of an emoji, so it is asked about each character in turn. */
function nativeMatch(regex: RegExp, text: string): RegExpExecArray | null {
  regex.lastIndex = 0;
  for (let start = 0; start <= text.length; start += text.codePointAt(start) > 0xffff ? 2 : 1) {
    regex.lastIndex = start;
    const found = regex.exec(text);
    if (found) return found;
  }
  return null;
}

test("the backtracker finds the match and the groups that RegExp finds", () => {
  fc.assert(
    fc.property(perlPatterns, fc.constantFrom("v", "vi"), texts, (pattern, flags, subjects) => {
      const { source } = translate(`${pattern}()`, "perl", "");
      const tree = parseTree(source);
      fc.pre(new WorstCase(8).search(tree.root) < 1e12);
      const backtracker = new Backtracker(tree, flags);
      const regex = new RegExp(source, `yd${flags}`);
      for (const text of subjects)
        expect(outline(backtracker.exec(text, 0))).toEqual(outline(nativeMatch(regex, text)));
    }),
    { seed: 1, numRuns: 1500 },
  );
});

test("both ways to the longest match agree", () => {
  fc.assert(
    fc.property(patterns(["("], []), texts, (pattern, subjects) => {
      const { source } = translate(pattern, "posix", "");
      const searcher = new Searcher(source, "v");
      const backtracker = new Backtracker(parseTree(source), "v");
      for (const text of subjects) {
        const first = backtracker.exec(text, 0);
        if (first) expect([...backtracker.exec(text, 0, true)]).toEqual([...searcher.longest(first, text).found]);
      }
    }),
    { seed: 2, numRuns: 400 },
  );
});

test.each([
  ["^(\\w+) (\\w+) (\\w+) (\\w+) (\\w+)$", 100_000, true],
  ["^[[:alnum:]._-]+@([[:alnum:]-]+\\.)+[a-z]{2,}$", 200, true],
  ["^\\s+|\\s+$", 2000, true],
  ["[^a-z]+", 1_000_000, true],
  [".*\\((.*)\\).*", 200, true],
  ["^(\\d+,)*\\d+$", 2000, true],
  ["(a+)+$", 30, false],
  ["^(a|a)*$", 40, false],
  ["^(\\w+\\s?)*$", 40, false],
  ["^(é|\\w)*$", 40, false],
  ["(a?){30}a{30}", 30, false],
  [".*.*.*.*=", 1000, false],
  ["\\s+$", 100_000, false],
])("whether %s on %i characters is left to RegExp: %s", (pattern, length, isNative) => {
  const searcher = new Searcher(translate(pattern, "posix", "").source, "v");
  expect(searcher.searchesNatively("a".repeat(length))).toBe(isNative);
});

test.each([
  [String.raw`.*\[(.*)\].*"(.*)".*`, '[]""'],
  ["^(.*) (.*) (.*) (.*) (.*)$", "    "],
  ["(.*)é(.*)é(.*)é(.*)é!", "éé"],
])("%s is left to RegExp on a text with few of its delimiters", (pattern, delimiters) => {
  const searcher = new Searcher(translate(pattern, "posix", "").source, "v");
  expect(searcher.searchesNatively(delimiters.padEnd(200, "x"))).toBe(true);
  expect(searcher.searchesNatively("".padEnd(200, delimiters))).toBe(false);
});

test.each([
  ['grepl("(a+)+$", x)', "FALSE"],
  ['x %like% "^(a|aa)*$"', "FALSE"],
  ['nchar(sub("(a*)*c", "", x, perl = TRUE))', "5001"],
  ['lengths(strsplit(x, "(a+)+c"))', "1"],
  ['regexpr("(a|aa)+", x) |> attr("match.length")', "5000"],
  ['lengths(regmatches(x, gregexpr("(a+)+c|b", x)))', "1"],
  ['stringr::str_count(x, "(\\\\w+\\\\s?)+!")', "0"],
  ['{ writeLines("", substring(x, 4900)); length(list.files(pattern = "(a+)+$")) }', "0"],
  ['{ writeLines("", substring(x, 4900)); length(Sys.glob("*a*a*a*a*a*a*a*a*a*a*a*c")) }', "0"],
  ['grepl(" +$", paste0(strrep(" ", 1e6), "b"))', "FALSE"],
])("%s ends", (code, output) => {
  expect(transcriptOf(`x <- paste0(strrep("a", 5000), "b"); cat(${code})`)).toMatchObject({ output, error: null });
});

test("a search that has no shortcut can be stopped", () => {
  let checks = 0;
  const search = () => transcriptOf('grepl("^(a+)+\\\\1$", paste0(strrep("a", 99), "b"))');
  expect(() => interruptWhen(() => ++checks > 1000, search)).toThrow(Interrupt);
});
