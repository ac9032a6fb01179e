import { compare } from "../../kernel/compare.ts";
import { whichTrue } from "../../kernel/filter.ts";
import { gatherInt32 } from "../../kernel/gather.ts";
import { groupAndFind } from "../../kernel/match.ts";
import { giveBack } from "../../kernel/scratch.ts";
import { IntegerVector } from "../../vector/integer.ts";
import { type Join, joinMethod } from "./join.ts";
import { pairColumns } from "./pair-columns.ts";

// A join that is read from the side of `x`. Its rows stay in their order, which spares sorting them by row of `i`.

/** Whether the rows of `x` can simply be looked up in `i`. */
export function canLookUp(join: Join): boolean {
  return (join.multiple ?? "all") === "all" && join.i.rowCount <= join.x.rowCount && joinMethod(join) === "hash";
}

export function absentRows(join: Join): Int32Array {
  const { found } = lookUp(join);
  const rows = rowsThat("<", found);
  giveBack(found);
  return rows;
}

/** The matched rows of `x` in order, each with its row of `i`. `null` if `i` repeats a value. */
export function matchedRows(join: Join): { xRows: Int32Array; iRows: Int32Array } | null {
  const { found, isUnique } = lookUp(join);
  const xRows = isUnique ? rowsThat(">=", found) : null;
  const rows = xRows && { xRows, iRows: gatherInt32(found, xRows) };
  giveBack(found);
  return rows;
}

function lookUp({ x, i, conditions }: Join): { found: Int32Array; isUnique: boolean } {
  const pairs = conditions.map((each) =>
    pairColumns(x.columns[each.x], i.columns[each.i], x.names[each.x], i.names[each.i]),
  );
  const { grouping, found } = groupAndFind(
    pairs.map((pair) => pair.i),
    pairs.map((pair) => pair.x),
  );
  giveBack(grouping.groupOfRow);
  return { found, isUnique: grouping.groupCount === i.rowCount };
}

function rowsThat(operator: "<" | ">=", found: Int32Array): Int32Array {
  const flags = compare(operator, new IntegerVector(found), IntegerVector.of(0));
  const rows = whichTrue(flags);
  giveBack(flags.values);
  return rows;
}
