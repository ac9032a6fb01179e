import { scalarOf } from "../../../kernel/elementwise/arithmetic.ts";
import { describe } from "../../../language/describe.ts";
import { force, isOmitted } from "../../../language/evaluate.ts";
import { Builtin, type NativeFunction } from "../../../language/functions.ts";
import { invisible } from "../../../language/visibility.ts";
import { assignColumns, noteUpdatedRows } from "../../../query/run-update.ts";
import { columnPositions } from "../../../query/select-columns.ts";
import { Table } from "../../../table/table.ts";
import type { Target } from "../../../table/update.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asInteger, isNumberLike } from "../../../vector/coerce.ts";
import { RError } from "../../../vector/errors.ts";
import { isFactor } from "../../../vector/factor.ts";
import { isDataTable } from "../../../vector/frame.ts";
import { isAtomic } from "../../../vector/list.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import { allocate } from "../../../vector/memory.ts";
import { NA_INTEGER } from "../../../vector/missing.ts";
import type { RValue } from "../../../vector/value.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { changeFrame } from "./places.ts";

function rowsToSet(i: RValue, rowCount: number): Int32Array {
  if (!isNumberLike(i) || i instanceof LogicalVector || isFactor(i))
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

const PARAMETERS = ["x", "i", "j", "value"];

/** Loops call `set()` for one value that fits its cell as it is. That needs none of the matching and converting. */
function withCellShortcut(set: Builtin): Builtin {
  const run: NativeFunction = (args, names, environment, call) => {
    const isInOrder = args.length === 4 && (!names || names.every((name, k) => name === "" || name === PARAMETERS[k]));
    const x =
      isInOrder && !args.some(isOmitted) && setCell(force(args[0]), force(args[1]), force(args[2]), force(args[3]));
    return x ? invisible(x) : set.run(args, names, environment, call);
  };
  return new Builtin(set.name, set.passing, run, set);
}

function setCell(x: RValue, i: RValue, j: RValue, value: RValue): RValue | null {
  if (!isDataTable(x) || !isAtomic(value) || value.length !== 1 || value.attributes !== null) return null;
  const table = Table.of(x);
  const row = positionIn(i);
  const position =
    j instanceof CharacterVector && j.length === 1 ? table.names.indexOf(j.get(0) ?? "NA") : positionIn(j);
  const column = table.columns[position];
  if (column?.type !== value.type || column.attributes !== null || !(row >= 0 && row < column.length)) return null;
  const rows = new Int32Array(1);
  rows[0] = row;
  table.setCells(position, rows, value);
  noteUpdatedRows(rows, table);
  return x;
}

/** Counting from 0. NaN unless it is one number. */
function positionIn(index: RValue): number {
  return index.type === "logical" ? Number.NaN : scalarOf(index) - 1;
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
];
