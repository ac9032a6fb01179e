import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { RError } from "../../vector/errors.ts";
import { ListVector } from "../../vector/list.ts";
import { Vector } from "../../vector/vector.ts";
import { RCall, RSymbol } from "../syntax.ts";
import { MAX_NESTING } from "./grammar.ts";
import { parse, parseStatements } from "./parse.ts";

const tagged = (items, names) => items.map((item, k) => (names?.[k] ? `${names[k]}=` : "") + tree(item));

function tree(value) {
  if (value instanceof RSymbol) return value.name || "<>";
  if (value instanceof RCall) return `(${[tree(value.callee), ...tagged(value.args, value.argumentNames)].join(" ")})`;
  if (value instanceof ListVector) return `[${tagged(value.items, value.nameList()).join(" ")}]`;
  if (value instanceof Vector) return JSON.stringify(value.get(0)) + (value.type === "integer" ? "L" : "");
  return value.type;
}

function failure(text) {
  try {
    parse(text);
  } catch (error) {
    expect(error).toBeInstanceOf(RError);
    return { message: error.message, at: text.slice(error.range.start, error.range.end) };
  }
  throw new Error(`${text} parsed`);
}

describe("parse", () => {
  it.each([
    ["-2^2 + a:b * c", "(+ (- (^ 2 2)) (* (: a b) c))"],
    ["-a:b %in% c", "(%in% (: (- a) b) c)"],
    ["2 ** -1 ^ 3", "(^ 2 (- (^ 1 3)))"],
    ["!a == b & c | d", "(| (& (! (== a b)) c) d)"],
    ["a = b <- c := d", "(= a (<- b (:= c d)))"],
    ["1 -> a ->> b", "(<<- b (<- a 1))"],
    ["~ a + b ~ c ? d", "(? (~ (~ (+ a b)) c) d)"],
    ["p::f(x)$'a'@b[[1]][, 2]", '([ ([[ (@ ($ ((:: p f) x) "a") b) 1) <> 2)'],
    ["x[y[1]]; x[]; f(); f(,)", "([ x ([ y 1)) ; ([ x <>) ; (f) ; (f <> <>)"],
    ["'f'('a b' = 1, NULL = 2, z = )", "(f a b=1 NULL=2 z=<>)"],
    ["\\(x, y = 2) x = y", "(function [x=<> y=2] (= x y))"],
    ["for (i in x)\n while (a) repeat break", "(for i x (while a (repeat (break))))"],
    ["{ if (a) 1\n\n else if (b) 2 # why\n else 3\n 4 }", "({ (if a 1 (if b 2 3)) 4)"],
    ["if (a) if (b) 1 else 2 else 3", "(if a (if b 1 2) 3)"],
    ["a +\n b\n- c\n(d\n- e)", "(+ a b) ; (- c) ; (( (- d e))"],
    ["x |> f(1) |> g(2, data = _) |> _[3]$a", "($ ([ (g 2 data=(f x 1)) 3) a)"],
    ["c(0x1F, 1e3L, 1.5L, .5, 0x1p-1, 2i, NA)", '(c 31 1000L 1.5 0.5 0.5 {"re":0,"im":2} null)'],
    [String.raw`"\t\x41\101\u00e9\U{1F600}\xc3\xa9"`, '"\\tAAé😀é"'],
    [String.raw`r"-(a\)")-"`, JSON.stringify('a\\)"')],
    ["größe + `a b` + ..1", "(+ (+ größe a b) ..1)"],
  ])("reads %s", (text, expected) => {
    const trees = parse(text).map(({ expression }) => tree(expression));
    expect(trees.join(" ; ")).toBe(expected);
  });

  it.each([
    ["f(a, g(b)", "(", /never closed/],
    ['x <- "abc', '"', /never closed/],
    ["DT[Origin State]", "State", /a comma or `]`.*backticks/],
    ["if (x = 1) 2", "=", /`==`/],
    ["if (a) 1\nelse 2", "else", /on the line/],
    ["a < b < c", "<", /do not chain/],
    ['"\\d"', "\\d", /write two/],
    ["x |> f", "f", /must be a call/],
    ["x |> f(_)", "_", /named argument/],
    ["function(a, a) 1", "a", /already/],
    ["f(1))", ")", /no bracket is open/],
    ["1 +", "+", /ends where a value/],
  ])("explains %s", (text, at, message) => {
    expect(failure(text)).toEqual({ at, message: expect.stringMatching(message) });
  });

  it("knows where a call and its parts stand", () => {
    const call = parse("1; DT[a > 1, by = key]")[1].expression;
    const source = ({ text, start, end }) => text.slice(start, end);
    expect([call.source, call.rangeOf(1), call.rangeOf(2)].map(source)).toEqual([
      "DT[a > 1, by = key]",
      "a > 1",
      "key",
    ]);
  });

  it("yields the statements before a syntax error", () => {
    const statements = parseStatements("a\n'b")[Symbol.iterator]();
    expect(tree(statements.next().value.expression)).toBe("a");
    expect(() => statements.next()).toThrow(RError);
  });

  it("limits nesting but not chains", () => {
    for (const opening of ["(", "-", "f(", "{", "function() ", "a <- "]) {
      expect(failure(`${opening.repeat(50_000)}1`).message).toContain(`${MAX_NESTING} levels`);
    }
    for (const link of [" + a", "$a", " |> f()"]) expect(parse(`a${link.repeat(20_000)}`)).toHaveLength(1);
    expect(parse(`${"if (a) 1 else ".repeat(20_000)}2`)).toHaveLength(1);
  });

  it("gives a result or an RError with a range for mangled code", () => {
    const sample = 'f <- \\(x, ...) { if (x[[1]] %in% r"(a)") "\\u00e9" else DT[, `a b` := 0x1L] |> g(y = _)$z }\n';
    const edit = fc.tuple(fc.nat(sample.length), fc.nat(4), fc.string({ unit: "binary", maxLength: 2 }), fc.nat(90));
    const property = fc.property(fc.array(edit, { maxLength: 5 }), (edits) => {
      let text = sample;
      for (const [at, cut, noise, from] of edits) {
        text = text.slice(0, at) + (cut % 2 ? noise : sample.slice(from, from + 3)) + text.slice(at + cut);
      }
      try {
        return Array.isArray(parse(text));
      } catch (error) {
        return error instanceof RError && error.range.start >= 0 && error.range.end <= text.length;
      }
    });
    fc.assert(property, { numRuns: 3000 });
  });
});
