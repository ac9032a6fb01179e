import { callBuiltin, fulfilled } from "../../../language/call.ts";
import { symbol } from "../../../language/syntax.ts";
import { setClass } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asCharacter, asInteger } from "../../../vector/coerce.ts";
import { concatenate } from "../../../vector/combine.ts";
import { RError, warn } from "../../../vector/errors.ts";
import { factorLabels, isFactor } from "../../../vector/factor.ts";
import { automaticRowNames, makeDataFrame, rowCountOf, rowNamesOf } from "../../../vector/frame.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { checkInterruptAfter } from "../../../vector/interrupt.ts";
import type { ListVector } from "../../../vector/list.ts";
import { allocate } from "../../../vector/memory.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import type { Vector } from "../../../vector/vector.ts";
import { type ArgumentsOf, type CallSite, type Definitions, defineGeneric, defineMethod } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { positionsAlong } from "../arrays/extents.ts";
import { matchable } from "../matching/match.ts";
import { range } from "../subscript/positions.ts";
import { stackedColumn } from "./bind.ts";
import { existingColumns } from "./extract.ts";
import { takeRows } from "./rows.ts";

const MERGE = {
  x: arg.value,
  y: arg.value,
  by: arg.value.optional,
  "by.x": arg.value.optional,
  "by.y": arg.value.optional,
  all: arg.flag.or(false),
  "all.x": arg.flag.optional,
  "all.y": arg.flag.optional,
  sort: arg.flag.or(true),
  suffixes: arg.texts.optional,
  "no.dups": arg.flag.or(true),
  incomparables: arg.value.or(NULL),
  "...": arg.unusedDots,
};

/** One of the two frames, split into the columns that are matched and the rest. */
interface Side {
  readonly keys: readonly Vector[];
  readonly keyNames: readonly string[];
  readonly others: readonly RValue[];
  readonly otherNames: readonly string[];
  readonly rowCount: number;
}

/** Row numbers on the two sides, with -1 where a row has no partner. */
type Pairs = readonly [Int32Array, Int32Array];

function sideOf(frame: ListVector, by: RValue): Side {
  const usesRowNames =
    by.length === 1 && by.type !== "logical" && ["row.names", "0"].includes(asCharacter(by).toStrings()[0]);
  const positions = usesRowNames ? [] : [...new Set(existingColumns(frame, by))];
  const names = frame.nameList() ?? [];
  const isOther = (_: unknown, j: number): boolean => !positions.includes(j);
  return {
    keys: usesRowNames
      ? [setClass(asCharacter(rowNamesOf(frame)).copy(), "AsIs")]
      : positions.map((j) => frame.items[j] as Vector),
    keyNames: usesRowNames ? ["Row.names"] : positions.map((j) => names[j]),
    others: frame.items.filter(isOther),
    otherNames: names.filter(isOther),
    rowCount: rowCountOf(frame),
  };
}

/** One value for each row of `x` and then of `y`. Several columns are compared, and sorted, as joined text. */
function rowKeys(x: Side, y: Side): Vector {
  const plain = (column: Vector): Vector => (isFactor(column) ? factorLabels(column) : column);
  if (x.keys.length === 1) return concatenate([matchable(x.keys[0], y.keys[0]), matchable(y.keys[0], x.keys[0])]);
  const columns = x.keys.map((column, k) => stackedColumn([plain(column), plain(y.keys[k])], x.rowCount + y.rowCount));
  return callBuiltin("paste", [...columns, CharacterVector.of("\r")], [...columns.map(() => ""), "sep"]) as Vector;
}

/** Rows by group. Shell's sort is not stable, and leaves the rows of a group in the order that R gives them. */
function rowsByGroup(groups: Int32Array): Int32Array {
  const rows = range(0, groups.length);
  let gap = 1;
  while (gap <= rows.length / 9) gap = 3 * gap + 1;
  for (; gap > 0; gap = Math.floor(gap / 3)) {
    for (let i = gap; i < rows.length; i++) {
      checkInterruptAfter(8);
      const row = rows[i];
      let j = i;
      for (; j >= gap && groups[rows[j - gap]] > groups[row]; j -= gap) rows[j] = rows[j - gap];
      rows[j] = row;
    }
  }
  return rows;
}

