import { LogicalVector } from "../../vector/logical.ts";
import { type Field, fieldAtRows, isWide } from "../keys/fields.ts";
import { type PackedKey, packFields } from "../keys/pack.ts";
import { whichTrue } from "../moving/filter.kernel.ts";
import { gatherInt32 } from "../moving/gather.ts";
import { threadCount } from "../pool.ts";
import { borrow, borrowZeroed, giveBack } from "../scratch.ts";
import type { Grouping } from "./group.ts";
import { KeyTable } from "./key-table.kernel.ts";
import { groupMostlyDistinct, numberMarked } from "./mostly-distinct.kernel.ts";

export interface KeyedRows {
  readonly fields: readonly Field[];
  readonly rowCount: number;
}

export interface Numbering {
  readonly grouping: Grouping;
  /** The group of each sought row, or -1. */
  readonly found: Int32Array | null;
}

/** With this many groups to a row, few rows share a group, and only those need their other fields looked at. */
const MIN_SETTLED_SHARE = 0.9;

/** Groups rows by first appearance, and finds other rows, whose fields are paired with theirs, among the groups. */
export function numberKeys(rows: KeyedRows, sought: KeyedRows | null): Numbering {
  const key = packFields(rows.fields);
  if (key.fieldCount === rows.fields.length) return numberPacked(key, rows.rowCount, sought);

  // The key is too long for two words, so some of its fields are replaced by the numbers of their groups.
  const widePosition = rows.fields.findIndex(isWide);
  const [start, count] = widePosition < 0 ? [0, key.fieldCount] : [widePosition, 1];
  const only = ({ fields, rowCount }: KeyedRows): KeyedRows => ({
    fields: fields.slice(start, start + count),
    rowCount,
  });
  const { grouping, found } = numberKeys(only(rows), sought && only(sought));
  if (!sought && grouping.groupCount >= MIN_SETTLED_SHARE * rows.rowCount) {
    return { grouping: breakTies(grouping, rows.fields.toSpliced(start, count)), found };
  }
  const replaced = ({ fields, rowCount }: KeyedRows, values: Int32Array): KeyedRows => ({
    fields: fields.toSpliced(start, count, { values, lowest: -1, highest: grouping.groupCount - 1 }),
    rowCount,
  });
  const numbering = numberKeys(replaced(rows, grouping.groupOfRow), sought && found && replaced(sought, found));
  giveBack(grouping.groupOfRow);
  if (found) giveBack(found);
  return numbering;
}

/** Splits the groups that have several rows by further fields. It uses up the grouping. */
function breakTies(grouping: Grouping, fields: readonly Field[]): Grouping {
  const { groupCount, groupOfRow, firstRow } = grouping;
  if (groupCount === groupOfRow.length) return grouping;
  const rows = tiedRows(grouping);
  const groups: Field = { values: gatherInt32(groupOfRow, rows), lowest: 0, highest: groupCount - 1 };
  const keyed = { fields: [groups, ...fields.map((field) => fieldAtRows(field, rows))], rowCount: rows.length };
  const { grouping: tied } = numberKeys(keyed, null);
  giveBack(firstRow);
  for (let k = 0; k < rows.length; k++) {
    const first = tied.firstRow[tied.groupOfRow[k]];
    if (first < k) groupOfRow[rows[k]] = ~rows[first];
  }
  return numberMarked(groupOfRow, groupOfRow.length - rows.length + tied.groupCount);
}

function tiedRows({ groupOfRow, firstRow }: Grouping): Int32Array {
  const isTied = borrowZeroed(Int32Array, groupOfRow.length);
  // Groups come by first appearance, so any row that does not open the next one is a repeat.
  for (let row = 0, next = 0; row < groupOfRow.length; row++) {
    if (groupOfRow[row] === next) next++;
    else isTied[row] = isTied[firstRow[groupOfRow[row]]] = 1;
  }
  const rows = whichTrue(new LogicalVector(isTied));
  giveBack(isTied);
  return rows;
}

const MIN_WAVE_ROWS = 1 << 17;
const MAX_WAVE_ROWS = 1 << 21;
const MAX_HASHED_GROUPS = 1 << 21;

/** Works in waves of rows, and learns from each how many new keys to expect of the next. */
function numberPacked(key: PackedKey, rowCount: number, sought: KeyedRows | null): Numbering {
  const table = new KeyTable(key, rowCount + (sought?.rowCount ?? 0));
  const groupOfRow = borrow(Int32Array, rowCount);
  let newShare = 1;
  for (let start = 0; start < rowCount; ) {
    const isCrowded = table.count > MAX_HASHED_GROUPS || (start > 0 && table.count > 0.95 * start);
    if (isCrowded && table.isHashed && !sought && rowCount > 2 * start) {
      return { grouping: groupMostlyDistinct(key, groupOfRow), found: null };
    }
    const end = Math.min(rowCount, start + Math.min(Math.max(start, MIN_WAVE_ROWS), MAX_WAVE_ROWS));
    const before = table.count;
    if (newShare < 0.3 && threadCount() > 1) table.addMostlyKnown(start, end, groupOfRow);
    else table.add(start, end, groupOfRow);
    newShare = (table.count - before) / (end - start);
    start = end;
  }
  const found = sought && table.lookUp(packFields(sought.fields), sought.rowCount);
  return { grouping: { groupCount: table.count, groupOfRow, firstRow: table.finish() }, found };
}
