import { callBuiltin } from "../../../language/call.ts";
import { describe } from "../../../language/describe.ts";
import { dimensionLabels, dimensionTitles, isMatrix, setDimensions } from "../../../vector/attributes.ts";
import { asDouble, isNumberLike } from "../../../vector/coerce.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError } from "../../../vector/errors.ts";
import { checkInterruptAfter } from "../../../vector/interrupt.ts";
import { allocate } from "../../../vector/memory.ts";
import type { RValue } from "../../../vector/value.ts";
import { Vector } from "../../../vector/vector.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { caller } from "../functional/loop.ts";
import { elementsAt } from "../subscript/extract.ts";
import { matrixOf } from "./construct.ts";
import { requireMatrix } from "./dimensions.ts";
import { positionsAlong } from "./extents.ts";
import { permuted } from "./transpose.ts";

const operand = arg.parameter<Vector>("a numeric matrix or vector (see as.matrix)", (given) =>
  isNumberLike(given) ? given : undefined,
);

/** A vector as a row or a column. A matrix stays as it is. */
function laid(x: Vector, asRow: boolean): Vector {
  return isMatrix(x) ? x : setDimensions(x.withAttributes(null), asRow ? [1, x.length] : [x.length, 1]);
}

/** A vector counts as whichever of a row and a column fits. */
function product(left: Vector, right: Vector): DoubleVector {
  const x = laid(
    left,
    isMatrix(right) ? right.dimensions()?.[0] === left.length : left.length === right.length || left.length === 1,
  );
  const [height, depth] = requireMatrix(x, "%*%");
  const y = laid(right, right.length !== depth);
  const [rightHeight, width] = requireMatrix(y, "%*%");
  if (depth !== rightHeight)
    throw new RError(`a ${height} x ${depth} matrix cannot multiply a ${rightHeight} x ${width} one`);
  const [a, b] = [asDouble(x).values, asDouble(y).values];
  const cells = allocate(Float64Array, height * width);
  for (let j = 0; j < width; j++) {
    for (let k = 0; k < depth; k++) {
      checkInterruptAfter(height);
      const factor = b[j * depth + k];
      for (let i = 0, to = j * height, from = k * height; i < height; i++) cells[to + i] += a[from + i] * factor;
    }
  }
  const labels = [dimensionLabels(x, 0), dimensionLabels(y, 1)];
  const titles =
    dimensionTitles(x) || dimensionTitles(y) ? [dimensionTitles(x)?.[0] ?? "", dimensionTitles(y)?.[1] ?? ""] : null;
  return setDimensions(new DoubleVector(cells), [height, width], labels, titles);
}

const flipped = (x: Vector): Vector => permuted(laid(x, false), [1, 0]);

type Combiner = (x: RValue, y: RValue) => RValue;

const multiply: Combiner = (x, y) => callBuiltin("*", [asDouble(x).bare(), asDouble(y).bare()]);

function outer(x: Vector, y: Vector, combine: Combiner): Vector {
  const operands = [x, y];
  const [left, right] = operands.map((each, k) => elementsAt(each, positionsAlong([x.length, y.length], k)));
  const result = combine(left, right);
  if (!(result instanceof Vector) || result.length !== left.length) {
    throw new RError(
      `the function in outer() gave ${describe(result)} for ${left.length} pairs: wrap it in Vectorize()`,
    );
  }
  const shapes = operands.map((each) => each.dimensions() ?? [each.length]);
  const labels = operands.flatMap((each, k) =>
    shapes[k].map((_, d) => (each.attribute("dim") ? dimensionLabels(each, d) : each.names())),
  );
  const titles = operands.some(dimensionTitles)
    ? operands.flatMap((each, k) => dimensionTitles(each) ?? shapes[k].map(() => ""))
    : null;
  return setDimensions(result.withAttribute("names", null), shapes.flat(), labels, titles);
}

function kronecker(left: RValue, right: RValue, combine: Combiner): RValue {
  const [x, y] = [left, right].map(matrixOf);
  const [[a, b], [c, d]] = [x, y].map((each) => requireMatrix(each, "kronecker"));
  return setDimensions(permuted(outer(x, y, combine), [2, 0, 3, 1]), [a * c, b * d]);
}

export const builtins: Definitions = [
  define("%*%", { x: operand, y: operand }, ({ x, y }) => product(x, y)),
  define("crossprod", { x: operand, y: operand.nullable }, ({ x, y }) => product(flipped(x), y ?? x)),
  define("tcrossprod", { x: operand, y: operand.nullable }, ({ x, y }) => product(x, flipped(y ?? x))),
  define(
    "outer",
    { X: arg.vector, Y: arg.vector, FUN: arg.func.defaulting('"*"'), "...": arg.lazyDots },
    ({ X, Y, FUN, "...": extras }, site) =>
      outer(X, Y, FUN ? (x, y) => caller(FUN, extras, site.environment)([x, y]) : multiply),
  ),
  define("%o%", { X: operand, Y: operand }, ({ X, Y }) => outer(X, Y, multiply)),
  define(
    "kronecker",
    {
      X: arg.value,
      Y: arg.value,
      FUN: arg.func.defaulting('"*"'),
      "make.dimnames": arg.flag.only(false),
      "...": arg.lazyDots,
    },
    ({ X, Y, FUN, "...": extras }, site) =>
      kronecker(X, Y, FUN ? (x, y) => caller(FUN, extras, site.environment)([x, y]) : multiply),
  ),
  define("%x%", { X: operand, Y: operand }, ({ X, Y }) => kronecker(X, Y, multiply)),
];
