import fc from "fast-check";
import { expect, test } from "vitest";
import { CharacterVector } from "../../vector/character.ts";
import { Dictionary } from "../../vector/dictionary.ts";
import { codesAmong, countCharacters, findLiteral, sliceEntries } from "./entries.ts";

const text = (maxLength) => fc.string({ unit: fc.constantFrom("a", "b", "é", "€", "😀"), maxLength });
const texts = fc.array(fc.option(text(6)), { maxLength: 40 });
const check = (...args) => fc.assert(fc.property(...args), { seed: 1, numRuns: 500 });

test("a literal is found where JS finds it, and never across two entries", () => {
  check(texts, text(3), (given, literal) => {
    for (const [place, method] of [
      ["anywhere", "includes"],
      ["start", "startsWith"],
      ["end", "endsWith"],
    ]) {
      const found = findLiteral(CharacterVector.from(given), literal, place, null);
      expect(found.toArray()).toEqual(given.map((each) => each?.[method](literal) ?? null));
    }
  });
});

test("characters are counted and cut whole", () => {
  check(texts, fc.integer({ min: -2, max: 8 }), fc.integer({ min: -2, max: 30 }), (given, start, end) => {
    const vector = CharacterVector.from(given);
    const cut = (each) => [...each].slice(Math.max(start, 0), Math.max(end, 0)).join("");
    expect(countCharacters(vector, null).toArray()).toEqual(
      given.map((each) => (each === null ? null : [...each].length)),
    );
    expect(sliceEntries(vector, start, end).toArray()).toEqual(given.map((each) => (each === null ? null : cut(each))));
  });
});

test("entries read in order are decoded alike, wherever a page ends", () => {
  for (const rare of ["", "é", "😀"]) {
    const given = Array.from({ length: 30_000 }, (_, k) => `${k}${k % 2311 === 0 ? rare : ""}${"x".repeat(k % 7)}`);
    const dictionary = new Dictionary();
    expect(given.map((each) => dictionary.add(each)).map((code) => dictionary.text(code))).toEqual(given);
  }
});

test("many texts are found in another dictionary, one of them longer than a batch", () => {
  const spell = (k) => (k % 1000 === 7 ? null : k === 12 ? "long".repeat(10_000) : `text ${k}`);
  const sought = CharacterVector.build(140_000, (k) => spell(3 * k));
  const { dictionary } = CharacterVector.build(140_000, (k) => spell(2 * k)).coded();
  const found = Array.from(codesAmong(sought, dictionary), (code) =>
    code === -1 ? "absent" : code < 0 ? null : dictionary.text(code),
  );
  const isThere = (k) => spell(k) === null || (k % 2 === 0 && k < 280_000);
  expect(found).toEqual(found.map((_, k) => (isThere(3 * k) ? spell(3 * k) : "absent")));
});

test("slices of many texts are right where a late one is new", () => {
  const texts = Array.from({ length: 400_000 }, (_, i) => `é${Math.floor(i / 9000)}ü-${i}`);
  const slices = sliceEntries(CharacterVector.from(texts), 1, 4);
  expect(texts.findIndex((text, i) => slices.get(i) !== text.slice(1, 4))).toBe(-1);
});
