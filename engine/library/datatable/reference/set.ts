import { callBuiltin, callFunction } from "../../../language/call.ts";
import { describe } from "../../../language/describe.ts";
import { isFunction } from "../../../language/functions.ts";
import { invisible } from "../../../language/visibility.ts";
import { assignColumns, noteUpdatedRows } from "../../../query/run-update.ts";
import { columnPositions, otherPositions } from "../../../query/select-columns.ts";
import { rowsWhere } from "../../../table/rows.ts";
import { Table } from "../../../table/table.ts";
import type { Target } from "../../../table/update.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asDouble, asInteger, isNumberLike, isPlainNumber } from "../../../vector/coerce.ts";
import { RError, warn } from "../../../vector/errors.ts";
import { isDataTable, isFrame } from "../../../vector/frame.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import { allocate } from "../../../vector/memory.ts";
import { NA_INTEGER } from "../../../vector/missing.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import type { Vector } from "../../../vector/vector.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { replaceAt } from "./places.ts";
import { withCellShortcut } from "./set-cell.ts";

/** Changes a table or data frame by reference. A built-in data set belongs to everyone, so its variable gets a copy. */
export function changeFrame(x: arg.Lazy, caller: string, change: (table: Table) => void): RValue {
  const frame = x.force();
  if (!isFrame(frame)) throw new RError(`${caller}() changes a data.table or data frame, not ${describe(frame)}`);
  const table = frame.isPinned && !isDataTable(frame) ? Table.of(frame).copy() : Table.of(frame);
  change(table);
  if (table.list !== frame) replaceAt(x, frame, table.list, true);
  return invisible(table.list);
}

function rowsToSet(i: RValue, rowCount: number): Int32Array {
  if (!isNumberLike(i) || i instanceof LogicalVector)
    throw new RError(`\`i\` in set() must be row numbers, not ${describe(i)}: which() gives them`);
  const numbers = asInteger(i).values;
  const rows = allocate(Int32Array, numbers.length);
  for (let k = 0; k < rows.length; k++) {
    const number = numbers[k] === NA_INTEGER ? 0 : numbers[k];
    if (number < 0 || number > rowCount)
      throw new RError(`there is no row ${number} to set: the table has ${rowCount}`);
    rows[k] = number - 1;
  }
  return rows;
}

export function targetsOf(table: Table, j: RValue, what: string): Target[] {
  if (j instanceof CharacterVector) return j.toStrings().map((name) => ({ name, position: table.names.indexOf(name) }));
  return columnPositions(table, j, what).map((position) => ({ name: table.names[position], position }));
}

/** For each name or number, whether the table has such a column. */
function presenceOf({ names }: Table, columns: RValue): boolean[] | null {
  if (columns instanceof CharacterVector) return columns.toStrings().map((name) => names.includes(name));
  return isPlainNumber(columns) ? Array.from(asDouble(columns).values, (number) => !(number > names.length)) : null;
}

function withoutAbsent(table: Table, columns: RValue): RValue {
  const isPresent = presenceOf(table, columns);
  return isPresent ? (columns as Vector).take(rowsWhere(isPresent.length, (k) => isPresent[k])) : columns;
}

function newNames(table: Table, old: RValue | undefined, given: RValue | undefined, skipsAbsent: boolean): string[] {
  const wanted = given ?? old;
  if (!wanted) throw new RError("setnames() needs the new names");
  const chosen = given ? old : undefined;
  const isPresent = chosen && skipsAbsent ? presenceOf(table, chosen) : null;
  const present = chosen && skipsAbsent ? withoutAbsent(table, chosen) : chosen;
  const resolved =
    present && isFunction(present) ? callFunction(present, [CharacterVector.from(table.names)]) : present;
  const positions = resolved ? columnPositions(table, resolved, "`old`") : [...table.names.keys()];
  if (new Set(positions).size < positions.length) throw new RError("`old` names the same column twice");
  const oldNames = positions.map((position) => table.names[position]);
  const computed = isFunction(wanted) ? callFunction(wanted, [CharacterVector.from(oldNames)]) : wanted;
  if (!(computed instanceof CharacterVector) || computed.hasMissing())
    throw new RError(`the new names must be text without NA, not ${describe(computed)}`);
  const isPaired = isPresent && !isFunction(wanted);
  if (computed.length !== (isPaired ? isPresent.length : positions.length)) {
    throw new RError(
      `setnames() got ${computed.length} new names for ${isPaired ? isPresent.length : positions.length} columns`,
    );
  }
  const repeated =
    resolved instanceof CharacterVector &&
    oldNames.find((name) => table.names.indexOf(name) !== table.names.lastIndexOf(name));
  if (repeated) warn(`several columns are named \`${repeated}\`, and only the first was renamed`);
  const names = [...table.names];
  computed
    .toStrings()
    .filter((_, k) => !isPaired || isPresent[k])
    .forEach((name, k) => {
      names[positions[k]] = name;
    });
  return names;
}

function withAttribute(x: RValue, name: string, value: RValue): RValue {
  if (name === "levels" && value instanceof CharacterVector && new Set(value.toArray()).size < value.length) {
    return callBuiltin("levels<-", [x, value]);
  }
  return name === "class" && value.length > 0
    ? x.withAttribute(name, value)
    : callBuiltin("attr<-", [x, CharacterVector.of(name), value]);
}

export const builtins: Definitions = [
  withCellShortcut(
    define("set", { x: arg.lazy, i: arg.value.nullable, j: arg.value, value: arg.value }, ({ x, i, j, value }) =>
      changeFrame(x, "set", (table) => {
        const rows = i && rowsToSet(i, table.rowCount);
        const targets = targetsOf(table, j, "`j` in set()");
        if (targets.length > 0) assignColumns(table, rows, targets, value);
        noteUpdatedRows(rows, table);
      }),
    ),
  ),

  define("setattr", { x: arg.lazy, name: arg.text, value: arg.value }, ({ x, name, value }) => {
    const old = x.force();
    if ((old.inherits("data.table") || !old.isPinned) && isFrame(old) && name !== "class") {
      const table = Table.of(old);
      if (name === "names" && value !== NULL) table.rename(newNames(table, undefined, value, false));
      else if (name === "index" && value === NULL) table.dropIndices();
      else
        table.setAttribute(
          name,
          withAttribute(old.withAttributes(old.attributes), name, value).attribute(name) ?? null,
        );
      return invisible(old);
    }
    if (isDataTable(old)) {
      Table.of(old).setAttribute(name, value.length > 0 ? value : null);
      return invisible(old);
    }
    const changed = withAttribute(old.withAttributes(old.attributes), name, value);
    replaceAt(x, old, changed, true);
    return invisible(changed);
  }),

  define(
    "setnames",
    { x: arg.lazy, old: arg.value.optional, new: arg.value.optional, skip_absent: arg.flag.or(false) },
    (given) =>
      changeFrame(given.x, "setnames", (table) =>
        table.rename(newNames(table, given.old, given.new, given.skip_absent)),
      ),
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
