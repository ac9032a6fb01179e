import { expect, test } from "vitest";
import { CharacterVector } from "../../vector/character.ts";
import { DoubleVector } from "../../vector/double.ts";
import { IntegerVector } from "../../vector/integer.ts";
import { encodeUtf8, hashBytes } from "../../vector/utf8.ts";
import { translateEntries } from "./entries.ts";
import { joinTexts, spellIntegers } from "./join.kernel.ts";
import { TextAdder } from "./text-adder.ts";

const PASSED_OVER = -7;

function add(adder, texts) {
  const [starts, ends] = [new Int32Array(texts.length), new Int32Array(texts.length)];
  let at = 0;
  texts.forEach((text, k) => {
    starts[k] = text === null ? -1 : at;
    at += text?.length ?? 0;
    ends[k] = at;
  });
  const codes = new Int32Array(texts.length).fill(PASSED_OVER);
  adder.add({ bytes: encodeUtf8(texts.join("")), starts, ends }, codes);
  return codes;
}

function expectCoded(dictionary, texts, codes) {
  const isRight = (text, k) =>
    text === null ? codes[k] === PASSED_OVER : dictionary.text(codes[k]) === text && dictionary.find(text) === codes[k];
  expect(texts.filter((text, k) => !isRight(text, k))).toEqual([]);
}

const hashOf = (text) => hashBytes(encodeUtf8(text), 0, text.length);

test("waves of new, repeated and known texts get one code for each text", () => {
  const adder = new TextAdder(600_000);
  const seen = new Set();
  for (const range of [50, 300_000, 300_000, 330_000]) {
    const draw = () => Math.floor(Math.random() * range);
    const texts = Array.from({ length: 150_000 }, () =>
      draw() % 31 === 0
        ? null
        : draw()
            .toString(36)
            .repeat(1 + (draw() % 2)),
    );
    texts[149_000] = "";
    expectCoded(adder.dictionary, texts, add(adder, texts));
    for (const text of texts) if (text !== null) seen.add(text);
    expect(adder.dictionary.size).toBe(seen.size);
  }
});

test("texts with one hash stay apart, and those at the end of the slots wrap around", () => {
  const byHash = new Map();
  const [twins, atTheEnd] = [[], []];
  for (let k = 0; twins.length < 4 || atTheEnd.length < 3; k++) {
    const text = Math.imul(k, 0x9e3779b1).toString(36);
    const hash = hashOf(text);
    if (byHash.has(hash)) twins.push(text, byHash.get(hash));
    if ((~hash & 0x3ffff) === 0) atTheEnd.push(text);
    byHash.set(hash, text);
  }
  const filler = Array.from({ length: 100_000 }, (_, k) => `filler ${k}`);
  const texts = [...filler, ...twins, ...atTheEnd, ...twins, ...atTheEnd];
  const adder = new TextAdder(texts.length);
  expectCoded(adder.dictionary, texts, add(adder, texts));
  expect(adder.dictionary.slots.length).toBe(2 * 0x40000);
  expect(adder.dictionary.size).toBe(new Set(texts).size);
});

const firstDifference = (vector, expected) => expected.findIndex((text, row) => vector.get(row) !== text);

test("long vectors are joined as JS joins them", () => {
  const length = 600_000;
  const edges = [0, -1, 9, 10, -10, 2147483647, -2147483647, null];
  const integers = IntegerVector.build(length, (row) => (row % 3 === 0 ? edges[row % 8] : row - 1000));
  const words = CharacterVector.build(length, (row) => ["", "é€", null, "a longer text"][row % 4]);
  const constants = [DoubleVector.of(1e5), CharacterVector.from([]), IntegerVector.of(null)];
  const expected = Array.from(
    { length },
    (_, row) => `${integers.get(row) ?? "NA"}·${words.get(row) ?? "NA"}·1e+05··NA`,
  );
  expect(firstDifference(joinTexts([integers, words, ...constants], "·", length), expected)).toBe(-1);
  const spelled = integers.toArray().map((value) => value?.toString() ?? null);
  expect(firstDifference(spellIntegers(integers), spelled)).toBe(-1);
});

test("entries that a change of case makes equal share a code, in ASCII or not", () => {
  const given = Array.from({ length: 600_000 }, (_, k) =>
    k === 5 ? null : `${["Id", "iD", "É", "é"][k % 4]}${k >> 2}`,
  );
  const lowered = translateEntries(CharacterVector.from(given), (text) => text.toLowerCase());
  const expected = given.map((text) => text?.toLowerCase() ?? null);
  expect(firstDifference(lowered, expected)).toBe(-1);
  expect(lowered.coded().dictionary.size).toBe(300_000);
});
