import { gatherColumns } from "../kernel/moving/gather-columns.ts";
import { giveBack } from "../kernel/scratch.ts";
import type { JoinResult } from "../table/join/join.ts";
import { type JoinedRows, joinedRows } from "../table/join/matches.ts";
import type { Vector } from "../vector/vector.ts";
import type { ColumnRef, Source } from "./source.ts";

/** The rows that `i` has chosen. A join's rows are listed only when someone asks for them. */
export class Selection {
  constructor(
    readonly source: Source,
    private readonly chosen: Int32Array | null,
    readonly join: (JoinResult & { readonly keepUnmatched: boolean }) | null = null,
    private joined: JoinedRows | null = null,
  ) {}

  /** `null` for all rows in their order. A row is -1 where there is none. */
  get xRows(): Int32Array | null {
    return this.joinedRows()?.xRows ?? this.chosen;
  }

  get iRows(): Int32Array | null {
    return this.joinedRows()?.iRows ?? null;
  }

  get count(): number {
    return this.xRows?.length ?? this.source.x.rowCount;
  }

  /** Before any rows are chosen. */
  whole(column: ColumnRef): Vector {
    return column.side === "joined" ? (this.join as JoinResult).shown[column.position] : this.source.whole(column);
  }

  rowsOf({ side }: ColumnRef): Int32Array | null {
    return side === "x" ? this.xRows : this.iRows;
  }

  column(column: ColumnRef): Vector {
    const rows = this.rowsOf(column);
    return rows ? gatherColumns([this.whole(column)], rows)[0] : this.whole(column);
  }

  /** Like `column`, and quicker for many. */
  columns(columns: readonly ColumnRef[]): Vector[] {
    const gathered = new Map<ColumnRef, Vector>();
    for (const rows of new Set([this.xRows, this.iRows])) {
      const alike = columns.filter((column) => this.rowsOf(column) === rows);
      const wholes = alike.map((column) => this.whole(column));
      for (const [k, values] of (rows ? gatherColumns(wholes, rows) : wholes).entries()) gathered.set(alike[k], values);
    }
    return columns.map((column) => gathered.get(column) as Vector);
  }

  /** For a selection that nothing will read again: the next query can use the memory of its join. */
  release(): void {
    for (const rows of [this.joined?.xRows, this.joined?.iRows]) if (rows) giveBack(rows);
    if (!this.join) return;
    const { starts, counts, order, isOrderKept } = this.join.matches;
    for (const rows of [starts, counts, isOrderKept ? null : order]) if (rows) giveBack(rows);
  }

  private joinedRows(): JoinedRows | null {
    if (this.join) this.joined ??= joinedRows(this.join.matches, this.join.keepUnmatched);
    return this.joined;
  }
}
