import { expect, test } from "vitest";
import { arranged, columnIds, PLAIN_LAYOUT, withHidden, withMoved, withPinned } from "./layout.ts";

const idsOf = (...names: string[]): string[] => columnIds(names.map((name) => ({ name })));

test("columns of one name are arranged apart", () => {
  const ids = idsOf("a", "a", "__proto__");
  expect(arranged(ids, withHidden(PLAIN_LAYOUT, ids[1], true))).toEqual([0, 2]);
});

test("a column moves either way, and goes back to its place when it is unpinned", () => {
  const ids = idsOf("a", "b", "c", "d");
  const moved = withMoved(withMoved(PLAIN_LAYOUT, ids, "a", "c"), ids, "d", "c");
  expect(arranged(ids, moved)).toEqual([1, 3, 2, 0]);
  const pinned = withPinned(withPinned(moved, "a", true), "c", true);
  expect(arranged(ids, withMoved(pinned, ids, "c", "a"))).toEqual([2, 0, 1, 3]);
  expect(arranged(ids, withPinned(pinned, "a", false))).toEqual([2, 1, 3, 0]);
});

test("a layout outlasts added and deleted columns", () => {
  const layout = withPinned(withMoved(PLAIN_LAYOUT, idsOf("a", "b", "c"), "c", "a"), "b", true);
  expect(arranged(idsOf("new", "a", "c"), layout)).toEqual([2, 1, 0]);
});
