import { RError, warn } from "../vector/errors.ts";
import { blaming, COLUMN_FETCHERS, namesIn } from "./inspect-code.ts";
import type { OutputPlan, Plan, Query, RowsPlan } from "./plan.ts";
import { isByEachRow, planGroups } from "./plan-by.ts";
import { planOutput } from "./plan-j.ts";
import { Source } from "./source.ts";

/** Plans the groups and the output, given how the rows are found. */
export function planQuery(query: Query, rows: RowsPlan): Plan {
  checkArguments(query, rows);
  const join = rows.kind === "join" && !rows.negated ? rows.join : null;
  const by = query.j ? query.by : null;
  const source = new Source(query.x, join, !by ? "none" : isByEachRow(by) ? "each row of i" : "keys");
  const groups = blaming(by, () => planGroups({ ...query, by }, source));
  const output = blaming(query.j, () => planOutput(query, source, groups));
  warnOfIdleArguments(query, output);
  return { query, source, rows, groups, output };
}

/** Names through which `j` can reach `.SD`. */
const WAYS_TO_SD = [".SD", ...COLUMN_FETCHERS];

function warnOfIdleArguments({ j, sdColumns, keepUnmatched }: Query, { kind }: OutputPlan): void {
  if (kind === "update" && !keepUnmatched) warn("`nomatch` has no effect with :=, which writes only to matched rows");
  if (!j || !sdColumns || kind === "columns") return;
  const names = namesIn(j.code, true);
  if (!WAYS_TO_SD.some((name) => names.has(name))) warn("`.SDcols` has no effect, as `j` does not use `.SD`");
}

function checkArguments(query: Query, rows: RowsPlan): void {
  const isJoin = rows.kind === "join";
  if (query.which !== false && query.j)
    throw new RError("`which` asks for row numbers and `j` for columns: give only one of them");
  if (query.which === null && !query.keepUnmatched)
    throw new RError("`which = NA` asks for the rows that `nomatch = NULL` drops");
  if (isJoin && rows.negated && !query.keepUnmatched)
    throw new RError("`nomatch` cannot go with `!`, which keeps only the rows without a match");
  if (query.roll && !isJoin) throw new RError("`roll` is for joins, and `i` is no table");
  if (query.multiple !== "all" && !isJoin && rows.kind !== "lookup")
    throw new RError("`mult` is for joins, and `i` is no table");

  if (query.by && !query.j) warn("`by` has no effect without `j`, which says what to compute for each group");
  if (query.sdColumns && !query.j) warn("`.SDcols` has no effect without `j`");
}
