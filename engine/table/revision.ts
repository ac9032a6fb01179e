import { gatherInt32 } from "../kernel/moving/gather.ts";
import { allocate } from "../vector/memory.ts";
import type { Attributes } from "../vector/value.ts";
import type { Vector } from "../vector/vector.ts";
import type { Entry } from "./journal.ts";
import type { Index, Table } from "./table.ts";

/** Past this many, as in a loop of set(), one copy of the column is cheaper. */
const MAX_PATCHES = 1000;

/** Overwritten cells. The rows count as they did before the transaction. */
interface Patch {
  readonly rows: Int32Array;
  readonly values: Vector;
}

/** The way back to a column: take `whole` or else the present one, undo `order`, then the patches from last to first. */
export interface ColumnHistory {
  readonly name: string;
  readonly attributes: Attributes | null;
  /** The column as it left the table. From then on nothing more needs to be kept. */
  whole: Vector | null;
  /** Its row `i` was row `order[i]`. */
  order: Int32Array | null;
  readonly patches: Patch[];
  patchedRows: number;
}

/** What one transaction has overwritten in one table, and no more. `Table` tells it before each write. */
export class Revision implements Entry {
  readonly attributes: Attributes | null;
  readonly indices: readonly Index[];
  /** In the order that the columns had. */
  readonly histories: readonly ColumnHistory[];
  /** For each present column, with `null` for one that is new. */
  current: (ColumnHistory | null)[];
  hasMovedRows = false;

  constructor(readonly target: Table) {
    this.attributes = target.list.attributes;
    this.indices = target.indices;
    this.histories = target.columns.map(({ attributes }, position) => {
      return { name: target.names[position], attributes, whole: null, order: null, patches: [], patchedRows: 0 };
    });
    this.current = [...this.histories];
  }

  beforeAppend(): void {
    this.current.push(null);
  }

  beforeReplace(position: number): void {
    const history = this.current[position];
    if (!history || history.whole) return;
    history.whole = this.target.columns[position];
    history.whole.holders++;
  }

  beforeArrange(positions: readonly number[]): void {
    const kept = new Set(positions);
    for (const position of this.current.keys()) if (!kept.has(position)) this.beforeReplace(position);
    this.current = positions.map((position) => this.current[position]);
  }

  /** Gives what to call just before the write, unless the whole column is kept. */
  beforeSetCells(position: number, rows: Int32Array): (() => void) | undefined {
    const history = this.current[position];
    if (!history || history.whole) return;
    const column = this.target.columns[position];
    history.patchedRows += rows.length;
    // The hold then makes the write go to a copy.
    if (history.patches.length === MAX_PATCHES || history.patchedRows > column.length / 2) {
      this.beforeReplace(position);
      return;
    }
    return () => history.patches.push({ rows: earlierRows(history.order, rows), values: column.take(rows) });
  }

  /** Gives what to call once all the columns have moved. */
  beforeReorder(order: Int32Array): () => void {
    const combined = new Map<Int32Array | null, Int32Array>();
    for (const history of this.current) {
      if (history && !combined.has(history.order))
        combined.set(history.order, history.order ? earlierRows(history.order, order) : order);
    }
    return () => {
      this.hasMovedRows = true;
      for (const history of this.current) {
        if (history && !history.whole) history.order = combined.get(history.order) ?? null;
      }
    };
  }

  undo(): void {
    const positions = new Map(this.current.map((history, position) => [history, position]));
    const columns = this.histories.map((history) => history.whole ?? this.target.columns[positions.get(history) ?? -1]);
    this.forget();
    this.target.restore(this, columns);
  }

  forget(): void {
    for (const { whole } of this.histories) if (whole) whole.holders--;
  }
}

function earlierRows(order: Int32Array | null, rows: Int32Array): Int32Array {
  return order ? gatherInt32(order, rows, -1, allocate(Int32Array, rows.length)) : rows.slice();
}
