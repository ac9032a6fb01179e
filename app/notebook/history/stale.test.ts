import { beforeEach, expect, test } from "vitest";
import { allCells, newCell, updateCell, useNotebook } from "../store.ts";
import { cellsToRerun, markAfterUndo, markReaders, whyStale } from "./stale.ts";

// A cell is written "reads > writes".
let lastRun = 0;
const batches = new Map();
beforeEach(() => batches.clear());

function notebook(...cells: string[]) {
  useNotebook.setState({ cells: cells.map((code) => newCell(code)) });
}

function run(...positions: number[]) {
  const batch = {};
  return positions.map((position) => {
    const { id, code } = allCells()[position];
    const [reads, writes] = code.split(">").map((names) => names.match(/\w+/g) ?? []);
    const effects = { run: ++lastRun, reads, writes, changes: [], isTooBig: false };
    updateCell(id, { result: { code, outputs: [], error: null, milliseconds: 1, isDetached: false, effects } });
    batches.set(id, batch);
    markReaders(id, effects, (other) => batches.get(other) === batch);
    return effects;
  });
}

const stale = () => allCells().flatMap((cell, position) => (whyStale(cell) ? [position] : []));
const plan = () => cellsToRerun(allCells()).map((id) => allCells().findIndex((cell) => cell.id === id));

test("a change marks its readers, and the rerun goes on to theirs", () => {
  notebook("> k", "k > a", "a >", "> b");
  run(0, 1, 2, 3);
  run(0);
  expect([stale(), plan(), whyStale(allCells()[1])]).toEqual([[1], [1, 2], "k changed"]);
  run(...plan());
  expect(stale()).toEqual([]);
});

test("an update marks a reader above it, unless they ran together, but not an update above it", () => {
  notebook("> DT", "DT >", "DT > DT", "DT > DT");
  run(0, 1, 2, 3);
  expect(stale()).toEqual([]);
  run(3);
  expect([stale(), plan()]).toEqual([[1], [1]]);
});

test("an update is never applied twice", () => {
  notebook("> DT", "> k", "DT > DT", "DT k > DT", "DT >", "> other");
  run(0, 1, 2, 3, 4, 5);
  run(1);
  expect(plan()).toEqual([0, 2, 3, 4]);
  run(0);
  expect(plan()).toEqual([2, 3, 4]);
});

test("Undo clears the marks that the change made, and marks those who saw it", () => {
  notebook("> DT", "DT >", "DT > DT", "DT >");
  const [, , update] = [0, 1, 2, 3].flatMap((position) => run(position));
  expect(stale()).toEqual([1]);
  markAfterUndo(update);
  expect(stale()).toEqual([3]);
});

test("an edit marks the cell until it is taken back", () => {
  notebook("> k");
  run(0);
  updateCell(allCells()[0].id, { code: "> j" });
  expect(stale()).toEqual([0]);
  updateCell(allCells()[0].id, { code: "> k\n" });
  expect(stale()).toEqual([]);
});
