import { missingMask } from "../../../kernel/elementwise/missing.kernel.ts";
import { whichTrue } from "../../../kernel/moving/filter.kernel.ts";
import { countBelow } from "../../../kernel/sorting/search.ts";
import type { Windows } from "../../../kernel/windows/rolling.ts";
import { forEachWindow, type RollingStatistic, roll } from "../../../kernel/windows/rolling.ts";
import { describe } from "../../../language/describe.ts";
import type { Builtin } from "../../../language/functions.ts";
import { setNames } from "../../../vector/attributes.ts";
import { asDouble, isNumberLike } from "../../../vector/coerce.ts";
import type { DoubleVector } from "../../../vector/double.ts";
import { RError, warn } from "../../../vector/errors.ts";
import { isNumericColumn } from "../../../vector/factor.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { isAtomic, ListVector } from "../../../vector/list.ts";
import type { RValue } from "../../../vector/value.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { forEachInputAndWidth, widthsOf } from "./rolling-windows.ts";

const fillNumber = arg
  .parameter<number | null>("a single number or NA", (given) =>
    isAtomic(given) && given.length === 1 && (isNumberLike(given) || given.isMissing(0))
      ? asDouble(given).get(0)
      : undefined,
  )
  .or(null, "NA");

// `algo` and `has.nf` choose between speed and care in data.table. Our one algorithm has both.
const SIGNATURE = {
  x: arg.value,
  n: arg.value,
  fill: fillNumber,
  algo: arg.choice("fast", "exact"),
  align: arg.choice("right", "left", "center"),
  "na.rm": arg.flag.or(false),
  "has.nf": arg.flagOrNa.or(null, "NA"),
  adaptive: arg.flag.or(false),
  partial: arg.flag.or(false),
  "give.names": arg.flag.or(false),
  hasNA: arg.flagOrNa.optional,
};

/** A window with NaN and no NA gives NaN. */
function markNanWindows(result: DoubleVector, numbers: DoubleVector, windows: Windows): void {
  const gaps = whichTrue(missingMask(numbers));
  const [nas, nans] = [true, false].map((isNa) =>
    Float64Array.from(gaps.filter((row) => (numbers.get(row) === null) === isNa)),
  );
  if (nans.length === 0) return;
  const hasAny = (rows: Float64Array, start: number, end: number): boolean =>
    rows[countBelow(rows, start, false)] < end;
  forEachWindow(numbers.length, windows, (row, start, end) => {
    if (hasAny(nans, start, end) && !hasAny(nas, start, end)) result.set(row, Number.NaN);
  });
}

function defineRolling(statistic: RollingStatistic): Builtin {
  const name = `froll${statistic}`;
  const numbersIn = (column: RValue): DoubleVector => {
    if (isNumericColumn(column)) return asDouble(column);
    throw new RError(`${name}() needs numbers or logical values, not ${describe(column)}`);
  };
  return define(name, SIGNATURE, (given) => {
    const { x, fill, "na.rm": naRm } = given;
    if (given.hasNA !== undefined) warn("`hasNA` is now called `has.nf`");
    if (naRm && (given.hasNA ?? given["has.nf"]) === false) throw new RError("na.rm = TRUE contradicts has.nf = FALSE");
    if (x.length === 0) return x;
    const list = x instanceof ListVector ? x : null;
    const inputs = { items: (list?.items ?? [x]).map(numbersIn), list, lengthOf: ({ length }: DoubleVector) => length };
    const showsNan = !naRm && (given.algo === "exact" || !["sum", "mean", "prod"].includes(statistic));
    return forEachInputAndWidth(statistic, inputs, given.n, given, (numbers, windows) => {
      const result = roll(statistic, numbers.values, windows, naRm, fill);
      if (showsNan) markNanWindows(result, numbers, windows);
      return result;
    });
  });
}

/** The number of rows in the last `span` units of an index. An incomplete window gets more rows than there are. */
function adaptedWidths(index: Float64Array, span: number, partial: boolean): IntegerVector {
  let start = 0;
  return IntegerVector.build(index.length, (row) => {
    while (index[start] <= index[row] - span) start++;
    return partial || index[row] - span + 1 >= index[0] ? row - start + 1 : span;
  });
}

export const builtins: Definitions = [
  ...(["sum", "mean", "max", "min", "prod", "median", "var", "sd"] as const).map(defineRolling),

  define(
    "frolladapt",
    {
      x: arg.numbers,
      n: arg.value,
      align: arg.text.only("right"),
      partial: arg.flag.or(false),
      "give.names": arg.flag.or(false),
    },
    ({ x, n, partial, "give.names": givesNames }) => {
      const index = x.values.map(Math.trunc);
      if (index.some((value, row) => Number.isNaN(value) || (row > 0 && value <= index[row - 1]))) {
        throw new RError("`x` in frolladapt() must be in ascending order, with no repeats and no NA");
      }
      const spans = Array.from(widthsOf(n, "frolladapt"));
      if (spans.length === 0 || spans.includes(0)) throw new RError("`n` in frolladapt() must be 1 or more");
      const widths = spans.map((span) => adaptedWidths(index, span, partial));
      if (widths.length === 1) return widths[0];
      return setNames(new ListVector(widths), givesNames ? (n.nameList() ?? spans.map((span) => `n${span}`)) : null);
    },
  ),
];
