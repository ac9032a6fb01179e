import { dimensionLabels, keepShape } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError } from "../../../vector/errors.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { ListVector } from "../../../vector/list.ts";
import { operand } from "../../base/maths/map-numbers.ts";
import { type Definitions, define } from "../../define.ts";
import { requireFinite } from "./inputs.ts";
import { backSolve, Decomposition } from "./least-squares.ts";

/** Least squares on a ready model matrix, which by-group code uses to spare the formula. */
function fitMatrix(x: DoubleVector, y: DoubleVector, named: boolean): ListVector {
  const [rowCount, width] = x.dimensions() ?? [];
  if (width === undefined || rowCount !== y.length)
    throw new RError("`x` must be a matrix with one row for each value of `y`");
  const values = requireFinite(x.values, "x");
  const qr = new Decomposition(
    Array.from({ length: width }, (_, k) => values.subarray(k * rowCount, (k + 1) * rowCount)),
  );
  const effects = qr.rotated(requireFinite(y.values, "y"));
  const estimates = backSolve(qr.triangle, effects);
  const residuals = qr.residuals(effects);
  const coefficients = DoubleVector.build(width, (k) => estimates[qr.kept.indexOf(k)] ?? null);
  const names = dimensionLabels(x, 1) ?? CharacterVector.build(width, (k) => `x${k + 1}`);
  return ListVector.record({
    coefficients: coefficients.setAttribute("names", named ? names : null),
    residuals: keepShape(new DoubleVector(residuals), y),
    effects: new DoubleVector(effects),
    rank: IntegerVector.of(qr.rank),
    "fitted.values": keepShape(new DoubleVector(y.values.map((value, i) => value - residuals[i])), y),
    "df.residual": IntegerVector.of(rowCount - qr.rank),
  });
}

export const builtins: Definitions = ["lm.fit", ".lm.fit"].map((name) =>
  define(name, { x: operand, y: operand }, ({ x, y }) => fitMatrix(x, y, name === "lm.fit")),
);
