import { formatCells } from "../../print/cells.ts";
import { typeAbbreviation } from "../../print/columns.ts";
import { textAttribute } from "../../vector/attributes.ts";
import type { Text } from "../../vector/character.ts";
import { asCharacter } from "../../vector/coerce.ts";
import { isFactor } from "../../vector/factor.ts";
import { isDataTable } from "../../vector/frame.ts";
import { IntegerVector } from "../../vector/integer.ts";
import type { Vector } from "../../vector/vector.ts";
import type { Area, ColumnView, Span, TableWindow } from "../protocol.ts";
import { isListColumn, type Sheet } from "./sheet.ts";

// These format values, and so must be called inside a session.

const WIDTH_SAMPLE_SIZE = 40;
/** Formatting a sample of thousands of columns would take seconds. */
const MAX_SAMPLED_COLUMNS = 200;
const UNSAMPLED_WIDTH = 12;
const MAX_CELL_LENGTH = 1000;
const NUMBER_TYPES = ["integer", "integer64", "double"];

export function describeColumns({ rowCount, names, columns, table }: Sheet): ColumnView[] {
  const key = table && isDataTable(table.list) ? table.key : [];
  const indices = table?.indices.map((index) => index.names) ?? [];
  const sample = rowsToMeasure(rowCount);
  return columns.map((column, position) => {
    const name = names[position] ?? "";
    return {
      name,
      type: typeAbbreviation(column),
      zone: textAttribute(column, "tzone") || null,
      isNumeric: NUMBER_TYPES.includes(column.type) && !isFactor(column),
      isList: isListColumn(column),
      sampleWidth: position < MAX_SAMPLED_COLUMNS ? widthOf(column, sample) : UNSAMPLED_WIDTH,
      keyPosition: key.indexOf(name) + 1 || null,
      indices: indices.filter((indexed) => indexed.includes(name)),
    };
  });
}

export function readSheet(sheet: Sheet, area: Area): Omit<TableWindow, "version"> {
  const rows = clipped(area.rows, sheet.rowCount);
  const columns = clipped(area.columns, sheet.columns.length);
  const positions = IntegerVector.sequence(rows.start, rows.end - rows.start).values;
  const cells = sheet.columns
    .slice(columns.start, columns.end)
    .map((column) => formatCells(column, positions).map(shortened));
  return { rows, columns, cells, rowNames: sheet.rowNames && asCharacter(sheet.rowNames.take(positions)).toStrings() };
}

function clipped({ start, end }: Span, length: number): Span {
  return { start: Math.min(start, length), end: Math.min(end, length) };
}

/** The first rows, which show first, and as many spread over the rest up to the last. */
function rowsToMeasure(rowCount: number): number[] {
  const half = WIDTH_SAMPLE_SIZE / 2;
  return Array.from({ length: Math.min(rowCount, WIDTH_SAMPLE_SIZE) }, (_, i) =>
    i < half || rowCount <= WIDTH_SAMPLE_SIZE ? i : Math.floor(((i - half + 1) / half) * (rowCount - 1)),
  );
}

function widthOf(column: Vector, rows: readonly number[]): number {
  const texts = formatCells(column, rows).map((text) => text ?? "NA");
  const longest = (parts: readonly string[]): number => Math.max(0, ...parts.map((part) => part.length));
  if (typeAbbreviation(column) !== "num") return longest(texts);
  // Numbers line up on the point, so the two sides of it need room each.
  const heads = texts.map((text) => text.split(/[.,e]/)[0]);
  return longest(heads) + longest(texts.map((text, i) => text.slice(heads[i].length)));
}

/** A cell is one line, of a length that costs nothing to send. */
function shortened(text: Text): Text {
  if (text === null) return null;
  return (text.length > MAX_CELL_LENGTH ? `${text.slice(0, MAX_CELL_LENGTH)}…` : text).replace(/\r\n?|\n/g, "↵");
}
