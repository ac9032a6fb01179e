import fc from "fast-check";
import type { NaiveTable, Value } from "./naive-table.ts";

export const AWKWARD_NAMES = [
  ...[
    "x",
    "two words",
    'say "hi"',
    "it's",
    "tick`tock",
    "back\\slash",
    "<b>bold</b>",
    "line\nbreak",
    "tab\t",
    " padded",
  ],
  ...["größe", "価格", "😀", "1st", "a,b", "a==b", "-a", "a + b", "f(x)", "#", "%in%", '"); stop("', "__proto__"],
  ...["if", "function", "TRUE", "NA", "NULL", "T", "c", "list", "order", "sum", "eval", "get"],
  ...["", ".", ".N", ".SD", ".I", ".GRP", "..x", "...", "..1", ".x", "i.x", "N", "V1", "variable", "value", "year"],
  ...["DT", "other", "by", "keyby", "on", "decreasing", "na.rm", "verbose", "recursive"],
];

const TEXTS = ["a", "B", "", "NA", 'q"q', "it's", "`", "\\", "<i>", "a\nb", "é", "😀", ".*", " "];

/** How to make a column of each sort from numbers or texts, and the values to draw from. */
export const COLUMN_SORTS = {
  integer: { make: "as.integer(@)", values: [-2, 0, 1, 7, 2147483] },
  quarters: { make: "as.numeric(@)", values: [-1.5, 0, 0.25, 3, 100000] },
  fine: { make: "as.numeric(@)", values: [0.3, 0.1 + 0.2, 1e21, -1e-7, 1 / 3] },
  logical: { make: "as.logical(@)", values: [true, false] },
  text: { make: "as.character(@)", values: TEXTS },
  factor: {
    make: "(function(x) factor(x, sort(unique(x), method = 'radix'), exclude = NA))(as.character(@))",
    values: TEXTS,
  },
  date: { make: ".Date(as.numeric(@))", values: [-1, 0, 11016, 19782] },
  // The first two are the same time on the clock, which went back that night.
  time: {
    make: ".POSIXct(as.numeric(@), 'America/New_York')",
    values: [1699162200, 1699165800, 1704085200, 1704085200.25, 0],
  },
  integer64: {
    make: "bit64::as.integer64(as.character(@))",
    values: [1n, 9007199254740992n, 9007199254740993n, -9007199254740993n],
  },
  list: { make: "@", values: [[1], [2, 3], [4, 4, 5], []] },
} satisfies Record<string, { make: string; values: readonly Value[] }>;

export type ColumnSort = keyof typeof COLUMN_SORTS;

export function valuesOfSort(sort: ColumnSort): fc.Arbitrary<Value> {
  return fc.constantFrom<Value>(...COLUMN_SORTS[sort].values, ...(sort === "list" ? [] : [null]));
}

/** It spells text by its code points, so that it shares no quoting with the code under test. */
export function tableCode({ names, rows }: NaiveTable, sorts: readonly ColumnSort[]): string {
  const columns = sorts.map((sort, at) => {
    const values = `${sort === "list" ? "list" : "c"}(${rows.map((row) => valueCode(row[at])).join(", ")})`;
    return COLUMN_SORTS[sort].make.replace("@", () => values);
  });
  return `setnames(data.table(${columns.join(", ")}), c(${names.map(valueCode).join(", ")}))`;
}

function valueCode(value: Value): string {
  if (value === null) return "NA";
  if (Array.isArray(value)) return `as.numeric(c(${value.join(", ")}))`;
  if (typeof value === "boolean") return String(value).toUpperCase();
  if (typeof value === "number") return String(value);
  const text = String(value);
  return /^[\w .-]*$/.test(text)
    ? `"${text}"`
    : `intToUtf8(c(${[...text].map((each) => each.codePointAt(0)).join(", ")}))`;
}
