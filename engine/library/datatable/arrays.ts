import { gather } from "../../kernel/moving/gather.ts";
import { setKey } from "../../table/ordering.ts";
import { rowsWhere } from "../../table/rows.ts";
import { makeTable, Table } from "../../table/table.ts";
import { dimensionLabels, dimensionTitles } from "../../vector/attributes.ts";
import { RError } from "../../vector/errors.ts";
import type { Frame } from "../../vector/frame.ts";
import { IntegerVector } from "../../vector/integer.ts";
import type { Vector } from "../../vector/vector.ts";

// Arrays and contingency tables in long form: a column for each dimension, and one for the cells.

function longForm(array: Vector, cells: Int32Array, valueName: string): Frame {
  const extents = array.dimensions() ?? [array.length];
  const titles = dimensionTitles(array);
  let period = 1;
  const columns = extents.map((extent, k) => {
    const positions = cells.map((cell) => Math.floor(cell / period) % extent);
    period *= extent;
    return gather<Vector>(dimensionLabels(array, k)?.bare() ?? IntegerVector.sequence(1, extent), positions);
  });
  const names = extents.map((_, k) => titles?.[k] || `V${k + 1}`);
  if (names.includes(valueName))
    throw new RError(`a dimension is named \`${valueName}\` already: choose another \`value.name\``);
  return makeTable([...columns, array.take(cells)], [...names, valueName]);
}

export function countsAsTable(counts: Vector): Frame {
  if (counts.length === 0 && counts.dimensions()?.length === 1) return makeTable([], []);
  return longForm(counts, IntegerVector.sequence(0, counts.length).values, "N");
}

export function arrayAsTable(
  array: Vector,
  options: { valueName: string; sorted: boolean; dropsMissing: boolean },
): Frame {
  const extents = array.dimensions() as number[];
  const cells = rowsWhere(array.length, (cell) => !options.dropsMissing || !array.isMissing(cell));
  const table = Table.of(longForm(array, cells, options.valueName));
  if (options.sorted) setKey(table, [...extents.keys()]);
  return table.list as Frame;
}
