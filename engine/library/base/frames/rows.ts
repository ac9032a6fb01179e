import { callBuiltin } from "../../../language/call.ts";
import { findMethod } from "../../../language/dispatch.ts";
import { Builtin } from "../../../language/functions.ts";
import { MISSING } from "../../../language/syntax.ts";
import { attributesWithout } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asCharacter } from "../../../vector/coerce.ts";
import { recycle } from "../../../vector/combine.ts";
import { automaticRowNames, isDataTable, isFrame, rowCountOf, rowsIn } from "../../../vector/frame.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { isAtomic, ListVector } from "../../../vector/list.ts";
import { uniqueNames } from "../../../vector/unique-names.ts";
import type { RValue } from "../../../vector/value.ts";
import type { Vector } from "../../../vector/vector.ts";
import { writeAttribute } from "../objects/attribute-rules.ts";
import { elementsAt, extract } from "../subscript/extract.ts";
import { range } from "../subscript/positions.ts";
import { givenRowNames } from "./row-names.ts";

/** These rows of a vector, matrix or frame. They are within bounds or negative. */
export function takeRows(x: RValue, rows: Int32Array): RValue {
  if (isFrame(x)) return frameRows(x, rows);
  const rank = x.attribute("dim")?.length ?? 0;
  if (rank > 0) return extract(x, [IntegerVector.fromRows(rows), ...Array(rank - 1).fill(MISSING)], false);
  const method = x.hasClass() ? findMethod("[", x.classes()) : undefined;
  const isOrdinary = !method || (method.callee instanceof Builtin && isAtomic(x));
  return isOrdinary ? elementsAt(x as Vector, rows) : callBuiltin("[", [x, IntegerVector.fromRows(rows)]);
}

/** The rows repeated until there are `count`. */
export function recycleRows(x: RValue, count: number): RValue {
  const present = rowsIn(x);
  return present === count ? x : takeRows(x, recycle(new IntegerVector(range(0, present)), count).values);
}

/** The rows followed by rows of NA. */
export function padRows(x: RValue, count: number): RValue {
  return rowsIn(x) === count ? x : takeRows(x, range(0, count).fill(-1, rowsIn(x)));
}

/** Gives new columns the attributes of a frame. The class goes last, where `dput` shows it in R. */
export function keepFrameAttributes(columns: ListVector, frame: RValue): ListVector {
  columns.attributes = attributesWithout(frame, ["class"]);
  return columns.setAttribute("class", frame.attribute("class"));
}

/** A frame of these rows, which keep their names unless it is a data.table. */
export function frameRows(frame: ListVector, rows: Int32Array): ListVector {
  const result = new ListVector(frame.items.map((column) => takeRows(column, rows)));
  keepFrameAttributes(result, frame);
  if (isDataTable(frame))
    return result.setAttribute("sorted", null).setAttribute("row.names", automaticRowNames(rows.length));
  const named = writeAttribute(result, "row.names", selectedRowNames(frame, rows)) as ListVector;
  return named.setAttribute("class", null).setAttribute("class", frame.attribute("class"));
}

function selectedRowNames(frame: RValue, rows: Int32Array): Vector {
  const names = givenRowNames(frame)?.take(rows) ?? IntegerVector.fromRows(rows);
  return areDistinct(rows, rowCountOf(frame))
    ? names
    : CharacterVector.from(uniqueNames(asCharacter(names).toStrings()));
}

function areDistinct(rows: Int32Array, rowCount: number): boolean {
  if (rows.every((row, i) => row > (i === 0 ? -1 : rows[i - 1]))) return true;
  const seen = new Uint8Array(rowCount);
  return rows.every((row) => row >= 0 && seen[row]++ === 0);
}
