import { whichTrue } from "../../../kernel/moving/filter.kernel.ts";
import { giveBack } from "../../../kernel/scratch.ts";
import { carriedOn, filledFrom } from "../../../kernel/windows/fill-gaps.kernel.ts";
import { describe } from "../../../language/describe.ts";
import { invisible } from "../../../language/visibility.ts";
import { Table } from "../../../table/table.ts";
import { isMatrix, keepAttributes, keepShape } from "../../../vector/attributes.ts";
import { RError } from "../../../vector/errors.ts";
import { isAtomic, ListVector } from "../../../vector/list.ts";
import { NA } from "../../../vector/logical.ts";
import { allocate } from "../../../vector/memory.ts";
import type { RValue } from "../../../vector/value.ts";
import type { Vector } from "../../../vector/vector.ts";
import { type ArgumentsOf, type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { fillValueFor } from "../fill-value.ts";
import { gapsIn, nanIsMissing } from "../gaps.ts";
import { chosenPositions } from "./key-columns.ts";

const OPTIONS = { type: arg.choice("const", "locf", "nocb"), fill: arg.value.or(NA, "NA"), nan: nanIsMissing };
type Options = ArgumentsOf<typeof OPTIONS>;

/** For each gap the nearest row that has a value, before it or after it, or -1. */
function neighbours(gaps: Int32Array, rowCount: number, type: Options["type"]): Int32Array {
  const sources = allocate(Int32Array, gaps.length).fill(-1);
  const step = type === "locf" ? 1 : -1;
  for (let i = step > 0 ? 0 : gaps.length - 1; type !== "const" && i >= 0 && i < gaps.length; i += step) {
    const next = gaps[i] - step;
    sources[i] = gaps[i - step] === next ? sources[i - step] : next < rowCount ? next : -1;
  }
  return sources;
}

function filled(column: RValue, options: Options, owner: string): Vector {
  if (!isAtomic(column) || column.type === "character" || column.type === "raw") {
    throw new RError(`${owner}() fills numbers, dates, factors and logical values, not ${describe(column)}`);
  }
  if (isMatrix(column)) throw new RError(`${owner}() fills columns, not a matrix: use as.data.table() first`);
  const filler = fillValueFor(column, options.fill, owner);
  const result = (options.nan && filledAtOnce(column, filler, options.type)) || filledGapByGap(column, filler, options);
  return keepShape(keepAttributes(result, filler), column);
}

function filledAtOnce(column: Vector, filler: Vector, type: Options["type"]): Vector | null {
  if (type === "const") return filler.isMissing(0) ? null : filledFrom(column, filler);
  const step = type === "locf" ? 1 : -1;
  const result = carriedOn(column, step);
  const { length } = column;
  for (let row = step > 0 ? 0 : length - 1; result && row >= 0 && row < length && result.isMissing(row); row += step)
    result.set(row, filler.get(0));
  return result;
}

function filledGapByGap(column: Vector, filler: Vector, { type, nan }: Options): Vector {
  const isGap = gapsIn(column, nan);
  const gaps = whichTrue(isGap);
  giveBack(isGap.values);
  const sources = neighbours(gaps, column.length, type);
  const values = column.take(sources);
  for (let i = 0; i < sources.length; i++) if (sources[i] < 0) values.set(i, filler.get(0));
  const result = column.slice(0, column.length);
  result.put(gaps, values);
  return result;
}

/** `fill` is one value for all the columns, or a list with one for each. */
function filledColumns(columns: readonly RValue[], options: Options, owner: string): Vector[] {
  const { fill } = options;
  if (fill instanceof ListVector && fill.length !== columns.length && fill.length !== 1) {
    throw new RError(`\`fill\` in ${owner}() has ${fill.length} items for ${columns.length} columns`);
  }
  return columns.map((column, k) =>
    filled(column, fill instanceof ListVector ? { ...options, fill: fill.items[k % fill.length] } : options, owner),
  );
}

export const builtins: Definitions = [
  define("nafill", { x: arg.value, ...OPTIONS }, ({ x, ...options }) => {
    if (x instanceof ListVector)
      return new ListVector(filledColumns(x.items, options, "nafill")).setAttribute("names", x.names());
    return x.length === 0 ? x : filledColumns([x], options, "nafill")[0];
  }),

  define(
    "setnafill",
    { x: arg.list, ...OPTIONS, cols: arg.value.defaulting("seq_along(x)") },
    ({ x, cols, ...options }) => {
      const positions = chosenPositions(x, cols, "`cols`");
      const columns = filledColumns(
        positions.map((position) => x.items[position]),
        options,
        "setnafill",
      );
      for (const [k, position] of positions.entries()) Table.of(x).replaceColumn(position, columns[k]);
      return invisible(x);
    },
  ),
];