/** The matches, and after them the wanted rows that have none. */
function matchedPairs(keys: Vector, xCount: number, keeps: readonly boolean[], incomparables: RValue): Pairs {
  const sides = [keys.slice(0, xCount), keys.slice(xCount, keys.length)];
  const matches = (from: Vector, to: Vector): Int32Array =>
    asInteger(callBuiltin("match", [from, to, IntegerVector.of(0), incomparables])).values;
  const shared = sides[0].take(
    matches(sides[0], sides[1])
      .map((found, i) => (found ? i : -1))
      .filter((i) => i >= 0),
  );
  const [xGroups, yGroups] = sides.map((side) => matches(side, shared));
  const [xRows, yRows] = [xGroups, yGroups].map(rowsByGroup);
  const ySizes = new Int32Array(shared.length + 1);
  const yStarts = new Int32Array(shared.length + 1);
  for (let i = yRows.length - 1; i >= 0; i--) {
    ySizes[yGroups[yRows[i]]]++;
    yStarts[yGroups[yRows[i]]] = i;
  }
  const xAlone = keeps[0] ? xRows.filter((row) => xGroups[row] === 0) : [];
  const yAlone = keeps[1] ? yRows.subarray(0, ySizes[0]) : [];
  const matchCount = xGroups.reduce((sum, group) => sum + (group > 0 ? ySizes[group] : 0), 0);
  const [left, right] = [0, 1].map(() => allocate(Int32Array, matchCount + xAlone.length + yAlone.length).fill(-1));
  let next = 0;
  for (const row of xRows) {
    const group = xGroups[row];
    for (let i = 0; group > 0 && i < ySizes[group]; i++, next++) {
      left[next] = row;
      right[next] = yRows[yStarts[group] + i];
    }
  }
  left.set(xAlone, next);
  right.set(yAlone, next + xAlone.length);
  return [left, right];
}

function mergedNames(x: Side, y: Side, given: ArgumentsOf<typeof MERGE>): string[] {
  const [xSuffix, ySuffix] = given.suffixes?.toStrings() ?? [".x", ".y"];
  if (ySuffix === undefined) throw new RError("`suffixes` in merge() must be two texts");
  const takenFromY = given["no.dups"] ? [...x.otherNames, ...x.keyNames] : x.otherNames;
  const names = [
    ...x.keyNames,
    ...x.otherNames.map((name) => (y.otherNames.includes(name) ? name + xSuffix : name)),
    ...y.otherNames.map((name) => (takenFromY.includes(name) ? name + ySuffix : name)),
  ];
  if (new Set(names).size < names.length) warn("the merged data frame has several columns of one name");
  return names;
}

function merge(given: ArgumentsOf<typeof MERGE>, { environment }: CallSite): RValue {
  const frames = (["x", "y"] as const).map(
    (name) => callBuiltin("as.data.frame", [fulfilled(symbol(name), given[name], environment)]) as ListVector,
  );
  const common = frames[0].nameList()?.filter((name) => frames[1].field(name)) ?? [];
  const by = given.by ?? CharacterVector.from(common);
  const [x, y] = [sideOf(frames[0], given["by.x"] ?? by), sideOf(frames[1], given["by.y"] ?? by)];
  if (x.keys.length !== y.keys.length) throw new RError("`by.x` and `by.y` must name equally many columns");
  if (x.keys.length > 1 && given.incomparables !== NULL)
    throw new RError("`incomparables` works only with one `by` column");
  const keeps = [given["all.x"] ?? given.all, given["all.y"] ?? given.all];
  const keys = x.keys.length > 0 ? rowKeys(x, y) : null;
  const [left, right] = keys
    ? matchedPairs(keys, x.rowCount, keeps, given.incomparables)
    : [0, 1].map((k) => positionsAlong([x.rowCount, y.rowCount], k));
  const fromX = left.filter((row) => row >= 0);
  const fromY = right.subarray(fromX.length);
  const keyColumns = x.keys.map((column, k) => {
    const own = takeRows(column, fromX) as Vector;
    return fromY.length > 0 ? stackedColumn([own, takeRows(y.keys[k], fromY) as Vector], left.length) : own;
  });
  let columns = [
    ...keyColumns,
    ...x.others.map((each) => takeRows(each, left)),
    ...y.others.map((each) => takeRows(each, right)),
  ];
  if (keys && given.sort) {
    const sortKeys = keeps.includes(true) ? keyColumns : [keys.take(left)];
    const order = asInteger(callBuiltin("order", sortKeys)).values.map((row) => row - 1);
    columns = columns.map((column) => takeRows(column, order));
  }
  return makeDataFrame(columns, mergedNames(x, y, given), automaticRowNames(left.length));
}

export const builtins: Definitions = [
  defineGeneric("merge", MERGE, merge),
  defineMethod("merge", "data.frame", MERGE, merge),
];
