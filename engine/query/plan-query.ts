import { RError, warn } from "../vector/errors.ts";
import { blaming } from "./inspect-code.ts";
import type { Plan, Query, RowsPlan } from "./plan.ts";
import { isByEachRow, planGroups } from "./plan-by.ts";
import { planOutput } from "./plan-j.ts";
import { Source } from "./source.ts";

/** Plans the groups and the output, given how the rows are found. */
export function planQuery(query: Query, rows: RowsPlan): Plan {
  checkArguments(query, rows);
  const join = rows.kind === "join" && !rows.negated ? rows.join : null;
  const by = query.j ? query.by : null;
  const source = new Source(query.x, join, !by || isByEachRow(by));
  const groups = blaming(by, () => planGroups({ ...query, by }, source));
  return { query, source, rows, groups, output: blaming(query.j, () => planOutput(query, source, groups)) };
}

function checkArguments(query: Query, rows: RowsPlan): void {
  const isJoin = rows.kind === "join";
  if (query.which !== false && query.j)
    throw new RError("`which` asks for row numbers and `j` for columns: give only one of them");
  if (query.which === null && !query.keepUnmatched)
    throw new RError("`which = NA` asks for the rows that `nomatch = NULL` drops");
  if (query.roll && !isJoin) throw new RError("`roll` is for joins, and `i` is no table");
  if (query.multiple !== "all" && !isJoin && rows.kind !== "lookup")
    throw new RError("`mult` is for joins, and `i` is no table");

  if (query.by && !query.j) warn("`by` has no effect without `j`, which says what to compute for each group");
  if (query.sdColumns && !query.j) warn("`.SDcols` has no effect without `j`");
}
