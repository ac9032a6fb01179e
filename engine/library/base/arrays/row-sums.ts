import { additionError, exactQuotient, settled } from "../../../kernel/reducing/compensated.ts";
import { describe } from "../../../language/describe.ts";
import type { Builtin } from "../../../language/functions.ts";
import { asDouble, isNumberLike } from "../../../vector/coerce.ts";
import { DoubleVector } from "../../../vector/double.ts";
import { RError } from "../../../vector/errors.ts";
import { isFrame, rowCountOf } from "../../../vector/frame.ts";
import type { ListVector } from "../../../vector/list.ts";
import { allocate } from "../../../vector/memory.ts";
import { NA_INTEGER } from "../../../vector/missing.ts";
import type { RValue } from "../../../vector/value.ts";
import type { Vector } from "../../../vector/vector.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { rowLabels } from "../frames/row-names.ts";
import { isNumeric } from "../objects/type-tests.ts";
import { matrixOf } from "./construct.ts";
import { cellCount } from "./extents.ts";
import { shapedLike } from "./margins.ts";

/** Many compensated sums at once. */
class Totals {
  private readonly sums: Float64Array;
  private readonly errors: Float64Array;
  /** How many missing values each sum has met. */
  private readonly gaps: Int32Array;
  private readonly metNa: Uint8Array;

  constructor(count: number) {
    this.sums = allocate(Float64Array, count);
    this.errors = allocate(Float64Array, count);
    this.gaps = allocate(Int32Array, count);
    this.metNa = allocate(Uint8Array, count);
  }

  /** Adds the elements from `start` up to `end`: the first to sum `slot`, and each next one `step` sums further. */
  add(source: Vector, start: number, end: number, slot: number, step: number): void {
    const { sums, errors, gaps, metNa } = this;
    const { values } = isNumberLike(source) ? source : asDouble(source);
    const missing = values instanceof Int32Array ? NA_INTEGER : NaN;
    for (let i = start, k = slot; i < end; i++, k += step) {
      const value = values[i];
      if (value === missing || Number.isNaN(value)) {
        gaps[k]++;
        if (source.get(i) === null) metNa[k] = 1;
        continue;
      }
      const sum = sums[k] + value;
      errors[k] += additionError(sums[k], value, sum);
      sums[k] = sum;
    }
  }

  /** With `termCount`, the means. */
  finish(skipsMissing: boolean, termCount: number | null): DoubleVector {
    const { sums, errors, gaps, metNa } = this;
    const result = new DoubleVector(sums);
    for (let k = 0; k < sums.length; k++) {
      if (gaps[k] > 0 && !skipsMissing) result.set(k, metNa[k] ? null : NaN);
      else if (termCount === null) result.set(k, settled(sums[k], errors[k]));
      else result.set(k, exactQuotient(sums[k], errors[k], termCount - gaps[k]));
    }
    return result;
  }
}

const holdsNumbers = (x: RValue): boolean => x.type === "logical" || isNumeric(x);

/** A frame is summed where it lies, without a matrix in between. */
function frameTotals(frame: ListVector, byRow: boolean, owner: string): Totals {
  const totals = new Totals(byRow ? rowCountOf(frame) : frame.length);
  frame.items.forEach((column, j) => {
    if (!holdsNumbers(column))
      throw new RError(`${owner}() needs numeric columns, and \`${frame.nameList()?.[j] ?? j + 1}\` is not one`);
    totals.add(column as Vector, 0, column.length, byRow ? 0 : j, Number(byRow));
  });
  return totals;
}

function summation(name: string, byRow: boolean, averages: boolean): Builtin {
  return define(
    name,
    { x: arg.value, "na.rm": arg.flag.or(false), dims: arg.count.or(1) },
    ({ x, "na.rm": skips, dims }) => {
      if (isFrame(x) && dims === 1 && !x.items.some((column) => column.attribute("dim") || isFrame(column))) {
        const result = frameTotals(x, byRow, name).finish(skips, averages ? (byRow ? x.length : rowCountOf(x)) : null);
        return result.setAttribute("names", byRow ? rowLabels(x) : x.names());
      }
      const array = isFrame(x) ? matrixOf(x) : x;
      const extents = array.dimensions() ?? [];
      if (extents.length < 2 || !holdsNumbers(array))
        throw new RError(`${name}() needs a numeric matrix or table, not ${describe(x)}`);
      if (dims < 1 || dims >= extents.length)
        throw new RError(`\`dims\` in ${name}() must be between 1 and ${extents.length - 1}`);
      const [height, width] = [cellCount(extents.slice(0, dims)), cellCount(extents.slice(dims))];
      const totals = new Totals(byRow ? height : width);
      const cells = isNumberLike(array) ? array : asDouble(array);
      for (let j = 0; j < width; j++) totals.add(cells, j * height, (j + 1) * height, byRow ? 0 : j, Number(byRow));
      const kept = [...extents.keys()].filter((k) => k < dims === byRow);
      return shapedLike(totals.finish(skips, averages ? (byRow ? width : height) : null), array, kept);
    },
  );
}

export const builtins: Definitions = [
  summation("rowSums", true, false),
  summation("colSums", false, false),
  summation("rowMeans", true, true),
  summation("colMeans", false, true),
];
