import { callBuiltin } from "../../../language/call.ts";
import { setClass, setDimensions } from "../../../vector/attributes.ts";
import { asCharacter, asDouble } from "../../../vector/coerce.ts";
import { concatenate } from "../../../vector/combine.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError } from "../../../vector/errors.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { ListVector } from "../../../vector/list.ts";
import { NULL } from "../../../vector/value.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { dotProduct } from "./least-squares.ts";

/** Orthogonal polynomials by their three-term recurrence, whose constants are learnt from `x` unless they are known. */
function orthogonalColumns(x: Float64Array, degree: number, known: ListVector | null): [Float64Array[], ListVector] {
  const centres = known ? Array.from(asDouble(known.field("alpha") ?? NULL).values) : [];
  const squares = known ? Array.from(asDouble(known.field("norm2") ?? NULL).values) : [1, x.length];
  const columns: Float64Array[] = [x.map(() => 0), x.map(() => 1)];
  for (let k = 0; k < degree; k++) {
    const [earlier, last] = columns.slice(-2);
    centres[k] ??=
      dotProduct(
        last.map((value, i) => value * x[i]),
        last,
      ) / squares[k + 1];
    const next = last.map((value, i) => (x[i] - centres[k]) * value - (squares[k + 1] / squares[k]) * earlier[i]);
    squares[k + 2] ??= dotProduct(next, next);
    columns.push(next);
  }
  const normalised = columns.slice(2).map((column, k) => column.map((value) => value / Math.sqrt(squares[k + 2])));
  return [normalised, ListVector.record({ alpha: DoubleVector.from(centres), norm2: DoubleVector.from(squares) })];
}

/** Polynomials of degree 1 and up that are orthonormal over these points. */
export function orthogonalPolynomials(points: Float64Array, degree: number): Float64Array[] {
  return orthogonalColumns(points, degree, null)[0];
}

export const builtins: Definitions = [
  define(
    "poly",
    { x: arg.numbers, degree: arg.count.or(1), coefs: arg.list.nullable, raw: arg.flag.or(false) },
    ({ x, degree, coefs, raw }) => {
      if (degree < 1) throw new RError("`degree` in poly() must be 1 or more");
      if (!raw && !coefs && (x.hasMissing() || degree >= callBuiltin("unique", [x.bare()]).length)) {
        throw new RError(`poly() of degree ${degree} needs more than ${degree} different values, and no NA`);
      }
      const degrees = IntegerVector.sequence(1, degree);
      const [columns, constants] = raw
        ? [Array.from(degrees.values, (power) => x.values.map((value) => value ** power)), null]
        : orthogonalColumns(x.values, degree, coefs);
      const matrix = setDimensions(
        concatenate(columns.map((values) => new DoubleVector(values))),
        [x.length, degree],
        [null, asCharacter(degrees)],
      );
      return setClass(matrix.setAttribute("coefs", constants).setAttribute("degree", degrees), "poly", "matrix");
    },
  ),
];
