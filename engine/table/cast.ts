import { type Grouping, groupRows } from "../kernel/grouping/group.ts";
import { matchRows } from "../kernel/joining/match.ts";
import { gather } from "../kernel/moving/gather.ts";
import { keepKind } from "../vector/attributes.ts";
import { concatenate } from "../vector/combine.ts";
import { RError } from "../vector/errors.ts";
import { isFactor, levelsOf } from "../vector/factor.ts";
import { IntegerVector } from "../vector/integer.ts";
import { allocate, MAX_LENGTH } from "../vector/memory.ts";
import type { Vector } from "../vector/vector.ts";
import { crossJoin, distinctValues } from "./cross.ts";

/** The rows or the columns of a wide table. */
export interface Axis {
  /** The values that stand for each place, in sorted order. */
  readonly keys: readonly Vector[];
  readonly size: number;
  /** The place of each row of the long table. */
  readonly placeOfRow: Int32Array;
}

/** With `complete`, there is a place for every combination of values and levels, seen or not. */
export function axisOf(columns: readonly Vector[], complete: boolean): Axis {
  if (complete) {
    const keys = crossJoin(columns.map(possibleValues));
    return { keys, size: keys[0].length, placeOfRow: matchRows(columns, keys) };
  }
  const { groupCount, groupOfRow, firstRow } = groupRows(columns, { sorted: true });
  return { keys: columns.map((column) => gather(column, firstRow)), size: groupCount, placeOfRow: groupOfRow };
}

function possibleValues(column: Vector): Vector {
  if (!isFactor(column)) return distinctValues(column, true);
  const codes = IntegerVector.sequence(1, levelsOf(column).length);
  return keepKind(column.hasMissing() ? concatenate([IntegerVector.of(null), codes]) : codes, column);
}

/** The cells of a wide table, and the rows of the long one grouped by the cell that they fall in. */
export class Cells {
  readonly grouping: Grouping;
  /** Column after column; -1 for an empty cell. */
  private readonly groupOfCell: Int32Array;

  constructor(
    private readonly rows: Axis,
    private readonly columns: Axis,
  ) {
    if (rows.size * columns.size > MAX_LENGTH) {
      throw new RError(`a table of ${rows.size} rows by ${columns.size} columns has too many cells`);
    }
    const { placeOfRow: down, size: height } = rows;
    const across = columns.placeOfRow;
    const groupOfCell = allocate(Int32Array, height * columns.size).fill(-1);
    const groupOfRow = allocate(Int32Array, down.length);
    const firstRow = allocate(Int32Array, Math.min(down.length, groupOfCell.length));
    let groupCount = 0;
    for (let row = 0; row < down.length; row++) {
      const cell = across[row] * height + down[row];
      if (groupOfCell[cell] < 0) {
        firstRow[groupCount] = row;
        groupOfCell[cell] = groupCount++;
      }
      groupOfRow[row] = groupOfCell[cell];
    }
    this.groupOfCell = groupOfCell;
    this.grouping = { groupCount, groupOfRow, firstRow: firstRow.subarray(0, groupCount) };
  }

  get hasEmpty(): boolean {
    return this.grouping.groupCount < this.groupOfCell.length;
  }

  /** Whether some cell has several rows. If none has, group and row are the same thing. */
  get hasCrowded(): boolean {
    return this.grouping.groupCount < this.grouping.groupOfRow.length;
  }

  /** Makes the columns from a value for each group. One more value after those, if there is one, fills the empty cells. */
  spread(values: Vector): Vector[] {
    const { groupCount } = this.grouping;
    const height = this.rows.size;
    const sources =
      values.length > groupCount ? this.groupOfCell.map((group) => (group < 0 ? groupCount : group)) : this.groupOfCell;
    return Array.from({ length: this.columns.size }, (_, k) =>
      gather(values, sources.subarray(k * height, (k + 1) * height)),
    );
  }
}
