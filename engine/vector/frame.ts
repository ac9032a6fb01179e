import { setClass, setNames } from "./attributes.ts";
import { IntegerVector } from "./integer.ts";
import { ListVector } from "./list.ts";
import type { RValue } from "./value.ts";

/** The brand keeps the type checker from concluding that what is no frame is no list. */
export type Frame = ListVector & { readonly brand: "frame" };

/** A data frame or a data.table. */
export function isFrame(value: RValue): value is Frame {
  return value instanceof ListVector && value.inherits("data.frame");
}

export function isDataTable(value: RValue): value is Frame {
  return value instanceof ListVector && value.inherits("data.table");
}

/** A data frame of columns that have one length. */
export function makeDataFrame(columns: readonly RValue[], names: readonly string[], rowNames?: RValue): Frame {
  const frame = setClass(setNames(new ListVector(columns), names), "data.frame");
  return frame.setAttribute("row.names", rowNames ?? automaticRowNames(rowsIn(columns[0]))) as Frame;
}

/** Stands for 1 to `count` without storing them, as in R. */
export function automaticRowNames(count: number): IntegerVector {
  return IntegerVector.from(count === 0 ? [] : [null, -count]);
}

function isCompact(rowNames: RValue | undefined): rowNames is IntegerVector {
  return rowNames instanceof IntegerVector && rowNames.length === 2 && rowNames.isMissing(0);
}

export function hasAutomaticRowNames(frame: RValue): boolean {
  const rowNames = frame.attribute("row.names");
  return !rowNames || rowNames.length === 0 || isCompact(rowNames);
}

/** The `row.names` attribute as R code sees it: integers or text. */
export function rowNamesOf(frame: RValue): RValue {
  return hasAutomaticRowNames(frame)
    ? IntegerVector.sequence(1, rowCountOf(frame))
    : (frame.attribute("row.names") as RValue);
}

export function rowCountOf(frame: RValue): number {
  const rowNames = frame.attribute("row.names");
  if (!rowNames) return frame instanceof ListVector ? rowsIn(frame.items[0]) : 0;
  return isCompact(rowNames) ? Math.abs(rowNames.values[1]) : rowNames.length;
}

/** R's `NROW`. */
export function rowsIn(value: RValue | undefined): number {
  if (!value) return 0;
  if (value.attributes === null) return value.length;
  return isFrame(value) ? rowCountOf(value) : (value.dimensions()?.[0] ?? value.length);
}
