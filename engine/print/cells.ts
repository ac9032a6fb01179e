import { shortCode } from "../language/describe.ts";
import { classOf, findMethod } from "../language/dispatch.ts";
import { isLanguage } from "../language/syntax.ts";
import type { Text } from "../vector/character.ts";
import { asCharacter } from "../vector/coerce.ts";
import { DoubleVector } from "../vector/double.ts";
import { factorLabels, isFactor } from "../vector/factor.ts";
import { isFrame, rowCountOf, rowsIn } from "../vector/frame.ts";
import { isAtomic, ListVector } from "../vector/list.ts";
import { TRUE } from "../vector/logical.ts";
import { NULL, type RValue } from "../vector/value.ts";
import type { Vector } from "../vector/vector.ts";
import { rowsOf, sampleRows } from "./columns.ts";
import { formatted } from "./format.ts";
import { commonNotation, type Notation, spellAlone, spellNumber } from "./numbers.ts";
import { numberStyle } from "./style.ts";
import { holdsTimes, timeCells } from "./time-cells.ts";

/** So many rows, evenly spread, decide how a column is written. */
const SAMPLE_SIZE = 200;
/** A grid has room for large numbers, so they turn scientific later than in print. */
const EXTRA_PENALTY = 8;

/**
 * Some rows of a column as a grid shows them, `null` for NA. A row reads the same whichever others are
 * asked for with it, so nothing shifts while scrolling. Call it inside a session.
 */
export function formatCells(column: Vector, rows: ArrayLike<number>): Text[] {
  if (isFrame(column) || (column.dimensions()?.length ?? 1) > 1) {
    return Array.from(rows, () => counted(isFrame(column) ? column.length : column.length / rowsIn(column), "value"));
  }
  if (column instanceof ListVector) return Array.from(rows, (row) => previewItem(column.items[row] ?? NULL));
  const cells = rowsOf(column, rows);
  if (isFactor(cells)) return factorLabels(cells).toArray();
  if (holdsTimes(column)) return timeCells(cells, rowsOf(column, sampleRows(column, SAMPLE_SIZE)));
  if (findMethod("format", column.classes())) return classedCells(column, cells);
  if (cells instanceof DoubleVector) return numberCells(column as DoubleVector, cells);
  return asCharacter(cells).toArray();
}

/** Numbers line up on the sample's decimals. One that would lose digits there is written alone. */
function numberCells(column: DoubleVector, cells: DoubleVector): Text[] {
  const options = numberStyle();
  const style = { ...options, penalty: options.penalty + EXTRA_PENALTY };
  const common = commonNotation(column.take(sampleRows(column, SAMPLE_SIZE)).values, style);
  const holds = (own: Notation): boolean => !common.scientific && !own.scientific && own.decimals <= common.decimals;
  return cells.toArray().map((value) => {
    if (value === null) return null;
    return holds(commonNotation([value], style))
      ? spellNumber(value, common, style.decimalMark)
      : spellAlone(value, style);
  });
}

/** A method may choose one layout for all that it is given, so the sample goes along with the cells. */
function classedCells(column: Vector, cells: Vector): Text[] {
  const sample = sampleRows(column, SAMPLE_SIZE);
  const both = rowsOf(column, [...sample, ...new Array<number>(cells.length).fill(-1)]);
  both.putRun(sample.length, cells);
  const texts = formatted(both, { args: [TRUE], names: ["trim"] });
  return cells
    .toArray()
    .map((element, i) => (element === null ? null : (texts.get(sample.length + i)?.trim() ?? null)));
}

/** A cell of a list column in a few words. */
function previewItem(item: RValue): Text {
  if (item === NULL) return "NULL";
  if (isFrame(item)) return `table ${rowCountOf(item)} × ${item.length}`;
  const extents = item.dimensions();
  if (extents && extents.length > 1) return `${classOf(item)[0]} ${extents.join(" × ")}`;
  if (isAtomic(item)) return item.length === 1 ? formatCells(item, [0])[0] : counted(item.length, "value");
  if (isLanguage(item)) return shortCode(item);
  return item instanceof ListVector && !item.hasClass() ? `list of ${item.length}` : classOf(item)[0];
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
