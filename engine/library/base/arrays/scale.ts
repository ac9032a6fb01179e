import { callBuiltin } from "../../../language/call.ts";
import { asDouble, asLogical } from "../../../vector/coerce.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError } from "../../../vector/errors.ts";
import { LogicalVector, TRUE } from "../../../vector/logical.ts";
import type { RValue } from "../../../vector/value.ts";
import { type Definitions, defineGeneric } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { matrixOf } from "./construct.ts";
import { positionsAlong } from "./extents.ts";

/** `amounts` is TRUE for those that `measure` gives, FALSE for none, or one number for each column. */
function adjusted(matrix: RValue, operator: string, amounts: RValue, measure: () => RValue): [RValue, RValue | null] {
  if (amounts instanceof LogicalVector && !asLogical(amounts).get(0)) return [matrix, null];
  const used = amounts instanceof LogicalVector ? measure() : amounts;
  const extents = matrix.dimensions() ?? [];
  if (used.length !== extents[1])
    throw new RError(`scale() needs one number for each of ${extents[1]} columns, not ${used.length}`);
  return [callBuiltin(operator, [matrix, asDouble(used).take(positionsAlong(extents, 1))]), used];
}

function rootMeanSquares(matrix: RValue): RValue {
  const squares = asDouble(callBuiltin("colSums", [callBuiltin("*", [matrix, matrix]), TRUE]));
  const gaps = asDouble(callBuiltin("colSums", [callBuiltin("is.na", [matrix])])).values;
  const [rowCount] = matrix.dimensions() ?? [];
  const spreads = DoubleVector.build(squares.length, (j) =>
    Math.sqrt(squares.values[j] / Math.max(1, rowCount - gaps[j] - 1)),
  );
  return spreads.setAttribute("names", squares.names());
}

export const builtins: Definitions = [
  defineGeneric(
    "scale",
    { x: arg.value, center: arg.value.or(TRUE, "TRUE"), scale: arg.value.or(TRUE, "TRUE") },
    ({ x, center, scale }) => {
      const matrix = matrixOf(x);
      const [centred, centres] = adjusted(matrix, "-", center, () => callBuiltin("colMeans", [matrix, TRUE]));
      const [scaled, scales] = adjusted(centred, "/", scale, () => rootMeanSquares(centred));
      return scaled.withAttribute("scaled:center", centres).setAttribute("scaled:scale", scales);
    },
  ),
];
