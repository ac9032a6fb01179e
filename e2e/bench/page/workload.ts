import { type ColumnTable, desc } from "arquero";

export const TOPICS = ["loading", "grouping", "joining", "sorting"] as const;
export type Topic = (typeof TOPICS)[number];

type Tables = Record<string, ColumnTable>;

/** One question in three languages. Each builds every column of the same result. */
export interface Query {
  readonly topic: Topic;
  readonly name: string;
  readonly r: string;
  readonly sql: string;
  /** `null` for the queries that hash a key for nearly every row, which Arquero is spared. */
  readonly arquero: ((tables: Tables) => ColumnTable) | null;
  /** The columns whose order is part of the answer. */
  readonly sortedBy?: readonly string[];
}

/** The queries that share tables. The first table is the one whose loading is timed. */
export interface Round {
  readonly tables: readonly string[];
  readonly queries: readonly Query[];
}

const grouping = (name: string, r: string, sql: string, arquero: Query["arquero"]): Query => ({
  topic: "grouping",
  name,
  r,
  sql,
  arquero,
});

const GROUPING: readonly Query[] = [
  grouping("sum by id1", "x[, .(v1 = sum(v1)), by = id1]", "SELECT id1, sum(v1) v1 FROM x GROUP BY id1", ({ x }) =>
    x.groupby("id1").rollup({ v1: "op.sum(d.v1)" }),
  ),
  grouping(
    "sum by id1, id2",
    "x[, .(v1 = sum(v1)), by = .(id1, id2)]",
    "SELECT id1, id2, sum(v1) v1 FROM x GROUP BY id1, id2",
    ({ x }) => x.groupby("id1", "id2").rollup({ v1: "op.sum(d.v1)" }),
  ),
  grouping(
    "sum and mean by id3",
    "x[, .(v1 = sum(v1), v3 = mean(v3)), by = id3]",
    "SELECT id3, sum(v1) v1, avg(v3) v3 FROM x GROUP BY id3",
    ({ x }) => x.groupby("id3").rollup({ v1: "op.sum(d.v1)", v3: "op.mean(d.v3)" }),
  ),
  grouping(
    "means by id4",
    "x[, lapply(.SD, mean), by = id4, .SDcols = v1:v3]",
    "SELECT id4, avg(v1) v1, avg(v2) v2, avg(v3) v3 FROM x GROUP BY id4",
    ({ x }) => x.groupby("id4").rollup({ v1: "op.mean(d.v1)", v2: "op.mean(d.v2)", v3: "op.mean(d.v3)" }),
  ),
  grouping(
    "sums by id6",
    "x[, lapply(.SD, sum), by = id6, .SDcols = v1:v3]",
    "SELECT id6, sum(v1) v1, sum(v2) v2, sum(v3) v3 FROM x GROUP BY id6",
    ({ x }) => x.groupby("id6").rollup({ v1: "op.sum(d.v1)", v2: "op.sum(d.v2)", v3: "op.sum(d.v3)" }),
  ),
  grouping(
    "median and sd by id4, id5",
    "x[, .(m = median(v3), s = sd(v3)), by = .(id4, id5)]",
    "SELECT id4, id5, median(v3) m, stddev(v3) s FROM x GROUP BY id4, id5",
    ({ x }) => x.groupby("id4", "id5").rollup({ m: "op.median(d.v3)", s: "op.stdev(d.v3)" }),
  ),
  grouping(
    "range by id3",
    "x[, .(r = max(v1) - min(v2)), by = id3]",
    "SELECT id3, max(v1) - min(v2) r FROM x GROUP BY id3",
    ({ x }) => x.groupby("id3").rollup({ r: "op.max(d.v1) - op.min(d.v2)" }),
  ),
  grouping(
    "top two by id6",
    "x[order(-v3), .(top = head(v3, 2L)), by = id6]",
    "SELECT id6, unnest(max(v3, 2)) top FROM x GROUP BY id6",
    ({ x }) => x.select("id6", { v3: "top" }).orderby(desc("top")).groupby("id6").slice(0, 2),
  ),
  grouping(
    "r² by id2, id4",
    "x[, .(r2 = cor(v1, v2)^2), by = .(id2, id4)]",
    "SELECT id2, id4, pow(corr(v1, v2), 2) r2 FROM x GROUP BY id2, id4",
    ({ x }) => x.groupby("id2", "id4").rollup({ r2: "op.pow(op.corr(d.v1, d.v2), 2)" }),
  ),
  grouping(
    "sum and count by six keys",
    "x[, .(v3 = sum(v3), n = .N), by = id1:id6]",
    "SELECT id1, id2, id3, id4, id5, id6, sum(v3) v3, count(*) n FROM x GROUP BY ALL",
    null,
  ),
];

const SORTING: readonly Query[] = [
  {
    topic: "sorting",
    name: "by a double",
    r: "x[order(v3)]",
    sql: "SELECT * FROM x ORDER BY v3",
    arquero: ({ x }) => x.orderby("v3").reify(),
    sortedBy: ["v3"],
  },
  {
    topic: "sorting",
    name: "by text and an integer",
    r: "x[order(id3, -id4)]",
    sql: "SELECT * FROM x ORDER BY id3, id4 DESC",
    arquero: ({ x }) => x.orderby("id3", desc("id4")).reify(),
    sortedBy: ["id3", "id4"],
  },
];

function innerJoin(name: string, table: string, key: string): Query {
  return {
    topic: "joining",
    name,
    r: `facts[${table}, on = "${key}", nomatch = NULL]`,
    sql: `SELECT * FROM facts JOIN ${table} USING (${key})`,
    arquero: (tables) => tables.facts.join(tables[table], key),
  };
}

const JOINING: readonly Query[] = [
  innerJoin("inner, small", "small", "id1"),
  innerJoin("inner, medium", "medium", "id2"),
  {
    topic: "joining",
    name: "left, medium",
    r: 'medium[facts, on = "id2"]',
    sql: "SELECT * FROM facts LEFT JOIN medium USING (id2)",
    arquero: ({ facts, medium }) => facts.join_left(medium, "id2"),
  },
  innerJoin("inner, medium, on text", "named", "id5"),
  { ...innerJoin("inner, big", "big", "id3"), arquero: null },
];

export const ROUNDS: readonly Round[] = [
  { tables: ["x"], queries: [...GROUPING, ...SORTING] },
  { tables: ["facts", "small", "medium", "named", "big"], queries: JOINING },
];
