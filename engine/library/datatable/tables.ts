import { collate } from "../../kernel/collation.ts";
import { callBuiltin, callFunction } from "../../language/call.ts";
import { force } from "../../language/evaluate.ts";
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

const BYTES_PER_ELEMENT: Readonly<Record<string, number>> = { raw: 1, logical: 4, integer: 4, complex: 16 };

/** The size as data.table reckons it, from the types alone. */
function typeSize({ columns }: Table): number {
  return columns.reduce((sum, column) => sum + column.length * (BYTES_PER_ELEMENT[column.type] ?? 8), 0);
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

export const builtins: Definitions = [
  define("tables", SIGNATURE, (given, site) => {
    const environment = given.env ?? site.environment;
    const found = environment.boundSymbols().flatMap((name) => {
      const binding = environment.own(name) as RValue;
      const value = binding === MISSING || binding instanceof Dots ? NULL : force(binding);
      return isDataTable(value) ? [{ name: name.name, table: Table.of(value) }] : [];
    });
    found.sort((a, b) => collate(a.name, b.name));
    if (found.length === 0) {
      if (!given.silent) session().write("There are no data.tables here\n");
      return invisible(makeTable([], []));
    }
    const measure =
      given.mb?.type === "closure" ? arg.func.read(given.mb, "mb", { ...site, owner: () => "tables()" }) : null;
    const showsSize = given.mb !== FALSE && !(given.mb?.type === "logical" && !asDouble(given.mb).get(0));
    const sizes = found.map(
      ({ table }) => (measure ? asDouble(callFunction(measure, [table.list])).values[0] : typeSize(table)) / 2 ** 20,
    );
    const columns: [string, RValue][] = [
      ["NAME", CharacterVector.from(found.map(({ name }) => name))],
      ["NROW", IntegerVector.from(found.map(({ table }) => table.rowCount))],
      ["NCOL", IntegerVector.from(found.map(({ table }) => table.columns.length))],
      ["MB", DoubleVector.from(sizes.map(Math.floor))],
      ["COLS", new ListVector(found.map(({ table }) => CharacterVector.from(table.names)))],
      ["KEY", new ListVector(found.map(({ table }) => namesOrNull(table.key)))],
      [
        "INDICES",
        new ListVector(found.map(({ table }) => namesOrNull(table.indices.map(({ names }) => names.join("__"))))),
      ],
    ];
    const shown = columns.filter(([name]) => (name !== "MB" || showsSize) && (name !== "INDICES" || given.index));
    const info = Table.of(
      makeTable(
        shown.map(([, column]) => column),
        shown.map(([name]) => name),
      ),
    );
    if (given["order.col"] !== "NAME") {
      const [column] = orderableColumns(
        info,
        positionsOfNames(info.names, [given["order.col"]], "`order.col`"),
        "order by",
      );
      setOrder(info, [{ column }]);
    }
    if (given.silent) return invisible(info.list);
    callBuiltin("print", [info.list, FALSE, DoubleVector.of(Infinity)], ["", "class", "nrows"]);
    const total = sizes.reduce((sum, size) => sum + Math.floor(size), 0).toLocaleString("en-US");
    if (showsSize) session().write(`Total: ${total}MB using ${measure ? "the given function" : "type_size"}\n`);
    return invisible(info.list);
  }),
];
