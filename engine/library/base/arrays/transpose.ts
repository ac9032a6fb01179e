import { dimensionLabels, dimensionTitles, keepKind, setDimensions } from "../../../vector/attributes.ts";
import { RError } from "../../../vector/errors.ts";
import type { RValue } from "../../../vector/value.ts";
import type { Vector } from "../../../vector/vector.ts";
import { type Definitions, defineGeneric } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { cellPositions } from "../subscript/array-positions.ts";
import { range } from "../subscript/positions.ts";
import { matrixOf } from "./construct.ts";
import { dimensionsNamed } from "./dimensions.ts";
import { stridesOf } from "./extents.ts";

/** The array whose dimension `k` is dimension `order[k]` of `x`, with its labels and no other attribute. */
export function permuted(x: Vector, order: readonly number[]): Vector {
  const extents = x.dimensions() ?? [];
  const inOrder = <T>(each: readonly T[]): T[] => order.map((k) => each[k]);
  const cells = cellPositions(
    inOrder(extents).map((extent) => range(0, extent)),
    inOrder(stridesOf(extents)),
  );
  const titles = dimensionTitles(x);
  return setDimensions(
    x.take(cells),
    inOrder(extents),
    order.map((k) => dimensionLabels(x, k)),
    titles && inOrder(titles),
  );
}

function transposed(x: Vector): RValue {
  const rank = x.attribute("dim")?.length ?? 1;
  if (rank > 2) throw new RError("t() works on a matrix: use aperm() for an array");
  const titles = dimensionTitles(x);
  const matrix =
    rank === 2 ? x : setDimensions(x.withAttributes(null), [x.length, 1], [x.names()], titles && [titles[0], ""]);
  const result = permuted(matrix, [1, 0]);
  for (const [name, value] of keepKind(x.slice(0, 0), x).attributes ?? []) result.setAttribute(name, value);
  return result;
}

export const builtins: Definitions = [
  defineGeneric("t", { x: arg.vector }, ({ x }) => transposed(x.inherits("data.frame") ? matrixOf(x) : x)),
  defineGeneric(
    "aperm",
    { a: arg.vector, perm: arg.value.nullable, resize: arg.flag.only(true), "...": arg.unusedDots },
    ({ a, perm }) => {
      const all = [...(a.dimensions() ?? []).keys()];
      const order = perm ? dimensionsNamed(a, perm, "perm") : all.toReversed();
      if (all.length === 0 || order.length !== all.length || new Set(order).size !== all.length) {
        throw new RError("aperm() needs an array, and a `perm` that lists each of its dimensions once");
      }
      return permuted(a, order).setAttribute("class", a.inherits("table") ? a.attribute("class") : null);
    },
  ),
];
