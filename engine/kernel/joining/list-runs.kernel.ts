import { partStart, partsFor } from "../parts.ts";
import { defineKernel } from "../pool.ts";
import { borrow } from "../scratch.ts";

interface Runs {
  readonly starts: Int32Array;
  readonly counts: Int32Array;
  /** `null` when the positions are the rows themselves. */
  readonly order: Int32Array | null;
  /** 1 if an empty run gives the row -1, and 0 if it gives none. */
  readonly fewest: number;
}

/** Listing a row costs little, so runs are cut into parts by the rows that they give. */
export function listRuns(runs: Runs, total: number): { rows: Int32Array; runOfRow: Int32Array } {
  const { counts, fewest } = runs;
  const partCount = partsFor(total);
  const firstRuns = new Int32Array(partCount + 1).fill(counts.length);
  const firstRows = new Int32Array(partCount);
  for (let part = 0, run = 0, at = 0; part < partCount; part++) {
    for (const start = partStart(total, part, partCount); at < start; run++) at += Math.max(counts[run], fewest);
    firstRuns[part] = run;
    firstRows[part] = at;
  }
  const listed = { rows: borrow(Int32Array, total), runOfRow: borrow(Int32Array, total) };
  listKernel({ ...runs, ...listed, firstRuns, firstRows }, partCount);
  return listed;
}

const listKernel = defineKernel<Runs & Readonly<Record<"rows" | "runOfRow" | "firstRuns" | "firstRows", Int32Array>>>(
  "list runs",
  ({ starts, counts, order, fewest, rows, runOfRow, firstRuns, firstRows }, part) => {
    const lastRun = firstRuns[part + 1];
    for (let run = firstRuns[part], at = firstRows[part]; run < lastRun; run++) {
      const end = starts[run] + counts[run];
      for (let position = starts[run]; position < end; position++, at++) {
        rows[at] = order === null ? position : order[position];
        runOfRow[at] = run;
      }
      if (counts[run] < fewest) {
        rows[at] = -1;
        runOfRow[at++] = run;
      }
    }
  },
);
