import { byCode, functionOf } from "./group-code.ts";
import { callCode, nameCode, textCode, textsCode, vectorCode } from "./quoting.ts";
import type { Join, Longer, Unnest, Wider } from "./steps.ts";

export function widerCode(table: string, { rows, across, cells }: Wider): string {
  // Any column will do for counting, but data.table fails on one of the formula whose name goes beyond ASCII.
  const counted = [across, ...rows].find((name) => /^\p{ASCII}*$/u.test(name)) ?? across;
  return callCode(
    "dcast",
    table,
    `${rows.map(nameCode).join(" + ")} ~ ${nameCode(across)}`,
    `value.var = ${textCode(cells.statistic === "count" ? counted : cells.column.name)}`,
    cells.statistic !== null && `fun.aggregate = ${functionOf(cells.statistic)}`,
    "skipsMissing" in cells && cells.skipsMissing && "na.rm = TRUE",
    // A cell without rows would get the statistic of nothing, such as Inf.
    ![null, "count", "distinct", "sum"].includes(cells.statistic) && "fill = NA",
  );
}

export function longerCode(table: string, { columns, namesTo, valuesTo }: Longer): string {
  return callCode(
    "melt",
    table,
    `measure.vars = ${textsCode(columns)}`,
    namesTo !== "variable" && `variable.name = ${textCode(namesTo)}`,
    valuesTo !== "value" && `value.name = ${textCode(valuesTo)}`,
  );
}

export function unnestCode(table: string, { column, items, by }: Unnest): string {
  const name = nameCode(column);
  const joined = items === "values" ? `unlist(${name})` : `do.call(base::c, unname(${name}))`;
  const inner =
    items === "tables" ? callCode("rbindlist", name, !by?.length && "fill = TRUE") : `.(${name} = ${joined})`;
  if (by?.length === 0) return `${table}[, ${inner}]`;
  if (by) return `${table}[, ${inner}, by = ${byCode(by.map(nameCode))}]`;
  const counts = items === "tables" ? `vapply(${name}, base::NROW, 1L)` : `lengths(${name})`;
  return `${table}[, c(.SD[rep(seq_len(.N), ${counts})], ${inner}), .SDcols = !${textCode(column)}]`;
}

export function joinCode(table: string, join: Join): string {
  const { pairs, keeps, multiplies } = join;
  const other = joinedTableCode(join);
  const cartesian = multiplies && "allow.cartesian = TRUE";
  if (keeps === "left" || keeps === "full") {
    const left = textsCode(pairs.map((pair) => pair.left));
    const right = textsCode(pairs.map((pair) => pair.right));
    const by = left === right ? `by = ${left}` : `by.x = ${left}, by.y = ${right}`;
    const all = keeps === "left" ? "all.x = TRUE" : "all = TRUE";
    return callCode("merge", table, other, by, all, "sort = FALSE", cartesian);
  }
  const on = pairs.every(({ left, right }) => left === right)
    ? textsCode(pairs.map(({ left }) => left))
    : callCode("c", ...pairs.map(({ left, right }) => `${nameCode(left)} = ${textCode(right)}`));
  if (keeps === "anti") return `${table}[!${other}, on = ${on}]`;
  return `${table}[${other}, on = ${on}, nomatch = NULL${cartesian ? `, ${cartesian}` : ""}]`;
}

function joinedTableCode({ table, pairs }: Join): string {
  const renamed = pairs.filter((pair) => pair.rightPosition !== undefined);
  if (renamed.length === 0) return nameCode(table);
  const positions = vectorCode(renamed.map(({ rightPosition = 0 }) => `${rightPosition + 1}`));
  return callCode("setnames", `copy(${nameCode(table)})`, positions, textsCode(renamed.map(({ right }) => right)));
}
