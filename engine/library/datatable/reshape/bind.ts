import { callBuiltin } from "../../../language/call.ts";
import { describe } from "../../../language/describe.ts";
import { session } from "../../../language/session.ts";
import { MISSING } from "../../../language/syntax.ts";
import { bindRows } from "../../../table/bind.ts";
import { makeTable } from "../../../table/table.ts";
import { CharacterVector } from "../../../vector/character.ts";
import { RError, warn } from "../../../vector/errors.ts";
import { isFrame } from "../../../vector/frame.ts";
import { isAtomic, ListVector } from "../../../vector/list.ts";
import { LogicalVector } from "../../../vector/logical.ts";
import { NULL, type RValue } from "../../../vector/value.ts";
import { type ArgumentsOf, type Definitions, define, defineMethod } from "../../define.ts";
import * as arg from "../../parameters.ts";
import { inform } from "../verbose.ts";

const options = {
  "use.names": arg.flagOrNa.optional,
  fill: arg.flag.or(false),
  idcol: arg.parameter<string | null>("TRUE or a column name", (given) => {
    if (given.length !== 1 || !isAtomic(given) || given.isMissing(0)) return undefined;
    if (given instanceof LogicalVector) return given.get(0) ? ".id" : null;
    return given instanceof CharacterVector ? given.get(0) : undefined;
  }).nullable,
  "ignore.attr": arg.flag.or(false),
};

/** Binding by position is the default, but is rarely meant when the names disagree. */
function remarkOnNames(items: readonly RValue[]): void {
  const first = items.find((item) => item.length > 0 && item.names())?.nameList() ?? [];
  const differing = items.findIndex((item) => item.nameList()?.some((name, position) => name !== first[position]));
  if (differing < 0) return;
  const remark = `the column names of item ${differing + 1} differ from those before it, but columns are bound by position: say use.names = TRUE or FALSE`;
  const reaction = session().scalarOption("datatable.rbindlist.check", "message");
  if (reaction === "error") throw new RError(remark);
  if (reaction === "warning") warn(remark);
  else if (reaction !== "none") inform(remark);
}

function bindItems(
  items: readonly RValue[],
  labels: CharacterVector | null,
  given: ArgumentsOf<typeof options>,
): RValue {
  const byName = given["use.names"] ?? (given.fill || null);
  const id = given.idcol === null ? undefined : { name: given.idcol, labels };
  const table = bindRows(items, { byName: byName === true, fill: given.fill, ignoreClasses: given["ignore.attr"], id });
  if (byName === null) remarkOnNames(items);
  return table;
}

/** A column of single values is a vector, and any other a list. */
function columnOfCells(cells: readonly RValue[]): RValue {
  if (cells.length === 0) return LogicalVector.from([]);
  const simple = cells.every((cell) => cell.length === 1 && (isAtomic(cell) || cell instanceof ListVector));
  return simple ? callBuiltin("c", cells).withAttribute("names", null) : new ListVector(cells);
}

export const builtins: Definitions = [
  define("rbindlist", { l: arg.value, ...options }, (given) => {
    const { l } = given;
    if (l === NULL) return makeTable([], []);
    if (!(l instanceof ListVector) || isFrame(l)) {
      throw new RError(`rbindlist() takes a list of tables, as in rbindlist(list(A, B)), not ${describe(l)}`);
    }
    return bindItems(l.items, l.names(), given);
  }),

  // `deparse.level` makes row names, which a data.table does not have.
  defineMethod(
    "rbind",
    "data.table",
    { "...": arg.dots, "deparse.level": arg.count.or(1), ...options, "use.names": arg.flagOrNa.or(true) },
    (given) => {
      const { values, names } = given["..."];
      const items = values.map((value) => (isAtomic(value) ? callBuiltin("as.data.table", [value]) : value));
      return bindItems(items, names && CharacterVector.from(names), given);
    },
  ),

  define("rowwiseDT", { "...": arg.lazyDots }, ({ "...": { values, names } }) => {
    const header = names?.filter((name) => name !== "") ?? [];
    const isHeading = (k: number): boolean => values[k].expression === MISSING && names?.[k] !== "";
    if (header.length === 0 || !header.every((_, k) => isHeading(k))) {
      throw new RError(
        "rowwiseDT() starts with the column names and nothing after their `=`, as in rowwiseDT(a =, b =, 1, 2)",
      );
    }
    const cells = values.slice(header.length).map((cell) => cell.force());
    if (cells.length % header.length !== 0) {
      throw new RError(`${cells.length} values do not make whole rows of ${header.length} columns`);
    }
    const columns = header.map((_, position) => columnOfCells(cells.filter((_, k) => k % header.length === position)));
    return makeTable(columns, header);
  }),
];
