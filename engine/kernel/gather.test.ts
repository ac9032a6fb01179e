import { expect, test } from "vitest";
import { allocate } from "../vector/memory.ts";
import { type ColumnKind, makeColumn, randomStream } from "./columns.fixture.ts";
import { gather } from "./gather.ts";
import { gatherColumns } from "./gather-columns.kernel.ts";

const LENGTH = 530_000;
const KINDS: ColumnKind[] = ["logical", "fractions", "ids", "integer64", "dense"];

test("long columns gather alike, alone or side by side, with NA kept apart from NaN", () => {
  const columns = KINDS.map((kind, seed) => makeColumn({ kind, distinct: 12, naShare: 0.1, skew: 1, seed }, LENGTH));
  const random = randomStream(1);
  const rows = allocate(Int32Array, LENGTH / 2 + 7).map(() => (random() < 0.05 ? -1 : random() * LENGTH));
  const together = gatherColumns(columns, rows);
  for (const [k, column] of columns.entries()) {
    for (const gathered of [together[k], gather(column, rows)]) {
      expect([gathered.type, gathered.length]).toEqual([column.type, rows.length]);
      expect(rows.findIndex((row, i) => !Object.is(gathered.get(i), row < 0 ? null : column.get(row)))).toBe(-1);
    }
  }
});
