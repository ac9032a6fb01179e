import { whichTrue } from "../kernel/filter.ts";
import { gather } from "../kernel/gather.ts";
import { gatherColumns } from "../kernel/gather-columns.ts";
import { groupRows } from "../kernel/group.ts";
import { not } from "../kernel/logic.ts";
import { giveBack } from "../kernel/scratch.ts";
import { promiseArguments } from "../language/call.ts";
import type { Join } from "../table/join/join.ts";
import { type JoinResult, joinMethod, matchTables } from "../table/join/join.ts";
import { absentRows, canLookUp, matchedRows } from "../table/join/look-up.ts";
import { type JoinedRows, joinedRows, refuseExplosion, rowsOfX } from "../table/join/matches.ts";
import { rowsWhere } from "../table/rows.ts";
import { keepsOrder } from "../table/subset.ts";
import { asInteger } from "../vector/coerce.ts";
import { RError, warn } from "../vector/errors.ts";
import { LogicalVector } from "../vector/logical.ts";
import { allocate } from "../vector/memory.ts";
import { NA_INTEGER } from "../vector/missing.ts";
import type { RValue } from "../vector/value.ts";
import type { Vector } from "../vector/vector.ts";
import { orderInTable } from "./order.ts";
import type { Plan } from "./plan.ts";
import { rowScope } from "./plan-rows.ts";
import { updatesRowByRow } from "./row-by-row.ts";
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
    const { join } = this.source;
    for (const rows of [this.joined?.xRows, this.joined?.iRows]) if (rows) giveBack(rows);
    if (!join || !this.join) return;
    const { starts, counts, order } = this.join.matches;
    const isOfIndex = typeof joinMethod(join) !== "string";
    for (const rows of [starts, counts, isOfIndex ? null : order]) if (rows) giveBack(rows);
  }

  private joinedRows(): JoinedRows | null {
    if (this.join) this.joined ??= joinedRows(this.join.matches, this.join.keepUnmatched);
    return this.joined;
  }
}

export function selectRows(plan: Plan): Selection {
  const { query, source, rows, groups, output } = plan;
  const { x } = query;
  const isUpdate = output.kind === "update";
  switch (rows.kind) {
    case "all":
      return new Selection(source, null);
    case "none":
      return new Selection(source, new Int32Array(0));
    case "scan":
      throw new Error("a scan is settled before the query runs");
    case "given": {
      if (rows.value instanceof LogicalVector) {
        const flagged = flaggedRows(rows.negated ? not(rows.value) : rows.value, x.rowCount);
        return new Selection(source, flagged?.[0] === -1 && !query.keepUnmatched ? new Int32Array(0) : flagged);
      }
      const numbered = numberedRows(rows.value, x.rowCount, isUpdate && !rows.negated);
      if (rows.negated) return new Selection(source, otherRows(numbered, x.rowCount));
      return new Selection(source, query.keepUnmatched ? numbered : numbered.filter((row) => row >= 0));
    }
    case "order": {
      const scope = rowScope(x, rows);
      const { args, names } = promiseArguments(rows.code, scope);
      const order = orderInTable(args, names);
      scope.finish();
      return new Selection(
        source,
        order.length > x.rowCount ? order.map((row) => (row < x.rowCount ? row : -1)) : order,
      );
    }
    case "lookup":
    case "join": {
      if (rows.negated) return new Selection(source, (canLookUp(rows.join) ? absentRows : unmatchedRows)(rows.join));
      const matched = rows.kind === "join" && updatesRowByRow(plan) && canLookUp(rows.join) && matchedRows(rows.join);
      if (matched) return new Selection(source, null, null, matched);
      const result = matchTables({ ...rows.join, inValueOrder: groups?.kind === "each" });
      if (rows.kind === "lookup") {
        const { xRows } = joinedRows(result.matches, false);
        return new Selection(source, keepsOrder(xRows) ? xRows : xRows.sort());
      }
      const keepUnmatched = query.keepUnmatched && !isUpdate;
      const isEqual = rows.join.conditions.every(({ operator }) => operator === "==");
      if (isEqual && !query.allowCartesian && !isUpdate && groups?.kind !== "each" && query.which !== null) {
        refuseExplosion(result.matches.counts, keepUnmatched, x.rowCount);
      }
      return new Selection(source, null, { ...result, keepUnmatched });
    }
  }
}

/** With `mult`, only the first or last row of each value that `i` lacks. */
function unmatchedRows(join: Join): Int32Array {
  const { x, conditions, multiple = "all" } = join;
  const rows = rowsOfX(matchTables({ ...join, multiple: "all" }).matches, x.rowCount, false);
  if (multiple === "all") return rows;
  if (multiple === "last") rows.reverse();
  const { firstRow } = groupRows(conditions.map((each) => gather(x.columns[each.x], rows)));
  return firstRow.map((position) => rows[position]).sort();
}

function flaggedRows(flags: LogicalVector, rowCount: number): Int32Array | null {
  if (flags.length === rowCount && rowCount !== 1) return whichTrue(flags);
  if (flags.length === 0) return new Int32Array(0);
  if (flags.length !== 1) {
    throw new RError(
      `\`i\` has ${flags.length} flags for ${rowCount} rows: it needs one for each row, and is not recycled`,
    );
  }
  if (flags.isMissing(0)) return rowCount === 1 ? new Int32Array(0) : Int32Array.of(-1);
  return flags.get(0) ? null : new Int32Array(0);
}

/** Zeros are dropped, and a row past the end is -1 like NA, unless it `mustExist`. */
function numberedRows(value: RValue, rowCount: number, mustExist: boolean): Int32Array {
  const numbers = asInteger(value).values;
  const rows = allocate(Int32Array, numbers.length);
  let count = 0;
  let negatives = 0;
  for (let k = 0; k < numbers.length; k++) {
    const number = numbers[k];
    if (number === 0) continue;
    if (number < 0 && number !== NA_INTEGER) negatives++;
    if (number > rowCount && mustExist)
      throw new RError(`there is no row ${number} to update: the table has ${rowCount}`);
    rows[count++] = number === NA_INTEGER || Math.abs(number) > rowCount ? -1 : Math.abs(number) - 1;
  }
  const kept = count < rows.length ? rows.subarray(0, count) : rows;
  if (negatives === 0) return kept;
  if (negatives < count)
    throw new RError("negative row numbers leave rows out, and cannot be mixed with positive ones or NA");
  const others = otherRows(kept, rowCount);
  if (others.length + count > rowCount)
    warn(`some of the rows to leave out are repeated, or past the last of the ${rowCount} rows`);
  return others;
}

export function otherRows(rows: Int32Array, rowCount: number): Int32Array {
  const isLeftOut = allocate(Uint8Array, rowCount);
  for (const row of rows) if (row >= 0) isLeftOut[row] = 1;
  return rowsWhere(rowCount, (row) => isLeftOut[row] === 0);
}
