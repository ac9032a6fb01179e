import { gather } from "../../../kernel/gather.ts";
import { callBuiltin } from "../../../language/call.ts";
import { describe } from "../../../language/describe.ts";
import { session } from "../../../language/session.ts";
import { columnPositions, positionsOfNames } from "../../../query/select-columns.ts";
import { bindColumn } from "../../../table/bind-column.ts";
import { matchTables } from "../../../table/join/join.ts";
import { joinedRows, type Matches, rowsOfX } from "../../../table/join/matches.ts";
import { startsWith } from "../../../table/ordering.ts";
import { appendRows, rowsWhere } from "../../../table/rows.ts";
import { keyAmong, subsetTable } from "../../../table/subset.ts";
import { makeTable, Table } from "../../../table/table.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asLogical } from "../../../vector/coerce.ts";
import { RError } from "../../../vector/errors.ts";
import { isDataTable } from "../../../vector/frame.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { ListVector } from "../../../vector/list.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { type ArgumentsOf, type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { distinctRows } from "../verbs/duplicates.ts";

const HOWS = ["left", "inner", "full", "right", "semi", "anti", "cross"] as const;
const MULTS = ["all", "first", "last", "error"] as const;

/** How to join the tables so far to the next one. */
interface Step {
  readonly on: readonly string[];
  readonly how: (typeof HOWS)[number];
  readonly mult: (typeof MULTS)[number];
  readonly allowsMany: boolean;
  /** The columns that each side brings. */
  readonly columns: readonly [readonly number[], readonly number[]];
}

function tablesIn(list: ListVector, caller: string): Table[] {
  if (isDataTable(list)) throw new RError(`${caller}() takes a list of tables, not one table`);
  return list.items.map((item, k) => {
    if (isDataTable(item)) return Table.of(item);
    throw new RError(`item ${k + 1} for ${caller}() is ${describe(item)}, not a data.table`);
  });
}

function lookUp(x: Table, i: Table, { on, mult }: Step): Matches {
  const [xOn, iOn] = [x, i].map(({ names }) => positionsOfNames(names, on, "`on`"));
  const conditions = xOn.map((position, k) => ({ x: position, operator: "==" as const, i: iOn[k] }));
  const { matches } = matchTables({ x, i, conditions, multiple: mult === "error" ? "all" : mult });
  if (mult === "error" && matches.counts.some((count) => count > 1)) {
    throw new RError(
      'a row matches several rows of the other table. Say which to take with mult = "all", "first" or "last"',
    );
  }
  return matches;
}

function crossRows(left: Table, right: Table): [Int32Array, Int32Array] {
  const count = left.rowCount * right.rowCount;
  return [
    IntegerVector.build(count, (row) => Math.floor(row / right.rowCount)).values,
    IntegerVector.build(count, (row) => row % right.rowCount).values,
  ];
}

function refuseManyToMany({ starts, counts }: Matches): void {
  const repeated = starts.filter((_, k) => counts[k] > 1).sort();
  if (repeated.some((start, k) => start === repeated[k - 1]))
    throw new RError("both tables repeat a join value, which join.many = FALSE forbids: remove the duplicates of one");
}

/** The rows of each side, with -1 where a side has none. */
function pairedRows(left: Table, right: Table, step: Step): [Int32Array, Int32Array] {
  const { how, mult, on } = step;
  if (how === "cross") return crossRows(left, right);
  if (how === "right") return pairedRows(right, left, { ...step, how: "left" }).reverse() as [Int32Array, Int32Array];
  const isSymmetric = how !== "left" && mult !== "all";
  if (isSymmetric && mult === "error") lookUp(left, right, step);
  const own = isSymmetric && mult !== "error" ? distinctRows(left, CharacterVector.from(on), mult === "last") : null;
  const matches = lookUp(right, own ? Table.of(subsetTable(left, own)) : left, step);
  if (!step.allowsMany) refuseManyToMany(matches);
  const { xRows, iRows } = joinedRows(matches, how !== "inner");
  const positions = iRows ?? IntegerVector.sequence(0, xRows.length).values;
  const leftRows = own ? positions.map((position) => own[position]) : positions;
  if (how !== "full") return [leftRows, xRows];
  const unmatched = rowsOfX(lookUp(right, left, { ...step, mult: "all" }), right.rowCount, false);
  const isChosen =
    isSymmetric && mult !== "error" ? new Set(distinctRows(right, CharacterVector.from(on), mult === "last")) : null;
  const extra = isChosen ? unmatched.filter((row) => isChosen.has(row)) : unmatched;
  return [appendRows(leftRows, extra.length), appendRows(xRows, extra)];
}

function mergePair(left: Table, right: Table, step: Step): Table {
  const { on, how, columns } = step;
  const leftOn = positionsOfNames(left.names, on, "`on`");
  if (how === "semi" || how === "anti") {
    const { counts } = lookUp(right, left, step);
    const kept = [...new Set([...leftOn, ...columns[0]])].sort((a, b) => a - b);
    return Table.of(
      subsetTable(
        left,
        rowsWhere(counts.length, (row) => counts[row] > 0 === (how === "semi")),
        kept,
      ),
    );
  }
  const [leftRows, rightRows] = pairedRows(left, right, step);
  const rightOn = positionsOfNames(right.names, on, "`on`");
  const firstRightOnly = leftRows.includes(-1) ? leftRows.indexOf(-1) : leftRows.length;
  const keys = on.map((name, k) => {
    if (how === "right") return gather(right.columns[rightOn[k]], rightRows);
    const own = gather(left.columns[leftOn[k]], leftRows.subarray(0, firstRightOnly));
    return own.length === leftRows.length
      ? own
      : bindColumn([own, gather(right.columns[rightOn[k]], rightRows.subarray(firstRightOnly))], { name });
  });
  const [fromLeft, fromRight] = [
    columns[0].filter((at) => !leftOn.includes(at)),
    columns[1].filter((at) => !rightOn.includes(at)),
  ];
  const names = [...on, ...fromLeft.map((at) => left.names[at]), ...fromRight.map((at) => right.names[at])];
  const repeated = names.find((name, k) => names.indexOf(name) < k);
  if (repeated !== undefined)
    throw new RError(`both tables have a column \`${repeated}\`: rename one, or leave it out with \`cols\``);
  const merged = makeTable(
    [
      ...keys,
      ...fromLeft.map((at) => gather(left.columns[at], leftRows)),
      ...fromRight.map((at) => gather(right.columns[at], rightRows)),
    ],
    names,
  );
  const key = how === "full" && firstRightOnly < leftRows.length ? [] : keyAmong(how === "right" ? right : left, names);
  return Table.of(merged).claimKey(key);
}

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

function mergeList(given: ArgumentsOf<typeof MERGE_LIST>): RValue {
  const tables = tablesIn(given.l, "mergelist");
  if (tables.length < 2) return tables[0]?.copy().list ?? makeTable([], []);
  if (given.cols && given.cols.length !== tables.length)
    throw new RError("`cols` must have an item for each table, NULL for all its columns");
  const forStep = (name: "on" | "how" | "mult" | "join.many", k: number): RValue => {
    const value = given[name] ?? NULL;
    if (!(value instanceof ListVector)) return value;
    if (value.length === tables.length - 1) return value.items[k];
    throw new RError(`as a list, \`${name}\` must have an item for each of the ${tables.length - 1} joins`);
  };
  const choiceFor = <T extends string>(name: "how" | "mult", k: number, choices: readonly T[], fallback: T): T => {
    const value = forStep(name, k);
    const chosen =
      value === NULL
        ? fallback
        : choices.find((each) => value instanceof CharacterVector && value.length === 1 && value.get(0) === each);
    if (chosen) return chosen;
    throw new RError(`\`${name}\` must be one of ${choices.join(", ")}, not ${describe(value)}`);
  };
  const columnsOf = (source: Table, k: number): number[] => {
    const chosen = given.cols?.items[k] ?? NULL;
    return chosen === NULL ? [...source.columns.keys()] : columnPositions(source, chosen, "`cols`");
  };
  const merged = tables.slice(1).reduce((left, right, k) => {
    const how = choiceFor("how", k, HOWS, "left");
    const mult = choiceFor(
      "mult",
      k,
      MULTS,
      how === "cross" ? "all" : how === "semi" || how === "anti" ? "last" : "error",
    );
    const [named, many] = [forStep("on", k), forStep("join.many", k)];
    if (how === "cross" && mult !== "all") throw new RError('a cross join pairs all rows, so `mult` can only be "all"');
    const on =
      how === "cross" ? [] : named instanceof CharacterVector ? named.toStrings() : keyToJoinBy(left, right, how);
    if (how !== "cross" && on.length === 0) throw new RError("`on` names no columns to join by");
    const allowsMany =
      many === NULL ? session().scalarOption("datatable.join.many", true) : asLogical(many).get(0) === true;
    return mergePair(left, right, {
      on,
      how,
      mult,
      allowsMany,
      columns: [k === 0 ? columnsOf(left, 0) : [...left.columns.keys()], columnsOf(right, k + 1)],
    });
  }, tables[0]);
  return merged.list;
}

function bindSideBySide({ l }: { l: ListVector }): RValue {
  const framed = isDataTable(l)
    ? l
    : new ListVector(
        l.items.map((item) =>
          item instanceof ListVector && !isDataTable(item) ? callBuiltin("as.data.table", [item]) : item,
        ),
      );
  const tables = tablesIn(framed, "cbindlist").filter(({ columns }) => columns.length > 0);
  const uneven = tables.find(({ rowCount }) => rowCount !== tables[0].rowCount);
  if (uneven)
    throw new RError(
      `cbindlist() needs tables of one length, not of ${tables[0].rowCount} and ${uneven.rowCount} rows`,
    );
  const bound = Table.of(
    makeTable(
      tables.flatMap(({ columns }) => columns),
      tables.flatMap(({ names }) => names),
    ),
  );
  if (new Set(bound.names).size < bound.names.length) return bound.list;
  const key = tables.find((each) => each.key.length > 0)?.key;
  if (key) bound.claimKey(key);
  for (const source of tables) {
    for (const { names, order } of source.indices) bound.addIndex(names, order);
  }
  return bound.list;
}

// Columns are shared until someone writes, so the `set` forms have no copy to save.
export const builtins: Definitions = [
  define("mergelist", MERGE_LIST, mergeList),
  define("setmergelist", MERGE_LIST, mergeList),
  define("cbindlist", { l: arg.list }, bindSideBySide),
  define("setcbindlist", { l: arg.list }, bindSideBySide),
];
