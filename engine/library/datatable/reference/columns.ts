// Renaming and rearranging columns by reference.

import { callFunction } from "../../../language/call.ts";
import { describe } from "../../../language/describe.ts";
import { isFunction } from "../../../language/functions.ts";
import { columnPositions, otherPositions } from "../../../query/select-columns.ts";
import { rowsWhere } from "../../../table/rows.ts";
import type { Table } from "../../../table/table.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asDouble, isPlainNumber } from "../../../vector/coerce.ts";
import { RError, warn } from "../../../vector/errors.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import type { Vector } from "../../../vector/vector.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { columnsOrAll } from "../table-parameters.ts";
import { changeFrame } from "./places.ts";

/** For each name or number, whether the table has such a column. */
function presenceOf({ names }: Table, columns: RValue): boolean[] | null {
  if (columns instanceof CharacterVector) return columns.toStrings().map((name) => names.includes(name));
  return isPlainNumber(columns) ? Array.from(asDouble(columns).values, (number) => !(number > names.length)) : null;
}

function withoutAbsent(table: Table, columns: RValue): RValue {
  const isPresent = presenceOf(table, columns);
  return isPresent ? (columns as Vector).take(rowsWhere(isPresent.length, (k) => isPresent[k])) : columns;
}

/** The table's names after `old` has become `wanted`. Either may be a function of names. */
export function newNames(table: Table, old: RValue | undefined, wanted: RValue, skipsAbsent = false): string[] {
  const isPresent = old && skipsAbsent ? presenceOf(table, old) : null;
  const positions = renamedPositions(table, old && skipsAbsent ? withoutAbsent(table, old) : old);
  const computed = isFunction(wanted)
    ? callFunction(wanted, [CharacterVector.from(positions.map((position) => table.names[position]))])
    : wanted;
  if (!(computed instanceof CharacterVector) || computed.hasMissing())
    throw new RError(`the new names must be text without NA, not ${describe(computed)}`);
  // Names that are written out include those for the absent columns.
  const isUsed = isPresent && !isFunction(wanted) ? isPresent : positions.map(() => true);
  if (computed.length !== isUsed.length)
    throw new RError(`setnames() got ${computed.length} new names for ${isUsed.length} columns`);
  const used = computed.toStrings().filter((_, k) => isUsed[k]);
  const names = [...table.names];
  for (const [k, position] of positions.entries()) names[position] = used[k];
  return names;
}

function renamedPositions(table: Table, old: RValue | undefined): number[] {
  const { names } = table;
  const chosen = old && isFunction(old) ? callFunction(old, [CharacterVector.from(names)]) : old;
  const positions = columnsOrAll(table, chosen, "`old`");
  if (new Set(positions).size < positions.length) throw new RError("`old` names the same column twice");
  const ambiguous =
    chosen instanceof CharacterVector ? positions.find((at) => names.lastIndexOf(names[at]) > at) : undefined;
  if (ambiguous !== undefined)
    warn(`several columns are named \`${names[ambiguous]}\`, and only the first was renamed`);
  return positions;
}

export const builtins: Definitions = [
  define(
    "setnames",
    { x: arg.lazy, old: arg.value.optional, new: arg.value.optional, skip_absent: arg.flag.or(false) },
    (given) =>
      changeFrame(given.x, "setnames", (table) => {
        const wanted = given.new ?? given.old;
        if (!wanted) throw new RError("setnames() needs the new names");
        table.rename(newNames(table, given.new && given.old, wanted, given.skip_absent));
      }),
  ),

  define(
    "setcolorder",
    {
      x: arg.lazy,
      neworder: arg.value.defaulting("key(x)"),
      before: arg.value.nullable,
      after: arg.value.nullable,
      skip_absent: arg.flag.or(false),
    },
    ({ x, neworder, before, after, skip_absent }) =>
      changeFrame(x, "setcolorder", (table) => {
        if (before && after) throw new RError("give `before` or `after`, not both");
        const order = neworder ?? CharacterVector.from(table.key);
        const moved = columnPositions(table, skip_absent ? withoutAbsent(table, order) : order, "`neworder`");
        if (new Set(moved).size < moved.length) throw new RError("`neworder` has the same column twice");
        const anchors = columnPositions(table, before ?? after ?? NULL, before ? "`before`" : "`after`");
        if ((before || after) && anchors.length !== 1) throw new RError("`before` and `after` take one column");
        const boundary = anchors.length === 0 ? 0 : anchors[0] + (after ? 1 : 0);
        const others = otherPositions(table.columns.length, moved);
        table.arrangeColumns([
          ...others.filter((at) => at < boundary),
          ...moved,
          ...others.filter((at) => at >= boundary),
        ]);
      }),
  ),
];
