import namesInR from "./names-in-r.txt?raw";
import { isAlwaysAttached, packageExports, packageNames } from "./packages.ts";

/** How data.table does what these functions of dplyr, tidyr and their kin do. */
const DATA_TABLE_WAYS = new Map(
  Object.entries({
    filter: "DT[a > 1]",
    slice: "DT[1:3]",
    "slice_head top_n slice_max slice_min": "DT[order(-a), head(.SD, 3), by = g]",
    select: "DT[, .(a, b)]",
    pull: "DT[, a]",
    mutate: "DT[, b := a * 2]",
    transmute: "DT[, .(b = a * 2)]",
    "summarise summarize group_by ungroup": "DT[, .(total = sum(a)), by = g]",
    across: 'DT[, lapply(.SD, mean), .SDcols = c("a", "b")]',
    "count tally n": "DT[, .N, by = g]",
    "arrange desc": "DT[order(g, -a)]",
    rename: 'setnames(DT, "old", "new")',
    relocate: 'setcolorder(DT, "a")',
    distinct: 'unique(DT, by = "a")',
    n_distinct: "uniqueN(a)",
    row_number: "rowid(g)",
    "lag lead": 'shift(a, type = "lag")',
    if_else: "fifelse(test, yes, no)",
    case_when: "fcase(a < 0, -1, a > 0, 1, default = 0)",
    "coalesce replace_na": "fcoalesce(a, 0)",
    "left_join right_join inner_join full_join": 'merge(A, B, by = "id", all.x = TRUE)',
    "anti_join semi_join": 'A[!B, on = "id"]',
    "bind_rows map_dfr": "rbindlist(list(A, B), fill = TRUE)",
    bind_cols: "cbind(A, B)",
    "pivot_longer gather": 'melt(DT, id.vars = "id")',
    "pivot_wider spread": 'dcast(DT, id ~ key, value.var = "a")',
    separate: 'DT[, c("a", "b") := tstrsplit(text, "-")]',
    drop_na: "na.omit(DT)",
    "nest unnest": "DT[, .(data = list(.SD)), by = g]",
    "tibble as_tibble": "data.table(a = 1:3)",
    glimpse: "str(DT)",
    "read_csv read_tsv read_delim": 'fread("file.csv")',
    write_csv: 'fwrite(DT, "file.csv")',
  }).flatMap(([names, way]) => names.split(" ").map((name) => [name, way] as const)),
);

let owners: Map<string, string> | undefined;

/** The package that has this name in R. The list has a paragraph for each package, which starts with its name. */
function ownerInR(name: string): string | undefined {
  owners ??= new Map(
    namesInR.split("\n\n").flatMap((paragraph) => {
      const [heading, ...names] = paragraph.trim().split(/\s+/);
      return names.map((each) => [each, heading.slice(1, -1)] as const);
    }),
  );
  return owners.get(name);
}

/** Says why a name is unknown, if it belongs to a package that is not attached, or that R has and we lack. */
export function explainAbsent(name: string): string | null {
  const ours = packageNames().find((each) => !isAlwaysAttached(each) && packageExports(each)?.has(name));
  if (ours) return `\`${name}\` comes from the package ${ours}: run library(${ours}) first`;
  const way = DATA_TABLE_WAYS.get(name);
  if (way) return `\`${name}\` belongs to the tidyverse, which Bracket lacks. With data.table, write ${way}`;
  const owner = ownerInR(name);
  if (!owner) return null;
  return `\`${name}\` of R's package ${owner} is not supported in Bracket`;
}
