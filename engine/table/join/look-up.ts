import { compare } from "../../kernel/elementwise/compare.ts";
import { groupRows } from "../../kernel/grouping/group.ts";
import { groupAndFind } from "../../kernel/joining/match.ts";
import { whichTrue } from "../../kernel/moving/filter.kernel.ts";
import { gather, gatherInt32 } from "../../kernel/moving/gather.ts";
import { giveBack } from "../../kernel/scratch.ts";
import { IntegerVector } from "../../vector/integer.ts";
import { type Join, joinMethod, matchTables, pairsOf } from "./join.ts";
import { type JoinedRows, rowsOfX } from "./matches.ts";
import type { ColumnPair } from "./pair-columns.ts";

// A join that is read from the side of `x`. Its rows stay in their order, which spares sorting them by row of `i`.

/** The rows of `x` that match nothing. With `multiple`, only the first or last of each value. */
export function unmatchedRows(join: Join): Int32Array {
  const { x, conditions, multiple = "all" } = join;
  const rows = canLookUp(join)
    ? absentRows(pairsOf(join))
    : rowsOfX(matchTables({ ...join, multiple: "all" }).matches, x.rowCount, false);
  if (multiple === "all") return rows;
  if (multiple === "last") rows.reverse();
  const { firstRow } = groupRows(conditions.map((each) => gather(x.columns[each.x], rows)));
  return firstRow.map((position) => rows[position]).sort();
}

/** The matched rows of `x` in order, each with its row of `i`. `null` unless each can have only one, found by hashing. */
export function matchedRows(join: Join, pairs: readonly ColumnPair[]): JoinedRows | null {
  if (!canLookUp(join) || (join.multiple ?? "all") !== "all") return null;
  const { found, isUnique } = lookUp(pairs);
  const xRows = isUnique ? rowsThat(">=", found) : null;
  const rows = xRows && { xRows, iRows: gatherInt32(found, xRows) };
  giveBack(found);
  return rows;
}

function canLookUp(join: Join): boolean {
  return join.i.rowCount <= join.x.rowCount && joinMethod(join) === "hash";
}

function absentRows(pairs: readonly ColumnPair[]): Int32Array {
  const { found } = lookUp(pairs);
  const rows = rowsThat("<", found);
  giveBack(found);
  return rows;
}

function lookUp(pairs: readonly ColumnPair[]): { found: Int32Array; isUnique: boolean } {
  const { grouping, found } = groupAndFind(
    pairs.map((pair) => pair.i),
    pairs.map((pair) => pair.x),
  );
  giveBack(grouping.groupOfRow);
  return { found, isUnique: grouping.groupCount === pairs[0].i.length };
}

function rowsThat(operator: "<" | ">=", found: Int32Array): Int32Array {
  const flags = compare(operator, new IntegerVector(found), IntegerVector.of(0));
  const rows = whichTrue(flags);
  giveBack(flags.values);
  return rows;
}
