import { rowsMeeting } from "../kernel/elementwise/formula.kernel.ts";
import { whichFalse, whichTrue } from "../kernel/moving/filter.kernel.ts";
import { promiseArguments } from "../language/call.ts";
import type { Join } from "../table/join/join.ts";
import { matchTables, pairsOf } from "../table/join/join.ts";
import { matchedRows, unmatchedRows } from "../table/join/look-up.ts";
import { joinedRows, refuseExplosion } from "../table/join/matches.ts";
import { otherRows } from "../table/rows.ts";
import { keepsOrder } from "../table/subset.ts";
import type { Table } from "../table/table.ts";
import { asInteger } from "../vector/coerce.ts";
import { RError, warn } from "../vector/errors.ts";
import { LogicalVector } from "../vector/logical.ts";
import { allocate } from "../vector/memory.ts";
import { NA_INTEGER } from "../vector/missing.ts";
import type { RValue } from "../vector/value.ts";
import { orderInTable } from "./order.ts";
import type { Plan, RowsPlan } from "./plan.ts";
import { rowScope } from "./plan-rows.ts";
import { updatesRowByRow } from "./row-by-row.ts";
import { Selection } from "./selection.ts";

export function selectRows(plan: Plan): Selection {
  const { query, source, rows } = plan;
  switch (rows.kind) {
    case "all":
      return new Selection(source, null);
    case "none":
      return new Selection(source, new Int32Array(0));
    case "scan":
      throw new Error("a scan is settled before the query runs");
    case "given":
      return new Selection(source, givenRows(plan, rows.value, rows.negated));
    case "condition": {
      const condition = rows.negated ? ({ operator: "!", operand: rows.condition } as const) : rows.condition;
      return new Selection(source, rowsMeeting(condition, query.x.rowCount));
    }
    case "order":
      return new Selection(source, orderedRows(query.x, rows));
    case "lookup":
      return new Selection(source, rows.negated ? unmatchedRows(rows.join) : foundRows(rows.join));
    case "join":
      return rows.negated ? new Selection(source, unmatchedRows(rows.join)) : selectJoined(plan, rows.join);
  }
}

function givenRows({ query: { x, keepUnmatched }, output }: Plan, value: RValue, negated: boolean): Int32Array | null {
  if (value instanceof LogicalVector) {
    const flagged = flaggedRows(value, negated, x.rowCount);
    return flagged?.[0] === -1 && !keepUnmatched ? new Int32Array(0) : flagged;
  }
  const numbered = numberedRows(value, x.rowCount, output.kind === "update" && !negated);
  if (negated) return otherRows(numbered, x.rowCount);
  return keepUnmatched ? numbered : numbered.filter((row) => row >= 0);
}

function orderedRows(x: Table, rows: RowsPlan & { kind: "order" }): Int32Array {
  const scope = rowScope(x, rows);
  const { args, names } = promiseArguments(rows.code, scope);
  const order = orderInTable(args, names);
  scope.finish();
  return order.length > x.rowCount ? order.map((row) => (row < x.rowCount ? row : -1)) : order;
}

/** In the table's order, as a scan would give them. */
function foundRows(join: Join): Int32Array {
  const { xRows } = joinedRows(matchTables(join).matches, false);
  return keepsOrder(xRows) ? xRows : xRows.sort();
}

function selectJoined(plan: Plan, join: Join): Selection {
  const { query, source, groups, output } = plan;
  const pairs = pairsOf(join);
  const matched = updatesRowByRow(plan) && matchedRows(join, pairs);
  if (matched) return new Selection(source, null, null, matched);
  const [isUpdate, isByEach] = [output.kind === "update", groups?.kind === "each"];
  const result = matchTables({ ...join, inValueOrder: isByEach }, pairs);
  const keepUnmatched = query.keepUnmatched && !isUpdate;
  const isEqual = join.conditions.every(({ operator }) => operator === "==");
  if (isEqual && !query.allowCartesian && !isUpdate && !isByEach && query.which !== null) {
    refuseExplosion(result.matches.counts, keepUnmatched, query.x.rowCount);
  }
  return new Selection(source, null, { ...result, keepUnmatched });
}

function flaggedRows(flags: LogicalVector, negated: boolean, rowCount: number): Int32Array | null {
  if (flags.length === rowCount && rowCount !== 1) return negated ? whichFalse(flags) : whichTrue(flags);
  if (flags.length === 0) return new Int32Array(0);
  if (flags.length !== 1) {
    throw new RError(
      `\`i\` has ${flags.length} flags for ${rowCount} rows: it needs one for each row, and is not recycled`,
    );
  }
  if (flags.isMissing(0)) return rowCount === 1 ? new Int32Array(0) : Int32Array.of(-1);
  return flags.get(0) !== negated ? null : new Int32Array(0);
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
