import { expect, test } from "vitest";
import fixture from "./fixtures/format-1.json" with { type: "json" };
import { checkRecord, judgeChange, type Revision, type StoredNotebook } from "./record.ts";

const stored = fixture.notebooks[0] as StoredNotebook;

test("a record of format 1 is read, and one that is newer or damaged is told apart", () => {
  expect(checkRecord(stored.id, stored)).toBe(stored);
  expect(checkRecord(stored.id, { format: 2 })).toMatchObject({ problem: "newer" });
  const changes = [{ cells: [null] }, { files: {} }, { revision: null }, { title: 1 }, { id: "other" }];
  for (const record of [null, "text", ...changes.map((change) => ({ ...stored, ...change }))]) {
    expect(checkRecord(stored.id, record)).toEqual({ id: stored.id, problem: "damaged", record });
  }
});

const revisionOf = (name: string): Revision => ({ author: name[0], count: Number(name[1]) });
const at = (name: string): StoredNotebook => ({ ...stored, revision: revisionOf(name) });

test.each([
  ["an edit of what is stored", "b1", "a1", "a1", "write"],
  ["an edit after one's own", "b3", "a1", "b2", "write"],
  ["a draft that has been overtaken", "b2", "a1", "b3", "skip"],
  ["an edit beside another tab's", "b1", "a1", "a2", "conflict"],
  ["a mere run beside another tab's edit", "a1", "a1", "c1", "skip"],
  ["an edit of a deleted notebook", "b1", "a1", null, "write"],
  ["a mere run of a deleted notebook", "a1", "a1", null, "skip"],
])("%s", (_, revision, base, current, verdict) => {
  const change = { notebook: at(revision), base: revisionOf(base) };
  expect(judgeChange(change, current === null ? null : at(current))).toBe(verdict);
});

test("a record that cannot be read is never written over", () => {
  expect(judgeChange({ notebook: stored, base: null }, checkRecord(stored.id, { format: 2 }))).toBe("conflict");
});
