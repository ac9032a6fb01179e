// One join of mergelist().

import { gather } from "../../../kernel/moving/gather.ts";
import { positionsOfNames } from "../../../query/select-columns.ts";
import { bindColumn } from "../../../table/bind-column.ts";
import { matchTables } from "../../../table/join/join.ts";
import { joinedRows, type Matches, rowsOfX } from "../../../table/join/matches.ts";
import { appendRows, rowsWhere } from "../../../table/rows.ts";
import { keyAmong, subsetTable } from "../../../table/subset.ts";
import { makeTable, Table } from "../../../table/table.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { RError } from "../../../vector/errors.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { repeatedName } from "../../../vector/unique-names.ts";
import { distinctRows } from "../verbs/duplicates.ts";

export const HOWS = ["left", "inner", "full", "right", "semi", "anti", "cross"] as const;

export const MULTS = ["all", "first", "last", "error"] as const;

/** How to join the tables so far to the next one. */
export interface Step {
  readonly on: readonly string[];
  readonly how: (typeof HOWS)[number];
  readonly mult: (typeof MULTS)[number];
  readonly allowsMany: boolean;
  /** The columns that each side brings. */
  readonly columns: readonly [readonly number[], readonly number[]];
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
  const chosenIn = (side: Table): Int32Array | null =>
    isSymmetric && mult !== "error" ? distinctRows(side, CharacterVector.from(on), mult === "last") : null;
  const own = chosenIn(left);
  const matches = lookUp(right, own ? Table.of(subsetTable(left, own)) : left, step);
  if (!step.allowsMany) refuseManyToMany(matches);
  const { xRows, iRows } = joinedRows(matches, how !== "inner");
  const positions = iRows ?? IntegerVector.sequence(0, xRows.length).values;
  const leftRows = own ? positions.map((position) => own[position]) : positions;
  if (how !== "full") return [leftRows, xRows];
  const unmatched = rowsOfX(lookUp(right, left, { ...step, mult: "all" }), right.rowCount, false);
  const chosen = chosenIn(right);
  const isChosen = chosen && new Set(chosen);
  const extra = isChosen ? unmatched.filter((row) => isChosen.has(row)) : unmatched;
  return [appendRows(leftRows, extra.length), appendRows(xRows, extra)];
}

/** The rows of `left` that have a match, or for an anti join those that have none. */
function filteredRows(left: Table, right: Table, step: Step): Table {
  const { counts } = lookUp(right, left, step);
  const rows = rowsWhere(counts.length, (row) => (step.how === "semi" ? counts[row] > 0 : counts[row] === 0));
  const kept = new Set([...positionsOfNames(left.names, step.on, "`on`"), ...step.columns[0]]);
  return Table.of(
    subsetTable(
      left,
      rows,
      [...kept].sort((a, b) => a - b),
    ),
  );
}

export function mergePair(left: Table, right: Table, step: Step): Table {
  const { on, how, columns } = step;

  if (how === "semi" || how === "anti") return filteredRows(left, right, step);
  const [leftRows, rightRows] = pairedRows(left, right, step);
  const [leftOn, rightOn] = [left, right].map(({ names }) => positionsOfNames(names, on, "`on`"));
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
  const repeated = repeatedName(names);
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
