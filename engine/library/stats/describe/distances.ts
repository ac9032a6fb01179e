import { callBuiltin } from "../../../language/call.ts";
import { invisible } from "../../../language/visibility.ts";
import { printLines } from "../../../print/style.ts";
import { dimensionLabels, setClass, setDimensions } from "../../../vector/attributes.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { asCharacter, asDouble, asInteger } from "../../../vector/coerce.ts";
import { concatenate } from "../../../vector/combine.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { rowsIn } from "../../../vector/frame.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { checkInterruptAfter } from "../../../vector/interrupt.ts";
import { FALSE, TRUE } from "../../../vector/logical.ts";
import { allocate } from "../../../vector/memory.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import type { Vector } from "../../../vector/vector.ts";
import { type Definitions, define, defineMethod, primitive } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { formatNumbers, printWith } from "../report.ts";

const method = arg.choice("euclidean", "maximum", "manhattan", "minkowski");

/** Between two rows of a matrix. Columns with an NA are left out, and the others count for more. */
function distance({ values }: DoubleVector, height: number, a: number, b: number, power: number): number | null {
  checkInterruptAfter(values.length / height);
  let total = 0;
  let used = 0;
  for (let start = 0; start < values.length; start += height) {
    const gap = Math.abs(values[start + a] - values[start + b]);
    if (Number.isNaN(gap)) continue;
    total = power === Infinity ? Math.max(total, gap) : total + gap ** power;
    used++;
  }
  if (used === 0 || power === Infinity) return used === 0 ? null : total;
  const scaled = total * (values.length / height / used);
  return power === 2 ? Math.sqrt(scaled) : scaled ** (1 / power);
}

/** For each cell of the full matrix, its place in the stored lower triangle, or -1 on the diagonal. */
function squareRows(size: number): Int32Array {
  return IntegerVector.build(size * size, (cell) => {
    const [row, column] = [cell % size, Math.floor(cell / size)];
    const [low, high] = [Math.min(row, column), Math.max(row, column)];
    return low === high ? -1 : low * size - (low * (low + 1)) / 2 + high - low - 1;
  }).values;
}

function square(distances: RValue, elements: Vector, diagonal: Vector): Vector {
  const [size] = asInteger(distances.attribute("Size") ?? NULL).values;
  const labels = distances.attribute("Labels") ?? asCharacter(IntegerVector.sequence(1, size));
  const cells = concatenate([diagonal, elements]).take(squareRows(size).map((row) => row + 1));
  return setDimensions(cells, [size, size], [labels, labels]);
}

export const builtins: Definitions = [
  define(
    "dist",
    { x: arg.vector, method, diag: arg.flag.only(false), upper: arg.flag.only(false), p: arg.positive.or(2) },
    ({ x, method: chosen, p }) => {
      const matrix = callBuiltin("as.matrix", [x]);
      const [numbers, size] = [asDouble(matrix), rowsIn(matrix)];
      const power = { euclidean: 2, maximum: Infinity, manhattan: 1, minkowski: p }[chosen];
      const distances = new DoubleVector(allocate(Float64Array, Math.max(0, (size * (size - 1)) / 2)));
      for (let a = 0, next = 0; a < size; a++) {
        for (let b = a + 1; b < size; b++) distances.set(next++, distance(numbers, size, a, b, power));
      }
      distances.setAttribute("Size", IntegerVector.of(size)).setAttribute("Labels", dimensionLabels(matrix, 0));
      return setClass(distances.setAttribute("method", CharacterVector.of(chosen)), "dist");
    },
  ),

  defineMethod("as.matrix", "dist", { x: arg.numbers }, ({ x }) => square(x, x, DoubleVector.of(0))),
  primitive("[.dist", "values", (args, names) => callBuiltin("[", args.with(0, args[0].withAttributes(null)), names), {
    method: true,
  }),

  defineMethod("print", "dist", { x: arg.numbers, digits: arg.count.optional }, ({ x, digits }) => {
    if (x.length === 0) printLines(["dist(0)"]);
    else {
      const texts = square(x, CharacterVector.from(formatNumbers(x.toArray(), digits)), CharacterVector.of(""));
      const size = rowsIn(texts);
      for (let column = 1; column < size; column++)
        for (let row = 0; row < column; row++) texts.set(column * size + row, "");
      const lower = callBuiltin(
        "[",
        [texts, IntegerVector.of(-1), IntegerVector.of(-size), FALSE],
        ["", "", "", "drop"],
      );
      printWith(lower, { quote: FALSE, right: TRUE });
    }
    return invisible(x);
  }),
];
