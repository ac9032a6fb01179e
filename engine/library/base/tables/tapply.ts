import { callBuiltin } from "../../../language/call.ts";
import { deparseLine } from "../../../language/deparse.ts";
import { describe } from "../../../language/describe.ts";
import { invisible } from "../../../language/visibility.ts";
import { lineWidth, printLines } from "../../../print/style.ts";
import { dimensionLabels, dimensionTitles, isMatrix, setClass } from "../../../vector/attributes.ts";
import { concatenate } from "../../../vector/combine.ts";
import { RError } from "../../../vector/errors.ts";
import { rowsIn } from "../../../vector/frame.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { isListOfItems, ListVector } from "../../../vector/list.ts";
import { NA } from "../../../vector/logical.ts";
import type { RValue } from "../../../vector/value.ts";
import { Vector } from "../../../vector/vector.ts";
import { type Definitions, define, defineGeneric, defineMethod } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { callWithRest } from "../../pass-on.ts";
import { coordinatesOfCell } from "../arrays/extents.ts";
import { asFactor } from "../factors/encode.ts";
import { lengthOf } from "../vectors/length.ts";
import { applying, Cells, pieceOf } from "./cells.ts";

function cellsBy(index: RValue, rowCount: number): Cells {
  const parts = isListOfItems(index) ? index.items : [index];
  if (parts.length === 0) throw new RError("there is nothing to group by");
  return new Cells(parts.map(asFactor), rowCount);
}

/** An array of results: of their elements if each is a single value and `fill` is given, or else of themselves. */
function applyToCells(cells: Cells, compute: (rows: Int32Array) => RValue, fill: Vector | null): Vector {
  const rowsOf = cells.rowFinder();
  const results: RValue[] = [];
  const positions = IntegerVector.build(cells.count, (cell) => {
    const rows = rowsOf(cell);
    return rows.length === 0 ? -1 : results.push(compute(rows)) - 1;
  }).values;
  if (!fill || !results.every((result) => result instanceof Vector && result.length === 1)) {
    return new ListVector(results).take(positions);
  }
  const elements = concatenate([...(results as Vector[]), fill]);
  return elements.take(positions.map((position) => (position < 0 ? results.length : position)));
}

function printBy(x: Vector, further: arg.Rest<RValue>): void {
  const extents = x.dimensions() ?? [x.length];
  for (let cell = 0; cell < x.length; cell++) {
    if (cell > 0) printLines([`${"-".repeat(0.75 * lineWidth())} `]);
    const headings = coordinatesOfCell(cell, extents).map(
      (position, k) => `${dimensionTitles(x)?.[k] ?? ""}: ${dimensionLabels(x, k)?.get(position)}`,
    );
    printLines(headings);
    const result = x instanceof ListVector ? x.items[cell] : x.at(cell);
    callWithRest("print", [result], further);
  }
}

export const builtins: Definitions = [
  define(
    "tapply",
    {
      X: arg.vector,
      INDEX: arg.value,
      FUN: arg.func.nullable,
      "...": arg.lazyDots,
      default: arg.atomic.or(NA, "NA"),
      simplify: arg.flag.or(true),
    },
    ({ X, INDEX, FUN, "...": rest, default: fill, simplify }, site) => {
      const cells = cellsBy(INDEX, lengthOf(X));
      if (!FUN) return IntegerVector.fromRows(cells.cellOfRow);
      const apply = applying(FUN, rest, site);
      const results = applyToCells(cells, (rows) => apply(pieceOf(X, rows)), simplify ? fill : null);
      return cells.shape(results, isListOfItems(INDEX) ? INDEX.nameList() : null);
    },
  ),

  defineGeneric(
    "by",
    { data: arg.vector, INDICES: arg.lazy, FUN: arg.func, "...": arg.lazyDots, simplify: arg.flag.or(true) },
    ({ data, INDICES, FUN, "...": rest, simplify }, site) => {
      const whole = isMatrix(data) ? callBuiltin("as.data.frame", [data]) : data;
      const index = INDICES.force();
      const cells = cellsBy(index, rowsIn(whole));
      const apply = applying(FUN, rest, site);
      const results = applyToCells(cells, (rows) => apply(pieceOf(whole, rows)), simplify ? NA : null);
      const titles = isListOfItems(index) ? index.nameList() : [deparseLine(INDICES.expression)];
      return setClass(cells.shape(results, titles).setAttribute("call", site.call), "by");
    },
  ),

  defineMethod("print", "by", { x: arg.vector, "...": arg.dots }, ({ x, "...": further }) => {
    if (!x.attribute("dimnames")) throw new RError(`print.by() needs the result of by(), not ${describe(x)}`);
    printBy(x, further);
    return invisible(x);
  }),
];
