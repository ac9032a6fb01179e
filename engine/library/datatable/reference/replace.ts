import { callBuiltin } from "../../../language/call.ts";
import { describe } from "../../../language/describe.ts";
import { simpleQuery } from "../../../query/plan.ts";
import { rowScope } from "../../../query/plan-rows.ts";
import { planAndSettle } from "../../../query/run-query.ts";
import { assignColumns } from "../../../query/run-update.ts";
import { selectRows } from "../../../query/select-rows.ts";
import { startsWith } from "../../../table/ordering.ts";
import { Table } from "../../../table/table.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { RError } from "../../../vector/errors.ts";
import { isDataTable } from "../../../vector/frame.ts";
import { IntegerVector } from "../../../vector/integer.ts";
import { ListVector } from "../../../vector/list.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { type Definitions, defineMethod } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { textOf } from "../../text-of.ts";
import { table } from "../table-parameters.ts";
import { targetsOf } from "./set.ts";

// R's replacement functions keep R's value semantics: each writes to a copy, which shares the untouched columns.

function renamed(x: Table, names: RValue): RValue {
  if (names === NULL) return x.list.withAttribute("names", null);
  if (names.length !== x.columns.length)
    throw new RError(`a table of ${x.columns.length} columns cannot take ${names.length} names`);
  const copy = x.copy();
  copy.rename(textOf(names).toStrings());
  return copy.list;
}

export const builtins: Definitions = [
  defineMethod("$<-", "data.table", { x: table, name: arg.text, value: arg.value }, ({ x, name, value }) => {
    const copy = x.copy();
    const isListColumn =
      x.column(name) instanceof ListVector &&
      value instanceof ListVector &&
      !value.hasClass() &&
      value.length === x.rowCount &&
      (value.length > 1 || value.items[0] !== NULL);
    const position = x.names.indexOf(name);
    assignColumns(copy, null, [{ name, position }], isListColumn ? new ListVector([value]) : value);
    return copy.list;
  }),

  defineMethod(
    "[<-",
    "data.table",
    { x: table, i: arg.lazy.optional, j: arg.value.optional, value: arg.value },
    ({ x, i, j, value }) => {
      const chosen = i && rowScope(x, { code: i.expression, environment: i.environment }).run(i.expression);
      if (chosen?.dimensions()?.length === 2 && !j)
        return callBuiltin("[<-.data.frame", [x.list, chosen, value], ["", "", "value"]);
      const query = i && chosen && { ...simpleQuery(x), i: { code: chosen, environment: i.environment }, which: true };
      const plan = query && planAndSettle(query);
      const rows = plan ? selectRows(plan).xRows : null;
      if (plan?.rows.kind === "given" && rows?.includes(-1) && !(chosen as IntegerVector).hasMissing()) {
        throw new RError(`a table cannot grow by assignment past its ${x.rowCount} rows: use rbind()`);
      }
      const copy = x.copy();
      const targets = targetsOf(x, j ?? IntegerVector.sequence(1, x.columns.length), "`j`");
      const isWide = (value.dimensions()?.[1] ?? 1) > 1 && targets.length > 1;
      const columns = isWide ? callBuiltin("as.data.table", [value]) : value;
      if (targets.length > 0) assignColumns(copy, rows, targets, columns);
      // `DT["a"]$v <- 0` writes the key columns back as they were.
      if (x.key.length > 0 && isDataTable(value) && startsWith(Table.of(value).key, x.key)) copy.claimKey(x.key);
      return copy.list;
    },
  ),

  defineMethod("names<-", "data.table", { x: table, value: arg.value }, ({ x, value }) => renamed(x, value)),
  defineMethod(
    "dimnames",
    "data.table",
    { x: table },
    ({ x }) => new ListVector([NULL, CharacterVector.from(x.names)]),
  ),
  defineMethod("dimnames<-", "data.table", { x: table, value: arg.value }, ({ x, value }) => {
    if (!(value instanceof ListVector) || value.length !== 2)
      throw new RError(`dimnames must be a list of two, not ${describe(value)}`);
    if (value.items[0] !== NULL) throw new RError("a data.table has no row names: keep them in a column");
    return renamed(x, value.items[1]);
  }),
];
