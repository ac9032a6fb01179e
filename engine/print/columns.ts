import { classOf } from "../language/dispatch.ts";
import { keepKind } from "../vector/attributes.ts";
import type { RValue } from "../vector/value.ts";
import type { Vector } from "../vector/vector.ts";

const ABBREVIATIONS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    integer: "int",
    numeric: "num",
    complex: "cplx",
    character: "char",
    logical: "lgcl",
    factor: "fctr",
    ordered: "ord",
    POSIXct: "POSc",
    IDate: "IDat",
    integer64: "i64",
    expression: "expr",
  }),
);

/** What a printed table says under a column's name, without the angle brackets: "int", "char", "Date". */
export function typeAbbreviation(column: RValue): string {
  const [className] = classOf(column);
  return ABBREVIATIONS.get(className) ?? className;
}

/** Some rows of a column, which keep its class. */
export function rowsOf(column: Vector, rows: ArrayLike<number>): Vector {
  return keepKind(column.take(rows), column);
}

/** Up to `most` rows, evenly spread. The stride is uneven so that it does not fall in step with periodic data. */
export function sampleRows({ length }: Vector, most: number): number[] {
  if (length <= most) return Array.from({ length }, (_, row) => row);
  return Array.from({ length: most }, (_, i) => Math.floor(((i + ((i * 0.618) % 1)) * length) / most));
}
