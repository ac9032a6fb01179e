import type { Grouping } from "../group.ts";
import { type Field, isWide } from "../keys/fields.ts";
import { type PackedKey, packFields } from "../keys/pack.ts";
import { threadCount } from "../pool.ts";
import { borrow, giveBack } from "../scratch.ts";
import { KeyTable } from "./key-table.kernel.ts";
import { groupMostlyDistinct } from "./mostly-distinct.kernel.ts";

export interface KeyedRows {
  readonly fields: readonly Field[];
  readonly rowCount: number;
}

export interface Numbering {
  readonly grouping: Grouping;
  /** The group of each sought row, or -1. */
  readonly found: Int32Array | null;
}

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
  if (!sought && grouping.groupCount === rows.rowCount) return { grouping, found };
  const replaced = ({ fields, rowCount }: KeyedRows, values: Int32Array): KeyedRows => ({
    fields: fields.toSpliced(start, count, { values, lowest: -1, highest: grouping.groupCount - 1 }),
    rowCount,
  });
  const numbering = numberKeys(replaced(rows, grouping.groupOfRow), sought && found && replaced(sought, found));
  giveBack(grouping.groupOfRow);
  if (found) giveBack(found);
  return numbering;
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
