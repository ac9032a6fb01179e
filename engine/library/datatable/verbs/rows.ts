import { completeRows, missingMask } from "../../../kernel/elementwise/missing.kernel.ts";
import { whichTrue } from "../../../kernel/moving/filter.kernel.ts";
import { callBuiltin } from "../../../language/call.ts";
import { describe } from "../../../language/describe.ts";
import { rowScope } from "../../../query/plan-rows.ts";
import { storable } from "../../../query/run-update.ts";
import { columnPositions } from "../../../query/select-columns.ts";
import { subsetTable } from "../../../table/subset.ts";
import { Table } from "../../../table/table.ts";
import { updateColumns } from "../../../table/update.ts";
import { recycle } from "../../../vector/combine.ts";
import { RError } from "../../../vector/errors.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { isAtomic, type ListVector } from "../../../vector/list.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import type { RValue } from "../../../vector/value.ts";
import { selectedColumns } from "../../base/frames/verbs.ts";
import { type Definitions, defineMethod } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { columnsOrAll, table } from "../table-parameters.ts";

/** How many rows `head` and `tail` keep: a negative `n` counts those to leave out. */
function keptCount(x: Table, n: number): number {
  return n < 0 ? Math.max(0, x.rowCount + n) : Math.min(n, x.rowCount);
}

function amongColumns(x: Table, { expression, environment }: arg.Lazy): RValue {
  return rowScope(x, { code: expression, environment }).run(expression);
}

const ENDS = { x: table, n: arg.integer.or(6), "...": arg.unusedDots };

export const builtins: Definitions = [
  defineMethod("head", "data.table", ENDS, ({ x, n }) =>
    subsetTable(x, IntegerVector.sequence(0, keptCount(x, n)).values),
  ),
  defineMethod("tail", "data.table", ENDS, ({ x, n }) =>
    subsetTable(x, IntegerVector.sequence(x.rowCount - keptCount(x, n), keptCount(x, n)).values),
  ),

  defineMethod(
    "subset",
    "data.table",
    { x: table, subset: arg.lazy.optional, select: arg.lazy.optional, "...": arg.unusedDots },
    ({ x, subset, select }) => {
      const flags = subset && amongColumns(x, subset);
      if (flags && !(flags instanceof LogicalVector && (flags.length === 1 || flags.length === x.rowCount))) {
        throw new RError(`the condition of subset() must give TRUE or FALSE for each row, not ${describe(flags)}`);
      }
      const positions = select && columnPositions(x, selectedColumns(x.names, select), "`select`");
      return subsetTable(x, flags ? whichTrue(recycle(flags, x.rowCount)) : null, positions);
    },
  ),

  defineMethod("within", "data.table", { data: table, expr: arg.lazy }, ({ data, expr }) => {
    const result = Table.of(callBuiltin("within.default", [data.list, expr.promise]) as ListVector);
    const firstChanged = data.key.findIndex((name) => result.column(name) !== data.column(name));
    return result.withKnownKey(firstChanged < 0 ? data.key : data.key.slice(0, firstChanged)).list;
  }),

  defineMethod(
    "transform",
    "data.table",
    { _data: table, "...": arg.lazyDots },
    ({ _data: x, "...": { values, names } }) => {
      if (values.length > 0 && (!names || names.includes("")))
        throw new RError("every argument of transform() needs the name of its column");
      const copy = x.copy();
      const targets = (names ?? []).map((name) => ({ name, position: x.names.indexOf(name) }));
      const columns = storable(values.map((each) => amongColumns(x, each)));
      updateColumns(
        copy,
        null,
        targets,
        columns.map((value) =>
          isAtomic(value) && value.length === 1 ? recycle(value, x.rowCount).withAttributes(value.attributes) : value,
        ),
      );
      return copy.list;
    },
  ),

  defineMethod(
    "na.omit",
    "data.table",
    { object: table, cols: arg.value.nullable, invert: arg.flag.or(false), "...": arg.unusedDots },
    ({ object, cols, invert }) => {
      const columns = columnsOrAll(object, cols, "`cols`")
        .map((position) => object.columns[position])
        .filter((column) => column.hasMissing());
      if (columns.length === 0) return invert ? subsetTable(object, new Int32Array(0)) : object.copy().list;
      return subsetTable(object, invert ? whichTrue(missingMask(...columns)) : completeRows(...columns));
    },
  ),
];
