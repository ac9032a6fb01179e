import { describe } from "../../../language/describe.ts";
import type { Builtin } from "../../../language/functions.ts";
import { dimensionLabels, setDimensions } from "../../../vector/attributes.ts";
import { asInteger, coerce, commonType } from "../../../vector/coerce.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError, unsupported } from "../../../vector/errors.ts";
import { isFrame } from "../../../vector/frame.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import { NULL } from "../../../vector/value.ts";
import type { Vector } from "../../../vector/vector.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { isIdentical } from "../objects/identical.ts";
import { range } from "../subscript/positions.ts";
import { replace } from "../subscript/replace.ts";
import { zeroVector } from "../vectors/construct.ts";
import { extentsOf, requireMatrix } from "./dimensions.ts";

function diagonalCells(rowCount: number, columnCount: number): Int32Array {
  return range(0, Math.min(rowCount, columnCount)).map((i) => i * (rowCount + 1));
}

function diagonalMatrix(entries: Vector, rowCount: number, columnCount: number): Vector {
  const type = entries.type === "character" ? "double" : commonType(entries.type, "logical");
  const matrix = zeroVector(type, rowCount * columnCount);
  matrix.put(diagonalCells(rowCount, columnCount), coerce(entries, type));
  return setDimensions(matrix, [rowCount, columnCount]);
}

function cellTest(name: string, holds: (row: number, column: number) => boolean): Builtin {
  return define(name, { x: arg.value, diag: arg.flag.or(false) }, ({ x, diag }) => {
    const [rowCount, columnCount] = extentsOf(x) ?? [x.length, 1];
    const flags = LogicalVector.build(rowCount * columnCount, (i) => {
      const [row, column] = [i % rowCount, Math.floor(i / rowCount)];
      return row === column ? diag : holds(row, column);
    });
    return setDimensions(flags, [rowCount, columnCount]);
  });
}

export const builtins: Definitions = [
  define(
    "diag",
    { x: arg.vector.defaulting("1"), nrow: arg.count.optional, ncol: arg.count.optional, names: arg.flag.or(true) },
    ({ x, nrow, ncol, names }) => {
      if (x?.attribute("dim")?.length === 2) {
        const cells = diagonalCells(...requireMatrix(x, "diag"));
        const [rows, columns] = [0, 1].map((k) => dimensionLabels(x, k)?.slice(0, cells.length));
        return x
          .take(cells)
          .setAttribute("names", names && rows && columns && isIdentical(rows, columns) ? rows : null);
      }
      const isSize = x?.length === 1 && nrow === undefined && ncol === undefined;
      const size = isSize ? asInteger(x).values[0] : (nrow ?? x?.length ?? 1);
      if (size < 0) throw new RError(`diag() needs a size that is 0 or more, not ${describe(x ?? NULL)}`);
      const entries = x && !isSize ? x : DoubleVector.of(1);
      return diagonalMatrix(entries, size, ncol ?? size);
    },
  ),
  define("diag<-", { x: arg.value, value: arg.value }, ({ x, value }) => {
    if (isFrame(x)) throw unsupported("`diag<-` on a data frame");
    const cells = diagonalCells(...requireMatrix(x, "diag<-"));
    if (value.length === 1 || value.length === cells.length) return replace(x, [IntegerVector.fromRows(cells)], value);
    throw new RError(`the diagonal has ${cells.length} elements, not ${value.length}`);
  }),
  cellTest("upper.tri", (row, column) => row < column),
  cellTest("lower.tri", (row, column) => row > column),
];
