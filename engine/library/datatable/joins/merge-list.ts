import { describe } from "../../../language/describe.ts";
import { session } from "../../../language/session.ts";
import { startsWith } from "../../../table/ordering.ts";
import { makeTable, type Table } from "../../../table/table.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { RError } from "../../../vector/errors.ts";
import { ListVector } from "../../../vector/list.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { type ArgumentsOf, type CallSite, type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { columnsOrAll, tablesIn } from "../table-parameters.ts";
import { HOWS, MULTS, mergePair, type Step } from "./merge-pair.ts";

function keyToJoinBy(left: Table, right: Table, how: Step["how"]): readonly string[] {
  const [shorter, longer] = [left.key, right.key].sort((a, b) => a.length - b.length);
  const symmetric = shorter.length === 0 ? longer : startsWith(longer, shorter) ? shorter : [];
  const key = how === "right" ? left.key : how === "inner" || how === "full" ? symmetric : right.key;
  if (key.length === 0) throw new RError("the tables have no key to join by, so mergelist() needs `on`");
  return key;
}

const MERGE_LIST = {
  l: arg.list,
  on: arg.value.nullable,
  cols: arg.list.nullable,
  how: arg.value.nullable,
  mult: arg.value.nullable,
  "join.many": arg.value.nullable,
};

type Given = ArgumentsOf<typeof MERGE_LIST>;

/** An argument is one value for all the joins, or a list with an item for each. */
function settingOf(given: Given, name: "on" | "how" | "mult" | "join.many", join: number): RValue {
  const value = given[name] ?? NULL;
  if (!(value instanceof ListVector)) return value;
  if (value.length === given.l.length - 1) return value.items[join];
  throw new RError(`as a list, \`${name}\` must have an item for each of the ${given.l.length - 1} joins`);
}

function choiceOf<T extends string>(given: Given, name: "how" | "mult", join: number, choices: readonly T[]): T | null {
  const value = settingOf(given, name, join);
  if (value === NULL) return null;
  const chosen = choices.find(
    (each) => value instanceof CharacterVector && value.length === 1 && value.get(0) === each,
  );
  if (chosen) return chosen;
  throw new RError(`\`${name}\` must be one of ${choices.join(", ")}, not ${describe(value)}`);
}

function joinColumns(on: RValue, left: Table, right: Table, how: Step["how"]): readonly string[] {
  if (how === "cross") {
    if (on.length > 0) throw new RError("a cross join pairs all rows, so it takes no `on`");
    return [];
  }
  if (on === NULL) return keyToJoinBy(left, right, how);
  if (!(on instanceof CharacterVector)) throw new RError(`\`on\` must be column names, not ${describe(on)}`);
  if (on.length === 0) throw new RError("`on` names no columns to join by");
  return on.toStrings();
}

function readStep(given: Given, join: number, left: Table, right: Table, site: CallSite): Step {
  const how = choiceOf(given, "how", join, HOWS) ?? "left";
  const mult =
    choiceOf(given, "mult", join, MULTS) ??
    (how === "cross" ? "all" : how === "semi" || how === "anti" ? "last" : "error");
  if (how === "cross" && mult !== "all") throw new RError('a cross join pairs all rows, so `mult` can only be "all"');
  const many = arg.flag.nullable.read(settingOf(given, "join.many", join), "join.many", site);
  const brought = (source: Table, chosen: RValue | undefined): number[] =>
    columnsOrAll(source, chosen === NULL ? null : chosen, "`cols`");
  const cols = given.cols?.items ?? [];
  return {
    on: joinColumns(settingOf(given, "on", join), left, right, how),
    how,
    mult,
    allowsMany: many ?? session().scalarOption("datatable.join.many", true),
    columns: [brought(left, join === 0 ? cols[0] : NULL), brought(right, cols[join + 1])],
  };
}

function mergeList(given: Given, site: CallSite): RValue {
  const tables = tablesIn(given.l, "mergelist");
  if (tables.length < 2) return tables[0]?.copy().list ?? makeTable([], []);
  if (given.cols && given.cols.length !== tables.length)
    throw new RError("`cols` must have an item for each table, NULL for all its columns");
  return tables.reduce((left, right, k) => mergePair(left, right, readStep(given, k - 1, left, right, site))).list;
}

// Columns are shared until someone writes, so the `set` form has no copy to save.
export const builtins: Definitions = [
  define("mergelist", MERGE_LIST, mergeList),
  define("setmergelist", MERGE_LIST, mergeList),
];
