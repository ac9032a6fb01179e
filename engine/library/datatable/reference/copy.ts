import { session } from "../../../language/session.ts";
import { invisible } from "../../../language/visibility.ts";
import { addressOf } from "../../../print/code-lines.ts";
import { Table } from "../../../table/table.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { isDataTable } from "../../../vector/frame.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { ListVector } from "../../../vector/list.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { Vector } from "../../../vector/vector.ts";
import { type Definitions, define } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { report, verbose } from "../verbose.ts";

/** A value that no update by reference can reach through `value`. Vectors are shared until someone writes. */
export function deepCopy(value: RValue): RValue {
  if (!(value instanceof ListVector)) return value;
  const copy = isDataTable(value) ? Table.of(value).copy().list : value.withAttributes(value.attributes);
  value.items.forEach((item, k) => {
    if (item instanceof ListVector) copy.set(k, deepCopy(item));
  });
  return copy;
}

const ALLOCATION = { DT: arg.list, n: arg.count.optional, verbose };

export const builtins: Definitions = [
  define("copy", { x: arg.value }, ({ x }) =>
    x instanceof Vector && !(x instanceof ListVector) ? x.withAttributes(x.attributes) : deepCopy(x),
  ),
  define("address", { x: arg.value }, ({ x }) => CharacterVector.of(addressOf(x))),

  // A table is never copied behind the user's back, so there is no copy to report.
  define("tracemem", { x: arg.value }, ({ x }) => CharacterVector.of(`<${addressOf(x)}>`)),
  define("untracemem", { x: arg.value }, () => invisible(NULL)),

  // A table always has room for another column, so whatever is asked for is there already.
  ...["setalloccol", "alloc.col"].map((name) =>
    define(name, ALLOCATION, (given) => {
      report(given.verbose, () => ["a table always has room for more columns, so nothing was allocated"]);
      return given.DT;
    }),
  ),
  define(".selfref.ok", { x: arg.list }, ({ x }) => LogicalVector.of(isDataTable(x))),
  define("truelength", { x: arg.value }, ({ x }) =>
    IntegerVector.of(isDataTable(x) ? x.length + session().scalarOption("datatable.alloccol", 1024) : 0),
  ),
];
