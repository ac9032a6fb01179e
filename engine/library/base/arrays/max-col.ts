import { callBuiltin } from "../../../language/call.ts";
import { asDouble } from "../../../vector/coerce.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { matrixOf } from "./construct.ts";
import { requireMatrix } from "./dimensions.ts";

/** With random ties, entries this close, relative to the row's largest, count as equal. */
const TIE_TOLERANCE = 1e-5;

function largestInRow(row: Float64Array, ties: "random" | "first" | "last"): number | null {
  if (row.length === 0 || row.some(Number.isNaN)) return null;
  const size =
    ties === "random" ? row.reduce((most, x) => (Number.isFinite(x) ? Math.max(most, Math.abs(x)) : most), 0) : 0;
  const tolerance = TIE_TOLERANCE * size;
  let [best, largest, tieCount] = [0, row[0], 1];
  for (let j = 1; j < row.length; j++) {
    if (row[j] > largest + tolerance) [best, largest, tieCount] = [j, row[j], 1];
    else if (ties === "first" || row[j] < largest - tolerance) continue;
    else if (ties === "last" || ++tieCount * asDouble(callBuiltin("runif", [IntegerVector.of(1)])).values[0] < 1)
      best = j;
  }
  return best + 1;
}

export const builtins: Definitions = [
  define(
    "max.col",
    { m: arg.value, "ties.method": arg.choice("random", "first", "last") },
    ({ m, "ties.method": ties }) => {
      const matrix = matrixOf(m);
      const [height, width] = requireMatrix(matrix, "max.col");
      const { values } = asDouble(matrix);
      const row = new Float64Array(width);
      return IntegerVector.build(height, (i) => {
        for (let j = 0; j < width; j++) row[j] = values[j * height + i];
        return largestInRow(row, ties);
      });
    },
  ),
];
