import { expect, test } from "vitest";
import { allocate } from "../../vector/memory.ts";
import { type ColumnKind, firstDifference, makeColumn, randomStream } from "../columns.fixture.ts";
import { gather } from "./gather.ts";
import { gatherColumns } from "./gather-columns.ts";
import { scatter } from "./scatter.kernel.ts";
import { stack } from "./stack.kernel.ts";

const LENGTH = 530_000;
const KINDS: ColumnKind[] = ["logical", "fractions", "ids", "integer64", "dense"];

const random = randomStream(1);
const ROWS = {
  repeated: allocate(Int32Array, LENGTH / 2 + 7).map(() => (random() < 0.05 ? -1 : random() * LENGTH)),
  distinct: allocate(Int32Array, LENGTH - 1000).map((_, i) => (i * 7919) % LENGTH),
  "distinct but for one": allocate(Int32Array, LENGTH).map((_, i) => (i === 5 ? 0 : (i * 7919) % LENGTH)),
};

test.each(Object.entries(ROWS))(
  "long columns gather %s rows alike, alone or together, NA apart from NaN",
  (_, rows) => {
    const columns = KINDS.map((kind, seed) => makeColumn({ kind, distinct: 12, naShare: 0.1, skew: 1, seed }, LENGTH));
    const together = gatherColumns(columns, rows);
    for (const [k, column] of columns.entries()) {
      for (const gathered of [together[k], gather(column, rows)]) {
        expect([gathered.type, gathered.length]).toEqual([column.type, rows.length]);
        expect(rows.findIndex((row, i) => !Object.is(gathered.get(i), row < 0 ? null : column.get(row)))).toBe(-1);
      }
    }
  },
);

test("scattering many rows equals putting them one by one, repeats and all", () => {
  const random = randomStream(2);
  const rows = allocate(Int32Array, 140_000).map(() => (random() < 0.05 ? -1 : random() * 50_000));
  for (const kind of KINDS) {
    const recipe = { kind, distinct: 12, naShare: 0.1, skew: 1 };
    const source = makeColumn({ ...recipe, seed: 1 }, rows.length);
    const [actual, expected] = [0, 1].map(() => makeColumn({ ...recipe, seed: 2 }, 50_000));
    scatter(actual, rows, source);
    expected.put(rows, source);
    expect(firstDifference(actual.toArray(), expected.toArray())).toBe(-1);
  }
});

test("stacking long columns equals concatenating them", () => {
  for (const kind of KINDS) {
    const recipe = { kind, distinct: 12, naShare: 0.1, skew: 1 };
    const pieces = [300_001, 0, 7, 240_000].map((length, seed) => makeColumn({ ...recipe, seed }, length));
    const expected = pieces.flatMap((piece) => piece.toArray());
    expect(firstDifference(stack(pieces).toArray(), expected)).toBe(-1);
  }
});
