import { scalarOf } from "../../../kernel/arithmetic.ts";
import { force, isOmitted } from "../../../language/evaluate.ts";
import { Builtin, type NativeFunction } from "../../../language/functions.ts";
import { invisible } from "../../../language/visibility.ts";
import { noteUpdatedRows } from "../../../query/run-update.ts";
import { Table } from "../../../table/table.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { isDataTable } from "../../../vector/frame.ts";
import { isAtomic } from "../../../vector/list.ts";
import type { RValue } from "../../../vector/value.ts";

const PARAMETERS = ["x", "i", "j", "value"];

/** Loops call `set()` for one value that fits its cell as it is. That needs none of the matching and converting. */
export function withCellShortcut(set: Builtin): Builtin {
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
