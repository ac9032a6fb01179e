import { CharacterVector } from "../../vector/character.ts";
import type { Dictionary } from "../../vector/dictionary.ts";
import type { DoubleVector } from "../../vector/double.ts";
import { checkInterrupt } from "../../vector/interrupt.ts";
import type { Sheet } from "../grid/sheet.ts";
import { total } from "../profile/scan.kernel.ts";
import type { Block, Direction, Found, Position, Search } from "../protocol.ts";
import { addHits, countHits, RUN_LENGTH, type Storage, type Test } from "./match.kernel.ts";
import { testFor } from "./query-test.ts";

/** The cells that match a search, as counts for runs of rows. It lists none of them, and keeps no column alive. */
export class Matches {
  /** By column, in the order of the search. */
  private readonly tests = new Map<number, Test>();
  private readonly runCounts: Int32Array;

  constructor(
    sheet: Sheet,
    private readonly search: Search,
  ) {
    const known = new Map<Dictionary, Uint8Array>();
    this.runCounts = new Int32Array(Math.ceil(sheet.rowCount / RUN_LENGTH));
    for (const column of search.columns) {
      checkInterrupt();
      const test = testFor(sheet.columns[column], search.query, known);
      if (!test) continue;
      this.tests.set(column, test);
      countHits(storageOf(sheet, column), test, this.runCounts);
    }
  }

  find(sheet: Sheet, from: Position, direction: Direction): Found {
    const count = total(this.runCounts);
    if (count === 0) return { count, match: null };
    const { columns } = this.search;
    const place = Math.max(0, columns.indexOf(from.column)) + Number(direction === "next");
    const passed = this.within(sheet, {
      rows: { start: from.row, end: from.row + 1 },
      columns: columns.slice(0, place),
    });
    const before = this.countAbove(sheet, from.row) + passed.length;
    const rank = (before - Number(direction === "previous") + count) % count;
    return { count, match: { ...this.ranked(sheet, rank), ordinal: rank + 1 } };
  }

  /** Column by column. */
  within(sheet: Sheet, { rows, columns }: Block): Position[] {
    return columns.flatMap((column) => {
      const hits = this.hitsOf(sheet, rows.start, rows.end - rows.start, [column]);
      return Array.from(hits.keys()).flatMap((i) => (hits[i] ? { row: rows.start + i, column } : []));
    });
  }

  private countAbove(sheet: Sheet, row: number): number {
    const run = Math.floor(row / RUN_LENGTH);
    return total(this.runCounts.subarray(0, run)) + total(this.hitsOf(sheet, run * RUN_LENGTH, row % RUN_LENGTH));
  }

  private ranked(sheet: Sheet, rank: number): Position {
    const [run, rankInRun] = locate(this.runCounts, rank);
    const [offset, rankInRow] = locate(this.hitsOf(sheet, run * RUN_LENGTH, RUN_LENGTH), rankInRun);
    const row = run * RUN_LENGTH + offset;
    return this.within(sheet, { rows: { start: row, end: row + 1 }, columns: this.search.columns })[rankInRow];
  }

  /** How many of these columns match in each row. */
  private hitsOf(sheet: Sheet, start: number, length: number, columns = this.search.columns): Int32Array {
    const hits = new Int32Array(length);
    for (const column of columns) {
      const test = this.tests.get(column);
      if (test) addHits(storageOf(sheet, column), test, start, hits);
    }
    return hits;
  }
}

/** Which count holds the item of this rank, and its rank there. */
function locate(counts: Int32Array, rank: number): [position: number, rank: number] {
  let position = 0;
  let left = rank;
  while (left >= counts[position]) left -= counts[position++];
  return [position, left];
}

function storageOf(sheet: Sheet, position: number): Storage {
  const column = sheet.columns[position];
  return column instanceof CharacterVector ? column.coded().codes : (column as DoubleVector).values;
}
