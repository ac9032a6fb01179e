import { gather } from "../../../kernel/moving/gather.ts";
import { isSorted, orderRows } from "../../../kernel/sorting/sort.ts";
import { callBuiltin } from "../../../language/call.ts";
import { describe } from "../../../language/describe.ts";
import { RSymbol } from "../../../language/syntax.ts";
import { invisible } from "../../../language/visibility.ts";
import { crossJoin, distinctValues } from "../../../table/cross.ts";
import { makeTable, Table } from "../../../table/table.ts";
import { RError } from "../../../vector/errors.ts";
import { isAtomic, ListVector } from "../../../vector/list.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { Vector } from "../../../vector/vector.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";

function inOrder(columns: readonly Vector[]): readonly Vector[] {
  if (isSorted(columns)) return columns;
  const order = orderRows(columns.map((column) => ({ column })));
  return columns.map((column) => gather(column, order));
}

function keyedTable(columns: readonly Vector[], names: readonly string[]): RValue {
  return Table.of(makeTable(columns, names)).withKnownKey(names).list;
}

export const builtins: Definitions = [
  define(
    "CJ",
    { "...": arg.lazyDots, sorted: arg.flag.or(true), unique: arg.flag.or(false) },
    ({ "...": dots, sorted, unique }) => {
      const names = dots.values.map(
        ({ expression }, k) => dots.names?.[k] || (expression instanceof RSymbol ? expression.name : `V${k + 1}`),
      );
      const vectors = dots.values.map((argument, k) => {
        const value = argument.force();
        if (value === NULL) return LogicalVector.from([]);
        if (!(value instanceof Vector) || (sorted && !isAtomic(value))) {
          throw new RError(
            `\`${names[k]}\` in CJ() is ${describe(value)}: it takes vectors, and lists only with sorted = FALSE`,
          );
        }
        if (!unique) return sorted ? inOrder([value])[0] : value;
        return isAtomic(value) ? distinctValues(value, sorted) : (callBuiltin("unique", [value]) as Vector);
      });
      const columns = crossJoin(vectors);
      if (!sorted) return makeTable(columns, names);
      // Where a value repeats, the later columns start again under the same key.
      const repeats =
        !unique && vectors.slice(0, -1).some((vector) => distinctValues(vector, false).length < vector.length);
      return keyedTable(repeats ? inOrder(columns) : columns, names);
    },
  ),

  define("SJ", { "...": arg.dots }, ({ "...": { values, names } }) => {
    const table = Table.of(callBuiltin("as.data.table", [ListVector.named(values, names)]) as ListVector);
    if (!table.columns.every(isAtomic)) throw new RError("SJ() sorts its columns, so none may be a list");
    return invisible(keyedTable(inOrder(table.columns), table.names));
  }),
];
