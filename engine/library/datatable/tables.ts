import { collate } from "../../kernel/sorting/collation.ts";
import { callBuiltin, callFunction } from "../../language/call.ts";
import type { Environment } from "../../language/environment.ts";
import { force } from "../../language/evaluate.ts";
import { isFunction } from "../../language/functions.ts";
import { Dots } from "../../language/promise.ts";
import { session } from "../../language/session.ts";
import { MISSING } from "../../language/syntax.ts";
import { invisible } from "../../language/visibility.ts";
import { positionsOfNames } from "../../query/select-columns.ts";
import { orderableColumns, setOrder } from "../../table/ordering.ts";
import { makeTable, Table } from "../../table/table.ts";
import { CharacterVector } from "../../vector/character.ts";
import { asDouble } from "../../vector/coerce.ts";
import { DoubleVector } from "../../vector/double.ts";
import { isDataTable } from "../../vector/frame.ts";
import { IntegerVector } from "../../vector/integer.ts";
import { ListVector } from "../../vector/list.ts";
import { FALSE } from "../../vector/logical.ts";
import { NULL, type RValue } from "../../vector/value.ts";
import { type Definitions, define } from "../define.ts";
import * as arg from "../parameters.ts";
import { elementBytes } from "../utils/object-size.ts";

/** The size as data.table reckons it, from the types alone. */
function typeSize({ columns }: Table): number {
  return columns.reduce((sum, column) => sum + elementBytes(column), 0);
}

const namesOrNull = (names: readonly string[]): RValue => (names.length > 0 ? CharacterVector.from(names) : NULL);

const SIGNATURE = {
  mb: arg.value.optional,
  "order.col": arg.text.or("NAME"),
  width: arg.count.only(80),
  env: arg.environment.defaulting("parent.frame()"),
  silent: arg.flag.or(false),
  index: arg.flag.or(false),
};

function tablesByName(environment: Environment): [string, Table][] {
  const found = environment.boundSymbols().flatMap((name): [string, Table][] => {
    const binding = environment.own(name) as RValue;
    const value = binding === MISSING || binding instanceof Dots ? NULL : force(binding);
    return isDataTable(value) ? [[name.name, Table.of(value)]] : [];
  });
  return found.sort(([a], [b]) => collate(a, b));
}

/** A row for each table. `megabytes` is `null` if sizes are not wanted. */
function overview(
  found: readonly [string, Table][],
  megabytes: readonly number[] | null,
  showsIndices: boolean,
): Table {
  const tables = found.map(([, table]) => table);
  const listed = (namesOf: (table: Table) => readonly string[]): ListVector =>
    new ListVector(tables.map((table) => namesOrNull(namesOf(table))));
  const columns = {
    NAME: CharacterVector.from(found.map(([name]) => name)),
    NROW: IntegerVector.from(tables.map(({ rowCount }) => rowCount)),
    NCOL: IntegerVector.from(tables.map(({ columns }) => columns.length)),
    ...(megabytes && { MB: DoubleVector.from(megabytes) }),
    COLS: new ListVector(tables.map(({ names }) => CharacterVector.from(names))),
    KEY: listed(({ key }) => key),
    ...(showsIndices && { INDICES: listed(({ indices }) => indices.map(({ names }) => names.join("__"))) }),
  };
  return Table.of(makeTable(Object.values(columns), Object.keys(columns)));
}

export const builtins: Definitions = [
  define("tables", SIGNATURE, ({ mb, "order.col": orderColumn, env, silent, index }, site) => {
    const found = tablesByName(env ?? site.environment);
    if (found.length === 0) {
      if (!silent) session().write("There are no data.tables here\n");
      return invisible(makeTable([], []));
    }
    const measure = mb && isFunction(mb) ? mb : null;
    const bytesOf = (table: Table): number =>
      measure ? asDouble(callFunction(measure, [table.list])).values[0] : typeSize(table);
    const showsSize = measure !== null || !mb || arg.flag.read(mb, "mb", site);
    const megabytes = showsSize ? found.map(([, table]) => Math.floor(bytesOf(table) / 2 ** 20)) : null;
    const info = overview(found, megabytes, index);
    if (orderColumn !== "NAME") {
      const [column] = orderableColumns(info, positionsOfNames(info.names, [orderColumn], "`order.col`"), "order by");
      setOrder(info, [{ column }]);
    }
    if (silent) return invisible(info.list);
    callBuiltin("print", [info.list, FALSE, DoubleVector.of(Infinity)], ["", "class", "nrows"]);
    const total = megabytes?.reduce((sum, size) => sum + size).toLocaleString("en-US");
    if (total) session().write(`Total: ${total}MB using ${measure ? "the given function" : "type_size"}\n`);
    return invisible(info.list);
  }),
];
