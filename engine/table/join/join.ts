import type { Inequality, Roll } from "../../kernel/joining/range-search.kernel.ts";
import { RError } from "../../vector/errors.ts";
import { isFactor } from "../../vector/factor.ts";
import type { Vector } from "../../vector/vector.ts";
import { orderOfIndex } from "../ordering.ts";
import type { Index, Table } from "../table.ts";
import { matchByHash, matchBySearch } from "./equal.ts";
import { keepOnly, type Matches, type Multiple } from "./matches.ts";
import { type ColumnPair, pairColumns } from "./pair-columns.ts";
import { matchRolling, matchUnequal, type UnequalPair } from "./ranged.ts";

/** `x`'s column `operator` `i`'s column, by position. */
export interface JoinCondition {
  readonly x: number;
  readonly operator: "==" | Inequality;
  readonly i: number;
}

export interface Join {
  readonly x: Table;
  readonly i: Table;
  readonly conditions: readonly JoinCondition[];
  readonly roll?: Roll | null;
  readonly multiple?: Multiple;
  /** Whether a non-equi join on one column lists its matches by that column, as data.table's `by = .EACHI` does. */
  readonly inValueOrder?: boolean;
}

export interface JoinResult {
  readonly matches: Matches;
  /** For each condition, `i`'s column as the result shows it. */
  readonly shown: readonly Vector[];
}

export type JoinMethod = "key" | Index | "hash" | "rolling" | "unequal";

/** A search costs about as much as hashing this many rows. */
const ROWS_PER_SEARCH = 64;
const ALWAYS_SEARCHED = 64;

export function joinMethod({ x, i, conditions, roll }: Join): JoinMethod {
  if (conditions.some(({ operator }) => operator !== "==")) return "unequal";
  if (roll) return "rolling";
  if (i.rowCount > Math.max(ALWAYS_SEARCHED, x.rowCount / ROWS_PER_SEARCH)) return "hash";
  const leads = (names: readonly string[]): boolean =>
    conditions.every((each, k) => x.names.indexOf(names[k]) === each.x);
  if (leads(x.key)) return "key";
  // In a longer index the matches would come in the order of its further columns, not in row order.
  return x.indices.find(({ names }) => names.length === conditions.length && leads(names)) ?? "hash";
}

type Pairs = readonly (ColumnPair & Pick<JoinCondition, "operator">)[];

export function pairsOf({ x, i, conditions }: Join): Pairs {
  return conditions.map((each) => ({
    ...pairColumns(x.columns[each.x], i.columns[each.i], x.names[each.x], i.names[each.i]),
    operator: each.operator,
  }));
}

export function matchTables(join: Join, pairs: Pairs = pairsOf(join)): JoinResult {
  const { x, roll, multiple = "all" } = join;
  const shown = pairs.map((pair) => pair.shown);
  const method = joinMethod(join);
  if (method === "unequal") {
    if (roll) throw new RError("a join can roll or use <, <=, > and >=, but not both");
    const unequal = pairs.filter((pair): pair is UnequalPair => pair.operator !== "==");
    if (unequal.some((pair) => pair.x.type === "character")) throw new RError("text columns can be joined only by ==");
    const equal = pairs.filter((pair) => pair.operator === "==");
    const inValueOrder =
      join.inValueOrder === true && pairs.slice(0, equal.length).every((pair) => pair.operator === "==");
    return { matches: matchUnequal(equal, unequal, multiple, inValueOrder), shown };
  }
  if (method === "rolling" && isFactor(pairs[pairs.length - 1].x)) {
    throw new RError("a join rolls along its last column, and a factor cannot roll: use text or numbers");
  }
  let matches: Matches;
  if (method === "rolling") matches = matchRolling(pairs, roll as Roll);
  else if (method === "hash") matches = matchByHash(pairs);
  else matches = matchBySearch(pairs, method === "key" ? null : orderOfIndex(x, method));
  return { matches: keepOnly(matches, multiple), shown };
}
