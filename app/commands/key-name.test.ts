import { expect, test } from "vitest";
import { nameOfKey } from "./key-name.ts";

const PLAIN = { code: "", ctrlKey: false, metaKey: false, altKey: false, shiftKey: false };

test.each([
  ["J", { key: "j" }],
  ["J", { key: "J" }],
  ["Shift+J", { key: "J", shiftKey: true }],
  ["J", { key: "о", code: "KeyJ" }],
  [";", { key: ";", code: "KeyZ" }],
  ["?", { key: "?", shiftKey: true }],
  ["0", { key: "0", shiftKey: true }],
  ["Mod+Shift+-", { key: "_", ctrlKey: true, shiftKey: true }],
  ["Mod+Shift+Enter", { key: "Enter", metaKey: true, shiftKey: true }],
  ["Alt+ArrowUp", { key: "ArrowUp", altKey: true }],
])("%s is the name of %o", (name, press) => {
  expect(nameOfKey({ ...PLAIN, ...press }, false)).toBe(name);
});

test("on a Mac, Ctrl stands for Command only with Enter", () => {
  expect(nameOfKey({ ...PLAIN, key: "k", ctrlKey: true }, true)).toBe("Ctrl+K");
  expect(nameOfKey({ ...PLAIN, key: "Enter", ctrlKey: true }, true)).toBe("Mod+Enter");
});
