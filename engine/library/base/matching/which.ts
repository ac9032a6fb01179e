import { singleGroup } from "../../../kernel/grouping/group.ts";
import { whichTrue } from "../../../kernel/moving/filter.kernel.ts";
import { type Extreme, groupExtremePositions } from "../../../kernel/reducing/extremes.ts";
import type { Builtin } from "../../../language/functions.ts";
import { setDimensions } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { ListVector } from "../../../vector/list.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { stridesOf } from "../arrays/extents.ts";

/** A matrix with a row for each cell and a column for each dimension. */
function coordinatesOf(
  cells: Int32Array,
  extents: readonly number[],
  dimnames: RValue,
  useNames: boolean,
): IntegerVector {
  const strides = stridesOf(extents);
  const along = (cell: number, k: number): number => Math.floor(cell / strides[k]) % extents[k];
  const count = cells.length;
  const coordinates = IntegerVector.build(count * extents.length, (i) =>
    cells[i % count] < 0 ? null : along(cells[i % count], Math.floor(i / count)) + 1,
  );
  if (!useNames) return setDimensions(coordinates, [count, extents.length]);
  const firstLabels = dimnames instanceof ListVector ? dimnames.items[0] : NULL;
  const rowLabels =
    firstLabels instanceof CharacterVector ? firstLabels.take(cells.map((cell) => along(cell, 0))) : null;
  const usual = extents.length === 2 ? ["row", "col"] : extents.map((_, k) => `dim${k + 1}`);
  const titles = dimnames.nameList();
  const columnLabels = CharacterVector.from(titles?.some((title) => title !== "") ? titles : usual);
  return setDimensions(coordinates, [count, extents.length], [rowLabels, columnLabels]);
}

function defineExtremePosition(extreme: Extreme): Builtin {
  return define(`which.${extreme}`, { x: arg.vector }, ({ x }) => {
    const position = groupExtremePositions(extreme, x, singleGroup(x.length));
    if (position.isMissing(0)) return IntegerVector.from([]);
    return position.setAttribute("names", x.names()?.at(position.values[0] - 1));
  });
}

const conditions = arg.parameter("logical", (given) => (given instanceof LogicalVector ? given : undefined));

export const builtins: Definitions = [
  define("which", { x: conditions, "arr.ind": arg.flag.or(false), useNames: arg.flag.or(true) }, (given) => {
    const { x, useNames } = given;
    const rows = whichTrue(x);
    const extents = given["arr.ind"] && x.dimensions();
    if (extents) return coordinatesOf(rows, extents, x.attribute("dimnames") ?? NULL, useNames);
    const names = useNames ? x.names()?.take(rows) : null;
    for (let i = 0; i < rows.length; i++) rows[i]++;
    return new IntegerVector(rows).setAttribute("names", names);
  }),

  define(
    "arrayInd",
    { ind: arg.integers, ".dim": arg.integers, ".dimnames": arg.value.or(NULL), useNames: arg.flag.or(false) },
    ({ ind, ".dim": dim, ".dimnames": dimnames, useNames }) =>
      coordinatesOf(
        ind.values.map((cell) => Math.max(cell, 0) - 1),
        Array.from(dim.values),
        dimnames,
        useNames,
      ),
  ),

  defineExtremePosition("min"),
  defineExtremePosition("max"),
];
