import { missingMask } from "../../../kernel/elementwise/missing.kernel.ts";
import { groupRows } from "../../../kernel/grouping/group.ts";
import { whichTrue } from "../../../kernel/moving/filter.kernel.ts";
import { giveBack } from "../../../kernel/scratch.ts";
import { columnPositions } from "../../../query/select-columns.ts";
import { orderableColumns } from "../../../table/ordering.ts";
import { subsetTable } from "../../../table/subset.ts";
import type { Table } from "../../../table/table.ts";
import { RError } from "../../../vector/errors.ts";
import { isFrame } from "../../../vector/frame.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { ListVector } from "../../../vector/list.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import { allocate } from "../../../vector/memory.ts";
import type { RValue } from "../../../vector/value.ts";
import { type ArgumentsOf, type Definitions, define, defineMethod } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { columnsOrAll, table } from "../table-parameters.ts";
import { keyColumns } from "../windows/key-columns.ts";

const DUPLICATES = {
  x: table,
  incomparables: arg.flag.only(false),
  fromLast: arg.flag.or(false),
  by: arg.value.nullable,
};

function comparedColumns(x: Table, by: RValue | null): number[] {
  const positions = columnsOrAll(x, by, "`by`");
  return positions.length > 0 ? positions : [...x.columns.keys()];
}

/** The first row of each distinct kind, or the last, in row order. */
export function distinctRows(x: Table, by: RValue | null = null, fromLast = false): Int32Array {
  if (x.rowCount === 0 || x.columns.length === 0) return new Int32Array(0);
  const { groupOfRow, firstRow } = groupRows(orderableColumns(x, comparedColumns(x, by), "compare rows by"));
  if (!fromLast) return firstRow;
  const lastRow = allocate(Int32Array, firstRow.length);
  for (let row = 0; row < groupOfRow.length; row++) lastRow[groupOfRow[row]] = row;
  return lastRow.sort();
}

function duplicateFlags({ x, by, fromLast }: ArgumentsOf<typeof DUPLICATES>): Int32Array {
  const flags = allocate(Int32Array, x.rowCount).fill(1);
  for (const row of distinctRows(x, by, fromLast)) flags[row] = 0;
  return flags;
}

export const builtins: Definitions = [
  defineMethod(
    "unique",
    "data.table",
    { ...DUPLICATES, cols: arg.value.nullable, "...": arg.unusedDots },
    ({ x, by, fromLast, cols }) => {
      const kept = cols ? [...new Set([...comparedColumns(x, by), ...columnPositions(x, cols, "`cols`")])] : undefined;
      const rows = distinctRows(x, by, fromLast);
      return subsetTable(x, rows.length === x.rowCount ? null : rows, kept);
    },
  ),
  defineMethod(
    "duplicated",
    "data.table",
    { ...DUPLICATES, "...": arg.unusedDots },
    (given) => new LogicalVector(duplicateFlags(given)),
  ),
  defineMethod("anyDuplicated", "data.table", { ...DUPLICATES, "...": arg.unusedDots }, (given) => {
    const flags = duplicateFlags(given);
    return IntegerVector.of((given.fromLast ? flags.lastIndexOf(1) : flags.indexOf(1)) + 1);
  }),

  define(
    "uniqueN",
    { x: arg.value, by: arg.value.optional, "na.rm": arg.flag.or(false) },
    ({ x, by, "na.rm": naRm }) => {
      if (x.length === 0) return IntegerVector.of(0);
      if (x instanceof ListVector && !isFrame(x)) {
        throw new RError("uniqueN() needs an atomic vector or a table: length(unique(x)) counts the items of a list");
      }
      const columns = keyColumns(x, isFrame(x) && by?.length ? by : undefined, "uniqueN");
      const { groupCount, groupOfRow, firstRow } = groupRows(columns);
      giveBack(groupOfRow);
      const incomplete = naRm ? whichTrue(missingMask(...columns.map((column) => column.take(firstRow)))).length : 0;
      return IntegerVector.of(groupCount - incomplete);
    },
  ),
];
