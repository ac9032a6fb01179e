import { expect, test } from "vitest";
import { JsonObject, JsonSequence, MAX_JSON_DEPTH, parseJson, WholeDouble } from "./parse.ts";

test("keeps what JSON.parse would lose", () => {
  expect(parseJson('{"2": 1.0, "1": 9007199254740993, "2": [1, "\\u00e9\\""], "__proto__": null}')).toStrictEqual(
    new JsonObject(["2", "1", "2", "__proto__"], [new WholeDouble(1), 9007199254740993n, [1, 'é"'], null]),
  );
});

test.each([
  ["[1, 2", /a comma or \] at character 6, but it ends/],
  ["{a: 1}", /a key in double quotes at character 2/],
  ['["\\q"]', /valid escapes/],
  ['"open', /a closing quote/],
  ["{} {}", /stream_in/],
  ["", /a value at character 1/],
])("says what is wrong with %j", (text, message) => {
  expect(() => parseJson(text)).toThrow(message);
});

test("refuses endless nesting", () => {
  expect(() => parseJson("[".repeat(100 * MAX_JSON_DEPTH))).toThrow(/levels deep/);
});

test("holds a bounded number of values at once, and goes through any number", () => {
  const holding = (count: number) => new JsonSequence('[1, [], {"a": 1}, {"a": 2}]', false, count);
  expect(holding(20).document()).toHaveLength(4);
  expect(() => holding(19).document()).toThrow("more than 19 values");
  const json = holding(6);
  json.eachItem(() => json.next());
  expect(json.hasMore()).toBe(false);
});

test.each(['[1, "]\\"]", {"a": [/* ] */]}]', '{"}": 1}', '"["', "12"])("looks past %s to what follows", (text) => {
  const json = new JsonSequence(`${text} true`);
  json.passUnchecked();
  expect(json.next()).toBe(true);
});
