import { callBuiltin } from "../../../language/call.ts";
import { makeTable, Table } from "../../../table/table.ts";
import { RError } from "../../../vector/errors.ts";
import { isDataTable } from "../../../vector/frame.ts";
import { ListVector } from "../../../vector/list.ts";
import type { RValue } from "../../../vector/value.ts";
import { NULL } from "../../../vector/value.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { tablesIn } from "../table-parameters.ts";

function bindSideBySide({ l }: { l: ListVector }): RValue {
  const framed = isDataTable(l)
    ? l
    : new ListVector(
        l.items.map((item) =>
          item === NULL || (item instanceof ListVector && !isDataTable(item))
            ? callBuiltin("as.data.table", [item])
            : item,
        ),
      );
  const tables = tablesIn(framed, "cbindlist").filter(({ columns }) => columns.length > 0);
  const uneven = tables.find(({ rowCount }) => rowCount !== tables[0].rowCount);
  if (uneven)
    throw new RError(
      `cbindlist() needs tables of one length, not of ${tables[0].rowCount} and ${uneven.rowCount} rows`,
    );
  const bound = Table.of(
    makeTable(
      tables.flatMap(({ columns }) => columns),
      tables.flatMap(({ names }) => names),
    ),
  );
  if (new Set(bound.names).size < bound.names.length) return bound.list;
  const key = tables.find((each) => each.key.length > 0)?.key;
  if (key) bound.claimKey(key);
  for (const source of tables) {
    for (const { names, order } of source.indices) bound.addIndex(names, order);
  }
  return bound.list;
}

// Columns are shared until someone writes, so the `set` form has no copy to save.
export const builtins: Definitions = [
  define("cbindlist", { l: arg.list }, bindSideBySide),
  define("setcbindlist", { l: arg.list }, bindSideBySide),
];
