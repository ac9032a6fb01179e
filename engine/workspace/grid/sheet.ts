import { quoteName } from "../../language/deparse/escape.ts";
import { findMethod } from "../../language/dispatch.ts";
import { typeAbbreviation } from "../../print/columns.ts";
import { Table } from "../../table/table.ts";
import { dimensionLabels, keepKind } from "../../vector/attributes.ts";
import { CharacterVector } from "../../vector/character.ts";
import { type Frame, hasAutomaticRowNames, isDataTable, isFrame, rowNamesOf } from "../../vector/frame.ts";
import { ListVector } from "../../vector/list.ts";
import type { RValue } from "../../vector/value.ts";
import { Vector } from "../../vector/vector.ts";
import type { Position } from "../protocol.ts";

/** An item with a longer name is reached by its position. */
const MAX_NAME_LENGTH = 200;

/** A value laid out in rows and columns for a grid. */
export interface Sheet {
  readonly rowCount: number;
  readonly names: readonly string[];
  readonly columns: readonly Vector[];
  readonly rowNames: Vector | null;
  /** The table that it was made from, which may have a key and indices. */
  readonly table: Table | null;
  /** How a cell of a list column is reached, given the code for the whole. */
  stepTo(cell: Position, code: string): Step;
}

interface Step {
  readonly label: string;
  readonly code: string;
}

/** Whether a column's cells are values of their own, which can be opened. */
export function isListColumn(column: RValue | undefined): column is ListVector {
  return column instanceof ListVector && !isFrame(column) && (column.dimensions()?.length ?? 1) === 1;
}

/** `null` for a value that has no elements to lay out, such as NULL or a function. */
export function sheetOf(value: RValue): Sheet | null {
  if (!(value instanceof Vector) || value.length === 0) return null;
  if (isFrame(value)) return frameSheet(value);
  const extents = value.dimensions();
  return extents?.length === 2 ? matrixSheet(value, extents[0], extents[1]) : vectorSheet(value);
}

export function frameSheet(frame: Frame): Sheet {
  const table = Table.of(frame);
  const { rowCount, names, columns } = table;
  return {
    rowCount,
    names,
    columns,
    rowNames: isDataTable(frame) || hasAutomaticRowNames(frame) ? null : (rowNamesOf(frame) as Vector),
    table,
    stepTo: ({ row, column }, code) => ({
      label: `${names[column] || `column ${column + 1}`}, row ${row + 1}`,
      code: `${undispatched(code + subscript(frame, column), columns[column])}[[${row + 1}]]`,
    }),
  };
}

function matrixSheet(matrix: Vector, rowCount: number, columnCount: number): Sheet {
  const labels = dimensionLabels(matrix, 1);
  const positions = Array.from({ length: columnCount }, (_, column) => column);
  return {
    rowCount,
    names: positions.map((column) => labels?.get(column) || `[,${column + 1}]`),
    columns: positions.map((column) => keepKind(matrix.slice(column * rowCount, (column + 1) * rowCount), matrix)),
    rowNames: dimensionLabels(matrix, 0),
    table: null,
    stepTo: ({ row, column }, code) => {
      const label = `[[${row + 1}, ${column + 1}]]`;
      return { label, code: undispatched(code, matrix) + label };
    },
  };
}

/** A row for each element. A list's items differ in type, so each says its own. */
function vectorSheet(vector: Vector): Sheet {
  const rowNames = vector.names();
  const isList = vector instanceof ListVector;
  return {
    rowCount: vector.length,
    names: isList ? ["value", "class"] : ["value"],
    columns: isList
      ? [vector.bare(), CharacterVector.build(vector.length, (i) => typeAbbreviation(vector.items[i]))]
      : [keepKind(vector.withAttributes(null), vector)],
    rowNames,
    table: null,
    stepTo: ({ row }, code) => ({
      label: rowNames?.get(row) || `[[${row + 1}]]`,
      code: undispatched(code, vector) + subscript(vector, row),
    }),
  };
}

/** By name where the name leads to this very item, and otherwise by position. */
function subscript(list: Vector, position: number): string {
  const name = list.names()?.get(position);
  const isUsable = name && name.length <= MAX_NAME_LENGTH && list.nameList()?.indexOf(name) === position;
  return isUsable ? `$${quoteName(name)}` : `[[${position + 1}]]`;
}

/** A class may give subscripts another meaning. */
function undispatched(code: string, list: RValue): string {
  return ["[[", "$"].some((generic) => findMethod(generic, list.classes())) ? `unclass(${code})` : code;
}
