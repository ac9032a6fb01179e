import { textAttribute } from "../../vector/attributes.ts";
import { CharacterVector } from "../../vector/character.ts";
import { RError } from "../../vector/errors.ts";
import { factorLabels, isFactor, levelsOf } from "../../vector/factor.ts";
import { isFrame, rowCountOf } from "../../vector/frame.ts";
import { checkInterruptAfter } from "../../vector/interrupt.ts";
import { ListVector } from "../../vector/list.ts";
import { MultiPartVector } from "../../vector/multi-part.ts";
import { RawVector } from "../../vector/raw.ts";
import { NULL, type RValue } from "../../vector/value.ts";
import { Vector } from "../../vector/vector.ts";
import { type ColumnType, checkFieldNames } from "./column-type.ts";

const KINDS_OF_TYPES = new Map<string, "logical" | "integer" | "integer64" | "double" | "text">([
  ["logical", "logical"],
  ["integer", "integer"],
  ["raw", "integer"],
  ["integer64", "integer64"],
  ["double", "double"],
  ["character", "text"],
]);

/** The formats have no level NA, so its rows become missing values. */
export function namedLevels(factor: RValue): string[] {
  return levelsOf(factor)
    .toArray()
    .filter((level) => level !== null);
}

/** The type under which a column is written. */
export function typeOfColumn(name: string, column: RValue): ColumnType {
  const refuse = (reason: string): RError => new RError(`column ${JSON.stringify(name)} cannot be written: ${reason}`);
  if (
    !(column instanceof Vector) ||
    column instanceof MultiPartVector ||
    column.type === "complex" ||
    column.inherits("POSIXlt")
  ) {
    throw refuse(`the format has no type for a ${column.classes()[0] ?? column.type}`);
  }
  if (isFactor(column)) {
    return { kind: "factor", ordered: column.inherits("ordered"), levels: namedLevels(column) };
  }
  if (column.inherits("Date")) return { kind: "date" };
  if (column.inherits("ITime")) return { kind: "clock" };
  if (column.inherits("POSIXct")) return { kind: "time", zone: textAttribute(column, "tzone") ?? "" };
  if (!(column instanceof ListVector)) return { kind: KINDS_OF_TYPES.get(column.type) ?? "text" };
  if (isFrame(column)) {
    const names = column.nameList() ?? [];
    checkFieldNames(names);
    return {
      kind: "struct",
      fields: names.map((each, k) => ({ name: each, type: typeOfColumn(name, column.get(k)) })),
    };
  }
  const cells = (column as ListVector).items.filter((cell) => cell !== NULL);
  if (cells.length > 0 && cells.every((cell) => cell instanceof RawVector)) return { kind: "bytes" };
  if (cells.some((cell) => !isFrame(cell) && cell.names())) throw refuse("its items have names, which would be lost");
  if (cells.some((cell) => cell.dimensions())) throw refuse("its items have dimensions, which would be lost");
  if (cells.some((cell) => cell.inherits("difftime"))) throw refuse("its items have units, which would be lost");
  const telling = cells.filter((cell) => !isBlank(cell));
  const types = (telling.length > 0 ? telling : cells).map((cell) => typeOfColumn(name, cell));
  const item = types.reduce<ColumnType | null>((a, b) => a && commonType(a, b), types[0] ?? { kind: "logical" });
  if (!item) throw refuse("the items of a list column must all have one type");
  return { kind: "list", item };
}

/** Empty, or a plain NA, which fits among items of any type. */
function isBlank(cell: RValue): boolean {
  return cell.length === 0 || (cell.type === "logical" && (cell as Vector).toArray().every((each) => each === null));
}

function commonType(a: ColumnType, b: ColumnType): ColumnType | null {
  if ([a, b].every(({ kind }) => kind === "integer" || kind === "double")) return a.kind === "double" ? a : b;
  return JSON.stringify(a) === JSON.stringify(b) ? a : null;
}

/** Reads a column's values as the libraries take them. Times are in microseconds, and clock times in milliseconds. */
export function valueReader(column: Vector, type: ColumnType, unitsPerDay: number): (row: number) => unknown {
  const scaled =
    (convert: (value: number) => unknown) =>
    (row: number): unknown => {
      const value = column.get(row) as number | null;
      if (value === null || Number.isNaN(value)) return null;
      if (!Number.isFinite(value)) throw new RError("an infinite date or time cannot be written in this format");
      return convert(value);
    };
  switch (type.kind) {
    case "date":
      return scaled((days) => Math.floor(days) * unitsPerDay);
    case "clock":
      return scaled((seconds) => seconds * 1000);
    case "time":
      return scaled((seconds) => BigInt(Math.round(seconds * 1e6)));
    case "factor": {
      const labels = isFactor(column) ? factorLabels(column) : CharacterVector.from([]).blank(column.length);
      return (row) => labels.get(row);
    }
    case "bytes":
      return (row) => (column.get(row) === NULL ? null : (column.get(row) as RawVector).values);
    case "list":
      return (row) => {
        const cell = column.get(row) as Vector;
        if (cell === NULL) return null;
        const length = isFrame(cell) ? rowCountOf(cell) : (cell as Vector).length;
        checkInterruptAfter(length);
        const itemAt = isBlank(cell) ? () => null : valueReader(cell, type.item, unitsPerDay);
        return Array.from({ length }, (_, i) => itemAt(i));
      };
    case "struct": {
      const fields = type.fields.map((field, k) => valueReader(column.get(k) as Vector, field.type, unitsPerDay));
      return (row) => Object.fromEntries(type.fields.map(({ name }, k) => [name, fields[k](row)]));
    }
    default:
      return (row) => column.get(row);
  }
}
