import { callBuiltin } from "../../../language/call.ts";
import { describe } from "../../../language/describe.ts";
import { isCallTo, RSymbol } from "../../../language/syntax.ts";
import { invisible } from "../../../language/visibility.ts";
import { makeTable, Table } from "../../../table/table.ts";
import { attributesWithout, setClass, setNames, withoutShape } from "../../../vector/attributes.ts";
import { RError } from "../../../vector/errors.ts";
import { automaticRowNames, type Frame, isDataTable, isFrame, rowsIn } from "../../../vector/frame.ts";
import { ListVector } from "../../../vector/list.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { Vector } from "../../../vector/vector.ts";
import { type Definitions, define, defineMethod } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { finishTable, frameAsTable, keepRowNames, withoutSubclasses } from "../construct.ts";
import { linkColumns, replaceAt } from "./places.ts";

/** The names of a list's items as columns, once they are known to have one length. */
function columnNamesOf(list: RValue, caller: string): string[] {
  if (!(list instanceof ListVector))
    throw new RError(`${caller}() converts a list or data frame, not ${describe(list)}`);
  let unnamedCount = 0;
  const names = list.items.map((_, k) => list.names()?.get(k) || `V${++unnamedCount}`);
  const odd = list.items.findIndex((item) => !(item instanceof Vector) || item.inherits("POSIXlt"));
  if (odd >= 0)
    throw new RError(`${caller}() cannot make a column of \`${names[odd]}\`, which is ${describe(list.items[odd])}`);
  const uneven = list.items.findIndex((item) => rowsIn(item) !== rowsIn(list.items[0]));
  if (uneven < 0) return names;
  throw new RError(
    `${caller}() needs items of one length, but \`${names[0]}\` has ${rowsIn(list.items[0])} and \`${names[uneven]}\` has ${rowsIn(list.items[uneven])}. as.data.table() recycles`,
  );
}

function listAsTable(list: RValue): Frame {
  if (list instanceof ListVector && list.items.every((item) => item === NULL)) return makeTable([], []);
  const names = columnNamesOf(list, "setDT");
  const { items } = list as ListVector;
  if (items.some((item) => isFrame(item) || (item.dimensions()?.length ?? 1) > 1))
    return callBuiltin("as.data.table", [list]) as Frame;
  const table = makeTable(
    items.map((item) => withoutShape(item as Vector)),
    names,
  );
  for (const [name, value] of attributesWithout(list, ["names", "row.names", "class"]) ?? [])
    table.setAttribute(name, value);
  return table;
}

function asPlainFrame(list: ListVector, rowNames: RValue | null): ListVector {
  const frame = setClass(list.withAttributes(attributesWithout(list, ["sorted"])), "data.frame");
  if (!isFrame(list)) setNames(frame, columnNamesOf(list, "setDF"));
  if (!rowNames && isFrame(list) && !isDataTable(list)) return frame;
  frame.setAttribute("row.names", automaticRowNames(rowsIn(list.items[0])));
  return rowNames ? (callBuiltin("row.names<-", [frame, rowNames]) as ListVector) : frame;
}

export const builtins: Definitions = [
  define(
    "setDT",
    { x: arg.lazy, "keep.rownames": keepRowNames, key: arg.value.optional, "check.names": arg.flag.or(false) },
    (given) => {
      const { expression, environment } = given.x;
      const old = given.x.force();
      const table = isDataTable(old)
        ? old
        : isFrame(old)
          ? frameAsTable(old, given["keep.rownames"])
          : listAsTable(old);
      if (table.classes()[0] !== "data.table") Table.of(table).setAttribute("class", withoutSubclasses(table));
      finishTable(table, given.key, given["check.names"]);
      if (table !== old) replaceAt(given.x, old, table, false);
      if (isCallTo(expression, "list") && !given.key && expression.args.every((each) => each instanceof RSymbol)) {
        linkColumns(
          Table.of(table),
          expression.args.map((each) => ({ expression: each, environment })),
          (old as ListVector).items,
        );
      }
      return invisible(table);
    },
  ),

  define("setDF", { x: arg.lazy, rownames: arg.value.nullable }, ({ x, rownames }) => {
    const old = x.force();
    if (!(old instanceof ListVector)) throw new RError(`setDF() converts a data.table or list, not ${describe(old)}`);
    const frame = asPlainFrame(old, rownames);
    replaceAt(x, old, frame, false);
    return invisible(frame);
  }),

  defineMethod(
    "as.data.frame",
    "data.table",
    { x: arg.list, "row.names": arg.value.nullable, "...": arg.unusedDots },
    (given) => asPlainFrame(given.x, given["row.names"]),
  ),
  defineMethod("as.list", "data.table", { x: arg.list, "...": arg.unusedDots }, ({ x }) =>
    x.withAttributes(attributesWithout(x, ["class", "row.names", "sorted"])),
  ),
];
