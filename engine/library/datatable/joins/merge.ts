import { gather } from "../../../kernel/moving/gather.ts";
import { callBuiltin } from "../../../language/call.ts";
import { shortCode } from "../../../language/describe.ts";
import { session } from "../../../language/session.ts";
import { otherPositions, positionsOfNames } from "../../../query/select-columns.ts";
import { bindColumn } from "../../../table/bind-column.ts";
import { matchTables } from "../../../table/join/join.ts";
import { joinedRows, refuseExplosion, rowsOfX } from "../../../table/join/matches.ts";
import { setKey } from "../../../table/ordering.ts";
import { appendRows, rowsWhere } from "../../../table/rows.ts";
import { subsetTable, tableLike } from "../../../table/subset.ts";
import { Table } from "../../../table/table.ts";
import { RError, warn } from "../../../vector/errors.ts";
import { isDataTable } from "../../../vector/frame.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import type { ListVector } from "../../../vector/list.ts";
import { repeatedName } from "../../../vector/unique-names.ts";
import type { RValue } from "../../../vector/value.ts";
import type { Vector } from "../../../vector/vector.ts";
import { findElements } from "../../base/matching/match.ts";
import { type ArgumentsOf, type Definitions, defineMethod } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { table } from "../table-parameters.ts";

const MERGE = {
  x: table,
  y: arg.value,
  by: arg.texts.nullable,
  "by.x": arg.texts.nullable,
  "by.y": arg.texts.nullable,
  all: arg.flag.or(false),
  "all.x": arg.flag.defaulting("all"),
  "all.y": arg.flag.defaulting("all"),
  sort: arg.flag.or(true),
  suffixes: arg.texts.defaulting('c(".x", ".y")'),
  "no.dups": arg.flag.or(true),
  "allow.cartesian": arg.flag.defaulting("FALSE"),
  incomparables: arg.atomic.nullable,
  "...": arg.lazyDots,
};

type Merge = ArgumentsOf<typeof MERGE>;

function mergeColumns({ x, by, "by.x": byX, "by.y": byY }: Merge, y: Table): [readonly string[], readonly string[]] {
  if (byX || byY) {
    if (byX?.length !== byY?.length || !byX || !byY)
      throw new RError("`by.x` and `by.y` must name as many columns as each other");
    if (by) warn("`by` has no effect beside `by.x` and `by.y`");
    return [byX.toStrings(), byY.toStrings()];
  }
  const candidates = [
    x.key.filter((name) => y.key.includes(name)),
    x.key,
    x.names.filter((name) => y.names.includes(name)),
  ];
  const names = [by?.toStrings() ?? [], ...candidates].find((each) => each.length > 0) ?? [];
  return [names, names];
}

function withoutValues(source: Table, positions: readonly number[], unwanted: Vector | null): Table {
  if (!unwanted) return source;
  const found = positions.map((position) => findElements(source.columns[position], unwanted));
  const rows = rowsWhere(source.rowCount, (row) => found.every((matches) => matches[row] < 0));
  return Table.of(subsetTable(source, rows));
}

function merge(given: Merge): RValue {
  const { values: unused, names: unusedNames } = given["..."];
  if (unused.length > 0) {
    const listed = unused.map(({ expression }, k) => `\`${unusedNames?.[k] || shortCode(expression)}\``);
    warn(`merge() has no use for ${listed.join(", ")}, and went on without`);
  }
  const wholeY = Table.of(isDataTable(given.y) ? given.y : (callBuiltin("as.data.table", [given.y]) as ListVector));
  const [xNames, yNames] = mergeColumns(given, wholeY);
  if (xNames.length === 0) throw new RError("merge() needs `by`: the tables have no key and no column name in common");
  const xBy = positionsOfNames(given.x.names, xNames, "for `x`, `by`");
  const yBy = positionsOfNames(wholeY.names, yNames, "for `y`, `by`");
  const x = withoutValues(given.x, xBy, given.incomparables);
  const y = withoutValues(wholeY, yBy, given.incomparables);
  const keepsX = given["all.x"] ?? given.all;

  // Each row of `x` looks up its matches in `y`, so that the result is in the order of `x`.
  const { matches, shown } = matchTables({
    x: y,
    i: x,
    conditions: xBy.map((i, k) => ({ x: yBy[k], operator: "==", i })),
  });
  if (!(given["allow.cartesian"] ?? session().scalarOption("datatable.allow.cartesian", false)))
    refuseExplosion(matches.counts, keepsX, y.rowCount);
  const joined = joinedRows(matches, keepsX);
  const ownRows = joined.iRows ?? IntegerVector.sequence(0, x.rowCount).values;
  const onlyInY = (given["all.y"] ?? given.all) ? rowsOfX(matches, y.rowCount, false) : new Int32Array(0);
  const [xRows, yRows] = [appendRows(ownRows, onlyInY.length), appendRows(joined.xRows, onlyInY)];

  const keys = shown.map((column, k) => {
    const own = gather(column, ownRows);
    return onlyInY.length === 0
      ? own
      : bindColumn([own, gather(y.columns[yBy[k]], onlyInY)], { name: xNames[k], ignoreClasses: true });
  });
  const [xOthers, yOthers] = [otherPositions(x.columns.length, xBy), otherPositions(y.columns.length, yBy)];
  const columns = [
    ...keys,
    ...xOthers.map((at) => gather(x.columns[at], xRows)),
    ...yOthers.map((at) => gather(y.columns[at], yRows)),
  ];
  const names = resultNames(
    given,
    xNames,
    xOthers.map((at) => x.names[at]),
    yOthers.map((at) => y.names[at]),
  );
  const result = Table.of(tableLike(x, columns, names, { userAttributes: false }));
  if (given.sort && result.rowCount > 0 && xNames.every((name) => names.indexOf(name) === names.lastIndexOf(name)))
    setKey(result, [...keys.keys()]);
  return result.list;
}

function resultNames(
  given: Merge,
  by: readonly string[],
  fromX: readonly string[],
  fromY: readonly string[],
): string[] {
  const suffixes = given.suffixes?.toStrings() ?? [".x", ".y"];
  if (suffixes.length !== 2) throw new RError("`suffixes` must be two texts, one for each table");
  const names = [
    ...by,
    ...fromX.map((name) => (fromY.includes(name) ? name + suffixes[0] : name)),
    ...fromY.map((name) =>
      fromX.includes(name) || (given["no.dups"] && by.includes(name)) ? name + suffixes[1] : name,
    ),
  ];
  const repeated = repeatedName(names);
  if (repeated !== undefined) warn(`the result has more than one column named \`${repeated}\``);
  return names;
}

export const builtins: Definitions = [defineMethod("merge", "data.table", MERGE, merge)];
