import { setDimensions } from "../../../vector/attributes.ts";
import { asDouble } from "../../../vector/coerce.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError } from "../../../vector/errors.ts";
import { allocate } from "../../../vector/memory.ts";
import type { RValue } from "../../../vector/value.ts";
import { matrixOf } from "./construct.ts";
import { requireMatrix } from "./dimensions.ts";

export function columnsOfMatrix(x: RValue, owner: string): Float64Array[] {
  const matrix = matrixOf(x);
  const [height, width] = requireMatrix(matrix, owner);
  const { values } = asDouble(matrix);
  if (values.length === 0 || !values.every(Number.isFinite))
    throw new RError(`${owner}() needs a matrix of finite numbers`);
  return Array.from({ length: width }, (_, j) => values.slice(j * height, (j + 1) * height));
}

export function joinColumns(columns: readonly Float64Array[]): DoubleVector {
  const height = columns[0]?.length ?? 0;
  const cells = allocate(Float64Array, height * columns.length);
  for (const [j, column] of columns.entries()) cells.set(column, j * height);
  return setDimensions(new DoubleVector(cells), [height, columns.length]);
}
